import { cellFault } from "../cells/cells";
import type { Field, Table } from "../declaration";
import type { Grid } from "../grid";
import { misspelt, nameKey, sameName } from "../names";
import { isNumeric, isUnit } from "../units/units";

/** A header that was taken for a field. */
export interface Match {
  /** The field's key in its declaration. */
  readonly key: string;
  readonly field: Field;
  readonly text: string;
  /** What the header says besides the name. */
  readonly unit: string;
  /** Of two headers for one field, the lower rank wins: assigned by hand, the field's name, a synonym. */
  readonly rank: 0 | 1 | 2;
}

const BRACKETS = /[([{（【]([^()[\]{}（）【】]*)[)\]}）】]/g;
const LONGEST_HEADER = 200;

/** A header without its brackets, and what they held. */
export function splitBrackets(text: string): { name: string; unit: string } {
  const units = [...text.matchAll(BRACKETS)].map(([, inside]) => inside.trim());
  return { name: text.replace(BRACKETS, " ").trim(), unit: units.join(", ") };
}

export const namesOf = (field: Field): string[] => [field.name, ...(field.synonyms ?? [])];

const singular = (key: string) => (key.length > 3 ? key.replace(/ies$/, "y").replace(/s$/, "") : key);

const NOTES = /^(?:notes?|comments?|remarks?|descriptions?)\b[\s\d:]*(?:\(.*)?$/i;
const ASIDE =
  /^(?:notes?|comments?|remarks?|memo|descriptions?|details?|info|references?|source|owner|status|no|row|id|code|name|symbol|notation|mean|min|max|minimum|maximum|check(?:ed)?(?:by)?|(?:last)?updated(?:by)?|reasons?|explanations?|extra|หมายเหตุ|备注|備考|bemerkung(?:en)?|notas?)\d*$/;
const UNIT_HEADER = /^(?:units?|uom|units?ofmeasure(?:ment)?|measure)$/;
const CORNER =
  /^(?:parameters?|fields?|variables?|inputs?|data|values?|settings?|attributes?|metrics?|measures?)$/;

/** A header, such as Notes, that never holds an input. */
export const isAside = (text: string) =>
  text.startsWith("#") ? text === "#" : ASIDE.test(nameKey(splitBrackets(text).name));
/** An aside that nobody would take for a name, as they might `Max`. */
export const isNotes = (text: string) => NOTES.test(text);
export const isUnitHeader = (text: string) => UNIT_HEADER.test(nameKey(text));
/** A word that heads a line of field names. */
export const isCorner = (text: string) => CORNER.test(nameKey(text));

/** One of a field's names, and the unit that followed it in a header. */
interface Named {
  readonly key: string;
  readonly field: Field;
  readonly name: string;
  readonly unit?: string;
}

/** Finds the fields of one table by their headers. */
export class Headers {
  readonly fields: readonly (readonly [key: string, field: Field])[];
  private readonly byName = new Map<string, Named[]>();
  private readonly matches = new Map<string, Match | undefined>();

  constructor(
    readonly table: Table,
    private readonly assigned: NonNullable<Grid["assigned"]> = [],
  ) {
    this.fields = Object.entries(table.fields);
    for (const [key, field] of this.fields) {
      if (field.type === "family") continue;
      for (const name of namesOf(field)) {
        const loose = singular(nameKey(name));
        this.byName.set(loose, [...(this.byName.get(loose) ?? []), { key, field, name }]);
      }
    }
  }

  match(text: string): Match | undefined {
    if (text === "" || text.length > LONGEST_HEADER || cellFault(text)) return undefined;
    if (!this.matches.has(text)) this.matches.set(text, this.search(text));
    return this.matches.get(text);
  }

  /** The field's name, if the text is a slip of the finger away from one of its names. */
  misspelling(text: string, fields: readonly Field[]): Field | undefined {
    const name = misspelt(splitBrackets(text).name, fields.flatMap(namesOf));
    return name === undefined ? undefined : fields.find((field) => namesOf(field).includes(name));
  }

  /** The name that the user assigned to a header by hand. */
  assignment(text: string): string | undefined {
    return this.assigned.find(([header]) => sameName(header, text))?.[1];
  }

  private search(text: string): Match | undefined {
    // The papers print symbols with their indexes: `P _{ijt}`, `Supplier i`.
    const { name, unit } = splitBrackets(text.replace(/_\s*\{([^}]*)\}/g, "_$1"));
    const percent = name.includes("%") ? " %" : "";
    const assignment = this.assignment(text);
    const found =
      assignment === undefined
        ? (this.named(text) ?? this.named(name) ?? this.beforeUnit(name) ?? this.beforeIndex(name))
        : this.named(assignment);
    if (!found) return undefined;

    const { key, field } = found;
    const isTonnes = (part: string) => field.type === "number" && field.unit === "mass" && /^t$/i.test(part);
    // A bracket may hold the field's symbol too: `Raw holding cost (HR, $/unit/year)`.
    const isSymbol = (part: string) =>
      !isTonnes(part) && namesOf(field).some((symbol) => symbol.toLowerCase() === part.toLowerCase());
    const bracketed = unit
      .split(/[,;] /)
      .filter((part) => !isSymbol(part) || (part.length > 2 && isUnit(part)));
    // In `D(t)`, t may be the period as well as tonnes.
    if (isNumeric(field) && field.unit && /^\p{L}{1,2}\(t\)$/u.test(text)) bracketed[0] = "kg or t";
    const trailing = assignment === undefined ? found.unit : this.splits(name).at(0)?.unit;
    const rank = assignment !== undefined ? 0 : found.name === field.name ? 1 : 2;
    return { key, field, text, rank, unit: `${bracketed.join(", ")} ${trailing ?? ""}${percent}`.trim() };
  }

  private named(text: string): Named | undefined {
    const all = this.byName.get(singular(nameKey(text))) ?? [];
    if (new Set(all.map(({ key }) => key)).size < 2) return all.at(0);
    // Symbols such as T and t differ only in case.
    return all.find(({ name }) => name === text) ?? all.find(({ field }) => sameName(field.name, text));
  }

  /** Each way to read the text as a name and a unit, the longest unit first. */
  private splits(text: string): { name: string; unit: string }[] {
    return [...text.matchAll(/[\s,_]+|(?=[/\p{Sc}])/gu)]
      .map(({ index }) => ({
        name: text.slice(0, index),
        unit: text
          .slice(index)
          .replace(/[,_] ?/g, " ")
          .trim(),
      }))
      .filter(
        ({ name, unit }) =>
          isUnit(unit) && (unit.length > 1 || !/\w/.test(unit) || text[name.length] === ","),
      );
  }

  private beforeUnit(text: string): Named | undefined {
    for (const { name, unit } of this.splits(text).reverse()) {
      const found = this.named(name);
      if (found?.field.type === "number") return { ...found, unit };
    }
    return undefined;
  }

  private beforeIndex(text: string): Named | undefined {
    const symbol = /^(\p{L}{1,2}) ?_ ?[a-z]{1,4}$/u.exec(text);
    if (symbol) return this.named(symbol[1]);
    const found = this.named(/^(.{3,}?)(?: [a-z]| ?(?:name|id|code|no\.?|number|#))$/i.exec(text)?.[1] ?? "");
    return found?.field.type === "label" ? { ...found, name: text } : undefined;
  }
}
