import type { Model } from "../model";
import { audit } from "./audit";
import { mixExample, networkExample } from "./example";
import { explain } from "./report/explain";
import { plainProgram } from "./formulation";
import { limits } from "./limits";
import { readMix } from "./input/read-mix";
import { mixTables } from "./input/mix-tables";
import { readNetwork } from "./input/read-network";
import { networkTables } from "./input/network-tables";
import type { Plan } from "./plan";
import type { Problem } from "./problem";
import { solve } from "./solve";
import { present, VIEWS } from "./report/views";

const shared = {
  objective: "profit",
  views: VIEWS,
  solve,
  audit,
  present,
  explain,
  limits,
  search: (problem: Problem) => problem.search,
  program: plainProgram,
} as const;

export const mix: Model<typeof mixTables, Problem, Plan> = {
  ...shared,
  name: "mix",
  title: "Choose between materials",
  question: "Should the plant use the cheap material, the fast one, or some of each?",
  tables: mixTables,
  formula: { name: "MIXPLAN", arguments: ["parameters", "view"] },
  example: mixExample,
  problem: readMix,
};

export const network: Model<typeof networkTables, Problem, Plan> = {
  ...shared,
  name: "network",
  title: "Source, make and deliver",
  question: "Which materials should each plant buy, from whom, and which retailers should it serve?",
  tables: networkTables,
  formula: {
    name: "NETWORKPLAN",
    arguments: ["materials", "supply", "plants", "retailers", "lanes", "settings", "view"],
  },
  example: networkExample,
  problem: readNetwork,
};
