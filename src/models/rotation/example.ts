import type { Change } from "../../tables/change";
import type { Axis, Example } from "../model";
import { tables } from "./input/tables";

function setting(field: string, value: Change["value"]): Change {
  return { table: tables.settings.name, field, where: [], operation: "set", value };
}

function scaling(field: string, values: readonly number[]): Axis {
  return { table: tables.products.name, field, where: [], operation: "multiply", values };
}

export const example: Example = {
  source:
    "Sarker and Biswas, An optimal rotational cyclic policy for a supply chain system with imperfect " +
    "matching inventory and JIT delivery",
  tables: {
    [tables.products.name]: [
      ["Product", "Product 1", "Product 2", "Product 3", "Product 4", "Product 5", "Product 6"],
      ["Production rate (units/year)", 14_000, 10_500, 15_000, 10_000, 9000, 20_000],
      ["Demand (units/year)", 2000, 1500, 3000, 1800, 1200, 2200],
      ["Order cost ($/order)", 150, 100, 150, 200, 200, 300],
      ["Setup cost ($/setup)", 50, 100, 120, 130, 200, 150],
      ["Raw holding cost ($/unit/year)", 1, 10, 3.5, 4, 4, 10.5],
      ["Holding cost ($/unit/year)", 2, 10, 5, 15, 25, 45],
      ["Conversion factor", 2, 3, 3, 2.5, 3, 4],
      ["Shipment size (units)", 100, 100, 150, 200, 300, 350],
      ["Leftover (units)", 25, 30, 50, 40, 60, 55],
      ["Setup time (years)", 0.001, 0.002, 0.002, 0.003, 0.005, 0.006],
    ],
    [tables.settings.name]: [
      ["Setting", "Value"],
      ["Method", "exact"],
      ["Cycle", 0],
    ],
  },
  scenarios: [
    { name: "Rotation of 0.32 years", changes: [setting("Cycle", 0.32)] },
    {
      name: "Rotation as printed",
      changes: [setting("Raw holding", "per cycle"), setting("Whole shipment", "no")],
    },
    { name: "Rotation by the paper's search", changes: [setting("Method", "published")] },
  ],
  sweeps: [
    {
      name: "Smaller shipments",
      axes: [scaling("Shipment size", [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1])],
    },
    {
      name: "Demand up to a full machine",
      axes: [scaling("Demand", [0.8, 0.85, 0.9, 0.95, 1, 1.02, 1.04, 1.06, 1.08])],
    },
  ],
};
