import { LIMITS } from "../../../tables/limits";
import { figure, warning, type Message } from "../../../tables/message";
import { maxBy, sum } from "../../shared/numbers";
import { DAYS_PER_YEAR, inDays } from "../../shared/cycle/time";
import type { Shown, View } from "../../presentation";
import { withUnit } from "../../shared/amounts";
import { counted } from "../../shared/words";
import { totalOf, type Account } from "../audit";
import { monthlyQuantities, MONTHS, type Curve } from "../seasons/curve";
import { dayOf, lotCount, lotsOf } from "../seasons/lots";
import type { Demand, Policy, Problem } from "../problem";

/** An error this small a share of the year's demand is rounding. */
const FIT_TOLERANCE = 1e-10;

export const views = [
  { name: "plan", about: "Each site's cycle, its orders in a cycle of its supplier, and its average lot." },
  { name: "costs", about: "Each site's yearly cost of ordering, maintenance, holding and transport." },
  { name: "lots", about: "Every lot of every site through the year, with its start day." },
  { name: "fit", about: "How closely each retailer's curve follows its monthly quantities." },
  { name: "months", about: "Each retailer's demand by month: as given, and on its curve." },
];

export function planView(
  { sites, tree, units }: Problem,
  policy: Policy,
  accounts: readonly Account[],
): View {
  return {
    name: "plan",
    title: "How often each site orders",
    columns: [
      { header: "Site", format: "text" },
      { header: "Supplied by", format: "text", weight: "detail" },
      { header: "Multiple", format: "count", weight: "detail" },
      { header: "Cycle (years)", format: "precise", weight: "detail" },
      { header: "Cycle (days)", format: "quantity", weight: "decision" },
      { header: "Orders a year", format: "quantity", weight: "detail" },
      { header: withUnit("Average lot", units.quantity), format: "quantity" },
    ],
    rows: accounts.map(({ cycle, yearly }, index) => {
      const supplier = tree.suppliers[index];
      const source = supplier === undefined ? ["", ""] : [sites[supplier].name, policy.multiples[index]];
      return [sites[index].name, ...source, cycle, inDays(cycle), 1 / cycle, yearly * cycle];
    }),
  };
}

export function costsView({ sites, units }: Problem, accounts: readonly Account[]): View {
  return {
    name: "costs",
    title: "Yearly cost by site",
    columns: [
      { header: "Site", format: "text" },
      { header: withUnit("Yearly demand", units.quantity), format: "quantity", weight: "detail" },
      ...["Ordering", "Maintenance", "Holding", "Transport"].map(
        (header) => ({ header, format: "money" }) as const,
      ),
      { header: "Total", format: "money", weight: "decision" },
    ],
    rows: accounts.map((account, index) => {
      const { yearly, ordering, maintenance, holding, transport } = account;
      return [sites[index].name, yearly, ordering, maintenance, holding, transport, totalOf(account)];
    }),
  };
}

/** A site's lots are all listed or all left out, and room goes to the sites nearest the top. */
export function lotsView(
  { sites, tree, units }: Problem,
  accounts: readonly Account[],
  curves: readonly Curve[],
): { view: View; messages: Message[] } {
  let room: number = LIMITS.resultRows;
  const omitted = new Set<number>();
  for (const site of tree.downward) {
    const count = lotCount(accounts[site].cycle);
    if (count <= room) room -= count;
    else omitted.add(site);
  }
  const rows: Shown[][] = [];
  for (const [index, { name }] of sites.entries()) {
    if (omitted.has(index)) continue;
    lotsOf(curves[index], accounts[index].cycle).forEach(({ start, end, quantity }, lot) =>
      rows.push([name, lot + 1, dayOf(start), start, (end - start) * DAYS_PER_YEAR, quantity]),
    );
  }
  const view: View = {
    name: "lots",
    title: "Lots through the year",
    columns: [
      { header: "Site", format: "text" },
      { header: "Lot", format: "count" },
      { header: "Start day", format: "count" },
      { header: "Start (years)", format: "precise", weight: "detail" },
      { header: "Days covered", format: "quantity" },
      { header: withUnit("Quantity", units.quantity), format: "quantity", weight: "decision" },
    ],
    rows,
  };
  const messages = [...omitted]
    .slice(0, 1)
    .map((first) =>
      warning(
        `The lots view leaves out ${counted(omitted.size, "site")}, from ${sites[first].name} on: the limit on ` +
          `result rows is ${figure(LIMITS.resultRows, 0)}. The plan and its cost cover every site.`,
        sites[first].at("site"),
      ),
    );
  return { view, messages };
}

export interface Fit {
  readonly name: Shown;
  readonly demand: Demand;
  readonly fitted: readonly number[];
  /** Fitted less given. There are none for a curve that was given as coefficients. */
  readonly errors?: readonly number[];
}

export function fitsOf({ sites }: Problem): Fit[] {
  return sites.flatMap(({ name, demand }) => {
    if (!demand) return [];
    const onCurve = monthlyQuantities(demand.curve).map((quantity) => Math.max(0, quantity));
    const fitted =
      demand.months?.map((given, month) =>
        Math.abs(onCurve[month] - given) <= FIT_TOLERANCE * demand.yearly ? given : onCurve[month],
      ) ?? onCurve;
    return [{ name, demand, fitted, errors: demand.months?.map((given, month) => fitted[month] - given) }];
  });
}

/** The errors' sizes as a share of the year's demand. */
export function errorShare({ errors = [], demand }: Fit): number {
  return demand.yearly > 0 ? sum(errors, Math.abs) / demand.yearly : 0;
}

export function fitView({ fitDegree }: Problem, fits: readonly Fit[]): View {
  return {
    name: "fit",
    title: "Demand curves and their error",
    columns: [
      { header: "Site", format: "text" },
      { header: "Curve", format: "text" },
      { header: "Yearly demand", format: "quantity" },
      { header: "Error (share of demand)", format: "percent" },
      { header: "Root mean square error", format: "quantity" },
      { header: "Largest error", format: "quantity" },
    ],
    rows: fits.map((fit) => {
      const { name, demand, errors } = fit;
      if (!errors) return [name, "as given", demand.yearly, "", "", ""];
      const curve = demand.curve.steps.length > 0 ? "level within each month" : `degree ${fitDegree}`;
      const typical = Math.sqrt(sum(errors, (error) => error * error) / MONTHS);
      return [name, curve, demand.yearly, errorShare(fit), typical, maxBy(errors, Math.abs)];
    }),
  };
}

export function monthsView(fits: readonly Fit[]): View {
  const given = fits.some((fit) => fit.errors) ? ["Given", "Error"] : [];
  return {
    name: "months",
    title: "Demand by month",
    columns: [
      { header: "Site", format: "text" },
      { header: "Month", format: "count" },
      ...["On the curve", ...given].map((header) => ({ header, format: "quantity" }) as const),
    ],
    rows: fits.flatMap(({ name, demand: { months }, fitted, errors }) =>
      fitted.map((quantity, month) =>
        months && errors
          ? [name, month + 1, quantity, months[month], errors[month]]
          : [name, month + 1, quantity],
      ),
    ),
  };
}
