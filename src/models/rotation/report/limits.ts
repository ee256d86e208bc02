import { figure } from "../../../tables/message";
import { maxBy } from "../../shared/numbers";
import type { Limit } from "../../model";
import { boundsOf, loadOf, reaches, type Bounds } from "../bounds";
import type { Plan, Problem, Product } from "../problem";
import { checkFiniteOptimum } from "../input/finite-optimum";

const STEP = 0.1;

type Eased = "productionRate" | "setupTime" | "shipmentSize";

/** The problem with a field 10% easier, for one product or for all. */
function eased(problem: Problem, field: Eased, only?: Product): Problem {
  const factor = field === "productionRate" ? 1 + STEP : 1 - STEP;
  const products = problem.products.map((product) =>
    only && product !== only ? product : { ...product, [field]: product[field] * factor },
  );
  return { ...problem, products };
}

function machineLimits(problem: Problem, { setupTime }: Bounds): Limit<Problem>[] {
  const heaviest = maxBy(problem.products, loadOf);
  const slowest = maxBy(problem.products, (product) => product.setupTime);
  const single = [
    {
      name: `Production rate of ${heaviest.name}`,
      value: heaviest.productionRate,
      relaxation: `10% faster (${figure(heaviest.productionRate * (1 + STEP))})`,
      relaxed: () => eased(problem, "productionRate", heaviest),
      ...heaviest.at("productionRate"),
    },
    {
      name: `Setup time of ${slowest.name} (years)`,
      value: slowest.setupTime,
      relaxation: `10% shorter (${figure(slowest.setupTime * (1 - STEP), 4)})`,
      relaxed: () => eased(problem, "setupTime", slowest),
      ...slowest.at("setupTime"),
    },
  ];
  if (problem.products.length === 1) return single;
  return [
    {
      name: "All production rates",
      value: "",
      relaxation: "10% faster",
      relaxed: () => eased(problem, "productionRate"),
    },
    {
      name: "All setup times (years)",
      value: setupTime,
      relaxation: `10% shorter (${figure(setupTime * (1 - STEP), 4)})`,
      relaxed: () => eased(problem, "setupTime"),
    },
    ...single,
  ];
}

function shipmentLimits(problem: Problem, { slowest }: Bounds): Limit<Problem>[] {
  return [
    {
      name: "Whole shipment",
      value: "",
      relaxation: "Allow lots smaller than a shipment",
      relaxed: () => ({ ...problem, wholeShipment: false }),
      ...problem.at("wholeShipment"),
    },
    {
      name: `Shipment size of ${slowest.name}`,
      value: slowest.shipmentSize,
      relaxation: `10% smaller (${figure(slowest.shipmentSize * (1 - STEP))})`,
      relaxed: () => eased(problem, "shipmentSize", slowest),
      ...slowest.at("shipmentSize"),
    },
  ];
}

export function limits(problem: Problem, plan: Plan): Limit<Problem>[] {
  const bounds = boundsOf(problem);
  const found: Limit<Problem>[] = [];
  if (problem.cycle !== undefined) {
    found.push({
      name: "Fixed cycle (years)",
      value: problem.cycle,
      relaxation: "Let the cycle be chosen",
      relaxed: () => ({ ...problem, cycle: undefined }),
      ...problem.at("cycle"),
    });
  } else {
    if (problem.method === "published") {
      found.push({
        name: "The paper's procedure",
        value: "",
        relaxation: "The exact method, on the same formulas",
        relaxed: () => ({ ...problem, method: "exact" }),
        ...problem.at("method"),
      });
    }
    const cheapest = plan.bestCycle ?? plan.cycle;
    if (reaches(bounds.shipment, cheapest)) found.push(...shipmentLimits(problem, bounds));
    if (reaches(bounds.machine, cheapest)) found.push(...machineLimits(problem, bounds));
  }
  return found.filter((limit) => checkFiniteOptimum(limit.relaxed()).length === 0);
}
