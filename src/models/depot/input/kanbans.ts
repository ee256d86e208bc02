import type { Row } from "../../../tables/declaration";
import { error, figure, warning, type Message } from "../../../tables/message";
import { sum } from "../../shared/numbers";
import { counted, named } from "../../shared/words";
import type { KanbanRange, Problem } from "../problem";
import { stageNumber } from "./stages";
import { tables } from "./tables";

/** Results lead with the cards in the loop, so that is the number which a planner may edit in a copy of the plan. */
export function checkCards({ items }: Problem, rows: readonly Row<typeof tables.fixed>[]): Message[] {
  const byName = new Map(items.map((item) => [item.name, item]));
  return rows.flatMap((row) => {
    const [item, stage] = [byName.get(row.item), stageNumber(row.stage) ?? Infinity];
    if (!row.cards || !item?.points[stage]) return [];
    const carried = item.points[stage].openingStock + (stage === 0 ? sum(item.transit) : 0);
    if (row.cards === carried + row.kanbans) return [];
    const cure =
      row.cards < carried
        ? `Stock and transit alone carry ${figure(carried)}.`
        : `For ${figure(row.cards)}, set Kanbans to ${figure(row.cards - carried)}.`;
    const text = `Kanbans is what counts, and it puts ${counted(carried + row.kanbans, "card")} in this loop. ${cure}`;
    return warning(text, row.at("cards"));
  });
}

/** The rows of the Fixed or the Proposal table, by item and stage. */
export function readKanbans(
  { items, stages }: Problem,
  rows: readonly Row<typeof tables.fixed>[],
): { ranges: (KanbanRange | undefined)[][]; errors: Message[] } {
  const ranges = items.map(() => stages.map((): KanbanRange | undefined => undefined));
  const indexOf = new Map(items.map(({ name }, index) => [name, index]));
  if (stages.length > 1 && rows.some(({ stage }) => stage === undefined)) {
    const text = `${tables.items.name} has stages, so kanbans must say where they are. Add a Stage column.`;
    return { ranges, errors: [error(text, rows[0].at("item"))] };
  }
  const errors = rows.flatMap((row) => {
    const [own, stage] = [ranges[indexOf.get(row.item) ?? 0], stageNumber(row.stage) ?? Infinity];
    if (stage < stages.length && !own[stage]) {
      own[stage] = { least: row.kanbans, most: row.kanbans, place: row.at("kanbans") };
      return [];
    }
    const text = own[stage]
      ? `${named("Item", row.item)} has kanbans there in another row too. Keep one of the two.`
      : `${tables.items.name} has no stage "${row.stage}". Write Depot, or leave out the Stage column.`;
    return error(text, row.at("stage"));
  });
  return { ranges, errors };
}
