import type { Dimension, NumberField } from "../../../tables/declaration";
import { splitBrackets } from "../../../tables/layout/headers";
import { basesOf } from "../../../tables/units/stated";
import type { Column } from "../blocks/columns";
import { isFiller, meaningsOf, partsOf, unitOf, wordsOf } from "../vocabulary";

type Kind = "money" | "share" | "time" | "goods";

/** What a header says that its numbers are, as far as it says. */
export interface Signs {
  readonly kind?: Kind;
  /** It names a unit of time, as `Lead time (days)` does and `Lead time` does not. */
  readonly span: boolean;
  /** What they are for each of. An `event` is a trip, an order or a setup. */
  readonly per: ReadonlySet<"time" | "goods" | "event">;
}

const PER = /^(?:per|pro|par|por|je|a)$/;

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
  const kinds: [Kind, boolean][] = [
    ["share", says("share")],
    ["money", says("money") || means("cost")],
    // `Week demand` and `Day rate` are no times, but `Shift minutes` is.
    ["time", means("time") || (unitOf(over.at(-1) ?? "")?.kind === "time" && !says("goods"))],
    ["goods", says("goods")],
  ];
  const per = under
    .map((word) => unitOf(word)?.kind)
    .filter((kind) => kind === "time" || kind === "goods" || kind === "event");
  return { kind: kinds.find(([, shown]) => shown)?.[0], span: says("time"), per: new Set(per) };
}

function kindOf(unit: string): Kind {
  if (unit === "money" || unit === "share") return unit;
  return ["period", "year", "week", "day", "time", "hour", "minute", "second"].includes(unit)
    ? "time"
    : "goods";
}

/** Few fields are shares or times, so such a unit says more than a currency does. */
const AGREES: Record<Kind, number> = { share: 0.3, time: 0.2, money: 0.1, goods: 0.1 };
const PER_AGREES = 0.1;
const PER_DIFFERS = -0.35;

function fitDimension({ kind, per }: Signs, dimension?: Dimension): number {
  if (!dimension) return kind === "money" || kind === "share" ? -Infinity : 0;
  const [own, ...under] = basesOf(dimension).map(kindOf);
  if (kind && kind !== own) return -Infinity;
  const fits = [...per].map((each) =>
    each === "event" ? own !== "money" || under.length === 0 : under.includes(each),
  );
  return fits.reduce((sum, agrees) => sum + (agrees ? PER_AGREES : PER_DIFFERS), kind ? AGREES[kind] : 0);
}

/** Above 0 if the unit speaks for the field, below if it speaks against it, and -Infinity if it rules it out. */
export function unitFit(signs: Signs, { dimension, without }: NumberField): number {
  return Math.max(
    fitDimension(signs, dimension),
    without ? fitDimension(signs, without.dimension) : -Infinity,
  );
}
