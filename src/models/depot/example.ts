import type { Example } from "../model";

const setting = (field: string) => ({ table: "Depot_Settings", field, where: [], operation: "set" }) as const;

export const example: Example = {
  source:
    "Ahn, Watanabe and Hiraki, A mathematical model to minimize the inventory and transportation costs " +
    "in the logistics systems, section 3.1",
  tables: {
    Depot_Demand: [
      ["Item", 1, 2, 3, 4, 5],
      ["Item 1", 30, 30, 35, 35, 30],
      ["Item 2", 30, 25, 30, 30, 25],
      ["Item 3", 40, 45, 40, 45, 40],
    ],
    Depot_Items: [
      ["Item", "Stage", "Opening stock", "Safety stock", "Closing stock", "Unit cost", "Unit time", "Size"],
      ["Item 1", "Depot", 40, 10, 40, 5, null, 1],
      ["Item 2", "Depot", 40, 10, 40, 5, null, 1],
      ["Item 3", "Depot", 50, 10, 50, 5, null, 1],
      ["Item 1", 1, 10, 10, 10, 4, 4, null],
      ["Item 2", 1, 10, 10, 10, 4, 4, null],
      ["Item 3", 1, 10, 10, 10, 4, 4, null],
      ["Item 1", 2, 5, 5, 5, 3, 3, null],
      ["Item 2", 2, 5, 5, 5, 3, 3, null],
      ["Item 3", 2, 5, 5, 5, 3, 3, null],
    ],
    Depot_Stages: [
      ["Stage", 1, 2, 3, 4, 5],
      [1, 580, 580, 580, 580, 580],
      [2, 460, 460, 460, 460, 460],
    ],
    Depot_Settings: [
      ["Setting", "Value"],
      ["Lead time", 1],
      ["Minimum load", 160],
      ["Maximum load", 200],
      ["Depot space", 300],
      ["Trip cost", 10],
      ["Refill pipeline", "no"],
    ],
    Depot_Transit: [
      ["Item", 1],
      ["Item 1", 50],
      ["Item 2", 50],
      ["Item 3", 60],
    ],
  },
  scenarios: [
    { name: "With refill", changes: [{ ...setting("Refill pipeline"), value: "yes" }] },
    { name: "Without refill", changes: [{ ...setting("Refill pipeline"), value: "no" }] },
    { name: "No minimum load", changes: [{ ...setting("Minimum load"), value: 0 }] },
  ],
  sweeps: [
    {
      name: "Minimum load",
      axes: [{ ...setting("Minimum load"), values: [80, 100, 120, 140, 160, 180, 200] }],
    },
    {
      name: "Trip cost",
      axes: [{ ...setting("Trip cost"), values: [0, 100, 200, 300, 400, 500] }],
      changes: [{ ...setting("Minimum load"), value: 0 }],
    },
  ],
};
