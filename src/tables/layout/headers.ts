import { cellFault } from "../cells/cells";
import type { Field, Table } from "../declaration";
import type { Grid } from "../grid";
import { misspelt, nameKey, sameName } from "../names";
import { once } from "../once";
import { packSize, pricePer } from "../prices/fields";
import { measureNamed } from "../units/measures";
import { isUnit, parseUnit, unitInName } from "../units/parse";
import { basesOf, isMoney, isNumeric, stateUnit } from "../units/stated";

/** A header that was taken for a field. */
export interface Match {
  /** The field's key in its declaration. */
  readonly key: string;
  readonly field: Field;
  readonly text: string;
  /** What the header says besides the name. */
  readonly unit: string;
  /** Of two headers for one field, the lower rank wins: assigned by hand, the field's name, a synonym, and last
   * a header that Lotwise's own views compute, or whose unit does not fit the field. */
  readonly rank: 0 | 1 | 2 | 3;
  /** What it is where no other header gives that field: alone, `Price unit` is the price. */
  readonly alone?: Match;
}

const BRACKETS = /[([{（【]([^()[\]{}（）【】]*)[)\]}）】]/g;
const LONGEST_HEADER = 200;
const [PRICE_UNIT] = pricePer.synonyms;

/** A header without its brackets, and what they held. */
export function splitBrackets(text: string): { name: string; unit: string } {
  const units = [...text.matchAll(BRACKETS)].map(([, inside]) => inside.trim());
  return { name: text.replace(BRACKETS, " ").trim(), unit: units.join(", ") };
}

/** The units and remarks that stand in several places, as one text. */
export const joinUnits = (...units: readonly string[]): string =>
  [...new Set(units.filter(Boolean))].join(", ");

/** The key of a setting that stands in for a field of a list names that list first: `Latex_Trucks.load`. */
export const isSharedSetting = (key: string): boolean => key.includes(".");

export const namesOf = (field: Field): string[] => [field.name, ...(field.synonyms ?? [])];

const singular = (key: string) => (key.length > 3 ? key.replace(/ies$/, "y").replace(/s$/, "") : key);

