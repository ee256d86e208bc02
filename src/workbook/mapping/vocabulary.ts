import { spanNamed } from "../../tables/periods/times";
import type { Measure } from "../../tables/units/measures";
import { parseUnit, type Term } from "../../tables/units/parse";

/**
 * Words that planners use for one thing, with the commonest in German, French, Spanish and Dutch. They belong to no
 * model: a field is found through the words of its own name and synonyms.
 */
const MEANINGS = [
  "cost price charge fee tariff expense spend preis kosten prix cout frais precio coste costo prijs",
  "value worth wert valeur valor",
  "supplier vendor seller source provider mill farm grower merchant distributor lieferant fournisseur proveedor leverancier",
  "item product part sku article material ingredient component goods commodity grade artikel produkt produit producto articulo",
  "site location branch shop store outlet warehouse depot facility dc hub standort filiale magasin tienda",
  "plant factory works mill manufacturer werk usine planta fabrica",
  "retailer customer client market account kunde cliente klant",
  "period week wk month day date commencing beginning bucket woche kw monat datum termin semaine mois semana mes fecha",
  "demand need needed required requirement wanted ordered usage use consumption forecast sale sold offtake calloff bedarf absatz verbrauch besoin demande vente demanda venta vraag",
  "quantity qty amount volume count menge quantite cantidad aantal",
  "capacity maximum max limit available availability allocation cap most ceiling hold kapazitat capacite capacidad",
  "minimum min least smallest floor mindest minimo",
  "order po purchase drop bestellung bestellungen bestell commande pedido",
  "trip delivery freight transport transportation haulage carriage shipping shipment drop journey round fracht lieferung livraison envio entrega",
  "truck lorry tanker van vehicle trailer wagon trolley tugger lkw camion",
  "load payload truckload ladung carga",
  "holding carrying storage keeping warehousing racking lager lagerung stockage almacenaje",
  "stock stk inventory hand soh qoh store balance bestand existencia inventario voorraad",
  "opening initial starting start current now today anfang",
  "closing ending final end target",
  "safety buffer reserve sicherheit securite seguridad",
  "setup changeover change washdown cleandown makeready rust umrust reglage",
  "production run output throughput line making machine leistung",
  "rate speed",
  "time duration zeit dauer temps tiempo",
  "lead notice leadtime lieferzeit delai plazo levertijd",
  "life keep last haltbarkeit",
  "expiry expire expiration waste disposal spoilage bbe mhd",
  "container bin box tote kanban carton crate tray kit behalter bac",
  "multiple increment step pack sack bag drum carton gebinde",
  "batch lot",
  "fixed standing overhead rent fix",
  "capital money finance interest wacc zins",
  "supplied replenished served fed sourced parent beliefert",
  "from origin von de desde",
  "to destination nach",
  "unit piece pc pcs each ea stuck",
  "working operating shift open running",
  "shortage stockout lost penalty",
  "defect defective scrap reject",
  "space room",
  "transit inbound incoming pipeline outstanding placed due open offene",
  "setting parameter assumption input annahmen",
  "offer quote pricelist preise",
  "lane route",
  "history historic old previous prior past archive obsolete superseded backup copy actual invoice",
];

/** Words that carry no meaning in a header. */
const FILLERS = new Set(
  "a an the of for in on at per by and or our is it no nr number name code id ref pro par por".split(" "),
);

/** A word without its accents and its plural. */
function stem(word: string): string {
  const plain = word.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
  return plain.length > 3 ? plain.replace(/ies$/, "y").replace(/(x)es$|([^s])s$/, "$1$2") : plain;
}

/** A word's meanings, each by the first word of its line. */
const MEANING = new Map<string, string[]>();
for (const words of MEANINGS.map((line) => line.split(" "))) {
  for (const word of words.map(stem)) MEANING.set(word, [...(MEANING.get(word) ?? []), words[0]]);
}
const COMPOUNDING = [...MEANING.keys()].filter((word) => word.length > 3).sort((a, b) => b.length - a.length);

/** The stems of a text, in order. `UnitCost` is two words, and `set-up` one. */
export function wordsOf(text: string): string[] {
  const joined = text
    .replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, "$1 $2")
    .toLowerCase()
    .replace(/\b(set|change|call|wash|make|back)[- ](up|over|off|down|ready|order)/g, "$1$2")
    .replace(/\bp\.a\b/g, "pa")
    .replaceAll("/", " per ");
  return (joined.match(/[\p{L}\p{M}]+|[%\p{Sc}]/gu) ?? []).map(stem);
}

/** A compound such as `Mindestbestellwert`, as the known words that it ends with and what is left before them. */
export function partsOf(word: string): string[] {
  const last = MEANING.has(word)
    ? undefined
    : COMPOUNDING.find((each) => each.length + 3 <= word.length && word.endsWith(each));
  return last === undefined ? [word] : [...partsOf(stem(word.slice(0, -last.length))), last];
}

export const meaningsOf = (word: string): readonly string[] => MEANING.get(word) ?? [word];
export const isKnownWord = (word: string) => MEANING.has(word);
export const isFiller = (word: string) => FILLERS.has(word);

const terms = new Map<string, Term | undefined>();

/** What a word measures as a unit, and whether it stands below the line, as `weekly` does. */
export function unitOf(
  word: string,
): { readonly kind: Measure["kind"]; readonly below: boolean } | undefined {
  if (!terms.has(word)) terms.set(word, parseUnit(word)?.[0]);
  const { measure, below = false } = terms.get(word) ?? {};
  return measure && { kind: measure.kind, below };
}

/** A trip or an order says what a cost is for, and is no mere unit. */
export const isUnitWord = (word: string) => (unitOf(word)?.kind ?? "event") !== "event";

/** Whether a label is a number with a word for a period, as `Wk 12` and `Period 3` are. */
export function namesTime(label: string): boolean {
  const words = wordsOf(label);
  const names = (word: string) => spanNamed(word) !== undefined || word === "period";
  return /\d/.test(label) && words.length > 0 && words.every(names);
}
