// A rule is added as docs/architecture.md says, and no search or reduction is told of it.
import shapes from "../../../bench/shapes/purchase";
import { purchase } from "../../../src/models/purchase";
import { orderCaps } from "../../../src/models/purchase/general";
import { RULES } from "../../../src/models/purchase/rules";
import { solve as search } from "../../../src/models/purchase/solve";
import { auditedValue } from "../../../src/models/shared/incumbent";
import { times } from "../../../src/solver/program";
import { contextFor, problemOf } from "../../support/solve";
import { demandOf, said, solve, table, tablesFrom } from "./support";

let mockIsBroken;
jest.mock("../../../src/models/purchase/audit", () => ({
  audit(problem, plan) {
    const { faults, parts } = jest.requireActual("../../../src/models/purchase/audit").audit(problem, plan);
    return {
      parts,
      faults: mockIsBroken(problem, plan) ? [...faults, { text: "It breaks the new rule." }] : faults,
    };
  },
}));

function addRule(name, formulate, isBroken) {
  RULES.push({ name, isActive: () => true, formulate });
  mockIsBroken = isBroken;
}

afterEach(() => {
  const rule = RULES.pop();
  if (orderCaps.supports.includes(rule)) orderCaps.supports.pop();
});

/** The entries of a list, by item and then by supplier. */
function bySource(list, offerOf) {
  const items = [];
  for (const entry of list) ((items[offerOf(entry).item] ??= [])[offerOf(entry).supplier] ??= []).push(entry);
  return items.filter(Boolean).map((suppliers) => suppliers.filter(Boolean));
}

const addMostSuppliers = (most) =>
  addRule(
    "Most suppliers per item",
    (formulation) =>
      bySource(formulation.lines, ({ offer }) => offer).forEach((suppliers, item) => {
        const used = suppliers.map((lines, supplier) => {
          const uses = formulation.wholeNumber(["uses", item, supplier], 1, ({ quantities }) =>
            lines.some(({ offer }) => quantities[offer.index] > 0),
          );
          for (const line of lines)
            formulation.program.atMost(["if_used", ...line.name], formulation.ordered(line), uses);
          return uses;
        });
        formulation.program.atMost(["most_suppliers", item], used, most);
      }),
    ({ offers }, { orders }) =>
      bySource(orders, ({ offer }) => offers[offer]).some(({ length }) => length > most),
  );

const addHalfAtMost = () =>
  addRule(
    "No supplier above half of an item",
    ({ program, lines }) =>
      bySource(lines, ({ offer }) => offer).forEach((suppliers, item) => {
        const bought = suppliers.map((own) => own.map(({ quantity }) => quantity));
        bought.forEach((own, supplier) => program.atMost(["half", item, supplier], own, times(0.5, bought)));
      }),
    ({ offers }, { orders }) =>
      bySource(orders, ({ offer }) => offers[offer]).some((suppliers) => {
        const total = (own) => own.reduce((sum, { quantity }) => sum + quantity, 0);
        return suppliers.some((own) => total(own) > total(suppliers.flat()) / 2 + 1e-6);
      }),
  );

test("twenty items keep their plan under a harmless new rule, and the search by item proves nothing", async () => {
  addMostSuppliers(99);
  const problem = problemOf(purchase, shapes[0].generate(1));
  // With an engine that finds nothing, only the search by item can have found the plan.
  const engine = { name: "highs", solve: () => ({ status: "stopped", objective: NaN, bound: -Infinity }) };
  const { kind, plan, bound } = search(problem, { ...(await contextFor({ gap: 0.005 })), engine });
  expect([kind, bound]).toEqual(["plan", 0]);

  const rule = RULES.pop();
  const proven = search(problem, await contextFor({ gap: 0.005 }));
  RULES.push(rule);
  expect(auditedValue(purchase.audit(problem, plan))).toBeLessThanOrEqual(proven.bound * 1.006);
});

test("a new rule that binds is kept, and its optimum is proven", async () => {
  addMostSuppliers(1);
  const Offers = table("Supplier, Price, Capacity", ["Mill", 1, 6], ["Farm", 3, "unlimited"]);
  expect(await solve({ Offers })).toMatchObject({ status: "optimal", objective: 60 });
});

const SHARED_OUT = {
  Offers: table("Supplier, Price, Minimum order", ["A", 1, 100], ["B", 1.1, 0], ["C", 50, 0]),
  Demand: demandOf(10),
};
const Proposal = table("Supplier, Period, Quantity", ["A", 1, 100], ["B", 1, 100]);

test("a new rule that makes it pay to order past the caps gets its true optimum", async () => {
  addHalfAtMost();
  const { status, objective } = await solve(SHARED_OUT);
  expect([status, objective]).toEqual(["optimal", 210]);
  expect(() => purchase.program(problemOf(purchase, tablesFrom(SHARED_OUT)))).toThrow(
    /caps on orders do not hold/,
  );
});

test("no plan within the caps is no proof that there is none", async () => {
  addHalfAtMost();
  const { status, objective } = await solve({ ...SHARED_OUT, Offers: SHARED_OUT.Offers.slice(0, 3) });
  expect([status, objective]).toEqual(["optimal", 210]);
});

describe("where the caps list that rule by mistake", () => {
  beforeEach(() => {
    addHalfAtMost();
    orderCaps.supports.push(RULES.at(-1));
  });

  test("a better proposal withdraws the false bound", async () => {
    const result = await solve({ ...SHARED_OUT, Proposal });
    expect(result).toMatchObject({ status: "heuristic", objective: 255.5, bound: null, gap: null });
    expect(result.proposal.headline).toMatch(/better by 45.50 than this one, which is not proven/);
    expect(result.messages).toContainEqual(said("warning", /not proven the best/));
    const summary = result.views.find(({ name }) => name === "summary");
    expect(summary.rows.slice(0, 4).map(([, value]) => value)).toEqual(["heuristic", 255.5, "", ""]);
  });

  test("a proposal that keeps every rule withdraws the false verdict that there is no plan", async () => {
    const result = await solve({ ...SHARED_OUT, Offers: SHARED_OUT.Offers.slice(0, 3), Proposal });
    expect(result).toMatchObject({
      status: "no plan",
      headline: expect.stringMatching(/yours keeps every rule/),
    });
  });

  test.each([
    ["withdraws it if it keeps the fixed orders", 0, "D", "heuristic"],
    ["leaves it if it does not", 5, "C", "optimal"],
  ])("beside fixed orders, a better proposal %s", async (_, quantity, supplier, status) => {
    const Fixed = table("Supplier, Period, Quantity", [supplier, 1, quantity]);
    const Offers = [...SHARED_OUT.Offers, ["D", 90, 0]];
    expect((await solve({ ...SHARED_OUT, Offers, Fixed, Proposal })).status).toBe(status);
  });
});
