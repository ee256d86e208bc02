import type { Records, Row, Units } from "../../../tables/declaration";
import { LIMITS } from "../../../tables/limits";
import { error, figure, hasErrors, note, warning, type Message } from "../../../tables/message";
import {
  basePeriodOf,
  checkBasePeriod,
  checkCycleSetting,
  checkHolding,
  holdingCostOf,
  holdingPlace,
} from "../../shared/cycle/fields";
import { checkSupported, reasonsOf } from "../../shared/cycle/rule";
import { DAYS_PER_YEAR } from "../../shared/cycle/time";
import { andOthers } from "../../shared/cycle/words";
import { counted } from "../../shared/words";
import { powersOfTwo } from "../fast/frequencies";
import { independentCycles } from "../fast/independent-cycles";
import { published } from "../fast/published";
import type { Problem, Product } from "../problem";
import { RULES } from "../rules";
import { fixedCycles } from "../rules/fixed-cycles";
import { frequencies, MOST_PRODUCTS_WITH_FREQUENCIES } from "../rules/frequencies";
import { independent, onMachine } from "../rules/independent";
import { tables } from "./tables";

type ProductRow = Row<typeof tables.products>;
type Settings = Row<typeof tables.settings>;

/** The schedule has a setup and a run for each product, and the idle time. */
const MOST_PRODUCTS = Math.floor((LIMITS.resultRows - 1) / 2);

/** Products with nothing of a machine or of raw material are bought, and what an order costs is their setup. */
const isBought = (row: ProductRow): boolean =>
  (["setupCost", "setupTime", "productionRate", "rawHoldingCost", "conversionFactor"] as const).every(
    (field) => row[field] === undefined,
  );

function checkSetupCost(row: ProductRow): Message[] {
  if (row.setupCost !== undefined) return [];
  if (isBought(row)) {
    const text = "There is no Setup cost, so Order cost is paid for each lot, and is shown under Setups.";
    return [note(text, row.at("orderCost"))];
  }
  const text = 'The field "Setup cost" is missing. Add it: it is what each run or order of a product costs.';
  return [error(text, { table: tables.products.name, ...row.at("setupCost") })];
}

function productOf(row: ProductRow, fixed: Row<typeof tables.fixed> | undefined): Product {
  const bought = isBought(row);
  return {
    name: row.product,
    demand: row.demand,
    productionRate: row.productionRate ?? Infinity,
    setupCost: row.setupCost ?? row.orderCost ?? 0,
    setupTime: row.setupTime ?? 0,
    holdingCost: holdingCostOf(row),
    orderCost: bought ? 0 : (row.orderCost ?? 0),
    rawHoldingCost: row.rawHoldingCost ?? 0,
    conversionFactor: row.conversionFactor ?? 1,
    shipmentSize: row.shipmentSize ?? 0,
    leftover: row.leftover ?? 0,
    fixed: fixed && { cycle: fixed.cycle / DAYS_PER_YEAR, place: fixed.at("cycle") },
    at: (field) =>
      field === "holdingCost"
        ? holdingPlace(row)
        : row.at(field === "setupCost" && bought ? "orderCost" : field),
  };
}

function checkSize(count: number, settings: Settings): Message[] {
  const place = { table: tables.products.name };
  if (count === 0) return [error("There are no products. List those that share the machine.", place)];
  const there = `There are ${counted(count, "product")}`;
  if (settings.frequencies === "power of two" && count > MOST_PRODUCTS_WITH_FREQUENCIES) {
    const text =
      `${there}, and frequencies are planned for ${figure(MOST_PRODUCTS_WITH_FREQUENCIES)} at most. Plan each ` +
      "machine by itself, or set Frequencies to common.";
    return [error(text, settings.at("frequencies"))];
  }
  if (count <= MOST_PRODUCTS) return [];
  return [
    error(
      `${there}, and the limit on result rows allows ${figure(MOST_PRODUCTS, 0)}. Plan each machine by itself.`,
      place,
    ),
  ];
}

function checkProducts(products: readonly Product[]): Message[] {
  const messages = products
    .filter(({ shipmentSize, leftover }) => shipmentSize > 0 && leftover >= shipmentSize)
    .map(({ name, leftover, shipmentSize, at }) =>
      warning(
        `The Leftover of ${name}, ${figure(leftover)}, would fill a shipment of ${figure(shipmentSize)}. The ` +
          "costs assume that it is less than one shipment: check both figures.",
        at("leftover"),
      ),
    );
  const instant = products.filter(
    (product) => product.rawHoldingCost > 0 && product.productionRate === Infinity,
  );
  if (instant.length === 0) return messages;
  const text =
    `Raw holding cost is not used for ${andOthers(instant, "product")}: without a Production rate, raw material is ` +
    "used the moment it arrives.";
  return [...messages, warning(text, instant[0].at("rawHoldingCost"))];
}

