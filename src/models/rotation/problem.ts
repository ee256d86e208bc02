import type { Label, Records, Row } from "../../tables/declaration";
import { LIMITS } from "../../tables/limits";
import { error, figure, hasErrors, warning, type Message } from "../../tables/message";
import { counted } from "../shared/words";
import { tables } from "./input/tables";
import { checkFiniteOptimum } from "./input/finite-optimum";

type ProductRow = Row<typeof tables.products>;
type Settings = Row<typeof tables.settings>;

export type Product = Omit<ProductRow, "product"> & { readonly name: Label };

export interface Problem {
  readonly products: readonly Product[];
  readonly method: "exact" | "published";
  /** In years, when it is fixed. */
  readonly cycle: number | undefined;
  readonly rawHolding: "per year" | "per cycle";
  readonly wholeShipment: boolean;
  readonly at: Settings["at"];
}

/** What happens to one product in each cycle. */
export interface Run {
  readonly orders: number;
  readonly lot: number;
  /** `undefined` for continuous delivery. */
  readonly shipments: number | undefined;
  readonly shipped: number;
  readonly raw: number;
}

export interface Plan {
  readonly cycle: number;
  readonly runs: readonly Run[];
  /** The cheapest cycle, where the plan's own was fixed or came from the paper's search. */
  readonly bestCycle?: number;
}

/** The schedule has a setup and a run for each product, and the idle time. */
const MOST_PRODUCTS = Math.floor((LIMITS.resultRows - 1) / 2);

function productOf(row: ProductRow): Product {
  return { ...row, name: row.product, at: (field) => row.at(field) };
}

function checkSize(count: number): Message[] {
  const place = { table: tables.products.name };
  if (count === 0) return [error("There are no products. List those that share the machine.", place)];
  if (count <= MOST_PRODUCTS) return [];
  const text =
    `There are ${counted(count, "product")}, and the limit on result rows allows ${figure(MOST_PRODUCTS, 0)}. ` +
    "Plan each machine by itself.";
  return [error(text, place)];
}

function checkLeftovers(products: readonly Product[]): Message[] {
  return products
    .filter(({ shipmentSize, leftover }) => shipmentSize > 0 && leftover >= shipmentSize)
    .map(({ name, leftover, shipmentSize, at }) =>
      warning(
        `The Leftover of ${name}, ${figure(leftover)}, would fill a shipment of ${figure(shipmentSize)}. The ` +
          "costs assume that it is less than one shipment: check both figures.",
        at("leftover"),
      ),
    );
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

export function problem({ products, settings }: Records<typeof tables>): {
  problem?: Problem;
  messages: Message[];
} {
  const size = checkSize(products.length);
  if (size.length > 0) return { messages: size };

  const published = settings.method === "published";
  const result: Problem = {
    products: products.map(productOf),
    method: settings.method ?? "exact",
    cycle: settings.cycle || undefined,
    rawHolding: published ? "per cycle" : (settings.rawHolding ?? "per year"),
    wholeShipment: !published && (settings.wholeShipment ?? true),
    at: (field) => settings.at(field),
  };
  const messages = [
    ...checkFiniteOptimum(result),
    ...checkLeftovers(result.products),
    ...(published ? checkPrintedForms(settings) : []),
  ];
  return { problem: hasErrors(messages) ? undefined : result, messages };
}
