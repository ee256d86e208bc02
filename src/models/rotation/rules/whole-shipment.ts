import { figure } from "../../../tables/message";
import { setsCycle } from "../../shared/cycle/time";
import { maxBy } from "../../shared/numbers";
import type { Problem, Product } from "../problem";
import { frequencies } from "./frequencies";
import { EASING, scaled, type Rule } from "./rule";

/** Under frequencies, each product's own shipment may bind. */
const MOST_PRODUCTS_TRIED = 3;

/** (x + I0) / D, or 0 when whole shipments are not asked for. */
export const shipmentCycle = (problem: Problem, { shipmentSize, leftover, demand }: Product) =>
  problem.wholeShipment ? (shipmentSize + leftover) / demand : 0;

/** The product that takes longest to sell one shipment. */
export const slowestOf = (problem: Problem) =>
  maxBy(problem.products, (product) => shipmentCycle(problem, product));

/** T ≥ (x + I0) / D: each product's lot fills one shipment and leaves its leftover. */
export const wholeShipment: Rule = {
  name: "Whole shipment",
  isActive: (problem) => shipmentCycle(problem, slowestOf(problem)) > 0,

  limits(problem, { period, runs, bestCycle = period }) {
    const { products, basePeriod: step } = problem;
    const least = (product: Product) => shipmentCycle(problem, product);
    const binds = (product: Product, cycle: number) =>
      frequencies.isActive(problem) ? least(product) > cycle / 2 : setsCycle(least(product), cycle, step);
    const binding =
      problem.frequencies === "common"
        ? [slowestOf(problem)].filter((product) => binds(product, bestCycle))
        : products
            .filter((product, index) => binds(product, runs[index].cycle))
            .slice(0, MOST_PRODUCTS_TRIED);
    if (problem.cycle !== undefined || binding.length === 0) return [];
    return [
      {
        name: "Whole shipment",
        value: "",
        relaxation: "Allow lots smaller than a shipment",
        relaxed: () => ({ ...problem, wholeShipment: false }),
        ...problem.at("wholeShipment"),
      },
      ...binding.map((product) => ({
        name: `Shipment size of ${product.name}`,
        value: product.shipmentSize,
        relaxation: `10% smaller (${figure(product.shipmentSize * (1 - EASING))})`,
        relaxed: () => scaled(problem, "shipmentSize", 1 - EASING, product),
        ...product.at("shipmentSize"),
      })),
    ];
  },
};
