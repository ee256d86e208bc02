import { minus, Program, times, type Expression, type Variable } from "../../../solver/program";
import { maxOf, powerOfTwoNear, range, sum } from "../../shared/numbers";
import type { Window } from "./windows";
import { lastArriving } from "../stock";
import type { Instance, Pattern } from "./patterns";

/** The objective is scaled to about this, far above the solver's tolerances whatever the currency. */
const SCALED_COST = 1e6;

/** A variable that counts an item in lots of `unit`. */
export interface Quantity extends Variable {
  readonly unit: number;
  readonly least: number;
  readonly most: number;
}

/** X[n, t] by t. It is `undefined` where it must be 0. */
export type Line = readonly (Quantity | undefined)[];

export const unitsOf = (quantity: Quantity | undefined): Expression => times(quantity?.unit ?? 0, quantity);

export const valueOf = (quantity: Quantity | undefined, values: Float64Array): number =>
  quantity ? values[quantity.index] * quantity.unit : 0;

/**
 * The model for one whole pattern of trips, in running totals X[n, t] and kanbans K[n], so without stock or orders. Its
 * objective is the cost of the kanbans. At first it holds only the shipments, and the stages enter as windows.
 */
export class Cumulative {
  readonly program = new Program();
  /** Money for each unit of the objective. */
  readonly money: number;
  /** By item and stage. */
  readonly kanbans: readonly (readonly Quantity[])[];
  /** By item and stage. Only the depot's, until `addProduction`. */
  readonly lines: Line[][];
  hasProduction = false;

  constructor(
    readonly instance: Instance,
    pattern: Pattern,
  ) {
    const { problem, needs } = instance;
    const worth = problem.items.map(
      ({ points }, item) => needs[item].peak * sum(points.map(({ unitCost }) => unitCost)),
    );
    this.money = powerOfTwoNear(sum(worth) / SCALED_COST);
    this.kanbans = problem.items.map(({ points }, item) =>
      points.map(({ unitCost }, stage) => {
        const { least, most } = needs[item].kanbans[stage];
        return this.quantity(item, least, most, unitCost);
      }),
    );
    this.lines = needs.map((_, item) => [this.shipmentLine(item, pattern)]);
    for (const period of range(1, problem.periods.length)) {
      if (pattern[period - 1]) this.addTruck(period);
      this.limitSpace(period);
    }
    for (const item of needs.keys()) this.refillPipeline(item);
  }

  /** X[0, to] − X[0, from] + margin ≤ Σ K[n]. */
  addWindow(item: number, { from, to, margin, stages }: Window): void {
    const [shipped] = this.lines[item];
    const kanbans = stages.map((stage) => unitsOf(this.kanbans[item][stage]));
    this.addItemRow(item, [kanbans, unitsOf(shipped[from]), minus(unitsOf(shipped[to]))], margin);
  }

  /** Σ unit time · X[0, t] ≤ most, since all that is shipped has been through the stage. */
  limitShippedTime(stage: number, period: number, most: number): void {
    this.addSharedRow(this.unitTimes(stage), (item) => unitsOf(this.lines[item][0][period]), -Infinity, most);
  }

  /** X[n−1, t] + margin ≤ X[n, t] ≤ K[n] + X[n−1, t−1], and Σ unit time · (X[n, t] − X[n, t−1]) ≤ operating time. */
  addProduction(): void {
    const { problem, needs } = this.instance;
    const periods = range(1, problem.periods.length);
    this.hasProduction = true;
    for (const stage of range(1, problem.stages.length - 1)) {
      for (const [item, { least, margin }] of needs.entries()) {
        const pulled = this.lines[item][stage - 1];
        const made = [undefined, ...periods.map((period) => this.quantity(item, least[stage][period]))];
        this.lines[item].push(made);
        for (const period of periods) {
          const total = unitsOf(made[period]);
          this.addItemRow(item, this.flow(item, stage, period), 0);
          this.addItemRow(item, [total, minus(unitsOf(pulled[period]))], margin[stage][period]);
          this.addItemRow(
            item,
            [unitsOf(this.kanbans[item][stage]), unitsOf(pulled[period - 1]), minus(total)],
            0,
          );
        }
      }
      for (const period of periods) {
        const available = problem.stages[stage].operatingTime[period - 1];
        if (available < Infinity)
          this.addSharedRow(
            this.unitTimes(stage),
            (item) => this.flow(item, stage, period),
            -Infinity,
            available,
          );
      }
    }
  }

