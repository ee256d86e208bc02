import fc from "fast-check";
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

const whole = (min, max) => fc.integer({ min, max });

/** Order costs fall down the tree by a random amount, so that multiples above 1 are common. */
export function trees(most, falls) {
  const site = fc.record({
    pick: fc.nat(),
    fall: fc.constantFrom(...falls),
    holding: whole(0, 12),
    transport: whole(0, 3),
    demand: whole(100, 3000),
  });
  return fc.array(site, { minLength: 1, maxLength: most }).map((drawn) => {
    const sites = [];
    for (const [index, { pick, fall, holding, ...rest }] of drawn.entries()) {
      const supplier = index === 0 ? undefined : Math.max(0, index - 1 - (pick % 3));
      const order = index === 0 ? 20_000 : sites[supplier].order / fall;
      sites.push({ ...rest, supplier, order, holding: index === 0 ? holding + 4 : holding });
    }
    return sites;
  });
}
