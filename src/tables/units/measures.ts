/** What a word in a unit measures. */
export interface Measure {
  readonly kind: "money" | "share" | "goods" | "time" | "event" | "other";
  /** Measures of one family convert by their sizes. Each currency and each kind of pack is its own. */
  readonly family: string;
  /** In kg, litres, pieces, days or hours. */
  readonly size: number;
  /** As results and messages print it. */
  readonly name: string;
  /** For a pack, with or without a known content: `case`. */
  readonly pack?: string;
  /** Lotwise does not know the word. */
  readonly unknown?: boolean;
}

const MEASURES = new Map<string, Measure>();

/** Each entry is a name, its size, and the words for it. An English plural is understood without being listed. */
function define(
  kind: Measure["kind"],
  family: string,
  entries: readonly (readonly [string, number, string])[],
) {
  for (const [name, size, words] of entries) {
    const measure = { kind, family, size, name };
    for (const word of words.split(" ")) MEASURES.set(word, measure);
  }
}

define("goods", "mass", [
  ["kg", 1, "kg kilo kilogram kilogramme kilogramm kilogramo กก กิโลกรัม кг 公斤 千克"],
  ["t", 1000, "t ton tonne tonnen tonelada tonnellata tonnellate mt ตัน т тонн 吨 トン"],
  ["kt", 1e6, "kt kiloton kilotonne"],
  ["g", 0.001, "g gram gramme gramm gramo กรัม 克"],
  ["mg", 1e-6, "mg milligram"],
  ["lb", 0.45359237, "lb pound"],
  ["oz", 0.028349523125, "oz ounce"],
  ["quintal", 100, "quintal dt"],
  ["short ton", 907.18474, "shortton uston"],
  ["long ton", 1016.0469088, "longton"],
]);
define("goods", "volume", [
  ["L", 1, "l lt ltr litre liter litro litri ลิตร л 升"],
  ["mL", 0.001, "ml millilitre milliliter cc cm3"],
  ["cL", 0.01, "cl centilitre centiliter"],
  ["hL", 100, "hl hectolitre hectoliter"],
  ["m³", 1000, "m3 cbm cubicmetre cubicmeter kl kilolitre kiloliter"],
  ["ft³", 28.316846592, "ft3 cuft cubicfoot cubicfeet"],
  ["US gal", 3.785411784, "usgal usgallon"],
  ["UK gal", 4.54609, "ukgal ukgallon impgal imperialgallon"],
]);
// A gallon has two sizes, so it converts only when it says which it is.
define("goods", "gallon", [["gal", 1, "gal gallon"]]);
define("goods", "area", [
  ["m²", 1, "m2 sqm squaremetre squaremeter"],
  ["ft²", 0.09290304, "ft2 sqft squarefoot squarefeet"],
]);
define("goods", "length", [
  ["metre", 1, "metre meter"],
  ["ft", 0.3048, "ft foot feet"],
]);
define("goods", "piece", [
  ["pcs", 1, "pc pce piece ea each stk stück pièce pieza pezzi stuk ชิ้น шт 个 件 個"],
  ["pair", 2, "pair"],
  ["dozen", 12, "dozen doz dz"],
]);
/** Stands for whatever the goods are counted in. */
export const ANY_UNIT = "unit";
define("goods", ANY_UNIT, [["units", 1, "unit item part einheit einheiten unité unidad unidades หน่วย"]]);

const PACKS =
  "bag bale barrel,bbl bin bottle box,bx bucket bundle can carton,ctn,karton case,cs coil container,kanban,card crate " +
  "drum,fass ibc jar keg pack,packet,package,pk pail pallet,plt,palette,paletten ream reel roll sack sheet tin tote tray tub tube";
for (const words of PACKS.split(" ").map((pack) => pack.split(","))) {
  const [name] = words;
  for (const word of words) MEASURES.set(word, { kind: "goods", family: name, size: 1, name, pack: name });
}

/** Goods that are weighed or measured, and not counted. */
export const isDivisible = (measure: Measure | undefined): boolean =>
  measure?.kind === "goods" &&
  !measure.pack &&
  !measure.unknown &&
  !["piece", ANY_UNIT].includes(measure.family);

/** Pieces, and packs of a known kind, come in whole ones. */
export const isCounted = (measure: Measure | undefined): boolean =>
  measure?.kind === "goods" && !measure.unknown && (measure.family === "piece" || measure.pack !== undefined);

/** The family of a pack that holds so many of whatever its item is counted in. */
export const OWN_UNITS = "own units";

/** The pack says what it holds, as `case of 12` does. */
export const isFilled = ({ pack, family }: Measure): boolean => pack !== undefined && family !== pack;

/** What a filled pack's content is counted in, if that is known. */
export const contentOf = ({ family }: Measure): Measure | undefined =>
  MEASURES.get({ mass: "kg", volume: "l", piece: "piece", length: "metre", area: "m2" }[family] ?? "");

export const YEAR_DAYS = 365;
export const MONTH_DAYS = YEAR_DAYS / 12;

