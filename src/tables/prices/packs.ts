import { denoise } from "../cells/numbers";
import { ofRecord, placeOf, setUnit, unitPlace, type Column, type Datum, type TableData } from "../dataset";
import { figure } from "../message";
import type { Report } from "../report";
import { contentOf, isFilled, OWN_UNITS, ratio, type Measure } from "../units/measures";
import { parseUnit } from "../units/parse";
import { namedIn, stateUnit, type Stated } from "../units/stated";
import { itemsOf, type Use, type WorkingUnits } from "../units/working";
import { packSize } from "./fields";

/** What a row of the price list sells its goods in. */
interface Pack {
  /** With what it holds. */
  readonly measure: Measure;
  /** The row names it. Otherwise it has only a Pack size. */
  readonly named: boolean;
}

const ANY_PACK = "pack";
/** Goods are counted in these as in pieces, so a `case of 12` holds 12 of them. */
const SINGLES = ["bottle", "can", "jar", "roll", "sheet", "tin", "tub", "tube"];

const isPack = (measure: Measure | undefined): measure is Measure =>
  measure?.pack !== undefined && !measure.unknown;
const isSingle = (measure: Measure | undefined) =>
  measure?.name === "pcs" || SINGLES.includes(measure?.family ?? "");
const isCountedIn = (pack: Measure, counted: Measure | undefined) =>
  counted?.pack === pack.pack && counted !== undefined && ratio(pack, counted) === 1;

/** A pack that holds a number of some unit, or else of whatever its item is counted in. */
function filled(
  pack: string,
  count: number,
  content: Measure | undefined,
  counted: Measure | undefined,
): Measure {
  const isOwn = !content || (isSingle(content) && (!counted || isSingle(counted)));
  const name = `${pack} of ${count}${content && !isSingle(content) ? ` ${content.name}` : ""}`;
  return isOwn
    ? { kind: "goods", family: OWN_UNITS, size: count, name, pack }
    : { kind: "goods", family: content.family, size: count * content.size, name, pack };
}

/** `case of 12` also holds 12 bottles, where the item is counted in those. */
const asHeld = (pack: Measure, counted: Measure | undefined): Measure =>
  pack.family === "piece" && counted?.pack && isSingle(counted) ? { ...pack, family: OWN_UNITS } : pack;

/** The pack that a header such as `Units per case` names. */
const packInHeader = (header = "") =>
  header
    .split(/[^\p{L}]+/u)
    .map((word) => parseUnit(word)?.[0].measure)
    .filter((measure) => isPack(measure) && !isSingle(measure))
    .pop()?.pack;

/** Works out the packs of a price list, and gives what they hold to every number that counts in them. */
class Packs {
  private readonly ofRows: (Pack | undefined)[];
  private readonly byItem = new Map<Datum, number[]>();
  private readonly said = new Set<string>();

  constructor(
    private readonly list: TableData,
    named: readonly (Measure | undefined)[],
    private readonly working: WorkingUnits,
    private readonly report: Report,
  ) {
    const items = itemsOf(list);
    this.ofRows = named.map((pack, record) => {
      const item = items?.[record];
      const rows = this.byItem.get(item) ?? [];
      this.byItem.set(item, rows).get(item)?.push(record);
      return this.packOf(record, pack, this.unitOf(item));
    });
  }

  /** Gives a column's packs their content, and says where it is unclear whether it counts packs. */
  fill(use: Use): void {
    const { data, key, field, column, index } = use;
    const items = itemsOf(data);
    const known = new Map<string, Stated>();
    column.values.forEach((value, record) => {
      const unit = ofRecord(column.units, record);
      const own = unit?.parts[index].measure;
      if (!value || value === Infinity) return;
      if (!unit || !isPack(own)) return own ? undefined : this.warnOfSingles(use, record, items?.[record]);
      const counted = this.unitOf(items?.[record]);
      if (isCountedIn(own, counted)) return;
      const measure = isFilled(own)
        ? asHeld(own, counted)
        : this.contentFor(use, record, own, items?.[record]);
      if (!measure) return void (column.values[record] = NaN);
      const text = index > 0 ? `per ${measure.name}` : measure.name;
      if (data === this.list && index === 0 && ofRecord(column.headings, record)?.ofRow) {
        const doubt = `${field.name} is taken to count packs, as its row's unit is a ${measure.name}. If it counts single units, head it "${field.name} (units)".`;
        this.warnOnce(data, key, record, doubt);
      }
      if (measure === own) return;
      const name = `${unit.text} ${unit.parts[0].measure?.name} ${measure.name} ${measure.family}`;
      const parts = unit.parts.map((part, at) => (at === index ? { ...part, measure } : part));
      if (!known.has(name)) known.set(name, { ...unit, text, parts });
      setUnit(column, data.count, record, known.get(name) ?? unit);
    });
  }

  /** Leaves each row's pack in its Purchase unit, and what that holds in its Pack size. */
  record(): void {
    const { columns, count } = this.list;
    const sizes: Column = columns.get("packSize") ?? { values: [], ids: [], dimension: packSize.dimension };
    const bare = stateUnit("", packSize);
    const units = new Map<string, Stated>();
    this.ofRows.forEach((pack, record) => {
      const content = pack && contentOf(pack.measure);
      const name = content?.name ?? "";
      if (!units.has(name)) units.set(name, { ...bare, text: name, parts: [{ measure: content, count: 1 }] });
      sizes.values[record] = pack && denoise(pack.measure.size);
      setUnit(sizes, count, record, units.get(name) ?? bare);
    });
    if (this.ofRows.some(Boolean)) columns.set("packSize", sizes);
    columns.set("purchaseUnit", { ids: [], values: this.ofRows.map((pack) => pack?.measure.pack) });
  }

