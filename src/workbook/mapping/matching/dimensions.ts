import type { Dimension, NumberField } from "../../../tables/declaration";
import { splitBrackets } from "../../../tables/layout/headers";
import { spanNamed } from "../../../tables/periods/times";
import { basesOf } from "../../../tables/units/stated";
import type { Column } from "../blocks/columns";
import { isFiller, meaningsOf, partsOf, unitOf, wordsOf } from "../vocabulary";

export type Kind = "money" | "share" | "time" | "goods";

/** What a header says that its numbers are, as far as it says. */
export interface Signs {
  readonly kind?: Kind;
  /** It names a unit of time, as `Lead time (days)` does and `Lead time` does not. */
  readonly span: boolean;
  /** That unit is of the calendar, as the time that a machine takes for a piece never is. */
  readonly isDays: boolean;
  /** What they are for each of. An `event` is a trip, an order or a setup. */
  readonly per: ReadonlySet<"time" | "goods" | "event">;
  /** The words that the unit stands for: `Carriage (£)` is a carriage cost, and `Tubs per hour` a production rate. */
  readonly implied: string;
}

const MACHINE_TIME = /^(?:h|hr|hour|hourly|min|minute|std|stunde|heure|hora|uur|ora)$/;
const COUNTED_SPAN = /^(?:\w+ )?(?:minutes|hours|days|weeks|months) /i;
const FREIGHT = /\b(?:freight|carriage|haulage|postage)$/i;
const ELSEWHERE =
  /^(?:transit|order|way|road|water|offer|hold|contract|plan|total|quarantine|reserve|use|production)$/;
const PER = /^(?:per|pro|par|por|je|a)$/;

function impliedBy(kind: Kind | undefined, over: readonly string[], under: readonly string[]): string {
  const spans = under.flatMap((word) => spanNamed(word) ?? []);
  if (kind === "money") {
    const isEach = over.includes("each") || under.some((word) => unitOf(word)?.kind === "goods");
    if (spans.length > 0) return isEach || under.length > spans.length ? "holding cost" : "cost";
    return isEach ? "unit cost" : "cost";
  }
  if (kind === "time" || kind === "share") return kind === "time" ? "time" : "rate";
  return under.some((word) => MACHINE_TIME.test(word)) ? "production rate" : "";
}

/** Whether a header counts goods that are somewhere: `Lbs in warehouse` and `In the shed`, but not `Units on order`. */
export function isStockAt(header: string): boolean {
  const [, counted = "units", place] =
    /^(?:(\w+) )?(?:in|on|at) (?:the )?(\w+)$/.exec(splitBrackets(header).name.toLowerCase()) ?? [];
  return Boolean(place) && unitOf(counted)?.kind === "goods" && !unitOf(place) && !ELSEWHERE.test(place);
}

export function signsOf({ header, remarks }: Column): Signs {
  const { name, unit } = splitBrackets(header);
  const over: string[] = [];
  const under: string[] = [];
  for (const phrase of [name, ...unit.split(", "), remarks]) {
    // In a name, `Min` is a minimum unless it comes last.
    const words = wordsOf(phrase).filter(
      (word, at, all) => word !== "min" || phrase !== name || (at > 0 && at === all.length - 1),
    );
    const per = words.findIndex((word) => PER.test(word));
    for (const [at, word] of words.entries()) {
      const { kind, below } = unitOf(word) ?? {};
      if (!isFiller(word))
        (below || (per >= 0 && at > per && kind !== "money") ? under : over).push(...partsOf(word));
    }
  }
  const says = (kind: string) => over.some((word) => unitOf(word)?.kind === kind);
  const means = (meaning: string) => over.some((word) => meaningsOf(word).includes(meaning));
  // `LT` may be litres, but not in `LT (weeks)`.
  const isSpan = wordsOf(unit).length === 1 && unitOf(wordsOf(unit)[0])?.kind === "time";
  const kinds: [Kind, boolean][] = [
    ["share", says("share")],
    ["money", says("money") || means("cost") || (unit === "" && FREIGHT.test(name))],
    // `Week demand` and `Day rate` are no times, but `Shift minutes` is.
    [
      "time",
      means("time") ||
        COUNTED_SPAN.test(name) ||
        (unitOf(over.at(-1) ?? "")?.kind === "time" && (!says("goods") || isSpan)),
    ],
    ["goods", says("goods")],
  ];
  const per = under
    .map((word) => unitOf(word)?.kind)
    .filter((kind) => kind === "time" || kind === "goods" || kind === "event");
  // A fee that is for nothing else is for an order or a trip.
  if (under.length === 0 && means("fee") && !over.includes("each")) per.push("event");
  const kind = kinds.find(([, shown]) => shown)?.[0];
  return {
    kind,
    span: says("time"),
    per: new Set(per),
    isDays: over.some((word) => spanNamed(word) !== undefined),
    implied: impliedBy(kind, over, under),
  };
}

export function kindOf(unit: string): Kind {
  if (unit === "money" || unit === "share") return unit;
  return ["period", "year", "week", "day", "time", "hour", "minute", "second"].includes(unit)
    ? "time"
    : "goods";
}

/** Few fields are shares or times, so such a unit says more than a currency does. */
const AGREES: Record<Kind, number> = { share: 0.3, time: 0.2, money: 0.1, goods: 0.1 };
/** A time nearly always has its unit, and money its currency or a word such as `cost`. */
const UNSAID: Record<Kind, number> = { share: 0, time: -0.2, money: -0.15, goods: 0 };
const PER_AGREES = 0.1;
const PER_DIFFERS = -0.35;

function fitDimension({ kind, per, isDays }: Signs, dimension?: Dimension): number {
  if (!dimension) return kind === "money" || kind === "share" ? -Infinity : 0;
  const [own, ...under] = basesOf(dimension).map(kindOf);
  if (kind && kind !== own) return -Infinity;
  if (kind === "time" && isDays && under.includes("goods")) return -Infinity;
  const fits = [...per].map((each) =>
    each === "event" ? own !== "money" || under.length === 0 : under.includes(each),
  );
  return fits.reduce(
    (sum, agrees) => sum + (agrees ? PER_AGREES : PER_DIFFERS),
    kind ? AGREES[kind] : UNSAID[own],
  );
}

/** Above 0 if the unit speaks for the field, below if it speaks against it, and -Infinity if it rules it out. */
export function unitFit(signs: Signs, { dimension, without }: NumberField): number {
  return Math.max(
    fitDimension(signs, dimension),
    without ? fitDimension(signs, without.dimension) : -Infinity,
  );
}
