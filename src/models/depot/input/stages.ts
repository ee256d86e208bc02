import type { Label, Row } from "../../../tables/declaration";
import { error, type Message } from "../../../tables/message";
import { tables } from "./tables";

type ItemRow = Row<typeof tables.items>;

const DEPOT = /^(d[eé]p[oô]t|warehouse|dc|distribution cent(er|re))$/i;

/** The depot is 0, and so is a row without a stage. A stage's name holds its number, as in `2` or `Stage 2 (welding)`. */
export function stageNumber(stage: Label | undefined): number | undefined {
  if (stage === undefined) return 0;
  const text = String(stage).normalize("NFKC").trim();
  if (DEPOT.test(text)) return 0;
  const numbers = text.match(/\d+/g);
  return numbers?.length === 1 && Number(numbers[0]) > 0 ? Number(numbers[0]) : undefined;
}

/**
 * The stages' names, from the depot upstream. They must count 1, 2, 3 …, since the order of rows proves nothing,
 * and routing numbers such as 10, 20, 30 run the other way.
 */
export function numberStages(rows: readonly ItemRow[]): { names: Label[]; faults: Message[] } {
  const faults: Message[] = [];
  const numbered = new Map<number, ItemRow>();
  const seen = new Set<Label | undefined>();
  for (const row of rows) {
    if (seen.has(row.stage)) continue;
    seen.add(row.stage);
    const number = stageNumber(row.stage);
    const other = number === undefined ? undefined : numbered.get(number);
    if (number === undefined) {
      const text = `"${row.stage}" does not say which stage this is. Write Depot, or a number: 1 for the last stage before the truck, 2 for the one that feeds it, and so on.`;
      faults.push(error(text, row.at("stage")));
    } else if (other) {
      faults.push(
        error(`"${row.stage}" and "${other.stage}" are the same stage. Use one name.`, row.at("stage")),
      );
    } else {
      numbered.set(number, row);
    }
  }

  const ordered = [...numbered].sort(([a], [b]) => a - b);
  const skipped = ordered.findIndex(([number], index) => number !== index);
  if (faults.length === 0 && !numbered.has(0)) {
    const text = "No row has the Stage Depot. Add one for each item, with its stock at the depot.";
    faults.push(error(text, { table: tables.items.name }));
  } else if (faults.length === 0 && skipped >= 0) {
    const [number, row] = ordered[skipped];
    const text = `There is a stage ${number} but no stage ${skipped}. Number the stages 1, 2, 3 … from the truck backward.`;
    faults.push(error(text, row.at("stage")));
  }
  return { names: ordered.map(([, row]) => row.stage ?? "Depot"), faults };
}
