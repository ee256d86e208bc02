import type { Model } from "../model";
import { limitsOf } from "../shared/rule";
import { audit } from "./audit";
import { example } from "./example";
import { plainProgram } from "./general";
import { forecasting } from "./history";
import { explainForecast } from "./history/explain";
import { withForecast } from "./history/present";
import { readPurchase, type ForecastProblem } from "./history/read";
import { completed, readDecisions } from "./input/decisions";
import { tables } from "./input/tables";
import type { Plan } from "./plan";
import type { Problem } from "./problem";
import { advise, explain } from "./report/explain";
import { present } from "./report/present";
import { VIEWS } from "./report/views";
import { rules, RULES } from "./rules";
import { solve } from "./solve";
import { leanest } from "./ties";

/** Time may run out before the last limit is tested. */
const BY_PROMISE = [...new Set([rules.shelfLife, rules.oldestFirst, rules.storage, rules.budget, ...RULES])];

/** All that follows from the problem, whichever tables it was read from. */
export const core = {
  objective: "cost",
  solve: (problem, context) => solve(problem, context),
  audit,
  explain,
  limits: (problem, plan) => limitsOf(BY_PROMISE, problem, plan),
  search: (problem) => problem.search,
  program: plainProgram,
} as const satisfies Partial<Model<typeof tables, Problem, Plan>>;

export const purchase: Model<typeof tables, ForecastProblem, Plan> = {
  ...core,
  name: "purchase",
  title: "Decide what to order",
  question: "What should we order, from whom and when, to meet demand at the least cost?",
  tables,
  formula: {
    name: "PURCHASEPLAN",
    arguments: [
      "offers",
      "demand",
      "items",
      "suppliers",
      "settings",
      "view",
      "stock",
      "orders",
      "fixed",
      "proposal",
      "history",
      "recipes",
    ],
  },
  views: VIEWS,
  example,
  forecasting,
  problem: readPurchase,
  complete: (problem, rows) => completed(problem, readDecisions(problem, rows)),
  advise,
  breakTie: leanest,
  present: (problem, plan) => withForecast(problem, plan, present(problem, plan)),
  explain: (problem, context) => explainForecast(problem, explain(problem, context)),
};