  /** Only kanbans have a cost, and only they are whole from the start. */
  private quantity(item: number, least: number, most = Infinity, unitCost?: number): Quantity {
    const { unit } = this.instance.needs[item];
    const options = {
      lower: least / unit,
      upper: most / unit,
      integer: unitCost !== undefined && unit === 1,
      cost: ((unitCost ?? 0) * unit) / this.money,
    };
    return { ...this.program.variable([], options), unit, least, most };
  }

  /** One variable serves from a trip until the next, with X[0, t] ≤ K[0] + D[t−1] at the trip. */
  private shipmentLine(item: number, pattern: Pattern): Line {
    const { least, demand } = this.instance.needs[item];
    const line: (Quantity | undefined)[] = [undefined];
    const periods = demand.length - 1;
    for (const period of range(1, periods)) {
      if (!pattern[period - 1]) {
        line.push(line[period - 1]);
        if (!line[period] && least[0][period] > 0) this.addItemRow(item, 0, least[0][period]);
        continue;
      }
      let until = period;
      while (pattern[until] === false) until++;
      line.push(this.quantity(item, least[0][until]));
      this.addItemRow(
        item,
        [unitsOf(this.kanbans[item][0]), minus(unitsOf(line[period]))],
        -demand[period - 1],
      );
    }
    return line;
  }

  /** X[0, t] ≥ X[0, t−1], and minimum load ≤ Σ size · (X[0, t] − X[0, t−1]) ≤ maximum load. */
  private addTruck(period: number): void {
    const { problem, needs } = this.instance;
    for (const item of needs.keys()) this.addItemRow(item, this.flow(item, 0, period), 0);
    this.addSharedRow(
      this.sizes(),
      (item) => this.flow(item, 0, period),
      problem.minimumLoad,
      problem.maximumLoad,
    );
  }

  /** Σ size · X[0, t] ≤ room[t]. */
  private limitSpace(period: number): void {
    const room = this.instance.room[period];
    if (room < Infinity)
      this.addSharedRow(this.sizes(), (item) => unitsOf(this.lines[item][0][period]), -Infinity, room);
  }

  /** X[0, T] − X[0, T−L] ≥ refill. */
  private refillPipeline(item: number): void {
    const { problem, needs } = this.instance;
    const [shipped] = this.lines[item];
    const late = [unitsOf(shipped.at(-1)), minus(unitsOf(shipped[lastArriving(problem)]))];
    if (needs[item].refill > 0) this.addItemRow(item, late, needs[item].refill);
  }

  private flow(item: number, stage: number, period: number): Expression {
    const line = this.lines[item][stage];
    return [unitsOf(line[period]), minus(unitsOf(line[period - 1]))];
  }

  private sizes(): number[] {
    return this.instance.needs.map(({ size }) => size);
  }

  private unitTimes(stage: number): number[] {
    return this.instance.problem.items.map(({ points }) => points[stage].unitTime);
  }

  private addItemRow(item: number, expression: Expression, least: number): void {
    this.addRow(expression, least, Infinity, this.instance.needs[item].unit);
  }

  private addSharedRow(
    weights: readonly number[],
    termOf: (item: number) => Expression,
    least: number,
    most: number,
  ): void {
    const scale = powerOfTwoNear(
      maxOf(weights.map((weight, item) => weight * this.instance.needs[item].unit)),
    );
    this.addRow(
      weights.map((weight, item) => times(weight, termOf(item))),
      least,
      most,
      scale,
    );
  }

  private addRow(expression: Expression, least: number, most: number, scale: number): void {
    this.program.between([], least / scale, times(1 / scale, expression), most / scale);
  }
}
