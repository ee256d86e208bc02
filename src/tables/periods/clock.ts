import { cleanText, type CellId, type Cells } from "../cells/cells";
import { DAYS_TO_1904, isLikelyDate } from "../cells/dates";
import { formatKind } from "../cells/formats";
import type { Label } from "../declaration";
import { plainLabel } from "../labels/labels";

/** A time zone is passed over, since the day on the firm's own clock is the one that counts. */
const CLOCK =
  /(?:T|,? )(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?(?:([ap])\.?m\.?)? ?(?:Z|[A-Z]{3,4})?(?: ?[-+]\d\d(?::?\d\d)?)?$/i;

/** A cell's label without the time of day, and that time as a fraction. */
export function splitTime(
  cells: Cells,
  id: CellId,
  isDateFormat = (format: string) => formatKind(format) === "date",
): [Label, number] {
  const value = cells.value(id);
  if (typeof value === "number") {
    const shift = cells.grid.date1904 && isDateFormat(cells.format(id) ?? "General") ? DAYS_TO_1904 : 0;
    return isLikelyDate(value) ? [Math.floor(value) + shift, value % 1] : [value, 0];
  }
  const text = cleanText(String(value));
  const clock = CLOCK.exec(text);
  if (!clock) return [plainLabel(text), 0];
  const [, hours, minutes, seconds = "0", half] = clock;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours) % 24;
  return [text.slice(0, clock.index), (hour * 3600 + Number(minutes) * 60 + Number(seconds)) / 86_400];
}
