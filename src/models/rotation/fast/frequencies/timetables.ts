import type { Context } from "../../../model";
import type { CycleCost, Range } from "../../../shared/cycle/search";
import { reaches } from "../../../shared/cycle/time";
import { Incumbent } from "../../../shared/incumbent";
import { sum } from "../../../shared/numbers";
import type { Timetable } from "../../plan";
import type { Problem } from "../../problem";
import { SPACINGS, spacingOf } from "../../rules/frequencies";
import { loadOf, shortestSpan } from "../../rules/machine-time";
import { shipmentCycle } from "../../rules/whole-shipment";
import { bestCycle } from "../best-cycle";
import { combined, productTerms, type Terms } from "../costs";
import { FULL, shareOf, turnOf, type Turn, type Work } from "./packing";

/** In the units of `Work`, for each product. */
const WORK_OF_PRICING = 8;

interface PricedTimetable extends Timetable {
  readonly cost: number;
}

/** What the stages of the search for frequencies share: the choices, their price, and the best timetable so far. */
export class Timetables {
  readonly terms: readonly Terms[];
  /** Σ D/P */
  readonly load: number;
  /** Unless the base period is given, one at which no product runs every time can be doubled, and need not be tried. */
  readonly needsEveryPeriod: boolean;
  readonly incumbent: Incumbent<PricedTimetable>;
  readonly work: Work = { left: 0 };

  constructor(
    readonly problem: Problem,
    context: Pick<Context, "gap" | "secondsLeft">,
  ) {
    this.terms = problem.products.map((product) => productTerms(problem, product));
    this.load = sum(problem.products, loadOf);
    this.needsEveryPeriod = problem.basePeriod === undefined;
    this.incumbent = new Incumbent("cost", ({ cost }) => cost, context);
  }

  get exhausted(): boolean {
    return this.work.left <= 0 || this.incumbent.finished;
  }

  /** The turns that a product could take at some base period up to this one. A fixed product's is exactly this one. */
  choices(index: number, period: number): Turn[] {
    const product = this.problem.products[index];
    const spacings = product.fixed ? [spacingOf(product.fixed.cycle, period) ?? []].flat() : SPACINGS;
    return spacings
      .filter((spacing) => reaches(spacing * period, shipmentCycle(this.problem, product)))
      .map((spacing) => turnOf(product, index, spacing))
      .filter((turn) => shareOf(turn, period) <= FULL);
  }

  /** No shorter base period fills the shipments, or fits each turn and the average of them all. */
  shortestFor(turns: readonly Turn[]): number {
    let [shortest, setupTime] = [0, 0];
    for (const turn of turns) {
      const shipment = shipmentCycle(this.problem, this.problem.products[turn.product]) / turn.spacing;
      shortest = Math.max(shortest, shipment, shortestSpan(turn.setupTime, turn.load));
      setupTime += turn.setupTime / turn.spacing;
    }
    return Math.max(shortest, shortestSpan(setupTime, this.load));
  }

  /** The cheapest base period for these turns, which are by product, from `least` or the nearest in the range. */
  price(turns: readonly Turn[], least: number, { shortest, longest }: Range): CycleCost {
    this.work.left -= WORK_OF_PRICING * turns.length;
    const terms = combined(this.terms, spacingsOf(turns));
    return bestCycle(terms, { shortest: Math.min(longest, Math.max(shortest, least)), longest });
  }

  consider(turns: readonly Turn[], { cycle, cost }: CycleCost, firsts: readonly number[]): void {
    this.incumbent.consider({ period: cycle, spacings: spacingsOf(turns), firsts, cost });
  }
}

const spacingsOf = (turns: readonly Turn[]) => turns.map(({ spacing }) => spacing);
