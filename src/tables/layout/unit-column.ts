import { cleanText, isBlank, quoted, type CellId, type Cells } from "../cells/cells";
import type { CellValue } from "../grid";
import { sameName } from "../names";
import { exchangeRate, packSize, pricePer, purchaseUnit } from "../prices/fields";
import type { Report } from "../report";
import { isFilled } from "../units/measures";
import { COUNTED_IN, isUnit, parseUnit, unitInCell } from "../units/parse";
import { basesOf, coverIn, isNumeric, namedIn, stateUnit, type NumericField } from "../units/stated";
import type { Extract, Heading, Source, Unused } from "./extract";
import { isUnitHeader, joinUnits, namesOf, type Headers } from "./headers";

/** A bare 100 or 1000 says what a price is for. */
function unitIn(value: CellValue): string | undefined {
  const isCount = typeof value === "number" && value > 1 && Number.isInteger(Math.log10(value));
  return isCount || (typeof value === "string" && !isBlank(value))
    ? unitInCell(cleanText(String(value)))
    : undefined;
}

/** 12 may be the pieces in a case, or the kg in a bag. */
const isBareCount = (value: CellValue) =>
  typeof value === "number" && value > 1 && unitIn(value) === undefined;

/** Whether a quantity keeps to its header beside a row's unit: `MOQ (cases)` beside kg, or a Pack size beside Box. */
function ignoresRow(text: string, field: NumericField, heading: Heading): boolean {
  const own = stateUnit(heading.unit, field);
  const [{ measure }] = own.parts;
  const isPack = parseUnit(text)?.some((term) => term.measure?.pack) ?? false;
  if (field.name === pricePer.name || coverIn(own, field)) return true;
  if (field.name === packSize.name) return isPack || measure !== undefined;
  return field.byPack === true && measure !== undefined && isPack !== (measure.pack !== undefined);
}

/** What a row's unit adds to one field's header, or "" if it is not about that field. */
function unitFor(text: string, field: NumericField, heading: Heading, counts: boolean): string {
  const bases = basesOf(field.dimension);
  const terms = parseUnit(text);
  const goods = !terms || terms.every(({ measure }) => (measure?.kind ?? "goods") === "goods");
  if (field.name === exchangeRate.name)
    return terms?.every(({ measure }) => measure?.kind === "money") ? text : "";
  if (!goods) {
    const [{ measure }] = stateUnit(text, field).parts;
    return measure && bases.length > 0 ? text : "";
  }
  const index = bases.findIndex(
    (base) => base === "quantity" || base === "mass" || (base === "size" && !counts),
  );
  const isPer = terms?.some(({ below }) => below) ?? false;
  const word = isUnit(text) ? text : text.replace(/[^\p{L}\p{M}]/gu, "");
  if (index < 0 || word === "") return "";
  if (index === 0)
    return isPer || ignoresRow(text, field, heading) ? "" : isUnit(text) ? text : `${COUNTED_IN} ${word}`;
  if (namedIn(stateUnit(heading.unit, field).parts[index])) return "";
  return isPer ? (terms?.[0].below ? text : "") : `per ${word}`;
}

/** On an order, the unit in which it was bought is that of the whole row. */
const isRowUnit = (text: string, { table }: Headers) =>
  isUnitHeader(text) ||
  (table.computed !== undefined &&
    namesOf(purchaseUnit).some((name) => !/^price/i.test(name) && sameName(name, text)));

/** Beside a price that names its own unit, a row's `25 kg bag` still says that it is bought in whole ones. */
function packsIn(cells: Cells, { text, id, beside }: Unused, price: Source): Source | undefined {
  const holdsPack = (cell: CellId) => {
    const [term] = parseUnit(unitIn(cells.value(cell)) ?? "") ?? [];
    return term?.measure !== undefined && isFilled(term.measure);
  };
  const ids = price.ids.map((own) =>
    beside && own >= 0 && holdsPack(beside(own)) ? beside(own) : undefined,
  );
  if (ids.every((cell) => cell === undefined)) return undefined;
  const blank = cells.hold(null);
  return { ids: ids.map((cell) => cell ?? blank), headings: [{ text, unit: "", id }] };
}

