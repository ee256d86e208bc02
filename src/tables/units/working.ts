import { ofRecord, unitPlace, type Column, type Datum, type TableData } from "../dataset";
import type { BaseUnit } from "../declaration";
import type { Place } from "../message";
import { ANY_UNIT, contentOf, isFilled, measureOf, ratio, type Measure } from "./measures";
import { basesOf, coverIn, isNumeric, namedIn, type NumericField, type Stated } from "./stated";

/** A base whose unit is the user's choice. */
export type Role = "quantity" | "pack" | "size" | "raw" | "period" | "time";

/** One base of one column of numbers. */
export interface Use {
  readonly data: TableData;
  readonly key: string;
  readonly field: NumericField;
  readonly column: Column;
  readonly base: BaseUnit;
  readonly index: number;
}

/** A measure that a column names. */
export interface Choice {
  readonly measure: Measure;
  readonly use?: Use;
  readonly record?: number;
}

export const placeOfChoice = ({ use, record = 0 }: Choice): Place | undefined =>
  use && unitPlace(use.data, use.key, record);

const isByRow = ({ column }: Use) => column.headings?.some(({ ofRow }) => ofRow) === true;

/** The demand says what the goods are counted in, and so does the Unit column of a table with one row for each item. */
export function leads(use: Use): boolean {
  const keys = Object.values(use.data.table.fields).filter(({ key }) => key);
  return use.key === "demand" || (keys.length === 1 && itemsOf(use.data) !== undefined && isByRow(use));
}

/** After those come the quantities, and then what is priced by them. A plan must not change what the inputs mean. */
function priority(use: Use): number {
  if (use.data.table.computed) return 5;
  if (use.field.perProduct) return 4;
  return use.key === "demand" ? 0 : leads(use) ? 1 : use.index === 0 ? 2 : 3;
}

export function usesOf(tables: readonly TableData[]): Use[] {
  const uses = tables.flatMap((data) =>
    [...data.columns].flatMap(([key, column]) => {
      const field = data.table.fields[key];
      if (!isNumeric(field)) return [];
      return basesOf(column.dimension).map((base, index) => ({ data, key, field, column, base, index }));
    }),
  );
  return uses.sort((a, b) => priority(a) - priority(b));
}

/** What a unit tells of how the base is counted. A supplier's pack tells at most what its content is counted in. */
function countedIn({ field, column, index }: Use, unit: Stated, record: number): Measure | undefined {
  const measure = coverIn(unit, field) ? undefined : namedIn(unit.parts[index]);
  const isItemsOwn = field.lentTo !== undefined && ofRecord(column.headings, record)?.ofRow;
  return field.byPack && !isItemsOwn && measure?.pack && !measure.unknown ? contentOf(measure) : measure;
}

/** Each different measure that a column names for the base, with the first record that does. */
export function choicesOf(use: Use): Choice[] {
  const found = new Map<string, Choice>();
  use.column.units?.forEach((unit, record) => {
    const measure = countedIn(use, unit, record);
    if (measure && !found.has(measure.name)) found.set(measure.name, { measure, use, record });
  });
  return [...found.values()];
}

/** The item that each record is about, in a table that has items. */
export function itemsOf({ table, columns }: TableData): readonly Datum[] | undefined {
  const [key] =
    Object.entries(table.fields).find(
      ([, field]) => field.type === "label" && (field.domain === "item" || field.domain === "product"),
    ) ?? [];
  return (columns.get("item") ?? columns.get(key ?? ""))?.values;
}

/** The units that the model works in: for each role, the first that the user names. */
export class WorkingUnits {
  private readonly chosen = new Map<Role, Choice>();
  readonly byItem = new Map<Datum, Choice>();
  /** The items that recipes make of others. A header's unit is then about the items under it alone. */
  private readonly products: ReadonlySet<Datum>;
  private readonly relates: (base: BaseUnit) => boolean;

  /** `period` is the length of the plan's periods, if it is known. */
  constructor(
    readonly uses: readonly Use[],
    period?: Measure,
  ) {
    this.relates = (base) =>
      uses.some(({ column: { dimension = "" } }) =>
        base === "size" ? dimension.startsWith("size/") : dimension === "quantity/pack",
      );
    this.products = new Set(
      uses.flatMap(({ field, data }) =>
        field.perProduct ? (data.columns.get("product")?.values ?? []) : [],
      ),
    );
    if (period) this.chosen.set("period", { measure: period });
    const masses = uses.filter(({ base }) => base === "mass");
    const named = masses.flatMap(choicesOf);
    if (masses.length > 0 && (named.length === 0 || named.some(({ measure }) => measure.family === "mass")))
      this.chosen.set(
        "quantity",
        named.find(({ measure }) => measure.family === "mass") ?? { measure: measureOf("kg") },
      );
    for (const use of uses) this.consider(use);
  }

  roleOf(base: BaseUnit): Role | undefined {
    if (base === "size" && !this.relates("size")) return this.roleOf("pack");
    if (base === "mass" || (base === "pack" && !this.relates("pack"))) return "quantity";
    return (["quantity", "pack", "size", "raw", "period", "time"] as const).find((role) => role === base);
  }

  of(role: Role, item?: Datum): Choice | undefined {
    return (role === "quantity" ? this.byItem.get(item) : undefined) ?? this.chosen.get(role);
  }

  /** As `byItem`, for the items that are kept in stock. */
  get stocked(): [Datum, Choice][] {
    return [...this.byItem].filter(([item]) => !this.products.has(item));
  }

  /** What the goods are counted in: in general, and then each stocked item's own. */
  get goods(): Measure[] {
    return [this.of("quantity"), ...this.stocked.map(([, choice]) => choice)].flatMap(
      (choice) => choice?.measure ?? [],
    );
  }

  private consider(use: Use): void {
    const role = this.roleOf(use.base);
    if (!role || this.chosen.has(role)) return;
    const { units = [] } = use.column;
    const items = role === "quantity" ? itemsOf(use.data) : undefined;
    const choices = choicesOf(use).filter(({ measure }) =>
      role === "pack" ? measure.pack : use.base !== "pack" || measure.pack !== "container",
    );
    if (items && (choices.length > 1 || isByRow(use) || this.products.size > 0)) {
      items.forEach((item, record) => {
        const measure = units.length > 0 && countedIn(use, ofRecord(units, record) ?? units[0], record);
        if (measure && !this.byItem.has(item)) this.byItem.set(item, { measure, use, record });
      });
    } else if (choices.length > 0) {
      // A load or a price for all items must be brought to the one unit that their rows name.
      const own = role === "quantity" ? this.stocked.map(([, choice]) => choice) : [];
      const alike = own.length > 0 && own.every((choice) => ratio(choice.measure, own[0].measure) === 1);
      const [{ measure, ...where }] = alike ? own : choices;
      // A price for a case of 12 does not say that the goods are counted in cases.
      const content = use.index > 0 && isFilled(measure) ? contentOf(measure) : undefined;
      this.chosen.set(role, { ...where, measure: content ?? measure });
    }
  }
}

/** Whether a column says `units` for the base. */
export const saysUnits = ({ column, index }: Use): boolean =>
  column.units?.some(({ parts }) => parts[index].measure?.family === ANY_UNIT) ?? false;
