import type { Label, Units } from "../../../tables/declaration";
import { error, warning, type Message } from "../../../tables/message";
import { groupByIndex } from "../../shared/numbers";
import { named } from "../../shared/words";
import type { Batch, Item } from "../problem";
import { firstOf, ofItem, quantityText } from "../words";
import { itemFields } from "./fields";
import type { Horizon } from "./horizon";
import { itemIndexer } from "./names";
import type { Data } from "./tables";

type Key = keyof typeof itemFields;
type ItemRow = Data["items"][number];

const DAYS_IN_YEAR = 365;

/** An item's own row where that has the column, and else the settings. */
export const sourceOf = ({ settings }: Data, row: ItemRow | undefined, key: Key) =>
  row?.[key] !== undefined || (row && settings[key] === undefined) ? row : settings;

/** A setting that every item's own column replaces would be passed over unseen. */
function checkOverruled({ items, settings }: Data, count: number): Message[] {
  return (Object.keys(itemFields) as Key[])
    .filter((key) => settings[key] !== undefined && items.length === count && items[0][key] !== undefined)
    .map((key) =>
      warning(
        `${itemFields[key].name} is also a column of Purchase_Items, which applies instead. Remove one of the two.`,
        settings.at(key),
      ),
    );
}

function checkUnitCost({ items, settings }: Data): Message[] {
  const rows = [...items, settings];
  const valued = rows.find(({ unitCost }) => unitCost);
  if (!valued || rows.some(({ holdingRate }) => holdingRate)) return [];
  const text =
    "Unit cost is not used, since there is no Holding rate to apply to it. Prices come from the offers.";
  return [warning(text, valued.at("unitCost"))];
}

function readBatches(
  rows: Data["stock"],
  horizon: Horizon,
  fresh: number,
): { batches: Batch[]; stale: Data["stock"] } {
  const expiryOf = ({ useBy }: Data["stock"][number]) => (useBy ? horizon.expiryAt(useBy) : fresh);
  const filled = rows.filter(({ quantity }) => quantity > 0);
  const batches = filled
    .filter((row) => expiryOf(row) >= 0)
    .map((row) => {
      const { quantity, batch: name, useBy } = row;
      return { period: 0, quantity, expires: expiryOf(row), name, useBy, place: row.at("quantity") };
    });
  return { batches, stale: filled.filter((row) => expiryOf(row) < 0) };
}

export function readItems(
  data: Data,
  names: readonly (Label | undefined)[],
  horizon: Horizon,
  units: Units,
): { items: Omit<Item, "safetyFrom">[]; messages: Message[] } {
  const indexOf = itemIndexer(names);
  const byItem = <Row extends Parameters<typeof indexOf>[0]>(rows: readonly Row[]) =>
    groupByIndex(rows, names.length, (row) => indexOf(row) ?? 0);
  const [ownRows, demandRows, stockRows, offerRows] = [
    byItem(data.items),
    byItem(data.demand),
    byItem(data.stock),
    byItem(data.offers.filter(({ period }) => horizon.covers(period))),
  ];
  const messages = [...checkOverruled(data, names.length), ...checkUnitCost(data)];
  const [stale, sizeless]: Message[][] = [[], []];

  const items = names.map((name, index): Omit<Item, "safetyFrom"> => {
    const source = (key: Key) => sourceOf(data, ownRows[index][0], key);
    const value = (key: Key) => source(key)[key] ?? 0;
    const at = (key: Key) => source(key).at(key);
    const unit = (name === undefined ? undefined : units.quantityOf(name)) ?? units.quantity;
    const refuse = (text: string, key: Key) => messages.push(error(text, at(key)));
    const subject = name === undefined ? "There is" : `${named("Item", name)} has`;

    function holdingCost(): number {
      if (value("holdingRate") === 0) return value("holdingCost");
      const { periodDays } = units.calendar;
      if (value("holdingCost") > 0)
        refuse(`${subject} both a Holding cost and a Holding rate. Keep one of the two.`, "holdingRate");
      if (!periodDays)
        refuse(
          "A Holding rate is for a year, and the periods do not say how long they are. Add the setting Period length.",
          "holdingRate",
        );
      const prices = offerRows[index].filter((row) => row.price > 0 && row.capacity !== 0);
      const worth =
        value("unitCost") || prices.reduce((least, { price }) => Math.min(least, price), Infinity);
      return worth < Infinity ? (value("holdingRate") * worth * (periodDays ?? 0)) / DAYS_IN_YEAR : 0;
    }

    if (value("shortageCost") > 0 && value("backorderCost") > 0)
      refuse(
        `${subject} both a Shortage cost and a Backorder cost. Demand is either lost or late: keep one.`,
        "backorderCost",
      );
    const shelfLife = value("shelfLife") || Infinity;
    const read = readBatches(stockRows[index], horizon, shelfLife - 1);
    for (const row of read.stale) {
      const text =
        `This batch of ${quantityText({ unit }, row.quantity)} does not last through ${named("period", horizon.periods[0])}, ` +
        "so it is left out. Correct its Use by, or remove it.";
      stale.push(warning(text, row.at("useBy")));
    }
    const opening = { period: 0, quantity: value("openingStock"), expires: shelfLife - 1, opening: true };
    const demandCells = new Map(demandRows[index].map((row) => [row.period, row]));
    const maximum = value("maximumStock") || Infinity;
    const size = source("size").size ?? 1;
    if (size === 0) {
      const text = `The Size${ofItem({ name })} is blank or 0, so it takes no room on a truck or in storage. Enter its size.`;
      sizeless.push(warning(text, at("size")));
    }
    return {
      name,
      unit,
      demand: horizon.periods.map((period) => demandCells.get(period)?.demand ?? 0),
      batches:
        opening.quantity > 0 ? [{ ...opening, place: at("openingStock") }, ...read.batches] : read.batches,
      shelfLife,
      holdingCost: holdingCost(),
      expiryCost: value("expiryCost"),
      safetyStock: horizon.periods.map(() => value("safetyStock")),
      closingStock: value("closingStock"),
      maximumStock: maximum < Infinity ? horizon.periods.map(() => maximum) : undefined,
      size,
      shortageCost: value("shortageCost"),
      backorderCost: value("backorderCost"),
      at,
      demandAt: (period) =>
        demandCells.get(horizon.periods[period])?.at("demand") ?? {
          table: data.demand[0].at("demand").table,
        },
    };
  });

  const distinct = [
    ...new Map(messages.map((message) => [`${message.table} ${message.cell}`, message])).values(),
  ];
  return { items, messages: [...distinct, ...firstOf(stale, "row"), ...firstOf(sizeless, "item")] };
}
