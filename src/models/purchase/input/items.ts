import type { Units } from "../../../tables/declaration";
import { error, note, warning, type Message } from "../../../tables/message";
import { groupByIndex, sum, tidy } from "../../shared/numbers";
import { named } from "../../shared/words";
import type { Batch, Item } from "../problem";
import { firstOf, goodsText, ofItem, quantityText } from "../words";
import { periodsOfCover, stockForCover } from "./cover";
import type { Demand, Forecast } from "./demand";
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
    .filter((key) => key !== "serviceLevel" || items.every((row) => row.serviceLevel))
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
  return [note(text, valued.at("unitCost"))];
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
  kinds: readonly Pick<Item, "name" | "whole">[],
  horizon: Horizon,
  units: Units,
  demands: readonly Demand[],
  forecast?: Forecast,
): { items: Omit<Item, "safetyFrom">[]; messages: Message[] } {
  const names = kinds.map(({ name }) => name);
  const indexOf = itemIndexer(names);
  const byItem = <Row extends Parameters<typeof indexOf>[0]>(rows: readonly Row[]) =>
    groupByIndex(rows, names.length, (row) => indexOf(row) ?? 0);
  const [ownRows, stockRows, offerRows] = [
    byItem(data.items),
    byItem(data.stock),
    byItem(data.offers.filter(({ period }) => horizon.covers(period))),
  ];
  const messages = [...checkOverruled(data, names.length), ...checkUnitCost(data)];
  const [stale, sizeless, owing]: Message[][] = [[], [], []];

  const items = kinds.map(({ name, whole }, index): Omit<Item, "safetyFrom"> => {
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
      const prices = offerRows[index].flatMap(({ price, capacity }) =>
        price && capacity !== 0 ? price : [],
      );
      const worth = value("unitCost") || prices.reduce((least, price) => Math.min(least, price), Infinity);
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
    const { demand, listed, demandAt } = demands[index];
    const debts = [{ quantity: opening.quantity, at: () => at("openingStock") }, ...stockRows[index]].filter(
      ({ quantity }) => quantity < 0,
    );
    const owed = -sum(debts, ({ quantity }) => quantity);
    if (owed > 0) {
      const text = `Negative stock is owed: ${goodsText({ name, unit }, owed)} is added to the demand of ${named("period", horizon.periods[0])}.`;
      owing.push(note(text, debts[0].at("quantity")));
    }
    const cover = source("safetyStock").span("safetyStock");
    const later = forecast && ((period: number) => forecast.demandOf(name, period));
    const maximum = value("maximumStock") || Infinity;
    const size = source("size").size ?? 1;
    if (size === 0) {
      const text = `The Size${ofItem({ name })} is blank or 0, so it takes no room on a truck or in storage. Enter its size.`;
      sizeless.push(warning(text, at("size")));
    }
    return {
      name,
      unit,
      whole,
      demand: owed > 0 ? [tidy(demand[0] + owed), ...demand.slice(1)] : demand,
      listed,
      batches:
        opening.quantity > 0 ? [{ ...opening, place: at("openingStock") }, ...read.batches] : read.batches,
      shelfLife,
      holdingCost: holdingCost(),
      expiryCost: value("expiryCost"),
      safetyStock: cover
        ? stockForCover(
            demand,
            periodsOfCover(horizon.periods, units.calendar, value("safetyStock"), cover),
            later,
          )
        : horizon.periods.map(() => value("safetyStock")),
      ...(cover && { byCover: true }),
      closingStock: value("closingStock"),
      maximumStock: maximum < Infinity ? horizon.periods.map(() => maximum) : undefined,
      size,
      shortageCost: value("shortageCost"),
      backorderCost: value("backorderCost"),
      at,
      demandAt: (period) =>
        period === 0 && demand[0] === 0 && owed > 0 ? debts[0].at("quantity") : demandAt(period),
    };
  });

  const distinct = [
    ...new Map(messages.map((message) => [`${message.table} ${message.cell}`, message])).values(),
  ];
  return {
    items,
    messages: [
      ...distinct,
      ...firstOf(stale, "row"),
      ...firstOf(sizeless, "item"),
      ...firstOf(owing, "item"),
    ],
  };
}
