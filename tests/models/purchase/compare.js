import assert from "node:assert/strict";
import { purchase } from "../../../src/models/purchase";
import { solve } from "../../../src/models/purchase/solve";
import { auditedValue } from "../../../src/models/shared/incumbent";
import { contextFor, problemOf } from "../../support/solve";
import { bruteForce, costOfOrders } from "./brute-force";
import { hasWholeOptimum, tablesOf } from "./random-firm";

/** Above all that the demand, reserves, breaks and minimums of a small firm come to. */
const MOST_TRIED = 18;

export const sameCost = (a, b) =>
  a === b || Math.abs(a - b) <= 1e-7 * Math.min(Math.abs(a), Math.abs(b)) + 1e-12;

/** The proven least cost, Infinity if there is no plan, with the orders as a firm's own. */
export async function optimumOf(tables, { searches, solver } = {}) {
  const problem = problemOf(purchase, tables);
  const context = await contextFor({ solver });
  const { kind, plan, bound } = solve(problem, context, searches);
  if (kind === "infeasible") return { problem, cost: Infinity, orders: [] };
  assert.equal(kind, "plan");
  const cost = auditedValue(purchase.audit(problem, plan));
  assert.ok(sameCost(bound, cost), `the bound is ${bound} and the cost ${cost}`);
  assert.ok(Math.max(...context.bounds) <= cost * (1 + 1e-7), "a bound on the way is above the cost");
  const indexOf = (name) => Number(name.slice(1)) - 1;
  const orders = plan.orders.map(({ offer, quantity }) => {
    const { supplier, item, period } = problem.offers[offer];
    return {
      supplier: indexOf(problem.suppliers[supplier]),
      item: indexOf(problem.items[item].name),
      period,
      quantity,
    };
  });
  return { problem, cost, orders };
}

/** Throws unless the fast route and the general solve agree, at a cost that the independent replay confirms. */
export async function compareRoutes(firm) {
  const tables = tablesOf(firm);
  const [fast, general] = [await optimumOf(tables), await optimumOf(tables, { searches: [] })];
  assert.ok(sameCost(fast.cost, general.cost), `fast ${fast.cost}, general ${general.cost}`);
  for (const { cost, orders } of fast.cost < Infinity ? [fast, general] : []) {
    const replayed = costOfOrders(firm, orders);
    assert.ok(sameCost(cost, replayed), `audited ${cost}, replayed ${replayed}`);
  }
  return fast;
}

/** The same, and brute force must agree too. */
export async function compareWithBruteForce(firm) {
  const found = await compareRoutes(firm);
  const { cost, orders } = found;
  const most = Math.ceil(Math.max(MOST_TRIED, ...orders.map(({ quantity }) => quantity)));
  const { cost: tried } = bruteForce(firm, most, cost + 1e-5);
  const agrees = sameCost(cost, tried) || (!hasWholeOptimum(firm) && tried > cost);
  assert.ok(agrees, `solved ${cost}, brute force ${tried}`);
  return found;
}
