import type { Model } from "../model";
import { formulate } from "../shared/general-solve";
import { audit } from "./audit";
import { example } from "./example";
import { general } from "./general";
import { readProblem } from "./input/read";
import { tables } from "./input/tables";
import type { Plan } from "./plan";
import type { Problem } from "./problem";
import { complete } from "./proposal";
import { explain } from "./report/explain";
import { present } from "./report/present";
import { VIEWS } from "./report/views";
import { limits } from "./rules";
import { solve } from "./solve";

export const depot: Model<typeof tables, Problem, Plan> = {
  name: "depot",
  title: "Set kanbans and fill trucks",
  question: "How many kanban cards does each item need, and when should a truck leave for the depot?",
  objective: "cost",
  tables,
  formula: {
    name: "DEPOTPLAN",
    arguments: ["demand", "items", "stages", "settings", "transit", "view", "safety", "fixed", "proposal"],
  },
  views: VIEWS,
  example,
  problem: readProblem,
  solve,
  audit,
  complete,
  present,
  explain,
  limits,
  search: (problem) => problem.search,
  program: (problem) => formulate(general, problem).program,
};
