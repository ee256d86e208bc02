import { bestMultiple, costAt, type Costs } from "../../shared/cycle/envelope";
import { sum } from "../../shared/numbers";
import type { Problem, Product } from "../problem";

/**
 * Equation 14, gathered by powers of the cycle T:
 *
 *     Σ [raw.holding · T^power / m + raw.ordering · m / T] + finished.ordering / T + finished.holding · T + constant
 */
export interface Terms {
  readonly power: 1 | 2;
  /** K0 and D²·HR / (2·f·P), for each product. */
  readonly raw: readonly Costs[];
  /** Σ [KS − I0·HF·(I0 + x − 2·D·Ts) / (2·D)], which may be negative, and Σ D·HF·(1 − D/P) / 2. */
  readonly finished: Costs;
  /** Σ HF·[4·I0 + x + D·(I0/P − 2·Ts)] / 2 */
  readonly constant: number;
}

/** With continuous delivery the stock does not depend on the setup time, so Ts is 0 here. */
export function productTerms({ rawHolding }: Problem, product: Product): Terms {
  const { demand, productionRate, holdingCost, leftover, shipmentSize, setupTime } = product;
  const load = demand / productionRate;
  const duringSetup = shipmentSize > 0 ? 2 * demand * setupTime : 0;
  const rawHeld = (demand * load * product.rawHoldingCost) / (2 * product.conversionFactor);
  return {
    power: rawHolding === "per year" ? 1 : 2,
    raw: [{ ordering: product.orderCost, holding: rawHeld }],
    finished: {
      ordering:
        product.setupCost - (leftover * holdingCost * (leftover + shipmentSize - duringSetup)) / (2 * demand),
      holding: (demand * holdingCost * Math.max(0, 1 - load)) / 2,
    },
    constant: (holdingCost * (4 * leftover + shipmentSize + load * leftover - duringSetup)) / 2,
  };
}

/** The sum of the products' terms, in the base period T, when each runs every so many of those. */
export function combined(each: readonly Terms[], spacings?: readonly number[]): Terms {
  const { power } = each[0];
  let [ordering, holding, constant] = [0, 0, 0];
  const raw = each.map((terms, product) => {
    const spacing = spacings?.[product] ?? 1;
    ordering += terms.finished.ordering / spacing;
    holding += terms.finished.holding * spacing;
    constant += terms.constant;
    return { ordering: terms.raw[0].ordering / spacing, holding: terms.raw[0].holding * spacing ** power };
  });
  return { power, raw, finished: { ordering, holding }, constant };
}

export const termsOf = (problem: Problem) =>
  combined(problem.products.map((product) => productTerms(problem, product)));

/** Equation 18: each product's best number of raw orders at a cycle. */
export function ordersAt({ raw, power }: Terms, cycle: number): number[] {
  const scale = cycle ** (power + 1);
  return raw.map(({ ordering, holding }) => bestMultiple(ordering, holding * scale));
}

export function rawCosts({ raw }: Terms, orders: readonly number[]): Costs {
  return {
    ordering: sum(raw, ({ ordering }, product) => ordering * orders[product]),
    holding: sum(raw, ({ holding }, product) => holding / orders[product]),
  };
}

/** The yearly cost at a cycle, with the best orders for it. */
export function leastCostAt(terms: Terms, cycle: number): number {
  const raw = costAt(rawCosts(terms, ordersAt(terms, cycle)), cycle, terms.power);
  return raw + costAt(terms.finished, cycle) + terms.constant;
}

/** Σ 2·√(ordering · holding · T^(power − 1)): what raw material would cost if orders could be fractions. */
export function rawFloor({ raw, power }: Terms, cycle: number): number {
  return sum(raw, ({ ordering, holding }) => 2 * Math.sqrt(ordering * holding * cycle ** (power - 1)));
}
