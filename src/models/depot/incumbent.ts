import type { Context, SearchContext } from "../model";
import { auditedValue, Incumbent } from "../shared/incumbent";
import { audit } from "./audit";
import type { Plan } from "./plan";
import type { Problem } from "./problem";

export const incumbentFor = (problem: Problem, context: Context & Partial<SearchContext<Plan>>) =>
  new Incumbent<Plan>("cost", (plan) => auditedValue(audit(problem, plan)), context);
