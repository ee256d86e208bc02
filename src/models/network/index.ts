import type { Model } from "../model";
import { limitsOf } from "../shared/rule";
import { audit } from "./audit";
import { complete } from "./complete";
import { mixExample, networkExample } from "./example";
import { mixTables } from "./input/mix-tables";
import { networkTables } from "./input/network-tables";
import { readMix } from "./input/read-mix";
import { readNetwork } from "./input/read-network";
import type { Plan } from "./plan";
import type { Problem } from "./problem";
import { explain } from "./report/explain";
import { MIX_VIEWS, NETWORK_VIEWS, present } from "./report/present";
import { RULES } from "./rules";
import { plainProgram, solve } from "./solve";

const shared = {
  objective: "profit",
  goalOf: (problem: Problem) => problem.goal,
  solve,
  audit,
  complete,
  present,
  explain,
  limits: (problem: Problem, plan: Plan) => limitsOf(RULES, { ...problem, objectiveOnly: true }, plan),
  search: (problem: Problem) => problem.search,
  program: plainProgram,
} as const;

export const mix: Model<typeof mixTables, Problem, Plan> = {
  ...shared,
  name: "mix",
  title: "Choose between materials",
  question: "Should the plant use the cheap material, the fast one, or some of each?",
  tables: mixTables,
  formula: { name: "MIXPLAN", arguments: ["parameters", "view", "fixed", "proposal"] },
  views: MIX_VIEWS,
  example: mixExample,
  problem: readMix,
};

export const network: Model<typeof networkTables, Problem, Plan> = {
  ...shared,
  name: "network",
  title: "Source, make and deliver",
  question:
    "Which plants should work, what should each buy and from whom, and which retailers should it serve?",
  tables: networkTables,
  formula: {
    name: "NETWORKPLAN",
    arguments: [
      "materials",
      "supply",
      "plants",
      "retailers",
      "lanes",
      "settings",
      "view",
      "fixed",
      "proposal",
    ],
  },
  views: NETWORK_VIEWS,
  example: networkExample,
  problem: readNetwork,
};
