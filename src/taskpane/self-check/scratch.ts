import type { Position } from "../../tables/grid";
import type { Edit, Outline, Workbook, Written } from "../../workbook/workbook";

export interface Scratch extends Workbook {
  /** What Excel calls a scratch sheet or name. */
  realName(name: string): string;
  /** Deletes every scratch name and sheet. */
  remove(): Promise<void>;
}

function freePrefix({ sheets, names }: Outline): string {
  const taken = [...sheets, ...names].map(({ name }) => name.toLowerCase());
  let count = 1;
  while (taken.some((name) => name.startsWith(`check${count}_`))) count++;
  return `Check${count}_`;
}

/**
 * An empty workbook inside the user's. Its sheets and names carry a prefix that nothing of the user's has, and it
 * sees nothing without that prefix. `formulaNames` are the names that its formulas may refer to.
 */
export async function openScratch(workbook: Workbook, formulaNames: readonly string[]): Promise<Scratch> {
  const prefix = freePrefix(await workbook.outline());
  const ours = ({ name }: { name: string }) => name.startsWith(prefix);
  const outward = <Place extends { sheet: string }>(place: Place): Place => ({
    ...place,
    sheet: prefix + place.sheet,
  });
  const inward = <Place extends Position>(place: Place): Place => ({
    ...place,
    sheet: place.sheet.slice(prefix.length),
  });

  function outwardCell(cell: Written): Written {
    if (typeof cell !== "object" || cell === null || !("formula" in cell)) return cell;
    const rename = (word: string) => (formulaNames.includes(word) ? prefix + word : word);
    return { formula: cell.formula.replace(/"[^"]*"|\w+/g, rename) };
  }

  function outwardEdits(edit: Edit): Edit | [] {
    switch (edit.kind) {
      case "add sheet":
      case "delete sheet":
      case "widths":
      case "freeze":
        return outward(edit);
      case "clear":
      case "style":
        return { ...edit, area: outward(edit.area) };
      case "print":
        return { ...outward(edit), area: edit.area && outward(edit.area) };
      case "validate": {
        const { area, allow } = edit;
        const moved = allow?.kind === "cells" ? { ...allow, source: outward(allow.source) } : allow;
        return { ...edit, area: outward(area), allow: moved };
      }
      case "write":
        return { ...edit, at: outward(edit.at), cells: edit.cells.map((row) => row.map(outwardCell)) };
      case "name":
        return { ...edit, name: prefix + edit.name, area: outward(edit.area) };
      case "delete name":
        return { ...edit, name: prefix + edit.name };
      case "charts": {
        const charts = edit.charts.map((each) => ({
          ...each,
          data: outward(each.data),
          cover: outward(each.cover),
        }));
        return { ...outward(edit), charts };
      }
      case "select":
        return [];
    }
  }

  return {
    realName: (name) => prefix + name,
    async outline() {
      const { sheets, names } = await workbook.outline();
      return {
        sheets: sheets.filter(ours).map((sheet) => ({ ...sheet, name: sheet.name.slice(prefix.length) })),
        names: names.filter(ours).map(({ name, area, ...rest }) => ({
          ...rest,
          name: name.slice(prefix.length),
          area: area && inward(area),
        })),
      };
    },
    async read(areas, options) {
      const blocks = await workbook.read(areas.map(outward), options);
      return blocks.map((block) => ({ ...block, origin: inward(block.origin) }));
    },
    apply: (edits) => workbook.apply(edits.flatMap(outwardEdits)),
    action: workbook.action?.bind(workbook),
    async remove() {
      const { sheets, names } = await workbook.outline();
      // Sheets go first, so that no formula is calculated again for the loss of a name.
      await workbook.apply([
        ...sheets.filter(ours).map(({ name }): Edit => ({ kind: "delete sheet", sheet: name })),
        ...names.filter(ours).map(({ name }): Edit => ({ kind: "delete name", name })),
      ]);
    },
  };
}
