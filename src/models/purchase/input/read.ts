import type { Condition } from "../../../tables/change";
import type { Label, Table, Units } from "../../../tables/declaration";
import { error, hasErrors, type Message } from "../../../tables/message";
import { checkModelSize, searchFrom } from "../../search";
import { named } from "../../shared/words";
import { variableCount } from "../cohorts";
import type { Input, Problem } from "../problem";
import { checkSense } from "../sense";
import { withSafetyFrom } from "../terms";
import { readDecisions, withFixed } from "./decisions";
import { readDeliveries } from "./deliveries";
import { readDemand, type Forecast } from "./demand";
import { Horizon, notePassedOver } from "./horizon";
import { readItems, sourceOf } from "./items";
import { checkCosts, checkSpread } from "./magnitudes";
import { checkItemsNamed, checkNames, itemIndexer } from "./names";
import { Quotes, warnOfEmptyPeriods } from "./offers/quotes";
import { readOpenOrders } from "./open-orders";
import { Recipes } from "./recipes";
import { withoutShortfalls, withStockAsMaximum } from "./starting-behind";
import { SupplierTerms } from "./suppliers";
import { tables, type Data } from "./tables";

type Layout = Pick<Problem, "periods" | "suppliers" | "deliveries"> & {
  readonly names: readonly (Label | undefined)[];
};

function targetOf(data: Data, layout: Layout, input: Input): ReturnType<Problem["targetOf"]> {
  const target = ({ name, fields }: Table, keys: Readonly<Record<string, Label | undefined>> = {}) => ({
    table: name,
    field: fields[input.field].name,
    where: Object.entries(keys).flatMap(([key, value]): Condition | [] =>
      value === undefined ? [] : { field: fields[key].name, value },
    ),
  });
  switch (input.field) {
    case "demand": {
      const item = data.demand[0].item === undefined ? undefined : layout.names[input.item];
      return target(tables.demand, { item, period: layout.periods[input.period] });
    }
    case "safetyStock":
    case "closingStock":
    case "maximumStock": {
      const item = layout.names[input.item];
      const row = data.items.find((each) => each.item === item);
      return sourceOf(data, row, input.field) === row
        ? target(tables.items, { item })
        : target(tables.settings);
    }
    case "minimumValue":
    case "supplierCapacity": {
      const { supplier, at } = layout.deliveries[input.delivery];
      const table = [tables.suppliers, tables.offers].find(({ name }) => name === at(input.field).table);
      return table ? target(table, { supplier: layout.suppliers[supplier] }) : target(tables.settings);
    }
    default:
      return target(tables.settings);
  }
}

function checkPeriods({ settings }: Data, all: readonly Label[], periods: readonly Label[]): Message[] {
  if (all.length === 0)
    return [error("There is no period to plan. Add a row for each.", { table: tables.demand.name })];
  if (periods.length > 0) return [];
  const text = `The demand ends with ${named("period", all[all.length - 1])}, so nothing is left to plan. Add later periods to it.`;
  return [error(text, settings.at("planFrom"))];
}

/** A product's row in the items may just say what it is counted in. */
function withoutProducts(data: Data, recipes: Recipes): Data {
  const { offers, items, stock, orders } = data;
  const matters = (row: Data["items"][number]) =>
    !recipes.isProduct(row.item) || row.openingStock || row.safetyStock || row.closingStock;
  return {
    ...data,
    offers: recipes.withoutProducts(offers),
    items: recipes.withoutProducts(items.filter(matters)),
    stock: recipes.withoutProducts(stock),
    orders: recipes.withoutProducts(orders),
  };
}

export function readProblem(
  given: Data,
  domains: ReadonlyMap<string, readonly Label[]>,
  units: Units,
  forecast?: Forecast,
): { problem?: Problem; messages: readonly Message[] } {
  const recipes = new Recipes(given.recipes);
  const data = withoutProducts(given, recipes);
  const { settings } = data;
  const [all, suppliers, goods] = ["period", "supplier", "item"].map((name) => domains.get(name) ?? []);
  const labels = goods.filter((name) => !recipes.isProduct(name));
  const periods = all.slice(Math.max(0, settings.planFrom?.within ?? 0));
  const unreadable = [
    ...checkPeriods(data, all, periods),
    ...checkItemsNamed([data.offers], labels),
    ...checkItemsNamed([data.demand], goods),
    ...checkItemsNamed([data.stock, data.orders], labels),
  ];
  if (unreadable.length > 0 || hasErrors(recipes.messages))
    return { messages: [...unreadable, ...recipes.messages] };

  const horizon = new Horizon(periods, units.calendar);
  const names = labels.length > 0 ? labels : [undefined];
  const indexOf = itemIndexer(names);
  const itemOf = (row: Parameters<typeof indexOf>[0]) => indexOf(row) ?? 0;
  const terms = new SupplierTerms(data);
  const kinds = names.map((name) => ({ name, whole: units.isCounted(name) || forecast?.isWhole(name) }));
  const quotes = new Quotes(data, { horizon, calendar: units.calendar, items: kinds, terms, itemOf });
  const tooMany = checkModelSize(quotes.lineCount + names.length * periods.length);
  if (tooMany.length > 0) return { messages: tooMany };

  const demands = readDemand(data.demand, names, horizon, recipes);
  const { items, messages: aboutItems } = readItems(data, kinds, horizon, units, demands, forecast);
  const orders = readOpenOrders(data, horizon);
  const laidOut = readDeliveries(orders.open, { periods, suppliers, items, quotes, terms, itemOf });
  const { deliveries, offers, placed } = laidOut;
  const shape = { periods, items: withSafetyFrom(items, offers), deliveries, offers, placed };
  const variables = variableCount(shape);
  const problem: Problem = {
    ...shape,
    suppliers,
    storage: settings.storage || Infinity,
    budget: settings.budget || Infinity,
    oldestFirst: true,
    units,
    search: searchFrom(settings, variables),
    at: (field) => settings.at(field),
    targetOf: (input) => targetOf(data, { periods, suppliers, deliveries, names }, input),
  };
  const fixed = readDecisions(problem, data.fixed);
  const refined = forecast?.refine(problem) ?? { problem, messages: [] };
  const possible = withStockAsMaximum(
    withoutShortfalls(refined.problem, settings.unavoidableShortage ?? "stop"),
  );
  return {
    problem: withFixed(possible.problem, fixed.decided),
    messages: [
      ...checkModelSize(variables),
      ...recipes.messages,
      ...checkNames(data, names.length, recipes),
      ...aboutItems,
      ...quotes.messages,
      ...terms.messages,
      ...laidOut.messages,
      ...fixed.messages,
      ...refined.messages,
      ...possible.messages,
      ...checkSense(problem, new Set(data.suppliers.map(({ supplier }) => supplier))),
      ...checkSpread(problem),
      ...checkCosts(data, problem),
      ...warnOfEmptyPeriods(periods, laidOut.offered, quotes.rows),
      ...orders.messages,
      ...notePassedOver(
        horizon,
        [data.demand, orders.notOverdue, data.fixed],
        data.offers,
        settings.planFrom && settings.at("planFrom"),
      ),
    ],
  };
}
