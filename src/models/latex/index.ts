import type { Model } from "../model";
import { audit } from "./audit";
import { example } from "./example";
import { explain } from "./explain";
import { plainProgram } from "./formulation";
import { limits } from "./limits";
import type { Plan } from "./plan";
import { readProblem, type Problem } from "./problem";
import { solve } from "./solve";
import { tables } from "./tables";
import { present, VIEWS } from "./views";

export const latex: Model<typeof tables, Problem, Plan> = {
  name: "latex",
  title: "Buy and truck a perishable",
  question: "What should we buy, from whom, how fresh and on which trucks, to meet demand at the least cost?",
  objective: "cost",
  tables,
  formula: { name: "LATEXPLAN", arguments: ["supply", "periods", "trucks", "settings", "view"] },
  views: VIEWS,
  example,
  problem: readProblem,
  solve,
  audit,
  present,
  explain,
  limits,
  search: (problem) => problem.search,
  program: plainProgram,
};
