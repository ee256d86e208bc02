import { createRandom } from "../../../bench/random";

/** Those that a firm may have, by their keys in the product's `rules`. */
export const OPTIONAL_RULES = [
  "capacity",
  "leadTime",
  "fixed",
  "priceBreaks",
  "minimumOrder",
  "orderMultiple",
  "lineCost",
  "orderCost",
  "minimumValue",
  "trucks",
  "budget",
  "placedOrders",
  "holding",
  "shelfLife",
  "safetyStock",
  "closingStock",
  "storage",
  "lostSales",
  "backorders",
  "maximumStock",
  "freeDelivery",
  "supplierCapacity",
  "incrementalDiscount",
];

/** Those that mean nothing without another. */
const NEEDS = { freeDelivery: "orderCost", incrementalDiscount: "priceBreaks" };

const upTo = (count) => [...Array(count).keys()];

/**
 * A small firm in whole numbers, with the rules `always` and each other one by `chance`. Suppliers, items and periods
 * are indexes. `scale` multiplies the quantities and `length` adds periods.
 */
export function randomFirm(seed, { always = [], chance = 0.35, scale = 1, length = 0 } = {}) {
  const random = createRandom(seed);
  const { integer } = random;
  const on = new Set(OPTIONAL_RULES.filter((rule) => random.next() < chance || always.includes(rule)));
  for (const [rule, other] of Object.entries(NEEDS)) if (on.has(rule)) on.add(other);
  const often = (share = 0.75) => random.next() < share;
  const under = (rule, from, to, otherwise = 0) => (on.has(rule) && often() ? integer(from, to) : otherwise);
  const [itemCount, supplierCount] = [integer(1, 2), integer(1, 2)];
  const periods = length + (itemCount === 1 ? integer(2, 4) : integer(2, 4 - supplierCount));
  const allInPacks = on.has("orderMultiple") && often();

  const items = upTo(itemCount).map(() => {
    const shortageCost = on.has("backorders") && often(0.5) ? 0 : under("lostSales", 1, 12);
    return {
      demand: upTo(periods).map(() => integer(0, 3 * scale)),
      openingStock: often(0.6) ? integer(0, 6 * scale) : 0,
      batches: upTo(under("shelfLife", 0, 2)).map(() => [integer(0, periods), integer(1, 4 * scale)]),
      holdingCost: under("holding", 1, 6) / 2,
      shelfLife: under("shelfLife", on.has("safetyStock") || on.has("closingStock") ? 2 : 1, 3),
      expiryCost: under("shelfLife", 0, 3),
      safetyStock: under("safetyStock", 1, 2 * scale),
      closingStock: under("closingStock", 1, 4 * scale),
      maximumStock: under("maximumStock", 1, 6 * scale),
      size: often() ? 1 : integer(1, 4) / 2,
      shortageCost,
      backorderCost: shortageCost ? 0 : under("backorders", 1, 4),
    };
  });
  const suppliers = upTo(supplierCount).map(() => ({
    orderCost: under("orderCost", 1, 12 * scale),
    leadTime: under("leadTime", 0, 2),
    minimumValue: under("minimumValue", 6, 30 * scale),
    freeFrom: under("freeDelivery", 6, 40 * scale),
    capacity: under("supplierCapacity", 2, 8 * scale),
    trucks: upTo(under("trucks", 1, 2)).map(() => ({
      cost: integer(1, 9 * scale),
      load: integer(2, 6 * scale),
    })),
  }));
  const offer = (supplier, item, period) => {
    const breaks = [[under("minimumOrder", 2, 5 * scale), integer(3, 9)]];
    for (let more = under("priceBreaks", 1, 2); more > 0; more--) {
      const [from, price] = breaks.at(-1);
      breaks.push([from + integer(2, 4 * scale), Math.max(1, price - integer(0, 3))]);
    }
    const multiple = allInPacks ? integer(1, 3 * scale) : under("orderMultiple", 0, 3 * scale);
    const capacity = under("capacity", 2, 9 * scale, Infinity);
    const [lineCost, incremental] = [under("lineCost", 1, 6 * scale), under("incrementalDiscount", 1, 1)];
    return { supplier, item, period, breaks, multiple, capacity, lineCost, incremental };
  };
  const offers = suppliers.flatMap((_, supplier) =>
    items.flatMap((_, item) => {
      if (supplier > 0 && item > 0 && often(0.5)) return [];
      const dated = upTo(periods).filter(() => often(0.2));
      return [undefined, ...dated].map((period) => offer(supplier, item, period));
    }),
  );
  const order = () => {
    const { supplier, item, multiple } = offers[integer(0, offers.length - 1)];
    return { supplier, item, period: integer(0, periods - 1), quantity: (multiple || scale) * integer(0, 4) };
  };
  const placed = upTo(under("placedOrders", 1, 2))
    .map(() => ({ ...order(), price: often() ? 0 : integer(1, 9) }))
    .filter(({ quantity }) => quantity > 0);
  const fixed = [
    ...new Map(
      upTo(under("fixed", 1, 2))
        .map(order)
        .map((row) => [[row.supplier, row.item, row.period].join(), row]),
    ).values(),
  ];
  const [storage, budget] = [
    under("storage", 2 * scale, 7 * scale * itemCount),
    under("budget", 15 * scale, 50 * scale * itemCount),
  ];
  return { periods, items, suppliers, offers, placed, fixed, storage, budget };
}

