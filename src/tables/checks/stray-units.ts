import { cleanText, isBlank, type Cells } from "../cells/cells";
import type { Unused } from "../layout/extract";
import { isDivisible, isFilled, type Measure } from "../units/measures";
import { isUnit, parseUnit, unitInCell } from "../units/parse";

/** A column of units has few different ones. */
const MOST_UNITS = 30;

/** `Box` and `each` may only describe the goods. */
const changesNumbers = (measure: Measure) =>
  measure.kind === "money" || measure.kind === "time" || isDivisible(measure) || isFilled(measure);

/** Whether a column holds nothing but units or currencies, whatever its header. A lone letter is more likely a class. */
export function holdsUnits({ ids }: Unused, cells: Cells): boolean {
  const values = [...new Set(ids.map((id) => cells.value(id)))].filter((value) => !isBlank(value));
  if (values.length > MOST_UNITS || values.some((value) => typeof value !== "string")) return false;
  const units = values.map((value) => unitInCell(cleanText(String(value))));
  return (
    units.every(isUnit) &&
    units.some(
      (unit) =>
        !/^[A-Z]$/.test(unit) && parseUnit(unit)?.some(({ measure }) => measure && changesNumbers(measure)),
    )
  );
}
