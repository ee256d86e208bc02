import type { Scenario } from "../../tables/change";
import type { Example } from "../model";
import { tables } from "./input/tables";

const RETAILERS = [1, 2, 3, 4, 5].map((number) => `Retailer ${number}`);

/** The scenarios of Table 1 differ only in the retailers' order costs. */
function scenario(name: string, orderCosts: readonly number[]): Scenario {
  return {
    name,
    changes: orderCosts.map((value, index) => ({
      table: tables.sites.name,
      field: "Order cost",
      where: [{ field: "Site", value: RETAILERS[index] }],
      operation: "set",
      value,
    })),
  };
}

export const example: Example = {
  source:
    "Santoso, Nur Bahagia, Suprayogi and Sasongko (2007), Integrated production-distribution planning " +
    "with time dependent demand in multi-echelon supply chain",
  tables: {
    [tables.sites.name]: [
      ["Site", "Supplied by", "Order cost", "Maintenance cost", "Holding cost", "Transport cost"],
      ["Manufacturer", null, 6_500_000, 6_000_000, 149_200, null],
      ["Distribution center", "Manufacturer", 4_000_000, null, 165_700, null],
      ["Distributor 1", "Distribution center", 4_500_000, null, 183_600, null],
      ["Distributor 2", "Distribution center", 4_000_000, null, 183_000, null],
      ["Retailer 1", "Distributor 1", 100_000, null, 195_000, null],
      ["Retailer 2", "Distributor 1", 110_000, null, 195_000, null],
      ["Retailer 3", "Distributor 2", 125_000, null, 195_500, null],
      ["Retailer 4", "Distributor 2", 120_000, null, 194_000, null],
      ["Retailer 5", "Distributor 2", 120_000, null, 195_500, null],
    ],
    [tables.demand.name]: [
      ["Site", "t^4", "t^3", "t^2", "t", "Constant"],
      ...RETAILERS.map((name) => [name, 82_590, -144_900, 79_830, -16_690, 2885]),
    ],
    [tables.settings.name]: [
      ["Setting", "Value"],
      ["Production rate", 7600],
      ["Maximum cycle", 0.93],
      ["Method", "exact"],
    ],
  },
  scenarios: [
    scenario("Scenario 1", [100_000, 110_000, 125_000, 120_000, 120_000]),
    scenario("Scenario 2", [350_000, 320_000, 340_000, 350_000, 350_000]),
    scenario("Scenario 3", [400_000, 450_000, 500_000, 500_000, 550_000]),
  ],
  sweeps: [
    {
      name: "Production cycle from 1 to 10 weeks",
      axes: [
        {
          table: tables.settings.name,
          field: "Cycle",
          where: [],
          operation: "set",
          values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map((weeks) => (7 * weeks) / 365),
        },
      ],
    },
    {
      name: "Cheaper or dearer deliveries to Retailer 1",
      axes: [
        {
          table: tables.sites.name,
          field: "Order cost",
          where: [{ field: "Site", value: RETAILERS[0] }],
          operation: "set",
          values: [25, 50, 100, 150, 200, 300, 400, 500].map((thousands) => 1000 * thousands),
        },
      ],
    },
  ],
};