/** Whether some best plan orders whole numbers only. Otherwise whole numbers give an upper bound. */
export function hasWholeOptimum({ offers, items, suppliers, budget }) {
  if (offers.every(({ multiple }) => multiple > 0)) return true;
  return (
    items.length === 1 &&
    items[0].size === 1 &&
    !budget &&
    suppliers.every(({ minimumValue, freeFrom }) => !minimumValue && !freeFrom)
  );
}

/** Quantities are in units `quantity` times as small, and costs are `money` times as much. */
export function tablesOf(firm, { quantity: q = 1, money: m = 1, settings = {} } = {}) {
  const line = ({ supplier, item, period }) => [
    `S${supplier + 1}`,
    `I${item + 1}`,
    period === undefined ? null : period + 1,
  ];
  const table = (name, header, rows) => (rows.length > 0 ? { [name]: [header, ...rows] } : {});
  const perUnit = m / q;
  return {
    ...table(
      "Purchase_Offers",
      [
        "Supplier",
        "Item",
        "Period",
        "Minimum order",
        "Price",
        "Capacity",
        "Order multiple",
        "Line cost",
        "Discount type",
      ],
      firm.offers.flatMap(({ breaks, capacity, multiple, lineCost, incremental, ...keys }) =>
        breaks.map(([from, price]) => [
          ...line(keys),
          from * q,
          price * perUnit,
          capacity < Infinity ? capacity * q : "unlimited",
          multiple * q,
          lineCost * m,
          incremental ? "incremental" : null,
        ]),
      ),
    ),
    ...table(
      "Purchase_Demand",
      ["Item", "Period", "Demand"],
      firm.items.flatMap(({ demand }, item) =>
        demand.map((amount, period) => [`I${item + 1}`, period + 1, amount * q]),
      ),
    ),
    ...table(
      "Purchase_Items",
      [
        "Item",
        "Shelf life",
        "Size",
        "Opening stock",
        "Safety stock",
        "Closing stock",
        "Maximum stock",
        "Holding cost",
        "Expiry cost",
        "Shortage cost",
        "Backorder cost",
      ],
      firm.items.map((item, index) => [
        `I${index + 1}`,
        item.shelfLife,
        item.size,
        ...[item.openingStock, item.safetyStock, item.closingStock, item.maximumStock].map(
          (amount) => amount * q,
        ),
        ...[item.holdingCost, item.expiryCost, item.shortageCost, item.backorderCost].map(
          (cost) => cost * perUnit,
        ),
      ]),
    ),
    ...table(
      "Purchase_Suppliers",
      [
        "Supplier",
        "Order cost",
        "Lead time",
        "Minimum value",
        "Free delivery from",
        "Capacity",
        "Truck",
        "Trip cost",
        "Load",
      ],
      firm.suppliers.flatMap(
        ({ orderCost, leadTime, minimumValue, freeFrom, capacity, trucks }, supplier) => {
          const fleet = trucks.map(({ cost, load }, truck) => [`T${truck + 1}`, cost * m, load * q]);
          const terms = [
            `S${supplier + 1}`,
            orderCost * m,
            leadTime,
            minimumValue * m,
            freeFrom * m,
            capacity * q,
          ];
          return (fleet.length > 0 ? fleet : [[null, 0, 0]]).map((truck) => [...terms, ...truck]);
        },
      ),
    ),
    ...table(
      "Purchase_Stock",
      ["Item", "Quantity", "Use by"],
      firm.items.flatMap(({ batches }, item) =>
        batches.map(([expires, amount]) => [`I${item + 1}`, amount * q, expires + 1]),
      ),
    ),
    ...table(
      "Purchase_Orders",
      ["Supplier", "Item", "Period", "Quantity", "Price"],
      firm.placed.map((order) => [...line(order), order.quantity * q, order.price * perUnit]),
    ),
    ...table(
      "Purchase_Fixed",
      ["Supplier", "Item", "Period", "Quantity"],
      firm.fixed.map((order) => [...line(order), order.quantity * q]),
    ),
    Purchase_Settings: [
      ["Setting", "Value"],
      ...Object.entries({ Storage: firm.storage * q, Budget: firm.budget * m, Gap: 0, ...settings }),
    ],
  };
}
