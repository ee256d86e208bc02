import { mix, network } from "../../../src/models/network";
import { contextFor, problemOf } from "../../support/solve";
import { tableOne } from "./support";

const flows = (a, b, delivered, bound = Infinity) => ({
  orders: [a, b].map((units, offer) => ({ offer, plant: 0, units })),
  deliveries: [{ route: 0, units: delivered }],
  bound,
});
const faultsOf = (values, plan) =>
  mix
    .audit(problemOf(mix, tableOne(values)), plan)
    .faults.map(({ text }) => text)
    .join(" ");

test("the paper's plan passes", () => {
  expect(faultsOf({}, flows(130, 389, 480))).toBe("");
});

test.each([
  ["too many hours", {}, flows(131, 389, 480), /works 480.7 hours of 480/],
  ["a unit that is not there", {}, flows(130, 388, 480), /ships 480 of 479.2/],
  ["a unit that is a billionth short", { defectA: 1e-12 }, flows(480, 0, 480), /ships 480/],
  ["more than the demand", {}, flows(500, 0, 481), /more than its demand/],
  ["less than the fill rate", { fillRate: 0.5 }, flows(239, 0, 239), /less than the fill rate/],
  ["a fraction of a unit", {}, flows(130, 388.9, 480), /whole number/],
  ["a negative order", {}, flows(500, -1, 480), /whole number/],
  ["a surplus under exact balance", { balance: "exact" }, flows(130, 389, 480), /ships 480 of 480.1/],
  ["no cover for the worst case", { deviationB: 0.02 }, flows(130, 389, 480), /ships 480 of 472.32/],
  [
    "no cover for one and a half deviations",
    { deviationA: 0.1, deviationB: 0.1, budget: 1.5 },
    flows(100, 200, 256),
    /ships 256 of 255/,
  ],
  ["a broken nominal plan", {}, { ...flows(0, 0, 0), nominal: flows(1, 0, 2) }, /In the nominal plan/],
  ["a false nominal bound", {}, { ...flows(0, 0, 0), nominal: flows(130, 389, 480, 13000) }, /its own bound/],
])("%s is caught", (_, values, plan, fault) => {
  expect(faultsOf(values, plan)).toMatch(fault);
});

test.each([
  [{ offer: 3, plant: 0, units: 501 }, /sells 501 units of Recycled, and its capacity is 500/],
  [{ offer: 9, plant: 0, units: 1 }, /cannot get or use/],
  [{ offer: 0, plant: 2, units: 1 }, /a lane that exists/],
])("the order %j is caught", (order, fault) => {
  const { faults } = network.audit(problemOf(network, network.example.tables), {
    orders: [order],
    deliveries: [],
  });
  expect(faults.map(({ text }) => text).join(" ")).toMatch(fault);
});

test("a nominal plan that is not proven is shown as such", async () => {
  const problem = problemOf(mix, tableOne({ deviationB: 0.02 }));
  const { plan } = mix.solve(problem, await contextFor());
  const { views, messages } = mix.present(problem, { ...plan, nominal: { ...plan.nominal, bound: 13554.2 } });
  const proof = views.find((view) => view.name === "robust").rows.at(-1);
  expect(proof).toEqual(["Proof", "optimal", "within 1% of the best"]);
  expect(messages).toMatchObject([{ severity: "warning", text: expect.stringContaining("may be higher") }]);
});