  /** What an item is counted in. A row that names none is about the only one. */
  private unitOf(item: Datum): Measure | undefined {
    const { working } = this;
    return working.of("quantity", item ?? working.byItem.keys().next().value)?.measure;
  }

  private packOf(record: number, named: Measure | undefined, counted: Measure | undefined): Pack | undefined {
    const sizes = this.list.columns.get("packSize");
    const count = Number(sizes?.values[record] ?? 0);
    const unit = ofRecord(sizes?.units, record);
    const content = unit && namedIn(unit.parts[0]);
    // Its Pack size then tells what is inside one unit, and orders are whole units anyway.
    if (named && isCountedIn(named, counted)) return undefined;
    if (named && isFilled(named)) {
      const stated = [named.size, Number(/[\d.]+/.exec(named.name))];
      if (
        count > 1 &&
        !stated.some((size) => denoise(size) === denoise(count * (content?.size ?? 1)) || size === count)
      ) {
        const text = `Pack size is ${figure(count)}, but the price is for a ${named.name}. Make them agree. If orders must be a multiple of more than one pack, give an Order multiple.`;
        this.report.error("pack size", text, placeOf(this.list, "packSize", record));
      }
      return { measure: asHeld(named, counted), named: true };
    }
    if (!(count > 0)) return undefined;
    const name = named?.pack ?? packInHeader(ofRecord(sizes?.headings, record)?.text) ?? ANY_PACK;
    const inCounted = content?.pack && isCountedIn(content, counted) ? undefined : content;
    if (inCounted && !contentOf(inCounted) && !isSingle(inCounted)) {
      const text = `Pack size is given in "${unit?.text}", which the item is not counted in. Give what the pack holds in the unit of the demand.`;
      this.report.error("unit", text, unitPlace(this.list, "packSize", record));
    }
    return { measure: filled(name, count, inCounted, counted), named: named !== undefined };
  }

  /** The packs of the offers that a record is about: its own, or those of its supplier and item. */
  private packsFor(data: TableData, record: number, item: Datum): (Pack | undefined)[] {
    if (data === this.list) return [this.ofRows[record]];
    const supplier = data.columns.get("supplier")?.values[record];
    const sellers = this.list.columns.get("supplier")?.values;
    const rows =
      this.byItem.get(item) ??
      (item === undefined ? [...this.byItem.values()].flat() : this.byItem.get(undefined));
    return (rows ?? [])
      .filter((row) => supplier === undefined || sellers?.[row] === supplier)
      .map((row) => this.ofRows[row]);
  }

  private contentFor(
    { data, key, field }: Use,
    record: number,
    own: Measure,
    item: Datum,
  ): Measure | undefined {
    const packs = this.packsFor(data, record, item);
    const [first] = packs;
    // A pallet is seldom what a Pack size is about.
    const fits = (pack: Pack | undefined) =>
      pack?.measure.size === first?.measure.size &&
      pack !== undefined &&
      (pack.named
        ? [own.pack, ANY_PACK].includes(pack.measure.pack) || own.pack === ANY_PACK
        : own.pack !== "pallet");
    if (first && packs.every(fits)) return first.measure;
    const subject = `${field.name} ${key === "price" ? `is for one ${own.name}` : `counts by the ${own.name}`}`;
    const text = packs.some(fits)
      ? `${subject}, and the offers that it is for have packs of different sizes. Give it in single units.`
      : `${subject}, and nothing says what one holds. ` +
        (first
          ? `Write it like "${own.name} of 480", or give single units.`
          : `Give the offer a Pack size, or write "${own.name} of 12".`) +
        ` If the demand counts by the ${own.name} too, say so in its header or in a Unit column.`;
    const sized = data === this.list && !first && data.columns.has("packSize");
    this.report.error("pack", text, sized ? placeOf(data, "packSize", record) : unitPlace(data, key, record));
    return undefined;
  }

  /** A decision is often a copy of a plan, which counts single units. */
  private warnOfSingles({ data, key, field, index }: Use, record: number, item: Datum): void {
    const isDecision = data.table.computed && Object.values(data.table.fields).some((each) => each.key);
    if (isDecision || (data === this.list && index > 0) || this.said.has(`${data.table.name} ${key}`)) return;
    const pack = this.packsFor(data, record, item).find(
      (each) => each?.named && each.measure.size !== 1,
    )?.measure;
    if (!pack) return;
    const [reading, packs, singles] =
      index > 0
        ? ["be for a single unit", `per ${pack.pack}`, "per unit"]
        : ["count single units", "packs", "units"];
    const text =
      `${field.name} names no unit, so it is taken to ${reading}, although the goods are sold by the ${pack.name}. ` +
      `Head it "${field.name} (${packs})" or "${field.name} (${singles})".`;
    this.warnOnce(data, key, record, text);
  }

  private warnOnce(data: TableData, key: string, record: number, text: string): void {
    if (this.said.size < this.said.add(`${data.table.name} ${key}`).size)
      this.report.warning("pack", text, placeOf(data, key, record));
  }
}

/** The table that says what the suppliers' packs hold. */
export const priceListOf = (tables: readonly TableData[]): TableData | undefined =>
  tables.find(({ table: { fields } }) => "packSize" in fields && !fields.packSize.lentTo);

/** `named` are the packs that the rows of the price list name. */
export function applyPacks(
  list: TableData,
  named: readonly (Measure | undefined)[],
  working: WorkingUnits,
  report: Report,
): void {
  const packs = new Packs(list, named, working, report);
  for (const use of working.uses)
    if (use.field.byPack && use.base === "quantity" && use.key !== "packSize") packs.fill(use);
  packs.record();
}
