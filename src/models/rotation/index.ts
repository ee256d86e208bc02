import type { Model } from "../model";
import { audit } from "./audit";
import { example } from "./example";
import { explain } from "./explain";
import { limits } from "./limits";
import { present } from "./present";
import { problem, type Plan, type Problem } from "./problem";
import { solve } from "./solve";
import { tables } from "./tables";
import { views } from "./views";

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
