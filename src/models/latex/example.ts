import type { Example } from "../model";

const scale = (table: string, field: string) => ({ table, field, where: [], operation: "multiply" }) as const;
const prices = scale("Latex_Supply", "Price");
const loads = scale("Latex_Trucks", "Load");

/** A value for each of the three periods, over the first of its four ages. */
const byPeriod = (...values: (string | number)[]) => values.flatMap((value) => [value, null, null, null]);
const everywhere = (value: number) => Array<number>(12).fill(value);
const PERIODS = byPeriod("Period 1", "Period 2", "Period 3");
const AGES = [1, 2, 3, 4, 1, 2, 3, 4, 1, 2, 3, 4];

export const example: Example = {
  source:
    "Somboonwiwat, Klomsae and Atthirawong, Optimal planning for purchase and storage with multiple " +
    "transportation types for concentrated latex under age-dependent constraint, Tables 1 to 3",
  tables: {
    Latex_Supply: [
      ["Supplier", "Period", ...PERIODS],
      [null, "Age", ...AGES],
      [1, "Price (baht)", 36.99, 36.43, 35.7, 0, 35.16, 34.81, 34.46, 0, 35.75, 35.39, 35.04, 34.86],
      [null, "Capacity (ton)", 1350, 1350, 350, 0, 1350, 1350, 1350, 0, 1350, 1350, 1350, 1350],
      [2, "Price (baht)", 36.74, 36.19, 35.45, 0, 34.91, 34.56, 34.21, 33.86, 35.5, 35.15, 34.79, 34.44],
      [null, "Capacity (ton)", 1420, 1420, 1420, 0, 1420, 1420, 1420, 1420, 1420, 1420, 1420, 1420],
    ],
    Latex_Periods: [
      ["Period", ...PERIODS],
      ["Age", ...AGES],
      ["Opening stock (kg)", null, 13000, ...Array<null>(10).fill(null)],
      ["Holding cost (baht)", ...everywhere(5)],
      ["Expiry cost (baht)", ...everywhere(11)],
      ["Demand (kg)", ...byPeriod(457000, 426000, 442000)],
    ],
    Latex_Trucks: [
      ["Supplier", "Truck", "Trip cost (baht)", "Load (kg)"],
      [1, "10-wheel truck", 4694, 12000],
      [null, "Trailer", 8605, 25000],
      [2, "10-wheel truck", 15679, 12000],
      [null, "Trailer", 21877, 25000],
    ],
  },
  scenarios: [
    { name: "Prices +30%", changes: [{ ...prices, value: 1.3 }] },
    { name: "Prices -30%", changes: [{ ...prices, value: 0.7 }] },
    { name: "Truck loads +30%", changes: [{ ...loads, value: 1.3 }] },
    { name: "Truck loads -30%", changes: [{ ...loads, value: 0.7 }] },
  ],
  sweeps: [
    { name: "Prices", axes: [{ ...prices, values: [0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3] }] },
    { name: "Truck loads", axes: [{ ...loads, values: [0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3] }] },
  ],
};
