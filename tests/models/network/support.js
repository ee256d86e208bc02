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

/** Table I as a network. */
export const PAPER = {
  Network_Materials: [
    ["Material", "Unit time", "Defect rate"],
    ["a", 0.7, 0],
    ["b", 1, 0.1],
  ],
  Network_Supply: [
    ["Supplier", "Material", "Price"],
    ["Cairo", "a", 30],
    ["Cairo", "b", 10],
  ],
  Network_Plants: [
    ["Plant", "Capacity", "Hour cost", "Selling price"],
    ["Giza", 480, 35, 100],
  ],
  Network_Retailers: [
    ["Retailer", "Demand"],
    ["Suez", 480],
  ],
  Network_Lanes: [
    ["From", "To", "Cost"],
    ["Cairo", "Giza", 10],
    ["Giza", "Suez", 10],
  ],
  Network_Settings: [
    ["Setting", "Value"],
    ["Shortage cost", 10],
  ],
};

/** Two plants, three retailers, and a least cost of 690: P1 serves R1 and 20 of R2. */
export const TRANSPORT = {
  Network_Plants: [
    ["Plant", "Capacity"],
    ["P1", 100],
    ["P2", 200],
  ],
  Network_Retailers: [
    ["Retailer", "Demand"],
    ["R1", 80],
    ["R2", 70],
    ["R3", 60],
  ],
  Network_Lanes: [
    ["From", "To", "Cost"],
    ["P1", "R1", 2],
    ["P1", "R2", 3],
    ["P1", "R3", 9],
    ["P2", "R1", 6],
    ["P2", "R2", 4.6],
    ["P2", "R3", 4],
  ],
};

/** The tables with one more column in one of them. */
export function withColumn(tables, name, header, values) {
  return {
    ...tables,
    [name]: tables[name].map((row, index) => [...row, index ? values[index - 1] : header]),
  };
}

export const settings = (...lines) => ({ Network_Settings: [["Setting", "Value"], ...lines] });

export const factOf = (result, label) => result.facts.find((fact) => fact.label === label)?.value;
export const textsOf = (result, severity) =>
  result.messages.filter((message) => message.severity === severity).map((message) => message.text);
