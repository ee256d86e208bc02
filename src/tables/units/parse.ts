import { measureNamed, measureOf, type Measure } from "./measures";

/** One factor of a unit, such as the `100 kg` below the line in `$ per 100 kg`. A bare multiple has no measure. */
export interface Term {
  readonly measure?: Measure;
  readonly count: number;
  readonly below: boolean;
  /** As it was written. */
  readonly word: string;
}

const wordTable = <Value>(entries: readonly (readonly [string, Value])[]) =>
  new Map(entries.flatMap(([words, value]) => words.split(" ").map((word) => [word, value] as const)));

const MULTIPLES = wordTable([
  ["hundred hundreds 100s", 100],
  ["thousand thousands 000 000s 1000s tsd tausend mille พัน", 1e3],
  ["lakh lakhs", 1e5],
  ["million millions mn mio mln 000000 ล้าน", 1e6],
  ["crore crores", 1e7],
  ["billion billions bn", 1e9],
  ["cent cents ct pence satang", 0.01],
]);

/** `$k` and `€m`. Without a currency these letters could be anything. */
const MONEY_MULTIPLES = wordTable([
  ["k", 1e3],
  ["m mm", 1e6],
]);

const ADVERBS = wordTable([
  ["hourly", "hour"],
  ["daily", "day"],
  ["weekly pw", "week"],
  ["fortnightly", "fortnight"],
  ["monthly pcm", "month"],
  ["quarterly", "quarter"],
  ["yearly annual annually pa", "year"],
]);

/** Words that may stand in a unit, and change no number. */
const FILLERS = new Set(
  (
    "in of x and the metric net gross dry wet delivered landed ex excl incl excluding including vat tax works " +
    "fob cif exw ddp max maximum avg average approx est estimated total machine working value held"
  ).split(" "),
);

/** Marks the next word as a unit of goods, whether Lotwise knows it or not. */
export const COUNTED_IN = "uom";

function tokensOf(text: string): string[] {
  const plain = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\b(short|long|us|uk|imp|imperial)\.? (?=ton|gal)/g, "$1")
    .replace(/\b(cubic|cu|square|sq)\.? (?=met|m\b|f)/g, "$1")
    .replace(/\b(working|work|business|calendar)[ -](?=day)/g, "$1")
    .replace(
      /\b([kmt])(usd|eur|gbp|chf|thb|sek|nok|dkk)\b/g,
      (_, multiple: string, code: string) => `${multiple === "m" ? "m" : "k"} ${code}`,
    )
    .replace(/(\p{L}+) ?\/ ?(?=\d)/gu, (all, word: string) =>
      measureNamed(word)?.pack ? `${word} of ` : all,
    )
    .replace(/\bper cent\b/g, "%")
    .replace(/\bp\.a\b|\/ ?a$/g, " yearly")
    .replace(/^p(?= ?\/| per )/, "pence")
    .replace(/\b(?:per|pro|par|por|je)\b|\ba\b(?= [a-z])|ต่อ/g, "/")
    .replace(/\b10\^(\d)/g, (_, power: string) => String(10 ** Number(power)))
    .replace(/(\d)[,.' ](?=000)/g, "$1")
    .replace(/\bx ?100\b/g, "hundred")
    .replace(/\bx(?=\d)|\^/g, "");
  return (
    plain
      .match(/\b[a-z]{1,2}\$|[\p{L}\p{M}]+(?:[23]\b)?|\d+(?:\.\d+)?(?:s\b)?|[/%‰\p{Sc}<>≤≥+=]/gu)
      ?.flatMap((token) =>
        token.endsWith("$") && !measureNamed(token) ? [token.slice(0, -1), "$"] : [token],
      ) ?? []
  );
}

const numberIn = (token = "") => (/^\d/.test(token) && !MULTIPLES.has(token) ? Number(token) : NaN);
const isPowerOfTen = (count: number) => count >= 1 && Number.isInteger(Math.log10(count));

/** `case of 12`, `drum of 200 L`, `25 kg bag` or `12 pack`, with the number of tokens that it takes. */
function filledPack(tokens: readonly string[]): [Measure, number] | undefined {
  const packs = tokens.map((token) => measureNamed(token)?.pack);
  const at = packs[0] ? (tokens[1] === "of" ? 2 : 1) : 0;
  const count = numberIn(tokens[at]);
  if (!(count > 0)) return undefined;
  const named = measureNamed(tokens[at + 1] ?? "");
  const content = named?.kind === "goods" && !named.pack ? named : undefined;
  const end = at + (content ? 2 : 1);
  // `100 cases` counts them, but `12 pack` fills one.
  const pack = packs[0] ?? (content || !tokens[end]?.endsWith("s") ? packs[end] : undefined);
  if (!pack) return undefined;
  const piece = measureOf("piece");
  const { family, size } = content && content.family !== measureOf("unit").family ? content : piece;
  const name = `${pack} of ${count}${family === piece.family && size === 1 ? "" : ` ${content?.name}`}`;
  return [{ kind: "goods", family, size: size * count, name, pack }, packs[0] ? end : end + 1];
}

function termsOf(tokens: readonly string[]): Term[] | undefined {
  const money = tokens.some((token) => measureNamed(token)?.kind === "money");
  const terms: Term[] = [];
  let [below, count] = [false, 1];
  const add = (measure: Measure | undefined, word: string, under = below) => {
    terms.push({ measure, count, below: under, word });
    count = 1;
  };
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    const multiple = MULTIPLES.get(token) ?? (money && !below ? MONEY_MULTIPLES.get(token) : undefined);
    const pack = filledPack(tokens.slice(at, at + 4));
    const measure = measureNamed(token);
    if (token === "/") {
      if (count !== 1) add(undefined, token);
      below = true;
    } else if (pack) {
      add(pack[0], pack[0].name);
      at += pack[1] - 1;
    } else if (multiple) {
      count *= multiple;
      if (!below) add(undefined, token);
    } else if (/^\d/.test(token)) {
      // Any number may divide, but `5 t` or `2026` above the line is a figure and no unit.
      const alone = !below && measureNamed(tokens[at + 1] ?? "")?.kind !== "goods";
      if (count !== 1 || !(below ? Number(token) > 0 : isPowerOfTen(Number(token)))) return undefined;
      if (alone && (Number(token) < 1000 || tokens[at + 1] === "%")) return undefined;
      count = Number(token);
      if (alone) add(undefined, token);
    } else if (ADVERBS.has(token)) {
      add(measureOf(ADVERBS.get(token) ?? ""), token, true);
    } else if (measure) {
      add(measure, token);
    } else if (!FILLERS.has(token) && token !== COUNTED_IN) {
      if (!["/", COUNTED_IN].includes(tokens[at - 1]) || !/^\p{L}/u.test(token)) return undefined;
      const name = token.replace(/(...)s$/, "$1");
      add({ kind: "goods", family: name, size: 1, name, pack: name, unknown: true }, token);
    }
  }
  if (count !== 1) add(undefined, "");
  return terms.length > 0 ? terms : undefined;
}

