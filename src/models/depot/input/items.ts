import type { Label, Records } from "../../../tables/declaration";
import { error, figure, note, warning, type Message } from "../../../tables/message";
import { cumulate, groupBy, increases, sum, tidy } from "../../shared/numbers";
import { named } from "../../shared/words";
import type { GivenItem, StockPoint } from "../problem";
import { stageNumber } from "./stages";
import { tables } from "./tables";

type Input = Records<typeof tables>;

/** Sums of whole numbers stay exact, and the solver can still tell one unit from the next. */
const MOST_UNITS = 1e12;

/** A forecast has fractions. Rounding its running total keeps a slow item's rate, which rounding each period would not. */
const inWholeUnits = (demand: readonly number[]) =>
  increases(cumulate(demand).map((total) => Math.ceil(tidy(total))));

function warnOfFractions(rows: Input["demand"]): Message[] {
  const row = rows.find(({ demand }) => !Number.isInteger(demand));
  const text =
    "Demand has fractions, and a depot counts whole units, so each item's running total is rounded up. Check its unit, unless it is a forecast.";
  return row ? [warning(text, row.at("demand"))] : [];
}

function checkItem({ name, size, demand, transit, points }: GivenItem): Message[] {
  const { row } = points[0];
  const stocks = points.flatMap((point) => [point.openingStock, point.closingStock, ...point.safetyStock]);
  const messages: Message[] = [];
  if (sum(demand) + sum(transit) > MOST_UNITS || stocks.some((stock) => stock > MOST_UNITS)) {
    const text = `${named("Item", name)} has more than ${figure(MOST_UNITS, 0)} units. Count it in a larger unit, such as boxes.`;
    messages.push(error(text, row.at("item")));
  }
  if (size === 0) {
    const text = `${named("Item", name)} has no size, so it takes no room on the truck or in the depot. Give its size if it does.`;
    messages.push(warning(text, row.at("size")));
  }
  if (row.container === 0) {
    const text = `${named("Item", name)} has no Container, so each of its kanbans is for one piece. Give it if they hold more.`;
    messages.push(warning(text, row.at("container")));
  }
  return messages;
}

/** Only the depot has a use for loose pieces. */
function checkLoosePieces({ name, container, points }: GivenItem, transit: Input["transit"]): Message[] {
  const leftOut = (count: number, where: string) =>
    `${named("Item", name)} moves in full containers of ${figure(container)}, so ${figure(count % container)} of ` +
    `these ${figure(count)} ${where} are left out.`;
  const cure = "Enter whole containers, or add the loose pieces to the depot's opening stock.";
  return [
    ...transit
      .filter(({ quantity }) => quantity % container > 0)
      .map((row) => warning(`${leftOut(row.quantity, "in transit")} ${cure}`, row.at("quantity"))),
    ...points
      .filter(({ openingStock }, stage) => stage > 0 && openingStock % container > 0)
      .map(({ openingStock, row }) => note(leftOut(openingStock, "at the stage"), row.at("openingStock"))),
  ];
}

function checkUnusedRows({ items, safety }: Input, stageCount: number): Message[] {
  const timed = items.find(({ stage, unitTime }) => unitTime && stageNumber(stage) === 0);
  const adrift = safety.find(({ stage }) =>
    stage === undefined ? stageCount > 1 : (stageNumber(stage) ?? Infinity) >= stageCount,
  );
  const [reason, cure] =
    stageCount > 1 ? ["has stages", "Add a Stage column"] : ["has only the depot", "Write Depot here"];
  return [
    ...(timed
      ? [warning("Nothing is made at the depot, so its unit times are not used.", timed.at("unitTime"))]
      : []),
    ...(adrift ? [error(`${tables.items.name} ${reason}. ${cure}.`, adrift.at("stage"))] : []),
  ];
}

export function readItems(
  input: Input,
  stages: readonly Label[],
  position: ReadonlyMap<Label, number>,
  messages: Message[],
): GivenItem[] {
  const demandOf = groupBy(input.demand, (row) => row.item);
  const transitOf = groupBy(input.transit, (row) => row.item);
  const safetyOf = groupBy(input.safety, (row) => row.item);
  function byPeriod<Entry extends { period: Label }>(
    rows: readonly Entry[] | undefined,
    valueOf: (row: Entry) => number,
    otherwise = 0,
  ): number[] {
    const values = new Array<number>(position.size).fill(otherwise);
    for (const row of rows ?? []) values[position.get(row.period) ?? 0] = valueOf(row);
    return values;
  }

  messages.push(...checkUnusedRows(input, stages.length), ...warnOfFractions(input.demand));
  return [...groupBy(input.items, (row) => row.item)].flatMap(([name, rows]) => {
    const rowAt = new Map(rows.map((row) => [stageNumber(row.stage), row]));
    const overridesAt = groupBy(safetyOf.get(name) ?? [], (row) => stageNumber(row.stage));
    const points = stages.flatMap((label, stage): StockPoint[] => {
      const row = rowAt.get(stage);
      if (!row) {
        const text = `${named("Item", name)} has no row with the Stage ${label}. Every item passes through every stage and the depot: add the row.`;
        messages.push(error(text, rows[0].at("item")));
        return [];
      }
      const { openingStock = 0, closingStock = 0, unitCost = 0, unitTime = 0 } = row;
      const safetyStock = byPeriod(overridesAt.get(stage), (each) => each.safetyStock, row.safetyStock);
      return [{ openingStock, safetyStock, closingStock, unitCost, unitTime, row }];
    });
    if (points.length < stages.length) return [];
    if (!demandOf.has(name)) {
      const text = `${named("Item", name)} is not in ${tables.demand.name}, so it is planned without demand. Add it there if it has some.`;
      messages.push(warning(text, rows[0].at("item")));
    }
    const demand = inWholeUnits(byPeriod(demandOf.get(name), (row) => row.demand));
    const transit = byPeriod(transitOf.get(name), (row) => row.quantity);
    const { size = 1, container } = points[0].row;
    const item = { name, container: container || 1, size, demand, transit, points };
    messages.push(...checkItem(item), ...checkLoosePieces(item, transitOf.get(name) ?? []));
    return [item];
  });
}
