import type { FamilyField, Field, NumberField } from "../declaration";

export type NumericField = NumberField | FamilyField;

export const isNumeric = (field: Field): field is NumericField =>
  field.type === "number" || field.type === "family";

const wordTable = <Value>(entries: readonly (readonly [string, Value])[]) =>
  new Map(entries.flatMap(([words, value]) => words.split(" ").map((word) => [word, value] as const)));

const KILOGRAMS = wordTable([
  ["kg kgs kilo kilos kilogram kilograms kilogramme kilogrammes กก กิโลกรัม кг 公斤 千克", 1],
  ["t ton tons tonne tonnes tonnen mt ตัน т 吨", 1000],
  ["kt kiloton kilotons kilotonne kilotonnes", 1e6],
  ["g gram grams gramme grammes", 0.001],
  ["lb lbs", 0.45359237],
  ["oz", 0.028349523125],
  ["quintal quintals", 100],
  ["shortton shorttons uston ustons", 907.18474],
  ["longton longtons", 1016.0469088],
]);

const MULTIPLES = wordTable([
  ["hundred hundreds 100s", 100],
  ["thousand thousands 000 000s 1000 1000s kusd keur kgbp", 1e3],
  ["lakh lakhs", 1e5],
  ["million millions mn mio mln 000000 1000000 musd meur", 1e6],
  ["crore crores", 1e7],
  ["billion billions bn", 1e9],
  ["cent cents pence satang", 0.01],
]);

/** `$k` and `€m`. Without a currency these letters could be anything. */
const MONEY_MULTIPLES = wordTable([
  ["k", 1e3],
  ["m mm", 1e6],
]);

const FRACTIONS = wordTable([
  ["% percent percentage pct", 0.01],
  ["‰", 0.001],
  ["ppm", 1e-6],
]);

const TIMES = wordTable([
  ["s sec secs second seconds", "second"],
  ["ms millisecond milliseconds", "millisecond"],
  ["min mins minute minutes", "minute"],
  ["h hr hrs hour hours", "hour"],
  ["day days daily", "day"],
  ["wk wks week weeks weekly", "week"],
  ["mo month months monthly", "month"],
  ["quarter quarters", "quarter"],
  ["yr yrs year years yearly annum annual", "year"],
]);

/** Machine time may be in any of these, as long as all of it is in the same one. */
const CLOCK_TIMES = new Set(["millisecond", "second", "minute", "hour"]);

/** Signs that several currencies share, other than `$`, are left out. */
const CURRENCIES = wordTable([
  ["$ usd dollar dollars kusd musd", "dollar"],
  ["€ eur euro euros keur meur", "euro"],
  ["£ gbp kgbp", "pound"],
  ["฿ thb baht bath บาท", "baht"],
  ["idr rp rupiah", "rupiah"],
  ["₹ inr", "rupee"],
]);

/** Matches inside a lower-case text. */
export const CURRENCY =
  /(?:us|au?|ca?|nz|hk|s|r)?\$|\p{Sc}|usd|eur|euros?|gbp|thb|baht|bath|บาท|idr|rp\.?|rupiah|inr|rs\.?|jpy|yen|cny|rmb|chf|egp|cad|aud|myr|rm|kr\.?|zł|dollars?/u;
const WHOLE_CURRENCY = new RegExp(`^(?:${CURRENCY.source})$`, "u");

const FILLERS = new Set(
  "/ in of x metric unit units pcs pieces period periods trip round order setup fraction".split(" "),
);

