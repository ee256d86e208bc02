import type { Outcome, SearchContext } from "../../model";
import type { FastPath } from "../../shared/rule";
import type { Plan, Problem } from "../problem";

export interface Search extends FastPath<Problem> {
  /** For a problem in which no rule has a conflict. */
  run(problem: Problem, context: Omit<SearchContext<Plan>, "engine">): Outcome<Plan>;
}