const NOTES = /^(?:notes?|comments?|remarks?|descriptions?)\b[\s\d:]*(?:\(.*)?$/i;
const ASIDE =
  /^(?:notes?|comments?|remarks?|memo|descriptions?|details?|info|references?|source|owner|status|no|row|id|code|name|symbol|notation|mean|min|max|minimum|maximum|check(?:ed)?(?:by)?|(?:last)?updated(?:by)?|reasons?|explanations?|extra|หมายเหตุ|备注|備考|bemerkung(?:en)?|notas?)\d*$/;
const UNIT_HEADER =
  /^(?:(?:(?:price|purchase|order|vendor|supplier)?(?:currency|curr?|crcy|ccy)|uom|units?ofmeasure(?:ment)?)(?:code|id|key)?|units?|um|baseu(?:nit(?:ofmeasure)?|om)|measure)$/;
const CORNER =
  /^(?:parameters?|fields?|variables?|inputs?|data|values?|settings?|attributes?|metrics?|measures?)$/;

/** What Excel puts over the labels of a pivot table, and before the name of its values, in its main languages. */
const PIVOT_LABELS =
  /^(?:(?:row|column) labels|(?:zeilen|spalten)beschriftungen|étiquettes de (?:lignes|colonnes)|etiquetas de (?:fila|columna)|rótulos de (?:linha|coluna)|etichette di (?:riga|colonna)|(?:rij|kolom)labels|label (?:baris|kolom)|ป้ายชื่อ(?:แถว|คอลัมน์)|[行列](?:标签|ラベル)|названия (?:строк|столбцов))$/iu;
const PIVOT_VALUES =
  /^(?:(?:sum|average|min|max) of|summe von|somme de|suma de|soma de|somma di|som van|jumlah dari|ผลรวม ?ของ|求和项:|合計 \/|сумма по полю) ?(.+)$/iu;

export const isPivotLabels = (text: string) => PIVOT_LABELS.test(text);
export const isPivotValues = (text: string) => PIVOT_VALUES.test(text);

/** A header, such as Notes, that never holds an input. */
export const isAside = (text: string) =>
  text.startsWith("#") ? text === "#" : ASIDE.test(nameKey(splitBrackets(text).name));
/** An aside that nobody would take for a name, as they might `Max`. */
export const isNotes = (text: string) => NOTES.test(text);
export const isUnitHeader = (text: string) => UNIT_HEADER.test(nameKey(text));
/** A word that heads a line of field names. */
export const isCorner = (text: string) => CORNER.test(nameKey(text)) || isPivotLabels(text);

/** Whether the last words of a header are its unit. A thing in the singular is none: `Rate card`, `Price sheet`. */
function endsHeader(words: string): boolean {
  const [first] = parseUnit(words) ?? [];
  if (!first?.measure) return isUnit(words);
  const thing = first.measure.pack !== undefined || first.measure.kind === "event";
  if (thing && !first.below && !/s$|\d/.test(first.word)) return false;
  return isUnit(words) || /^(?:per |\/)\S+$/i.test(words);
}

/** `Price per` begins many a header that is about the price. */
const endsInPer = (name: string) => /[\s_]per$/i.test(name);

/** The pack that a word names. A price sheet, a rate card and a full pallet are no packs in a header. */
function packNamed(word = ""): string | undefined {
  const pack = measureNamed(word.toLowerCase())?.pack;
  return pack === "sheet" || pack === "container" ? undefined : pack;
}

/** The unit of a header that begins with a pack, as `Case price` does. */
function packBefore(name: string, field: Field): string {
  const pack = packNamed(/^(\p{L}+)[\s_]/u.exec(name)?.[1]);
  return pack && isNumeric(field) && field.byPack && isMoney(field) ? `per ${pack}` : "";
}

/** The unit of a header that heads what a pack holds, as `Box size` and `kg per bag` do. Absent for any other. */
function contentIn(name: string): string | undefined {
  const [, before] = /^(\p{L}+)[\s_](?:size|qty|quantity|contents?)$/iu.exec(name) ?? [];
  const [, content = "", after] = /^(\p{L}+)(?:[\s_](?:per|in an?)[\s_]| ?\/ ?)(\p{L}+)$/iu.exec(name) ?? [];
  const pack = packNamed(before ?? after);
  if (!pack || pack === "pallet") return undefined;
  if (before || /^(?:qty|quantity|units?|items?)$/i.test(content)) return "";
  return measureNamed(content.toLowerCase())?.kind === "goods" ? content : undefined;
}

/** One of a field's names, and the unit that followed it in a header. */
interface Named {
  readonly key: string;
  readonly field: Field;
  readonly name: string;
  readonly unit?: string;
}

const namesIn = once(({ fields }: Table) => {
  const byName = new Map<string, Named[]>();
  for (const [key, field] of Object.entries(fields)) {
    for (const name of field.type === "family" ? [] : namesOf(field)) {
      const loose = singular(nameKey(name));
      byName.set(loose, [...(byName.get(loose) ?? []), { key, field, name }]);
    }
  }
  return byName;
});

/** Finds the fields of one table by their headers. */
export class Headers {
  readonly fields: readonly (readonly [key: string, field: Field])[];
  private readonly matches = new Map<string, Match | undefined>();

  constructor(
    readonly table: Table,
    private readonly assigned: NonNullable<Grid["assigned"]> = [],
    /** The keys of the fields that have one value for all rows, given elsewhere. They need no header. */
    readonly given: readonly string[] = [],
  ) {
    this.fields = Object.entries(table.fields).map(([key, field]) => [
      key,
      given.includes(key) ? { ...field, optional: true } : field,
    ]);
  }

  match(text: string): Match | undefined {
    if (text === "" || text.length > LONGEST_HEADER || cellFault(text)) return undefined;
    if (!this.matches.has(text)) this.matches.set(text, this.search(text));
    return this.matches.get(text);
  }

  /** The field's name, if the text is a slip of the finger away from one of its names. */
  misspelling(text: string, fields: readonly Field[]): Field | undefined {
    const name = misspelt(
      splitBrackets(text).name,
      fields.flatMap(namesOf).filter((each) => !endsInPer(each)),
    );
    return name === undefined ? undefined : fields.find((field) => namesOf(field).includes(name));
  }

  /** The name that the user assigned to a header by hand. */
  assignment(text: string): string | undefined {
    return this.assigned.find(([header]) => sameName(header, text))?.[1];
  }

  /** Whether a field tells the rows apart: a key or, in a table whose rows may repeat, any label. */
  identifies(field: Field): boolean {
    return field.key ?? (field.type === "label" && !this.fields.some(([, other]) => other.key));
  }

  /** The field whose values fill the table when it is a matrix. */
  matrixField(): readonly [key: string, field: Field] | undefined {
    const values = this.fields.filter(([, field]) => !field.key && field.type !== "flag");
    const own = values.length > 1 ? values.filter(([key]) => !this.given.includes(key)) : values;
    return (
      values.find(([key]) => key === this.table.matrix?.field) ?? (own.length === 1 ? own[0] : undefined)
    );
  }

  /** Whether Lotwise's own views have this column, whatever unit they put after it. */
  isComputed(text: string): boolean {
    const { name } = splitBrackets(text);
    return this.table.computed?.some((header) => sameName(header, text) || sameName(header, name)) ?? false;
  }

  /** The field whose unit a column gives, as `Lead time unit` does. */
  unitOf(text: string): string | undefined {
    const found = this.named(/^(.+?)[\s_](?:unit|uom|unit of measure)$/i.exec(text)?.[1] ?? "");
    return found?.field.type === "number" ? found.key : undefined;
  }

  private search(text: string): Match | undefined {
    if (/.currency$/i.test(text) && isUnitHeader(text) && !this.assignment(text)) return undefined;
    // The papers print symbols with their indexes: `P _{ijt}`, `Supplier i`.
    const { name: whole, unit } = splitBrackets(text.replace(/_\s*\{([^}]*)\}/g, "_$1"));
    const name = PIVOT_VALUES.exec(whole)?.[1] ?? whole;
    const assignment = this.assignment(text);
    const assigned = assignment === undefined ? undefined : splitBrackets(assignment);
    const found = assigned
      ? (this.named(assignment ?? "") ?? this.named(assigned.name) ?? this.besideUnit(assigned.name))
      : (this.named(text) ??
        this.named(name) ??
        this.aboutPack(name) ??
        this.besideUnit(name) ??
        this.beforeIndex(name));
    if (!found) return undefined;

    const { key, field } = found;
    if (!assigned && found.name === PRICE_UNIT) {
      const alone = this.match("Price per unit");
      const asPrice = alone?.key === key ? undefined : alone && { ...alone, text };
      return /[/([]/.test(text) ? asPrice : { key, field, text, rank: 2, unit: "", alone: asPrice };
    }
    const rank = assigned ? 0 : this.isComputed(text) ? 3 : found.name === field.name ? 1 : 2;
    if (!isNumeric(field)) return { key, field, text, rank, unit: "" };
    const inKg = basesOf(field.dimension).includes("mass");
    // A bracket may hold the field's symbol too: `Raw holding cost (HR, $/unit/year)`.
    const isSymbol = (part: string) =>
      !(
        /^(?:t|l)$/i.test(part) && basesOf(field.dimension).some((base) => /mass|quantity|size/.test(base))
      ) && namesOf(field).some((symbol) => symbol.toLowerCase() === part.toLowerCase());
    const bracketed = unit
      .split(/[,;] /)
      .filter((part) => !isSymbol(part) || (part.length > 2 && isUnit(part)));
    // In `D(t)`, t may be the period as well as tonnes.
    if (/^\p{L}{1,2}\(t\)$/u.test(text)) bracketed[0] = inKg ? "kg, t" : "";
    const misfits = (written: string) => stateUnit(written, field).fault !== undefined;
    // A synonym such as `Minutes` names its unit. It is the model's own word, so it is never at fault.
    const inName =
      (field.name === packSize.name ? contentIn(name) : packBefore(name, field) || undefined) ??
      unitInName(assigned ? name : found.name, field.name);
    const worded = assigned || !misfits(inName) ? inName : "";
    const own = joinUnits(
      ...bracketed,
      assigned ? "" : (found.unit ?? ""),
      worded,
      name.includes("%") && !worded.includes("%") ? "%" : "",
    );
    const chosen = assigned ? joinUnits(assigned.unit, found.unit ?? "") : "";
    const written = chosen && misfits(joinUnits(own, chosen)) ? chosen : joinUnits(own, chosen);
    return { key, field, text, rank: !assigned && misfits(written) ? 3 : rank, unit: written };
  }

  private named(text: string): Named | undefined {
    const all = namesIn(this.table).get(singular(nameKey(text))) ?? [];
    if (new Set(all.map(({ key }) => key)).size < 2) return all.at(0);
    // Symbols such as T and t differ only in case, and `Holding` and `Holding %` only in a sign.
    const signed = all.filter(({ name }) => name.includes("%") === text.includes("%"));
    const bySign = new Set(signed.map(({ key }) => key)).size === 1 ? signed[0] : undefined;
    return (
      all.find(({ name }) => name === text) ?? all.find(({ field }) => sameName(field.name, text)) ?? bySign
    );
  }

  /** Each way to read the text as a name and what may be a unit, the longest unit first. */
  private splits(text: string): { name: string; unit: string }[] {
    return [...text.matchAll(/[\s,_]+|(?=[/\p{Sc}])/gu)]
      .map(({ index }) => ({
        name: text.slice(0, index),
        unit: text
          .slice(index)
          .replace(/[,_] ?/g, " ")
          .trim(),
      }))
      .filter(({ name, unit }) => unit.length > 1 || !/\w/.test(unit) || text[name.length] === ",");
  }

  /** `Case price`, or `Units per box`. */
  private aboutPack(text: string): Named | undefined {
    const priced = this.named(text.replace(/^\p{L}+[\s_]/u, ""));
    if (priced && packBefore(text, priced.field)) return priced;
    const [key, field] = this.fields.find(([, { name }]) => name === packSize.name) ?? [];
    return key && field && contentIn(text) !== undefined ? { key, field, name: text } : undefined;
  }

  /** `Price per ton`, or `Weekly demand`. */
  private besideUnit(text: string): Named | undefined {
    const [, adverb = "", rest = ""] = /^(\S+(?:ly|al))[\s_]+(.+)$/i.exec(text) ?? [];
    const after = isUnit(adverb) ? (this.named(rest) ?? this.besideUnit(rest)) : undefined;
    if (after?.field.type === "number") return { ...after, unit: joinUnits(after.unit ?? "", adverb) };
    for (const { name, unit } of this.splits(text).reverse()) {
      const found = endsInPer(name) ? undefined : this.named(name);
      if (found?.field.type === "number" && endsHeader(unit)) return { ...found, unit };
    }
    return undefined;
  }

  private beforeIndex(text: string): Named | undefined {
    const symbol = /^(\p{L}{1,2}) ?_ ?[a-z]{1,4}$/u.exec(text);
    if (symbol) return this.named(symbol[1]);
    const dated = this.named(
      /^(.+?) (?:commencing|beginning|starting|start|ending|end|of)(?: date)?$/i.exec(text)?.[1] ??
        (/^w\/[cbe]$/i.test(text) ? "Week" : ""),
    );
    if (dated?.field.type === "label" && dated.field.period) return { ...dated, name: text };
    const found = this.named(/^(.{3,}?)(?: [a-z]| ?(?:name|id|code|no\.?|number|#))$/i.exec(text)?.[1] ?? "");
    return found?.field.type === "label" ? { ...found, name: text } : undefined;
  }
}
