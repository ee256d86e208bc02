import { figure } from "../../../tables/message";
import { groupByIndex, sum, tidy } from "../../shared/numbers";
import type { Decision, Fact, Format, Presentation, Shown, View } from "../../presentation";
import { counted, named } from "../../shared/words";
import { listed, percent } from "../../shared/words";
import { ledgerOf, type Ledger } from "../audit";
import { chartsOf } from "./charts";
import { Fraction } from "../fraction";
import type { Order, Plan } from "../plan";
import { isRobust, type Problem } from "../problem";
import { compareWithNominal } from "./robust";
import { switchPointsView } from "./switch-points";
import { fillRateOf, hoursUsed, unitsByMaterial } from "./totals";

export const VIEWS = [
  { name: "plan", about: "What to buy from whom for each plant, and what to deliver where." },
  { name: "orders", about: "The orders by supplier, with their cost." },
  { name: "production", about: "Units made, good units and scrap, by plant and material." },
  { name: "deliveries", about: "Demand, deliveries and fill rate by retailer." },
  { name: "hours", about: "The hours that each plant uses, and what it ships." },
  { name: "robust", about: "The robust plan beside the nominal one, with the price of robustness." },
  { name: "switch points", about: "Where the best material changes, and which to use now and why." },
] as const;

/** A sweep follows the units of this many materials. */
const MOST_MATERIALS_TRACKED = 12;

function view(name: string, title: string, formats: Record<string, Format>, rows: Shown[][]): View {
  return {
    name,
    title,
    columns: Object.entries(formats).map(([header, format]) => ({ header, format })),
    rows,
  };
}

/** Suppliers keep the order of their table. */
function bySupplier({ offers }: Problem, orders: readonly Order[]): Order[] {
  const rank = new Map(
    [...new Set(offers.map((offer) => offer.supplier))].map((name, index) => [name, index]),
  );
  const rankOf = ({ offer }: Order) => rank.get(offers[offer].supplier) ?? 0;
  return [...orders].sort((a, b) => rankOf(a) - rankOf(b) || a.offer - b.offer || a.plant - b.plant);
}

function planView({ offers, plants, retailers, routes }: Problem, { orders, deliveries }: Plan): View {
  const rows = [
    ...orders.map(({ offer, plant, units }) => {
      const { material, supplier } = offers[offer];
      return ["Buy and make", material, supplier, plants[plant].name, units];
    }),
    ...deliveries.map(({ route, units }) => {
      const { plant, retailer } = routes[route];
      return ["Deliver", "", plants[plant].name, retailers[retailer].name, units];
    }),
  ];
  const formats = { Action: "text", Material: "text", From: "text", To: "text", Units: "count" } as const;
  return view(
    "plan",
    "What to buy, make and deliver",
    formats,
    rows.length > 0 ? rows : [["Make nothing", "", "", "", 0]],
  );
}

function ordersView({ offers, plants }: Problem, { orders }: Plan, { laneCosts }: Ledger): View {
  return view(
    "orders",
    "Orders by supplier",
    {
      Supplier: "text",
      Material: "text",
      Plant: "text",
      Units: "count",
      Price: "precise",
      "Material cost": "money",
      "Transport cost": "money",
    },
    orders.map((order) => {
      const { supplier, material, price } = offers[order.offer];
      const { units } = order;
      const transport = units * (laneCosts.get(order) ?? 0);
      return [
        supplier,
        material,
        plants[order.plant].name,
        units,
        price,
        tidy(units * price),
        tidy(transport),
      ];
    }),
  );
}

function productionView({ plants }: Ledger): View {
  return view(
    "production",
    "Production and scrap",
    {
      Plant: "text",
      Material: "text",
      Made: "count",
      Good: "quantity",
      Scrap: "quantity",
      Hours: "quantity",
    },
    plants.flatMap(({ plant, made }) =>
      made.map(({ process: { material, defectRate, unitTime }, units }) => {
        const scrap = Fraction.of(defectRate).times(units);
        const good = Fraction.of(units).minus(scrap);
        return [plant.name, material, units, good.toNumber(), scrap.toNumber(), tidy(units * unitTime)];
      }),
    ),
  );
}

