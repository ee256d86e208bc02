import { MODELS } from "../../models";
import type { Table, Tables } from "../../tables/declaration";
import { nameKey, sameName } from "../../tables/names";
import { refutes, unproven } from "../result";
import type { Request, Result, SolveControl } from "../types";
import { withFixedCost } from "./fixed-cost";
import { withProposal } from "./proposal";

type Solve = (request: Request, control?: SolveControl) => Promise<Result>;

function without(table: Table | undefined, request: Request): Request {
  if (!table) return request;
  const isOther = (name: string | undefined) => name === undefined || !sameName(name, table.name);
  return {
    ...request,
    inputs: { ...request.inputs, [table.name]: undefined },
    changes: request.changes?.filter((change) => isOther(change.table)),
    notices: request.notices?.filter((notice) => isOther(notice.table)),
  };
}

/** Whether a row names one of the table's fields, and holds no figure. */
function isHeaders({ fields }: Table, row: readonly unknown[]): boolean {
  const names = Object.values(fields).flatMap(({ name, synonyms = [] }) => [name, ...synonyms].map(nameKey));
  const texts = row.filter(Boolean).map((cell) => String(cell).replace(/\(.*\)/, ""));
  return texts.some((text) => names.includes(nameKey(text))) && !texts.some((text) => /^\s*\d/.test(text));
}

/** Whether the table is there with more than its headers, or something is to be said of it. */
function isUsed(table: Table | undefined, { inputs, notices = [] }: Request): boolean {
  if (!table) return false;
  const filled = inputs[table.name]?.cells.filter((row) => row.some(Boolean)) ?? [];
  const hasRows = filled.length > 1 || filled.some((row) => !isHeaders(table, row));
  return hasRows || notices.some((notice) => notice.table === table.name);
}

/** Whether a priced plan shows a result's bound, or its "infeasible", to be false. */
function disproves({ objective, parts }: Result, { status, goal, bound }: Result): boolean {
  return (
    objective !== null &&
    (status === "infeasible" || (bound !== null && refutes(goal, { objective, parts }, bound)))
  );
}

/**
 * The optimum, with the proposal's price and the cost of the fixed decisions beside it. Each of the three is a solve of
 * its own, so editing a proposal, or fixing a decision, uses what was solved before.
 */
export async function solveBeside(
  request: Request,
  solve: Solve,
  control: SolveControl = {},
): Promise<Result> {
  const { fixed, proposal }: Partial<Tables> =
    MODELS.find(({ name }) => name === request.model)?.tables ?? {};
  const plain = without(proposal, request);
  if (request.task === "optimum") return solve(plain, control);

  const aside = (whole: Request, task?: Request["task"]) =>
    solve({ ...without(fixed, whole), limits: false, standing: undefined, task }, { signal: control.signal });
  const [priced, best, free] = await Promise.all([
    isUsed(proposal, request) ? aside(request, "proposal") : undefined,
    solve(plain, control),
    isUsed(fixed, request) ? aside(plain) : undefined,
  ]);
  // A proposal tells against a bound on the plans with the fixed decisions only if it keeps them.
  const asFixed = () =>
    solve({ ...request, limits: false, standing: undefined, task: "proposal" }, { signal: control.signal });
  const isBetter = priced !== undefined && disproves(priced, best);
  const isRefuted = isBetter && (!free || disproves(await asFixed(), best));
  const checked = isRefuted ? unproven(best) : best;
  const result = free
    ? withFixedCost(checked, priced && disproves(priced, free) ? unproven(free) : free)
    : checked;
  return priced && proposal ? withProposal(result, priced, proposal.name, isBetter && !isRefuted) : result;
}
