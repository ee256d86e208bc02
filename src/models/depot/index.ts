import type { Model } from "../model";
import { audit } from "./audit";
import { example } from "./example";
import { explain } from "./report/explain";
import { plainProgram } from "./formulation";
import { limits } from "./limits";
import type { Plan } from "./plan";
import { readProblem, type Problem } from "./problem";
import { solve } from "./solve";
import { tables } from "./input/tables";
import { present, VIEWS } from "./report/views";

export const depot: Model<typeof tables, Problem, Plan> = {
  name: "depot",
  title: "Set kanbans and fill trucks",
  question: "How many kanbans should each stage have, and when should a truck leave for the depot?",
  objective: "cost",
  tables,
  formula: {
    name: "DEPOTPLAN",
    arguments: ["demand", "items", "stages", "settings", "transit", "view", "safety"],
  },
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