function tokens(text: string): string[] {
  const plain = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\b(short|long|us) (?=ton)/g, "$1")
    .replace(/\bper cent\b/g, "%")
    .replace(/\bper\b|\ba\b(?= [a-z])/g, "/")
    .replace(/\b10\^(\d)/g, (_, power: string) => String(10 ** Number(power)))
    .replace(/(\d)[,.' ](?=000)/g, "$1")
    .replace(/\bx ?100\b/g, "hundred")
    .replace(/\bx(?=\d)|\^/g, "");
  return plain.match(/[\p{L}\p{M}]+\d*|\d+(?:\.\d+)?(?:s\b)?|[/%‰\p{Sc}]/gu) ?? [];
}

/** Whether the text is a unit and nothing else, as `in tons` and `$/hr` are. */
export function isUnit(text: string): boolean {
  const words = tokens(text);
  const tables = [KILOGRAMS, MULTIPLES, FRACTIONS, TIMES, FILLERS];
  const money = words.some((word) => WHOLE_CURRENCY.test(word));
  const known = (word: string, index: number) =>
    tables.some((table) => table.has(word)) ||
    WHOLE_CURRENCY.test(word) ||
    (money && MONEY_MULTIPLES.has(word)) ||
    (words[index - 1] === "/" && Number(word) > 0);
  return words.length > 0 && words.every(known);
}

/** How to bring the numbers under one header to the field's own unit. */
export interface Conversion {
  readonly factor: number;
  /** The unit is `%`, so what a number means depends on its cell's format. */
  readonly percent: boolean;
  /** The kilograms in the unit of mass that the text names, converted or not. */
  readonly mass?: number;
  /** The unit that the text names, for a field that measures machine time. */
  readonly time?: string;
  readonly currency?: string;
  /** Why the unit cannot be used, and the cure. */
  readonly fault?: string;
}

const lookUp = <Value>(words: readonly string[], table: ReadonlyMap<string, Value>) =>
  table.get(words.find((word) => table.has(word)) ?? "");

function multiple(words: readonly string[], divisor: boolean): number {
  const money = words.some((word) => WHOLE_CURRENCY.test(word));
  const factors = words.map((word, index) => {
    const counts = (divisor && index === 0) || KILOGRAMS.has(words[index + 1]);
    const named = MULTIPLES.get(word) ?? (money ? MONEY_MULTIPLES.get(word) : undefined);
    return named ?? ((counts && Number(word)) || 1);
  });
  // `$000, thousands` says one thing twice.
  return [...new Set(factors)].reduce((product, factor) => product * factor, 1);
}

/** Why a unit cannot be brought to the field's own. `below` is what follows its slash. */
function unitFault(
  unit: string,
  field: NumericField,
  above: readonly string[],
  below: readonly string[],
): string | undefined {
  const words = [...above, ...below];
  if (lookUp(words, FRACTIONS)) {
    return `${field.name} is an amount, not a percentage. Enter the amounts, and take "${unit}" away.`;
  }
  const money = words.some((word) => WHOLE_CURRENCY.test(word));
  const masses = new Set(above.flatMap((word) => KILOGRAMS.get(word) ?? []));
  if (masses.size > 1)
    return `The unit of ${field.name} could be "${unit}". Name one, as in "${field.name} (t)".`;
  if ((words.includes("k") || words[0] === "m") && !money) {
    return `The unit "${unit}" is unclear. Write "thousands" or "millions" if that is meant, or else take it away.`;
  }
  const [time, wanted] = [lookUp(words, TIMES), lookUp(tokens(field.measure ?? ""), TIMES)];
  const fixed =
    wanted === "year" || wanted === "second" || (wanted === "hour" && CLOCK_TIMES.has(time ?? ""));
  const perEvent = /^money per (?:trip|order|setup|cycle)$/.test(field.measure ?? "");
  if ((time && time !== wanted && fixed) || (perEvent && lookUp(below, KILOGRAMS))) {
    return `${field.name} is given in "${unit}", but is needed in ${field.measure}. Convert the numbers, and change the unit to match.`;
  }
  return undefined;
}

export function conversion(unit: string, declared: NumericField): Conversion {
  const { dimension = "" } = declared;
  const implied = /^share/.test(dimension)
    ? "rate"
    : /^mass/.test(dimension)
      ? "mass"
      : /mass/.test(dimension)
        ? "per mass"
        : undefined;
  const field: NumericField = { unit: implied, ...declared };
  const words = tokens(unit);
  if (field.unit === "rate") {
    const factor = lookUp(words, FRACTIONS) ?? 1;
    return { factor, percent: factor === 0.01 };
  }
  const slash = words.includes("/") ? words.indexOf("/") : words.length;
  const [above, below] = [words.slice(0, slash), words.slice(slash + 1)];
  const mass = lookUp(below, KILOGRAMS) ?? lookUp(above, KILOGRAMS);
  let factor = multiple(above, false) / multiple(below, true);
  if (field.unit === "mass") factor *= lookUp(above, KILOGRAMS) ?? 1;
  if (field.unit === "per mass") factor /= mass ?? 1;

  const time = lookUp(words, TIMES);
  const machineTime = lookUp(tokens(field.measure ?? ""), TIMES) === "minute" && CLOCK_TIMES.has(time ?? "");
  const [currency, fault] = [lookUp(words, CURRENCIES), unitFault(unit, field, above, below)];
  return { factor, percent: false, mass, time: machineTime ? time : undefined, currency, fault };
}

/** Takes off the noise of binary arithmetic: 36.99 · 1.3 is 48.087, not 48.087000000000003. */
export function denoise(value: number): number {
  return Number.isInteger(value) ? value + 0 : Number(value.toPrecision(15));
}
