import type { Model } from "../model";
import { conflictsOf } from "../shared/cycle/rule";
import { audit } from "./audit";
import { complete } from "./complete";
import { example } from "./example";
import { checkFiniteOptimum } from "./input/finite-optimum";
import { readProblem } from "./input/read";
import { RULES } from "./rules";
import { limits } from "./report/limits";
import { present } from "./report/present";
import type { Plan, Problem } from "./problem";
import { solve } from "./solve";
import { tables } from "./input/tables";
import { views } from "./report/views";

export const echelon: Model<typeof tables, Problem, Plan> = {
  name: "echelon",
  title: "Time orders along a supply chain",
  question: "How often should each warehouse and shop reorder, and a factory produce?",
  objective: "cost",
  tables,
  formula: { name: "ECHELONPLAN", arguments: ["sites", "demand", "settings", "view", "fixed", "proposal"] },
  views,
  example,
  problem: readProblem,
  checkFiniteOptimum,
  solve,
  audit,
  complete,
  present,
  explain: (problem) => conflictsOf(RULES, problem),
  limits,
};
