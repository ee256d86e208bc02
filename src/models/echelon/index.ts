import type { Model } from "../model";
import { audit } from "./audit";
import { example } from "./example";
import { explain } from "./explain";
import { limits } from "./report/limits";
import { present } from "./report/present";
import { problem, type Plan, type Problem } from "./problem";
import { solve } from "./solve";
import { tables } from "./input/tables";
import { views } from "./report/views";

export const echelon: Model<typeof tables, Problem, Plan> = {
  name: "echelon",
  title: "Time orders along a supply chain",
  question:
    "How often should the factory produce, and each warehouse and shop reorder, when demand follows the seasons?",
  objective: "cost",
  tables,
  formula: { name: "ECHELONPLAN", arguments: ["sites", "demand", "settings", "view"] },
  views,
  example,
  problem,
  solve,
  audit,
  present,
  explain,
  limits,
};
