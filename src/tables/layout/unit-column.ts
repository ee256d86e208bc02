import { cleanText, isBlank, quoted, type Cells } from "../cells/cells";
import type { Report } from "../report";
import { COUNTED_IN, isUnit, parseUnit } from "../units/parse";
import { basesOf, isNumeric, namedIn, stateUnit, type NumericField } from "../units/stated";
import type { Extract, Heading, Source } from "./extract";
import { isUnitHeader, joinUnits, type Headers } from "./headers";

/** What a row's unit adds to one field's header, or "" if it is not about that field. */
function unitFor(text: string, field: NumericField, heading: Heading, counts: boolean): string {
  const bases = basesOf(field.dimension);
  const terms = parseUnit(text);
  const goods =
    !terms || terms.every(({ measure, below }) => !below && (measure?.kind ?? "goods") === "goods");
  if (!goods) {
    const [{ measure }] = stateUnit(text, field).parts;
    return measure && bases.length > 0 ? text : "";
  }
  const index = bases.findIndex(
    (base) => base === "quantity" || base === "mass" || (base === "size" && !counts),
  );
  const word = isUnit(text) ? text : text.replace(/[^\p{L}\p{M}]/gu, "");
  if (index < 0 || word === "") return "";
  if (index === 0) return isUnit(text) ? text : `${COUNTED_IN} ${word}`;
  return namedIn(stateUnit(heading.unit, field).parts[index]) ? "" : `per ${word}`;
}

/** Gives each record the unit, or the currency, that a column names for its row. */
export function withUnitColumns(cells: Cells, extract: Extract, headers: Headers, report: Report): Extract {
  const columns = extract.unused.filter(
    ({ text, beside }) => beside && isUnitHeader(text) && headers.assignment(text) === undefined,
  );
  if (columns.length === 0) return extract;
  const sources = new Map<string, Source>(extract.sources);
  const counts = headers.fields.some(
    ([, field]) => isNumeric(field) && /quantity|mass/.test(field.dimension ?? ""),
  );
  for (const { id: headerId, beside = (id: number) => id } of columns) {
    const applied = new Map<string, { id: number; used: boolean }>();
    for (const [key, field] of headers.fields) {
      const source = sources.get(key);
      if (!source || !isNumeric(field)) continue;
      const known = new Map<string, Heading>();
      const headings = source.ids.map((own, record) => {
        const heading = source.headings[record] ?? source.headings[0];
        const id = beside(own);
        const value = cells.value(id);
        if (typeof value !== "string" || isBlank(value)) return heading;
        const name = `${heading.id} ${heading.unit} ${value}`;
        let joined = known.get(name);
        if (!joined) {
          const unit = unitFor(cleanText(value), field, heading, counts);
          joined = unit ? { ...heading, unit: joinUnits(heading.unit, unit), id, ofRow: true } : heading;
          known.set(name, joined);
          const earlier = applied.get(value) ?? { id, used: false };
          applied.set(value, { ...earlier, used: earlier.used || unit !== "" });
        }
        return joined;
      });
      if (headings.length === 0) continue;
      sources.set(key, { ...source, headings });
      const priced =
        basesOf(field.dimension).indexOf("mass") > 0 &&
        headings.some(({ unit }) => /\bper (?!kg)/i.test(unit) && unit !== source.headings[0].unit);
      const text = `${field.name} is taken to be for one of the unit in this column. If it is per kg, head it "${field.name} (per kg)".`;
      if (priced) report.warning("unit column", text, cells.place(headerId));
    }
    for (const [unit, { id, used }] of applied) {
      // An item's unit needs no number in this table.
      if (used || (parseUnit(unit)?.[0].measure?.kind ?? "goods") === "goods") continue;
      const text = `${quoted(unit)} fits no field of this table, and is not used. Put each field's unit in its header.`;
      report.warning("unit column", text, cells.place(id));
    }
  }
  return { ...extract, sources, unused: extract.unused.filter((column) => !columns.includes(column)) };
}