define("time", "calendar", [
  ["day", 1, "d day calendarday tag tage jour día dia giorno giorni dag dagen วัน 天"],
  ["week", 7, "w wk week woche wochen semaine semana settimana settimane weken สัปดาห์ 周"],
  ["fortnight", 14, "fortnight"],
  ["month", MONTH_DAYS, "mo mth month monat monate mois mes meses mese mesi maand เดือน 月"],
  ["quarter", YEAR_DAYS / 4, "qtr quarter quartal trimestre"],
  ["year", YEAR_DAYS, "y yr year annum jahr jahre an année año ano anno anni jaar ปี 年"],
]);
define("time", "workday", [
  ["working day", 1, "workday workingday businessday arbeitstag arbeitstage werktag werktage"],
]);
define("time", "machine", [
  ["ms", 1 / 3_600_000, "ms millisecond"],
  ["s", 1 / 3600, "s sec second sek sekunde sekunden seconde segundo วินาที 秒"],
  ["min", 1 / 60, "min minute minuten minuto minuti นาที 分钟"],
  ["h", 1, "h hr hour std stunde stunden heure hora ora ore uur ชั่วโมง ชม 小时"],
]);
define("time", "shift", [["shift", 1, "shift schicht"]]);
/** Stands for one of the plan's periods, however long. */
export const ANY_PERIOD = "period";
define("time", ANY_PERIOD, [["period", 1, "period periode"]]);

define("share", "share", [
  ["%", 0.01, "% percent percentage pct prozent"],
  ["‰", 0.001, "‰"],
  ["ppm", 1e-6, "ppm"],
  ["fraction", 1, "fraction share"],
]);

for (const name of "trip round order setup changeover cycle run batch lot delivery shipment truck truckload load vehicle line drop".split(
  " ",
))
  define("event", name, [[name, 1, name]]);
define("other", "distance", [
  ["km", 1, "km kilometre kilometer tkm"],
  ["mile", 1.609344, "mile"],
]);

/** The code, then the sign that results print, then other words. `$`, `¥`, `kr` and `Rs` each serve several. */
const CURRENCIES =
  "EUR,€,euro GBP,£,sterling THB,฿,baht,bath,บาท IDR,Rp,rupiah INR,₹ CHF,CHF,sfr MYR,RM,ringgit PLN,zł KRW,₩ VND,₫ " +
  "TRY,₺ RUB,₽,руб UAH,₴ ILS,₪ NGN,₦ PHP,₱ CZK,Kč BRL,R$ USD,USD,us$ AUD,AUD,a$,au$ CAD,CAD,c$,ca$ NZD,NZD,nz$ HKD,HKD,hk$ " +
  "SGD,SGD,s$ JPY,JPY,yen,円 CNY,CNY,rmb,yuan,元 MXN TWD SEK NOK DKK HUF RON ZAR AED SAR EGP PKR LKR BDT KES CLP COP ARS";
for (const [code, name = code, ...words] of CURRENCIES.split(" ").map((currency) => currency.split(","))) {
  define("money", code, [[name, 1, [code, name, ...words].join(" ").toLowerCase()]]);
}
const SHARED_SIGNS: Readonly<Record<string, readonly string[]>> = {
  $: "USD AUD CAD NZD HKD SGD MXN TWD CLP COP ARS BRL".split(" "),
  "¥": ["JPY", "CNY"],
  kr: ["SEK", "NOK", "DKK"],
  Rs: ["INR", "PKR", "LKR"],
  Fr: ["CHF"],
};
const SIGN_WORDS: Readonly<Record<string, string>> = { $: " dollar", Rs: " rupee", Fr: " franc" };
for (const sign of Object.keys(SHARED_SIGNS))
  define("money", sign, [[sign, 1, sign.toLowerCase() + (SIGN_WORDS[sign] ?? "")]]);
/** Stands for whatever the currency is. */
export const ANY_MONEY = "money";
define("money", ANY_MONEY, [["money", 1, "money currency"]]);

export function sameCurrency(a: Measure, b: Measure): boolean {
  const covers = (sign: Measure, code: Measure) => SHARED_SIGNS[sign.family]?.includes(code.family) === true;
  return a.family === b.family || covers(a, b) || covers(b, a);
}

/** The measure that a lower-case word names. */
export function measureNamed(word: string): Measure | undefined {
  const singular =
    word.length > 2
      ? [word.replace(/s$/, ""), word.replace(/ies$/, "y"), word.replace(/(x|ch)es$/, "$1")]
      : [];
  const measure = [word, ...singular].map((form) => MEASURES.get(form)).find(Boolean);
  return (
    measure ?? (/^\p{Sc}$/u.test(word) ? { kind: "money", family: word, size: 1, name: word } : undefined)
  );
}

/** For a word that is certain to name one. */
export const measureOf = (word: string): Measure => MEASURES.get(word) as Measure;

/** How many of `to` are one `from`, if that follows from the words alone. */
export function ratio(from: Measure, to: Measure): number | undefined {
  if (from.family === to.family) return from.size === to.size ? 1 : from.size / to.size;
  // `per case of 12` beside `cases`.
  return from.pack && from.pack === to.pack && [from.family, to.family].includes(from.pack) ? 1 : undefined;
}
