import { isoDate, serialOf } from "../../../tables/cells/dates";
import type { Example } from "../../model";
import { range } from "../../shared/numbers";

const WEEKS = 104;
const FIRST_MONDAY = serialOf(2025, 3, 3) ?? 0;

/** A rise that peaks in one week of each year, and is `width` weeks wide. */
const peak = (week: number, at: number, width: number) =>
  Math.exp(-((Math.min((week - at + 104) % 52, (at - week + 104) % 52) / width) ** 2));

/** Each item's mean sales in a week. Week 42 is the one before Christmas. */
const MEANS: Readonly<Record<string, (week: number) => number>> = {
  "Breakfast tea": (week) => 60 * (1 + 0.3 * peak(week, 44, 9)),
  "Earl Grey": (week) => 24 + 0.12 * week,
  "Iced tea": (week) => 8 + 45 * peak(week, 19, 9),
  "Gift box": (week) => 6 + 60 * peak(week, 40, 2.5),
  Matcha: (week) => (week < 99 ? 0 : 14),
  Teapot: () => 0.7,
};

/** The same scatter on every run, from the minimal standard generator of Park and Miller. */
function salesTable(): (string | number)[][] {
  let state = 2027;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const poisson = (mean: number) => {
    let count = 0;
    for (let product = random(); product > Math.exp(-mean); product *= random()) count++;
    return count;
  };
  const rows = range(0, WEEKS - 1).map((week) => {
    const sales: (string | number)[] = Object.values(MEANS).map((mean) => poisson(mean(week)));
    // A hotel once bought for a conference, and a delivery once came three weeks late.
    if (week === 61) sales[0] = 420;
    if (week >= 80 && week < 83) sales[1] = "out";
    return [isoDate(FIRST_MONDAY + 7 * week) ?? "", ...sales];
  });
  return [["Week", ...Object.keys(MEANS)], ...rows];
}

const level = { table: "Purchase_Settings", field: "Service level", where: [], operation: "set" } as const;
const sales = { table: "Purchase_History", field: "Demand", where: [], operation: "multiply" } as const;

export const example: Example = {
  source: "An invented tea shop, with two years of weekly sales of six items",
  tables: {
    Purchase_Offers: [
      ["Supplier", "Item", "Price (€)", "Order multiple"],
      ["Tea importer", "Breakfast tea", 2.4, 12],
      ["Tea importer", "Earl Grey", 2.9, 12],
      ["Tea importer", "Iced tea", 2.2, 12],
      ["Tea importer", "Matcha", 9.5, 6],
      ["Pottery", "Gift box", 7.8, 1],
      ["Pottery", "Teapot", 14, 1],
    ],
    Purchase_Items: [
      ["Item", "Opening stock"],
      ["Breakfast tea", 170],
      ["Earl Grey", 95],
      ["Iced tea", 40],
      ["Matcha", 40],
      ["Gift box", 30],
      ["Teapot", 3],
    ],
    Purchase_Suppliers: [
      ["Supplier", "Order cost (€)", "Lead time (days)"],
      ["Tea importer", 4, 14],
      ["Pottery", 5, 21],
    ],
    Purchase_Settings: [
      ["Setting", "Value"],
      ["Service level", "95%"],
      ["Holding rate", "30%"],
    ],
    Purchase_History: salesTable(),
  },
  scenarios: [
    { name: "Serve 98% from stock", changes: [{ ...level, value: 0.98 }] },
    { name: "Sales 20% higher", changes: [{ ...sales, value: 1.2 }] },
  ],
  sweeps: [
    { name: "Service level", axes: [{ ...level, values: [0.9, 0.95, 0.98, 0.99] }] },
    { name: "Sales", axes: [{ ...sales, values: [0.8, 0.9, 1, 1.1, 1.2] }] },
  ],
};
