import type { Model } from "../model";
import { audit } from "./audit";
import { example } from "./example";
import { explain } from "./report/explain";
import { limits } from "./report/limits";
import { present } from "./report/present";
import { problem, type Plan, type Problem } from "./problem";
import { solve } from "./solve";
import { tables } from "./input/tables";
import { views } from "./report/views";

export const rotation: Model<typeof tables, Problem, Plan> = {
  name: "rotation",
  title: "Rotate products on one machine",
  question:
    "How often should one machine make each of its products, and how often should we order their materials?",
  objective: "cost",
  tables,
  formula: { name: "ROTATIONPLAN", arguments: ["products", "settings", "view"] },
  views,
  example,
  problem,
  solve,
  audit,
  present,
  explain,
  limits,
};
