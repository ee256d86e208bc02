import fc from "fast-check";
import { mix } from "../../../src/models/network";

export const SEEDED = { seed: 20150303, numRuns: 60 };

const LINES = {
  demand: "Demand",
  timeA: 'Manufacturing time for material "a"',
  timeB: 'Manufacturing time for material "b"',
  defectA: 'Percent defective of material "a"',
  defectB: 'Percent defective of material "b"',
  deviationA: 'Defect deviation of material "a"',
  deviationB: 'Defect deviation of material "b"',
  costA: 'Cost of material "a"',
  costB: 'Cost of material "b"',
  hourCost: "Manufacturing cost",
  hours: "Manufacturing capacity",
  shortageCost: "Shortage cost",
  transportCost: "Transportation cost",
  sellingPrice: "Selling price",
  fillRate: "Fill rate",
  budget: "Robust budget",
  balance: "Balance",
  solver: "Solver",
};

/** Table I with some values replaced or added. Rates are fractions. */
export function tableOne(values = {}) {
  const lines = new Map(
    mix.example.tables.Mix_Parameters.slice(1).map(([name, value, unit]) => [
      name,
      unit === "%" ? value / 100 : value,
    ]),
  );
  for (const [key, value] of Object.entries(values)) lines.set(LINES[key] ?? key, value);
  return { Mix_Parameters: [["Parameter", "Value"], ...lines] };
}

const between = (min, max) => fc.integer({ min, max });
const exactly = (count, item) => fc.array(item, { minLength: count, maxLength: count });
const mostly = (item, otherwise) =>
  fc.oneof({ weight: 5, arbitrary: item }, { weight: 1, arbitrary: otherwise });
const lane = mostly(between(0, 12), fc.constant(null));

/** Networks in whole numbers: times in tenths of an hour, rates in percent, and `null` for a missing lane. */
export function networks({ materials, plants, retailers, demand, hours }) {
  const sizes = fc.tuple(between(1, materials), between(1, plants), between(1, retailers));
  return sizes
    .chain(([materialCount, plantCount, retailerCount]) =>
      fc.record({
        plants: exactly(
          plantCount,
          fc.record({
            hours: between(0, hours),
            hourCost: between(0, 30),
            price: between(40, 130),
            processes: exactly(
              materialCount,
              fc.record({
                time: between(6, 15),
                defect: fc.constantFrom(0, 0, 5, 10, 20, 25, 37, 50),
                deviation: fc.constantFrom(0, 5, 10, 30, 50),
              }),
            ),
            lanes: exactly(retailerCount, lane),
          }),
        ),
        offers: exactly(
          materialCount + 1,
          fc.record({
            price: between(1, 40),
            capacity: fc.oneof(fc.constant(Infinity), between(1, demand)),
            lanes: exactly(plantCount, lane),
          }),
        ).map((offers) => offers.map((offer, index) => ({ ...offer, material: index % materialCount }))),
        demands: exactly(retailerCount, between(0, demand)),
        shortageCost: between(0, 20),
        fill: fc.constantFrom(0, 0, 30, 60, 100),
        rule: fc.constantFrom(
          { budget: 0 },
          { budget: 0, exact: true },
          { budget: 0.5 },
          { budget: 1.5 },
          { budget: 9 },
        ),
      }),
    )
    .filter(({ plants: own }) => own.some(({ lanes }) => lanes.some((cost) => cost !== null)));
}

/** `money` multiplies every amount of money. */
export function tablesOf({ plants, offers, demands, shortageCost, fill, rule }, money = 1) {
  const lanes = (from, prefix, costs) =>
    costs.flatMap((cost, to) => (cost === null ? [] : [[from, `${prefix}${to + 1}`, cost * money]]));
  return {
    Network_Materials: [
      ["Material", "Plant", "Unit time", "Defect rate", "Defect deviation"],
      ...plants.flatMap(({ processes }, plant) =>
        processes.map(({ time, defect, deviation }, material) => [
          `M${material + 1}`,
          `P${plant + 1}`,
          time / 10,
          defect / 100,
          deviation / 100,
        ]),
      ),
    ],
    Network_Supply: [
      ["Supplier", "Material", "Price", "Capacity"],
      ...offers.map(({ material, price, capacity }, offer) => [
        `S${offer + 1}`,
        `M${material + 1}`,
        price * money,
        capacity === Infinity ? "unlimited" : capacity,
      ]),
    ],
    Network_Plants: [
      ["Plant", "Capacity", "Hour cost", "Selling price"],
      ...plants.map(({ hours, hourCost, price }, plant) => [
        `P${plant + 1}`,
        hours,
        hourCost * money,
        price * money,
      ]),
    ],
    Network_Retailers: [
      ["Retailer", "Demand"],
      ...demands.map((demand, retailer) => [`R${retailer + 1}`, demand]),
    ],
    Network_Lanes: [
      ["From", "To", "Cost"],
      ...offers.flatMap((offer, index) => lanes(`S${index + 1}`, "P", offer.lanes)),
      ...plants.flatMap((plant, index) => lanes(`P${index + 1}`, "R", plant.lanes)),
    ],
    Network_Settings: [
      ["Setting", "Value"],
      ["Shortage cost", shortageCost * money],
      ["Fill rate", fill / 100],
      ["Robust budget", rule.budget],
      ["Balance", rule.exact ? "exact" : "at most"],
      ["Gap", 0],
    ],
  };
}

export const factOf = (result, label) => result.facts.find((fact) => fact.label === label)?.value;
export const textsOf = (result, severity) =>
  result.messages.filter((message) => message.severity === severity).map((message) => message.text);
