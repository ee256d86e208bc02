import type { Condition } from "../../tables/change";
import type { Example } from "../model";

const PAPER =
  "Shedid, El-Kharbotly and Elbeheiry, Effect of using materials of different characteristics " +
  "on the performance of a supply chain";

const input = (table: string, field: string, ...where: Condition[]) =>
  ({ table, field, where, operation: "set" }) as const;
const parameter = (field: string) => input("Mix_Parameters", field);

const defectRate = parameter('Percent defective of material "b"');
const deviation = parameter('Defect deviation of material "b"');

export const mixExample: Example = {
  source: `${PAPER}, Table I`,
  tables: {
    Mix_Parameters: [
      ["Parameter", "Value", "Unit"],
      ["Demand", 480, "units/period"],
      ['Manufacturing time for material "a"', 0.7, "hr/unit"],
      ['Manufacturing time for material "b"', 1, "hr/unit"],
      ['Percent defective of material "a"', 0, "%"],
      ['Percent defective of material "b"', 10, "%"],
      ['Cost of material "a"', 30, "$/unit"],
      ['Cost of material "b"', 10, "$/unit"],
      ["Manufacturing cost", 35, "$/hr"],
      ["Manufacturing capacity", 480, "hrs/period"],
      ["Shortage cost", 10, "$/unit"],
      ["Transportation cost", 10, "$/unit"],
      ["Selling price", 100, "$/unit"],
    ],
  },
  scenarios: [
    { name: "Robust mix", changes: [{ ...deviation, value: 0.02 }] },
    { name: "Exact balance", changes: [{ ...parameter("Balance"), value: "exact" }] },
  ],
  sweeps: [
    {
      name: "Demand",
      axes: [{ ...parameter("Demand"), values: [300, 350, 400, 450, 500, 550, 600, 650, 700, 750] }],
    },
    {
      name: "Manufacturing time of a",
      axes: [
        {
          ...parameter('Manufacturing time for material "a"'),
          values: [0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9],
        },
        { ...defectRate, values: [0.05, 0.1, 0.15] },
      ],
    },
    {
      name: "Robust against nominal",
      axes: [
        { ...defectRate, values: [0.025, 0.05, 0.075, 0.1, 0.125, 0.15, 0.175] },
        { ...deviation, values: [0, 0.02] },
      ],
    },
  ],
};

const allDemand = { ...input("Network_Retailers", "Demand"), operation: "multiply" } as const;
const deviationOf = (material: string, value: number) => ({
  ...input("Network_Materials", "Defect deviation", { field: "Material", value: material }),
  value,
});
const uncertainDefects = [deviationOf("Standard", 0.02), deviationOf("Recycled", 0.05)];

export const networkExample: Example = {
  source: `${PAPER}, equations 1 to 8, with invented data`,
  tables: {
    Network_Materials: [
      ["Material", "Plant", "Unit time", "Defect rate", "Defect deviation"],
      ["Premium", "North plant", 0.7, 0, 0],
      ["Premium", "South plant", 0.65, 0, 0],
      ["Standard", "North plant", 0.85, 0.04, 0],
      ["Standard", "South plant", 0.8, 0.05, 0],
      ["Recycled", "North plant", 1, 0.1, 0],
      ["Recycled", "South plant", 1.05, 0.12, 0],
    ],
    Network_Supply: [
      ["Supplier", "Material", "Price", "Capacity"],
      ["Supplier A", "Premium", 30, "unlimited"],
      ["Supplier A", "Standard", 22, "unlimited"],
      ["Supplier B", "Standard", 19, 400],
      ["Supplier C", "Recycled", 8, 500],
    ],
    Network_Plants: [
      ["Plant", "Capacity", "Hour cost", "Selling price"],
      ["North plant", 640, 35, 100],
      ["South plant", 480, 32, 100],
    ],
    Network_Retailers: [
      ["Retailer", "Demand"],
      ["Airport", 250],
      ["Centre", 480],
      ["Harbour", 350],
      ["Hills", 200],
    ],
    Network_Lanes: [
      ["From", "To", "Cost"],
      ["Supplier A", "North plant", 10],
      ["Supplier A", "South plant", 9],
      ["Supplier B", "North plant", 11],
      ["Supplier B", "South plant", 8],
      ["Supplier C", "North plant", 8],
      ["Supplier C", "South plant", 12],
      ["North plant", "Airport", 6],
      ["North plant", "Centre", 9],
      ["North plant", "Harbour", 14],
      ["North plant", "Hills", 12],
      ["South plant", "Airport", 13],
      ["South plant", "Centre", 10],
      ["South plant", "Harbour", 5],
    ],
    Network_Settings: [
      ["Setting", "Value"],
      ["Shortage cost", 10],
      ["Fill rate", 0.6],
    ],
  },
  scenarios: [
    { name: "Robust network", changes: uncertainDefects },
    { name: "Network demand +40%", changes: [{ ...allDemand, value: 1.4 }] },
    {
      name: "Supplier C lost",
      changes: [
        { ...input("Network_Supply", "Capacity", { field: "Supplier", value: "Supplier C" }), value: 0 },
      ],
    },
  ],
  sweeps: [
    { name: "Retailer demand", axes: [{ ...allDemand, values: [0.6, 0.8, 1, 1.2, 1.4, 1.6] }] },
    {
      name: "Robust budget",
      axes: [{ ...input("Network_Settings", "Robust budget"), values: [0, 0.5, 1, 1.5, 2] }],
      changes: uncertainDefects,
    },
  ],
};