const LONGEST_UNIT = 80;

/** The terms of a text that is a unit and nothing else, as `in tons` and `$/hr` are. */
export function parseUnit(text: string): Term[] | undefined {
  return text === "" || text.length > LONGEST_UNIT ? undefined : termsOf(tokensOf(text));
}

/** As `parseUnit`, but `n/a` and `per supplier` are not taken on trust. */
export const isUnit = (text: string): boolean =>
  parseUnit(text)?.every(({ measure }) => !measure?.unknown) ?? false;

/** What a cell of a unit column says, in words that `parseUnit` reads: `12/CS`, `Box (12)`, `6 x 2 L`, or a bare 100. */
export function unitInCell(text: string): string {
  const isPack = (word = "") => measureNamed(word.toLowerCase())?.pack !== undefined;
  const [, content, after] = /^(\d.*?) ?(?:\/| per ) ?(\p{L}+)$/iu.exec(text) ?? [];
  if (isPack(after)) return `${after} of ${content}`;
  const [, before, held] = /^(\p{L}+) ?\((\d.*)\)$/u.exec(text) ?? [];
  if (isPack(before)) return `${before} of ${held}`;
  const [, pack = "pack", count, each, unit] =
    /^(?:(\p{L}+) (?:of )?)?(\d+) ?[x×] ?(\d+(?:\.\d+)?) ?(\p{L}+)$/iu.exec(text) ?? [];
  if (count && isPack(pack))
    return `${pack} of ${Number((Number(count) * Number(each)).toPrecision(12))} ${unit}`;
  return /^\d+$/.test(text) ? `per ${text}` : text;
}

/** A unit or a remark for each bracket, and for each part of one between commas. */
export const segmentsOf = (text: string): string[] =>
  text
    .split(/;|,(?!\d)/)
    .map((segment) => segment.trim())
    .filter(Boolean);

/** The first word of a remark that would have changed the numbers as a unit. `5 t` in `min. order 5 t` would not. */
export function unitWordIn(remark: string): string | undefined {
  const tokens = tokensOf(remark);
  return tokens.find((token, at) => {
    const kind = measureNamed(token)?.kind;
    const figure = numberIn(tokens[at - 1]) > 0 && (at > 1 || kind !== "goods") && tokens[at - 2] !== "/";
    const measures =
      (kind === "goods" && !/^(?:item|part|unit)/.test(token)) || kind === "time" || kind === "share";
    const plain = token.length > 1 || tokens[at - 1] === "/" || /[t%]/.test(token);
    return (
      !figure &&
      plain &&
      token !== "min" &&
      (measures || ADVERBS.has(token) || (MULTIPLES.has(token) && !/^\d/.test(token)))
    );
  });
}

/**
 * The unit that the words of a header give, as in `Max litres per week` and `Daily usage`. The words of the field's
 * own name do not count, nor does a singular, which names a thing: `Pallet cost`.
 */
export function unitInName(header: string, fieldName: string): string {
  const own = new Set(tokensOf(fieldName));
  const tokens = tokensOf(header);
  const end = tokens.includes("/") ? tokens.indexOf("/") : tokens.length;
  const above = tokens.slice(0, end).filter((token, at) => {
    // `Comes in packs of` heads what a pack holds.
    if (at === tokens.length - 2 && tokens[at + 1] === "of") return false;
    const kind = measureNamed(token)?.kind;
    const measures =
      /^(?:.{2,}s|kg|lb|m[23])$/.test(token) &&
      (kind === "goods" || kind === "time") &&
      !/^(?:item|part)s/.test(token);
    return (
      !own.has(token) && (measures || ADVERBS.has(token) || /^(?:%|\p{Sc}|thousands|millions)$/u.test(token))
    );
  });
  const tails = tokens.slice(end).map((_, cut) => tokens.slice(end, tokens.length - cut));
  const below = tails.find((tail) => termsOf(tail)?.every(({ measure }) => !measure?.unknown)) ?? [];
  return [...above, ...below.map((token) => (token === "/" ? "per" : token))].join(" ");
}