function deliveriesView({ plants, retailers, routes }: Problem, plan: Plan, { delivered }: Ledger): View {
  const received = groupByIndex(plan.deliveries, retailers.length, ({ route }) => routes[route].retailer);
  return view(
    "deliveries",
    "Deliveries and fill rate",
    {
      Retailer: "text",
      Demand: "count",
      Delivered: "count",
      Short: "count",
      "Fill rate": "percent",
      From: "text",
    },
    retailers.map(({ name, demand }, retailer) => {
      const units = delivered[retailer];
      const from = listed(received[retailer].map(({ route }) => plants[routes[route].plant].name));
      return [name, demand, units, demand - units, demand === 0 ? 1 : units / demand, from];
    }),
  );
}

function hoursView({ plants }: Ledger): View {
  return view(
    "hours",
    "Hours used",
    {
      Plant: "text",
      "Hours used": "quantity",
      Capacity: "quantity",
      "Share used": "percent",
      "Good units": "quantity",
      Shipped: "count",
    },
    plants.map(({ plant, hours, good, shipped }) => {
      const used = hours.toNumber();
      return [
        plant.name,
        used,
        plant.hours,
        plant.hours && tidy(used / plant.hours),
        good.toNumber(),
        shipped,
      ];
    }),
  );
}

/** Retailers move between plants at every small change, so deliveries count by retailer. */
function decisionsOf(problem: Problem, { orders }: Plan, { delivered }: Ledger): Decision[] {
  const { form, offers, plants, retailers } = problem;
  return [
    ...orders.map(({ offer, plant, units }) => {
      const { material, supplier } = offers[offer];
      const way = form === "mix" ? "" : ` from ${supplier} for ${plants[plant].name}`;
      return { name: `Buy material ${material}${way} (units)`, value: units };
    }),
    ...retailers.map(({ name }, retailer) => ({
      name: `Deliver${form === "mix" ? "" : ` to ${name}`} (units)`,
      value: delivered[retailer],
    })),
  ];
}

function headlineOf(problem: Problem, ledger: Ledger, delivered: number): string {
  const used = [...unitsByMaterial(ledger)];
  if (used.length === 0) return "Make nothing: no unit can be made and delivered at a profit.";
  const amounts = used.map(
    ([material, units], index) =>
      `${index === 0 ? counted(units, "unit") : figure(units)} of ${named("material", material)}`,
  );
  const share = fillRateOf(problem, delivered);
  // 99.999% must not read as all.
  const met = share === 1 ? "all" : percent(Math.min(share, 0.9999));
  const guard = isRobust(problem) ? ", even if defect rates rise as far as allowed" : "";
  return `Buy ${listed(amounts)}. Deliver ${figure(delivered)}, which meets ${met} of the demand${guard}.`;
}

export function present(problem: Problem, solved: Plan): Presentation {
  const plan = { ...solved, orders: bySupplier(problem, solved.orders) };
  const ledger = ledgerOf(problem, plan, true);
  const robustness = compareWithNominal(problem, plan, ledger);
  const delivered = sum(ledger.delivered, (units) => units);
  const units = unitsByMaterial(ledger);
  const scrap = sum(ledger.plants, ({ made }) => sum(made, (line) => line.units * line.process.defectRate));
  const facts: Fact[] = [
    { label: "Fill rate", value: fillRateOf(problem, delivered), format: "percent", tracked: true },
    ...problem.materials.map((material, index): Fact => ({
      label: `Units of ${material}`,
      value: units.get(material) ?? 0,
      format: "count",
      tracked: index < MOST_MATERIALS_TRACKED,
    })),
    { label: "Units delivered", value: delivered, format: "count" },
    { label: "Units scrapped", value: tidy(scrap), format: "quantity" },
    { label: "Hours used", value: hoursUsed(ledger), format: "quantity" },
    ...robustness.facts,
  ];
  return {
    headline: headlineOf(problem, ledger, delivered),
    facts,
    views: [
      planView(problem, plan),
      ordersView(problem, plan, ledger),
      productionView(ledger),
      deliveriesView(problem, plan, ledger),
      hoursView(ledger),
      robustness.view,
      switchPointsView(problem),
    ],
    charts: chartsOf(problem, ledger),
    decisions: decisionsOf(problem, plan, ledger),
    messages: robustness.messages,
  };
}
