import { cleanText, quoted } from "../cells/cells";
import type { TableData } from "../dataset";
import { splitBrackets } from "../layout/headers";
import type { Report } from "../report";
import { ratio } from "../units/measures";
import { isUnit } from "../units/parse";
import { isNumeric, namedIn, simplify, stateUnit } from "../units/stated";
import type { WorkingUnits } from "../units/working";

/** The unit in a title such as `Supply (tons)` or `All figures in thousands`. */
function unitInTitle(title: string): string | undefined {
  const phrase = /\b(?:in|(?=per ))\s*((?:metric |per )?\S+?)[.,;)]?(?: |$)/i.exec(title)?.[1] ?? "";
  // A lone word, such as Month or Pallets, is more likely a caption.
  return [
    /^\p{L}{4,}$/u.test(title) && !/^(?:ton|thou|mill|lit)/i.test(title) ? "" : title,
    splitBrackets(title).unit,
    phrase,
  ].find((text) => /\D/.test(text.replace(/^0+$/, "x")) && isUnit(text));
}

/**
 * A title does not say which fields its unit is about, so it is not applied. Returns whether one names the unit that the
 * table's goods are taken to be in anyway.
 */
export function checkTitles(
  { table, cells, columns }: TableData,
  working: WorkingUnits,
  report: Report,
): boolean {
  const { goods } = working;
  let agrees = false;
  const top = Math.min(
    ...[...columns.values()].map(({ headings }) => headings?.[0]?.id ?? Infinity).filter((id) => id >= 0),
  );
  const bare = [...columns].flatMap(([key, { headings, dimension }]) => {
    const field = table.fields[key];
    return isNumeric(field) && headings?.some(({ unit }) => !unit) ? [{ ...field, dimension }] : [];
  });
  for (const row of cells?.rows ?? []) {
    if (!cells || cells.id(row + 1, 0) > top || top === Infinity) break;
    for (const column of cells.columns) {
      const title = cells.value(cells.id(row, column));
      const unit = typeof title === "string" ? unitInTitle(cleanText(title)) : undefined;
      if (!unit) continue;
      let isLabel = true;
      const changes = bare.filter((field) => {
        const { factor, unit: rest } = simplify(stateUnit(unit, field), field);
        const measures = rest.parts.flatMap((part) => namedIn(part) ?? []);
        const isOfGoods =
          factor === 1 &&
          measures.length === 1 &&
          measures[0].kind !== "time" &&
          field.dimension?.includes("quantity");
        if (isOfGoods && goods.length > 0 && goods.every((own) => ratio(own, measures[0]) === 1)) {
          agrees = true;
          return false;
        }
        // Where nothing else names a unit, the smallest usual one only labels the figures.
        if (factor !== 1 || measures.length > 0)
          isLabel &&= !!isOfGoods && goods.length === 0 && ["kg", "L"].includes(measures[0].name);
        return (
          factor !== 1 ||
          measures.some(
            ({ kind, name }) =>
              kind !== "money" && !(name === "kg" && field.dimension?.includes("mass")) && name !== "pcs",
          )
        );
      });
      const { name } = changes.find(({ dimension }) => !dimension?.startsWith("money")) ?? changes[0] ?? {};
      if (!name) continue;
      report[isLabel ? "note" : "warning"](
        "title",
        `Units are read from headers, so ${quoted(unit)} here is not applied. If ${name} is in that unit, head it "${name} (${unit})".`,
        cells.place(cells.id(row, column)),
      );
    }
  }
  return agrees;
}
