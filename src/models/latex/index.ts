import type { Model } from "../model";
import { core } from "../purchase";
import { completed } from "../purchase/input/decisions";
import type { Plan } from "../purchase/plan";
import type { Problem } from "../purchase/problem";
import { example } from "./example";
import { readPurchases } from "./input/decisions";
import { readProblem } from "./input/read";
import { tables } from "./input/tables";
import { present, VIEWS } from "./report/views";

/** The paper's way in to the purchase model: one item, priced by age, with a delivery for each offer. */
export const latex: Model<typeof tables, Problem, Plan> = {
  ...core,
  name: "latex",
  title: "Buy and truck a perishable",
  question: "What should we buy, from whom, how fresh and on which trucks, to meet demand at the least cost?",
  tables,
  formula: {
    name: "LATEXPLAN",
    arguments: ["supply", "periods", "trucks", "settings", "view", "fixed", "proposal"],
  },
  views: VIEWS,
  example,
  problem: readProblem,
  complete: (problem, rows) => completed(problem, readPurchases(problem, rows)),
  present,
};