/** A setup of more years than this is more likely to be in hours or days. */
const LONGEST_LIKELY_SETUP = 0.1;

function checkSetupTimes(products: readonly Product[]): Message[] {
  const long = products.find(({ setupTime }) => setupTime >= LONGEST_LIKELY_SETUP);
  if (!long) return [];
  const text = `The Setup time of ${long.name} comes to ${figure(long.setupTime * DAYS_PER_YEAR)} days. Without a unit it is read in years: if that is not meant, name one, as in "Setup time (hours)".`;
  return [warning(text, long.at("setupTime"))];
}

function checkPrintedForms(settings: Settings): Message[] {
  const ignored = (field: "rawHolding" | "wholeShipment") =>
    warning(
      `The paper's procedure uses its formulas as printed, so ${tables.settings.fields[field].name} is ignored. ` +
        "Set Method to exact to apply it.",
      settings.at(field),
    );
  return [
    ...(settings.rawHolding === "per year" ? [ignored("rawHolding")] : []),
    ...(settings.wholeShipment ? [ignored("wholeShipment")] : []),
  ];
}

function checkIndependent(problem: Problem): Message[] {
  const sharing = onMachine(problem);
  if (!independent.isActive(problem) || sharing.length < 2) return [];
  const text =
    `${andOthers(sharing, "product")} share a machine, since they have a Production rate or a Setup time. Their ` +
    "runs would collide on independent cycles. Set Frequencies to power of two, or plan each machine by itself.";
  return [error(text, problem.at("frequencies"))];
}

/** The two settings that ask for a search of their own. */
function checkSearch(problem: Problem): Message[] {
  if (problem.method === "published")
    return checkSupported(published, RULES, problem, "Set Method to exact.", problem.at("method"));
  if (problem.frequencies === "common") return [];
  const cure = `Clear that setting, or set Frequencies to common. Single cycles can be kept in ${tables.fixed.name}.`;
  const search = frequencies.isActive(problem) ? powersOfTwo : independentCycles;
  return checkSupported(search, RULES, problem, cure, problem.at("frequencies"));
}

export function readProblem(
  { products, settings, fixed }: Records<typeof tables>,
  _: unknown,
  units: Units,
): { problem?: Problem; messages: Message[] } {
  const size = checkSize(products.length, settings);
  if (size.length > 0) return { messages: size };
  const read = [
    ...checkSetupCost(products[0]),
    ...checkHolding(products),
    ...checkCycleSetting(settings.cycle, settings.at("cycle")),
    ...checkBasePeriod(settings.basePeriod, settings.at("basePeriod")),
  ];
  if (hasErrors(read)) return { messages: read };

  const asPrinted = settings.method === "published";
  const fixedRows = new Map(fixed.map((row) => [row.product, row]));
  const has = (...fields: (keyof ProductRow)[]) => fields.some((field) => products[0][field] !== undefined);
  const problem: Problem = {
    products: products.map((row) => productOf(row, fixedRows.get(row.product))),
    method: settings.method ?? "exact",
    cycle: settings.cycle || undefined,
    basePeriod: basePeriodOf(settings.basePeriod),
    frequencies: settings.frequencies ?? "common",
    rawHolding: asPrinted ? "per cycle" : (settings.rawHolding ?? "per year"),
    wholeShipment: !asPrinted && (settings.wholeShipment ?? true),
    given: {
      raw: !isBought(products[0]) && has("orderCost", "rawHoldingCost", "conversionFactor"),
      shipments: has("shipmentSize", "leftover"),
      hours: Boolean(settings.workingHours),
      frequencies: settings.frequencies !== undefined,
    },
    units,
    at: (field) => settings.at(field),
  };
  const unsupported = [...checkSearch(problem), ...checkIndependent(problem)];
  if (unsupported.length > 0) return { messages: [...read, ...unsupported] };
  const messages = [
    ...read,
    ...checkProducts(problem.products),
    ...checkSetupTimes(problem.products),
    ...(asPrinted ? checkPrintedForms(settings) : []),
    ...reasonsOf(fixedCycles, problem),
  ];
  return { problem: hasErrors(messages) ? undefined : problem, messages };
}
