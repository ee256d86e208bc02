import type { Row } from "../../../tables/declaration";
import { error, type Message } from "../../../tables/message";
import { named } from "../../shared/words";
import type { KanbanRange, Problem } from "../problem";
import { stageNumber } from "./stages";
import { tables } from "./tables";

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
