import { dateOf, isoDate, serialOf } from "../cells/dates";
import type { Label } from "../declaration";
import { modulo } from "../periods/arrangement";
import { countsDays, timesOf, type Time } from "../periods/times";
import type { Dating } from "./dating";
import type { Steps } from "./steps";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const twoDigits = (number: number) => String(number).padStart(2, "0");

/** ISO 8601: a week belongs to the year of its Thursday. */
function weekLabel(monday: number): string {
  const { year } = dateOf(monday + 3);
  return `${year}-W${twoDigits(Math.floor((monday + 3 - (serialOf(year, 1, 1) ?? 0)) / 7) + 1)}`;
}

function datedLabel({ arrangement: { scheme }, labels }: Dating, first: number): Label {
  const { year, month } = dateOf(first);
  if (scheme === "week") return weekLabel(first);
  if (scheme === "year") return year;
  if (scheme === "quarter") return `Q${(month + 2) / 3} ${year}`;
  if (scheme === "half") return `H${(month + 5) / 6} ${year}`;
  return /\p{L}/u.test(String(labels[0])) ? `${MONTHS[month - 1]} ${year}` : `${year}-${twoDigits(month)}`;
}

/** The period that lies `after` the history's last. A financial year has 13 periods only if the history shows one. */
function undatedLabel({ arrangement: { scheme, times }, labels }: Dating, after: number): Label {
  const [last, { index }] = [labels[labels.length - 1], times[times.length - 1]];
  const numbered = (number: number) =>
    typeof last === "number" ? number : last.replace(/\d+(?=\D*$)/, String(number));
  const inYear = (letter: string, count: number, counted: number) =>
    `${letter}${modulo(counted, count) + 1} FY${Math.floor(counted / count)}`;
  switch (scheme) {
    case "month, no year":
      return MONTHS[modulo(index + after - 1, 12)];
    case "quarter, no year":
      return numbered(modulo(index + after - 1, 4) + 1);
    case "week, no year":
      return numbered(modulo(Math.min(modulo(index - 1, 53), 51) + after, 52) + 1);
    case "fiscal": {
      const count = times.some((time) => time.index % 13 === 0) ? 13 : 12;
      return inYear("P", count, Math.floor((index - 1) / 13) * count + ((index - 1) % 13) + after);
    }
    case "month":
      return inYear("M", 12, index + after);
    case "quarter":
      return inYear("Q", 4, index + after);
    case "half":
      return inYear("H", 2, index + after);
    default:
      return numbered(index + after);
  }
}

/** Names any period as the history names its own. Periods that were made by adding up are named by their first day. */
export function labeller(dating: Dating, steps: Steps, own: { ending?: boolean } | undefined) {
  return (period: number): Label => {
    if (!dating.dated) return undatedLabel(dating, period - dating.marks[dating.marks.length - 1]);
    const first = steps.startOf(period);
    if (own && !countsDays(dating.arrangement.scheme)) return datedLabel(dating, first);
    return isoDate(own?.ending ? steps.startOf(period + 1) - 1 : first) ?? first;
  };
}

/** How far from the history's end a label is looked for. */
const FURTHEST = 1000;

/** Where another label, such as that of Plan from, lies. Without a year, it is as near to the end as it can be. */
export function positionOf(dating: Dating, label: Label): number | undefined {
  const { arrangement, language, dated, marks } = dating;
  const inScheme = (times: readonly Time[]) => times.find(({ scheme }) => scheme === arrangement.scheme);
  const times = timesOf(label, language);
  const own = inScheme(times);
  if (dated) return own?.day ?? times.find(({ day }) => day !== undefined)?.day;
  for (let distance = 0; own && distance < FURTHEST; distance++) {
    for (const after of [1 + distance, -distance])
      if (inScheme(timesOf(undatedLabel(dating, after)))?.index === own.index)
        return marks[marks.length - 1] + after;
  }
  return undefined;
}
