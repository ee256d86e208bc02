import { quoted } from "../cells/cells";
import type { Table, Tables } from "../declaration";
import { Domains } from "../labels/domain";
import { joinNames } from "../names";
import type { Report } from "../report";
import type { Located } from "./extract";
import { remember } from "./locate";

/** Gives a list that lacks a dispensable label the only member of its set, which needs no name if no table has one. */
export function addSoleLabels(declared: Tables, located: Map<Table, Located>, report: Report): void {
  let seen: Domains | undefined;
  for (const found of [...located.values()]) {
    const { table, cells, extract, sound } = found;
    const sources = new Map(extract.sources);
    for (const [key, field] of Object.entries(table.fields)) {
      if (field.type !== "label" || !field.dispensable || sources.has(key) || !sound || extract.count === 0)
        continue;
      if (!seen) {
        seen = new Domains(declared);
        for (const each of located.values()) remember(each, seen);
      }
      const { labels } = seen.of(field)[0];
      if (labels.length > 1) {
        const text = `The field "${field.name}" is missing, and the other tables name several: ${joinNames(labels.map(quoted), "and")}. Add it, and check that the range includes all the headers.`;
        report.error(`missing ${field.name}`, text, cells.place());
        located.set(table, { ...found, sound: false });
        continue;
      }
      const id = cells.hold(labels.at(0) ?? (field.period ? 1 : field.name));
      sources.set(key, { ids: new Array<number>(extract.count).fill(id), headings: [] });
      const text = `There is no ${field.name} column, so all the rows are for one ${field.name.toLowerCase()}.`;
      report.note(`sole ${key}`, text, cells.place());
    }
    if (sources.size > extract.sources.size)
      located.set(table, { ...(located.get(table) ?? found), extract: { ...extract, sources } });
  }
}
