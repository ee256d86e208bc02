import { purchase } from "../../../src/models/purchase";
import { byItem } from "../../../src/models/purchase/fast/by-item";
import { truckloadFlow } from "../../../src/models/purchase/fast/flow/search";
import { Formulation } from "../../../src/models/purchase/formulation";
import { integerModel, RULES } from "../../../src/models/purchase/rules";
import { worthBuyingUnder } from "../../../src/models/purchase/rules/worth-buying";
import { searchProgram, solveByRules } from "../../../src/models/shared/general-solve";
import { auditedValue, Incumbent } from "../../../src/models/shared/incumbent";
import { Program } from "../../../src/solver/program";
import { contextFor, problemOf } from "../../support/solve";

test("a new rule turns off each search that does not list it, and may call for more than all the demand", async () => {
  const problem = problemOf(purchase, {
    Purchase_Offers: [
      ["Supplier", "Price", "Order cost"],
      ["S1", 1, 50],
    ],
    Purchase_Demand: [
      ["Period", "Demand"],
      [1, 10],
      [2, 10],
    ],
  });
  const display = {
    name: "Display stock",
    isActive: () => true,
    worthBuying: () => ({ uses: 80 }),
    formulate: ({ program, stock }) =>
      stock.flat().forEach(({ name, kept }) => program.atLeast(["display", ...name], kept, 80)),
  };
  const rules = [...RULES, display];
  const model = {
    ...integerModel,
    rules,
    declare: () => new Formulation(problem, worthBuyingUnder(rules, problem)),
  };
  const context = await contextFor();
  const incumbent = new Incumbent("cost", (plan) => auditedValue(purchase.audit(problem, plan)), context);
  solveByRules(model, [truckloadFlow, byItem], problem, incumbent, context);
  // Either search would have given 70, for an order of 20.
  expect([incumbent.value, incumbent.settled]).toEqual([150, true]);
});

test("the search goes on with a tighter tolerance when the audit rejects the engine's plan", async () => {
  const program = new Program();
  program.atLeast(["enough"], program.variable(["units"], { integer: true, cost: 1 }), 6 + 5e-8);
  const context = await contextFor();
  const incumbent = new Incumbent("cost", (units) => (units > 6 ? units : undefined), context);
  searchProgram(program, ([units]) => Math.round(units), incumbent, context);
  expect(incumbent.outcome).toEqual({ kind: "plan", plan: 7, bound: 7 });
});
