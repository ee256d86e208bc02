import { settingsOf } from "../cycle/support";

/** `sites` are `{ supplier, order, holding, transport, demand }`, each after its supplier, which is an index. */
export function tablesOf(sites, settings = {}) {
  const suppliers = new Set(sites.map((site) => site.supplier));
  return {
    Echelon_Sites: [
      ["Site", "Supplied by", "Order cost", "Holding cost", "Transport cost"],
      ...sites.map(({ supplier, order, holding, transport = 0 }, index) => [
        `S${index}`,
        index === 0 ? null : `S${supplier}`,
        order,
        holding,
        transport,
      ]),
    ],
    Echelon_Demand: [
      ["Site", "Constant"],
      ...sites.flatMap(({ demand = 1000 }, index) => (suppliers.has(index) ? [] : [[`S${index}`, demand]])),
    ],
    Echelon_Settings: settingsOf({ "Production rate": 100_000, ...settings }),
  };
}

export const PAIR = [
  { order: 5000, holding: 2 },
  { supplier: 0, order: 20, holding: 4 },
];
