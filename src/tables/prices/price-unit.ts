import { quoted } from "../cells/cells";
import { denoise } from "../cells/numbers";
import { ofRecord, placeOf, setUnit, type TableData } from "../dataset";
import { figure } from "../message";
import type { Report } from "../report";
import { isFilled, type Measure } from "../units/measures";
import { unitInCell } from "../units/parse";
import {
  conflictOf,
  isNumeric,
  namedIn,
  stateUnit,
  type NumericField,
  type Part,
  type Stated,
} from "../units/stated";

/** What a cell under Purchase unit says that a price is for. */
function partIn(text: string, price: NumericField): Part | undefined {
  const { fault, remarks, parts } = stateUnit(`per ${unitInCell(text).replace(/^(?:per |\/)/i, "")}`, price);
  return fault || remarks.length > 0 ? undefined : parts[1];
}

/** The unit of a price that is for this measure. */
export const pricedPer = (unit: Stated, measure: Measure | undefined): Stated => ({
  ...unit,
  text: measure ? `per ${measure.name}` : "",
  parts: [unit.parts[0], { measure, count: 1 }],
});

/**
 * Makes each price one for a single unit or pack, by its row's Price per and Purchase unit. Gives the pack that each
 * row names in any of the three.
 */
export function applyPriceUnits(data: TableData, report: Report): (Measure | undefined)[] {
  const [price, per, written] = ["price", "pricePer", "purchaseUnit"].map((key) => data.columns.get(key));
  const field = data.table.fields.price;
  if (!isNumeric(field)) return [];
  const bare = stateUnit("", field);
  const parts = new Map<unknown, Part | undefined>();
  let said = false;

  const packs = Array.from({ length: data.count }, (_, record) => {
    const text = written?.values[record];
    if (typeof text === "string" && !parts.has(text)) parts.set(text, partIn(text, field));
    const bought = parts.get(text);
    if (typeof text === "string" && !bought) {
      const fault = `Purchase unit is ${quoted(text)}, which Lotwise cannot read. Write it like "Box", "case of 12" or "25 kg bag".`;
      report.error("purchase unit", fault, placeOf(data, "purchaseUnit", record));
    }
    const unit = ofRecord(price?.units, record) ?? bare;
    const count = Number(per?.values[record]) || 1;
    const perUnit = per?.values[record] ? ofRecord(per.units, record) : undefined;
    const [own, ofCount, ofCell] = [unit.parts[1], perUnit?.parts[0], bought].map(
      (part) => part && namedIn(part),
    );
    const conflict = ofCount && conflictOf(pricedPer(unit, ofCount), unit);
    if (conflict)
      report.error("unit", `Price could be per ${conflict}. Name one.`, placeOf(data, "pricePer", record));
    const [pack] = [own, ofCount, ofCell].filter((measure) => measure?.pack && !measure.unknown);
    // Beside a bare `Case price`, the cell may tell what the case holds.
    const named = ofCell && isFilled(ofCell) && pack && !isFilled(pack) ? ofCell : pack;
    if (!price?.values[record]) return named;

    const given = ofCount ?? own ?? ofCell;
    const inSingles = count !== 1 && !ofCount && given !== undefined && given === pack;
    if (inSingles && !said) {
      const doubt = `This price is taken to be for ${figure(count)} single units, and not for so many of a ${given.name}. If it is for one ${given.name}, enter 1.`;
      report.warning("price per", doubt, placeOf(data, "pricePer", record));
      said = true;
    }
    const measure = inSingles ? undefined : given === pack ? named : given;
    if (measure !== own) setUnit(price, data.count, record, pricedPer(unit, measure), bare);
    const units = count === 1 && !own ? (bought?.count ?? 1) : count;
    if (units !== 1) price.values[record] = denoise(Number(price.values[record]) / units);
    return named;
  });
  // They are in the prices now.
  data.columns.delete("pricePer");
  return packs;
}