/** Gives each record the unit, or the currency, that a column names for its row or for one of its fields. */
export function withUnitColumns(cells: Cells, extract: Extract, headers: Headers, report: Report): Extract {
  const fieldOf = ({ text }: Unused) => [headers.unitOf(text)].find((key) => extract.sources.has(key ?? ""));
  const columns = extract.unused.filter(
    (column) =>
      column.beside &&
      (isRowUnit(column.text, headers) || fieldOf(column)) &&
      headers.assignment(column.text) === undefined,
  );
  if (columns.length === 0) return extract;
  const sources = new Map<string, Source>(extract.sources);
  const counts = headers.fields.some(
    ([, field]) => isNumeric(field) && /quantity|mass/.test(field.dimension ?? ""),
  );
  const [item, { orderMultiple }] = [sources.get("item"), headers.table.fields];
  const isCounting = (key: string) =>
    [headers.table.fields[key]].some((field) => isNumeric(field) && /quantity/.test(field.dimension ?? ""));
  // What an item is counted in travels with its numbers. Without any, a blank multiple carries it.
  const carrier = item && orderMultiple?.lentTo && ![...sources.keys()].some(isCounting) ? item : undefined;
  if (carrier)
    sources.set("orderMultiple", { ids: carrier.ids, headings: [{ text: "", unit: "", id: columns[0].id }] });
  for (const column of columns) {
    const { id: headerId, beside = (id: number) => id } = column;
    const only = fieldOf(column);
    const applied = new Map<string, { id: number; used: boolean }>();
    for (const [key, field] of headers.fields) {
      const source = sources.get(key);
      if (!source || !isNumeric(field) || (only && key !== only)) continue;
      // A field's own column of units comes before that of the row.
      if (!only && columns.some((other) => fieldOf(other) === key) && !field.dimension?.startsWith("money"))
        continue;
      const known = new Map<string, Heading>();
      const headings = source.ids.map((own, record) => {
        const heading = source.headings[record] ?? source.headings[0];
        const id = beside(own);
        const value = cells.value(id);
        const name = `${heading.id} ${heading.unit} ${typeof value === "object" ? "" : value}`;
        let joined = known.get(name);
        if (!joined) {
          const text = unitIn(value);
          const unit = text ? unitFor(text, field, heading, counts) : "";
          joined = unit ? { ...heading, unit: joinUnits(heading.unit, unit), id, ofRow: true } : heading;
          known.set(name, joined);
          const earlier = applied.get(text ?? "") ?? { id, used: false };
          if (text) applied.set(text, { ...earlier, used: earlier.used || unit !== "" });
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
    const stray = column.ids.find((id) => isBareCount(cells.value(id)));
    if (stray !== undefined) {
      const text = `${quoted(cells.value(stray))} names no unit, and is not used. Write what it counts, such as "case of 12" or "25 kg bag".`;
      report.warning("bare count", text, cells.place(stray));
    }
    const price = sources.get("price");
    const takesPacks =
      price && headers.table.fields.purchaseUnit && !headers.table.fields.purchaseUnit.lentTo;
    const packs = takesPacks && !sources.has("purchaseUnit") && packsIn(cells, column, price);
    if (packs) sources.set("purchaseUnit", packs);
    for (const [unit, { id, used }] of applied) {
      // An item's unit needs no number in this table.
      if (used || (!only && (parseUnit(unit)?.[0].measure?.kind ?? "goods") === "goods")) continue;
      const text = `${quoted(unit)} fits no field of this table, and is not used. Put each field's unit in its header.`;
      report.warning("unit column", text, cells.place(id));
    }
  }
  const carried = carrier && sources.get("orderMultiple");
  if (carried)
    sources.set("orderMultiple", {
      ...carried,
      ids: new Array<CellId>(extract.count).fill(cells.hold(null)),
    });
  return { ...extract, sources, unused: extract.unused.filter((column) => !columns.includes(column)) };
}
