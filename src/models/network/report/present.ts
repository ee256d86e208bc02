import type { Decision, Fact, Presentation } from "../../presentation";
import { sum, tidy } from "../../shared/numbers";
import { named } from "../../shared/words";
import { ledgerOf, type Ledger } from "../audit/ledger";
import { routeName } from "../lanes";
import type { Order, Plan } from "../plan";
import type { Problem } from "../problem";
import { choosesPlants } from "../quantities";
import { chartsOf } from "./charts";
import { headlineOf } from "./headline";
import { compareWithNominal } from "./robust";
import { switchPointsView } from "./switch-points";
import { fillRateOf, hoursUsed, inUnits, unitsByMaterial, unitsFormat, unitsOfMaterial } from "./totals";
import {
  decisionTable,
  deliveriesView,
  hoursView,
  isDecided,
  ordersView,
  planView,
  plantsView,
  productionView,
} from "./views";

export const MIX_VIEWS = [
  { name: "plan", about: "What to buy from whom for each plant, and what to deliver where." },
  { name: "orders", about: "The orders by supplier, with their cost." },
  { name: "production", about: "Units made, good units and scrap, by plant and material." },
  { name: "deliveries", about: "Demand, deliveries and fill rate by retailer." },
  { name: "hours", about: "The hours that each plant uses, and what it ships." },
  { name: "robust", about: "The robust plan beside the nominal one, with the price of robustness." },
  { name: "switch points", about: "Where the best material changes, and which to use now and why." },
] as const;

export const NETWORK_VIEWS = [
  ...MIX_VIEWS,
  { name: "plants", about: "Which plants work, how full they are, and their fixed costs." },
] as const;

/** A sweep follows the units of this many materials. */
const MOST_MATERIALS_TRACKED = 12;

/** Suppliers keep the order of their table. */
function bySupplier({ offers }: Problem, orders: readonly Order[]): Order[] {
  const rank = new Map(
    [...new Set(offers.map((offer) => offer.supplier))].map((name, index) => [name, index]),
  );
  const rankOf = ({ offer }: Order) => rank.get(offers[offer].supplier) ?? 0;
  return [...orders].sort((a, b) => rankOf(a) - rankOf(b) || a.offer - b.offer || a.plant - b.plant);
}

/** Where plants make the product, retailers move between them at every small change, so deliveries count by retailer. */
function decisionsOf(problem: Problem, { orders, deliveries }: Plan, ledger: Ledger): Decision[] {
  const { form, plainGoods, hasSuppliers, offers, plants, retailers, quantity = "units" } = problem;
  const working = choosesPlants(problem) ? ledger.plants.filter(({ works }) => works) : [];
  const placed = orders.filter((order) => isDecided(problem, order));
  const amounts = [
    ...placed.map(({ offer, plant, units }) => {
      const { material, supplier } = offers[offer];
      const what = plainGoods ? "" : ` material ${material}`;
      const way = form === "mix" ? "" : ` from ${supplier} for ${plants[plant].name}`;
      return [hasSuppliers ? `Buy${what}${way}` : `Make${what} at ${supplier}`, units] as const;
    }),
    ...(plainGoods
      ? deliveries.map(({ route, units }) => {
          const { from, to } = routeName(problem, route);
          return [`Deliver from ${from} to ${to}`, units] as const;
        })
      : retailers.map(
          ({ name }, at) =>
            [form === "mix" ? "Deliver" : `Deliver to ${name}`, ledger.delivered[at]] as const,
        )),
  ];
  return [
    ...working.map(({ plant }) => ({
      name: `Use ${named("plant", plant.name)}`,
      value: 1,
      structural: true,
    })),
    ...amounts.map(([what, value]) => ({ name: `${what} (${quantity})`, value })),
  ];
}

function factsOf(problem: Problem, ledger: Ledger, robustness: readonly Fact[]): Fact[] {
  const total = tidy(sum(ledger.delivered));
  const fillRate: Fact = {
    label: "Fill rate",
    value: fillRateOf(problem, total),
    format: "percent",
    tracked: true,
  };
  const delivered: Fact = {
    label: inUnits(problem, "Units delivered"),
    value: total,
    format: unitsFormat(problem),
  };
  const working = ledger.plants.filter(({ works }) => works).length;
  const plants: Fact = { label: "Plants used", value: working, format: "count", tracked: true };
  if (problem.plainGoods) return [fillRate, delivered, plants];

  const units = unitsByMaterial(ledger);
  const scrap = sum(ledger.plants, ({ made }) => sum(made, (line) => line.units * line.process.defectRate));
  return [
    fillRate,
    ...problem.materials.map((material, index): Fact => ({
      label: unitsOfMaterial(problem, material),
      value: units.get(material) ?? 0,
      format: unitsFormat(problem),
      tracked: index < MOST_MATERIALS_TRACKED,
    })),
    delivered,
    { label: inUnits(problem, "Units scrapped"), value: tidy(scrap), format: "quantity" },
    { label: "Hours used", value: hoursUsed(ledger), format: "quantity" },
    ...robustness,
    ...(choosesPlants(problem) ? [plants] : []),
  ];
}

/** Only the views that the problem has something to show in. */
export function present(problem: Problem, solved: Plan): Presentation {
  const plan = { ...solved, orders: bySupplier(problem, solved.orders) };
  const ledger = ledgerOf(problem, plan);
  const robustness = problem.plainGoods ? undefined : compareWithNominal(problem, plan, ledger);
  const views = [
    planView(problem, plan, ledger),
    problem.hasSuppliers && ordersView(problem, plan, ledger),
    robustness && productionView(problem, ledger),
    deliveriesView(problem, plan, ledger),
    ...(robustness ? [hoursView(problem, ledger), robustness.view, switchPointsView(problem)] : []),
    problem.form === "network" && plantsView(problem, plan, ledger),
  ];
  return {
    headline: headlineOf(problem, ledger),
    facts: factsOf(problem, ledger, robustness?.facts ?? []),
    views: views.flatMap((view) => view || []),
    charts: chartsOf(problem, ledger),
    decisions: decisionsOf(problem, plan, ledger),
    decisionTable: decisionTable(problem, plan, ledger),
    messages: robustness?.messages ?? [],
  };
}
