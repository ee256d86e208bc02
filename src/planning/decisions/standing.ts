import type { Context, Model } from "../../models/model";
import { gridOf } from "../../tables/writing/draft";
import { prepare } from "../prepare";
import type { Request } from "../types";

/**
 * The request's standing decisions as a whole plan, which is yet to be audited. The inputs may have changed in any
 * way since they were made, so decisions that no longer read are no fault: there is just no such plan.
 */
export function standingPlan(model: Model, problem: unknown, request: Request, context: Context): unknown {
  if (!request.standing) return undefined;
  const inputs = { ...request.inputs, [model.tables.proposal.name]: gridOf(request.standing, {}) };
  const read = prepare(model, { ...request, inputs });
  const completion =
    read.problem === undefined ? undefined : model.complete?.(problem, read.proposal, context);
  return completion?.faults?.length ? undefined : completion?.plan;
}
