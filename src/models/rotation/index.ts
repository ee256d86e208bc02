import type { Model } from "../model";
import { audit } from "./audit";
import { complete } from "./complete";
import { checkFiniteOptimum } from "./input/finite-optimum";
import { readProblem } from "./input/read";
import { example } from "./example";
import { advise, explain } from "./report/explain";
import { limits } from "./report/limits";
import { present } from "./report/present";
import type { Plan, Problem } from "./problem";
import { solve } from "./solve";
import { tables } from "./input/tables";
import { views } from "./report/views";

export const rotation: Model<typeof tables, Problem, Plan> = {
  name: "rotation",
  title: "Rotate products on one machine",
  question: "How often should one machine make each of its products, and in what lots?",
  objective: "cost",
  tables,
  formula: { name: "ROTATIONPLAN", arguments: ["products", "settings", "view", "fixed", "proposal"] },
  views,
  example,
  problem: readProblem,
  checkFiniteOptimum,
  solve,
  audit,
  complete,
  present,
  explain,
  advise,
  limits,
};
