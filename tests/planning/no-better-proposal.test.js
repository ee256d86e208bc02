/* A proposal that beats a bound withdraws it. So a true `optimal` must outlast every proposal near its plan. */
import fc from "fast-check";
import { findModel } from "../../src/models";
import * as depot from "../models/depot/inputs";
import * as echelon from "../models/echelon/support";
import * as network from "../models/network/random";
import * as rotation from "../models/rotation/support";
import { assertProperty } from "../support/seeds";
import { solveTables } from "../support/solve";

const each = (change) => (values) => values.map(change);
const one = (change) => (values, pick) =>
  values.map((value, at) => (at === pick % values.length ? change(value) : value));

const OTHER_CYCLES = [
  ...[0.5, 0.999, 1.001, 2].map((factor) => each((days) => days * factor)),
  ...[0.5, 0.9985, 1.0015, 2].map((factor) => one((days) => days * factor)),
  ...[-7, 7].map((step) => each((days) => Math.max(7, days + step))),
];
const OTHER_AMOUNTS = [
  ...[-1, 1].map((step) => one((units) => Math.max(0, units + step))),
  each((units) => Math.max(0, units - 1)),
  each(Math.floor),
  one(() => 0),
];
const OTHER_WEIGHTS = [
  ...OTHER_AMOUNTS,
  ...[0.75, 0.999999, 1.000001].map((factor) => each((units) => units * factor)),
];

const calendars = fc.constantFrom({}, { "Base period": 7 });
const networks = network
  .networks(
    { materials: 2, plants: 2, retailers: 2, demand: 9, hours: 20 },
    network.featuresWith([], ["fixed rows"]),
  )
  .map((data) => network.tablesOf(data));

const rotations = fc
  .tuple(
    rotation.productLists(3, [5, 12]),
    calendars,
    fc.constantFrom("common", "power of two", "independent"),
  )
  .map(([products, calendar, Frequencies]) => {
    const bought = products.map((product) => ({ ...product, P: "unlimited", Ts: 0, HR: 0 }));
    return rotation.tablesOf(Frequencies === "independent" ? bought : products, { ...calendar, Frequencies });
  });
const chains = fc
  .tuple(echelon.trees(4, [1, 5, 40]), calendars, fc.constantFrom("paper", "local", "echelon"))
  .map(([sites, calendar, Holding]) => echelon.tablesOf(sites, { ...calendar, Holding }));
const depots = depot
  .inputs(
    depot.TINY,
    depot.OPTIONAL_RULES.filter((rule) => rule !== "Fixed kanbans"),
  )
  .map((input) => depot.tablesOf(input));

test.each([
  ["echelon", "", chains, OTHER_CYCLES],
  ["rotation", "", rotations, OTHER_CYCLES],
  ["network", " in pieces", networks, OTHER_AMOUNTS],
  ["network", " in tonnes", networks.map((tables) => network.resized(tables, 1, " (t)")), OTHER_WEIGHTS],
  ["depot", "", depots, OTHER_AMOUNTS],
])("in %s%s, no proposal that passes its audit beats the optimum", async (name, _, drawn, changes) => {
  const model = findModel(name);
  let priced = 0;
  const property = fc.asyncProperty(drawn, fc.nat(), async (tables, pick) => {
    const best = await solveTables(model, tables);
    fc.pre(best.status === "optimal");
    const { columns, rows } = best.decisionTable;
    for (const change of changes) {
      const values = change(
        rows.map((row) => row.at(-1)),
        pick,
      );
      const proposed = [
        columns.map(({ header }) => header),
        ...rows.map((row, at) => [...row.slice(0, -1), values[at]]),
      ];
      const { status, proposal } = await solveTables(model, {
        ...tables,
        [model.tables.proposal.name]: proposed,
      });
      expect(status).toBe("optimal");
      if (!proposal.feasible) continue;
      priced++;
      const gain = (best.goal === "cost" ? 1 : -1) * (best.objective - proposal.objective);
      expect(gain).toBeLessThanOrEqual(1e-8 * Math.max(1, Math.abs(best.objective)));
    }
  });
  await assertProperty(property, { seed: 21, numRuns: 8, endOnFailure: true });
  expect(priced).toBeGreaterThan(0);
});
