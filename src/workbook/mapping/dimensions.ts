import type { Dimension, NumberField } from "../../tables/declaration";
import { splitBrackets } from "../../tables/layout/headers";
import type { Column } from "./columns";
import { isCurrency, isMeasure, meaningOf, partsOf, spanOf, wordsOf } from "./vocabulary";

type Kind = "money" | "share" | "time" | "goods";

/** What a header says that its numbers are, as far as it says. */
export interface Signs {
  readonly kind?: Kind;
  /** It names a unit of time, as `Lead time (days)` does and `Lead time` does not. */
  readonly span: boolean;
  /** What they are for each of. An `event` is a trip, an order or a setup. */
  readonly per: ReadonlySet<"time" | "goods" | "event">;
}

const EVENTS = new Set(["trip", "order", "setup", "truck", "load", "production"]);
const isAdjective = (word: string) => /(ly|annual|pa)$/.test(word);

export function signsOf({ header, remarks }: Column): Signs {
  const { name, unit } = splitBrackets(header);
  const over: string[] = [];
  const under: string[] = [];
  for (const phrase of [name, ...unit.split(", "), remarks]) {
    // `Min` before other words is a minimum.
    const words = wordsOf(phrase).filter((word, index) => word !== "min" || index > 0 || phrase !== name);
    const per = words.findIndex((word) => /^(per|pro|par|por|je|a)$/.test(word));
    for (const [index, word] of words.flatMap((each, at) =>
      partsOf(each).map((part) => [at, part] as const),
    )) {
      const below = (per >= 0 && index > per && !isCurrency(word)) || (spanOf(word) && isAdjective(word));
      (below ? under : over).push(word);
    }
  }
  const kinds: [Kind, (word: string) => unknown][] = [
    ["share", (word) => /^(%|percent|pct)/.test(word)],
    ["money", (word) => isCurrency(word) || meaningOf(word) === "cost"],
    ["time", (word) => meaningOf(word) === "time" || (spanOf(word) && !over.some(isMeasure))],
    ["goods", isMeasure],
  ];
  const per = under.flatMap((word) => {
    if (spanOf(word)) return "time" as const;
    if (isMeasure(word)) return "goods" as const;
    return EVENTS.has(meaningOf(word)) ? ("event" as const) : [];
  });
  return {
    kind: kinds.find(([, shows]) => over.some(shows))?.[0],
    span: over.some(spanOf),
    per: new Set(per),
  };
}

function kindOf(unit: string): Kind {
  if (unit === "money" || unit === "share") return unit;
  return ["quantity", "mass", "pack", "size"].includes(unit) ? "goods" : "time";
}

/** Few fields are shares or times, so such a unit says more than a currency does. */
const AGREES: Record<Kind, number> = { share: 0.3, time: 0.2, money: 0.1, goods: 0.1 };
const PER_AGREES = 0.1;
const PER_DIFFERS = -0.35;

function fitDimension({ kind, per }: Signs, dimension?: Dimension): number {
  if (!dimension) return kind === "money" || kind === "share" ? -Infinity : 0;
  const [own, ...under] = dimension.split("/").map(kindOf);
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
