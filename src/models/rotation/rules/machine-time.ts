import { error, figure } from "../../../tables/message";
import type { Limit } from "../../model";
import { days, reaches, setsCycle } from "../../shared/cycle/time";
import { changeOf, roundUp } from "../../shared/cycle/words";
import { maxBy, maxOf, sum } from "../../shared/numbers";
import { tables } from "../input/tables";
import type { Plan, Problem, Product } from "../problem";
import { frequencies } from "./frequencies";
import { independent, onMachine } from "./independent";
import { EASING, scaled, type Rule } from "./rule";

/** Shares such as 0.1, 0.2 and 0.7 add up to 1 only this closely. */
const LOAD_TOLERANCE = 1e-12;
/** The least speed-up leaves no time for setups and an endless cycle, so the cure makes room for them in this one. */
const YEARS_TO_FIT_SETUPS_IN = 1;

/** D/P: the share of the machine's time that goes to running a product. */
export const loadOf = ({ demand, productionRate }: Product) => demand / productionRate;

/** Equation 12: the shortest span in which setups fit beside runs that take a share of it. Infinity if there is none. */
export function shortestSpan(setupTime: number, load: number): number {
  if (load < 1 - LOAD_TOLERANCE) return setupTime / (1 - load);
  return setupTime === 0 && load <= 1 + LOAD_TOLERANCE ? 0 : Infinity;
}

/** The machine under a common cycle. */
export function machineOf({ products }: Problem) {
  const load = sum(products, loadOf);
  const setupTime = sum(products, (product) => product.setupTime);
  return { load, setupTime, shortest: shortestSpan(setupTime, load) };
}

/** The factor on every production rate that fits the runs and setups into a cycle of `within` years. */
function speedUp(problem: Problem) {
  const { load, setupTime } = machineOf(problem);
  const { cycle = 0 } = problem;
  const within = cycle > 2 * setupTime ? cycle : Math.max(YEARS_TO_FIT_SETUPS_IN, 2 * setupTime);
  // A machine that never stops may hold no stock, and so have no best cycle: the cure goes just past that.
  return { within, factor: roundUp((load / (1 - setupTime / within)) * (1 + 1e-9), 3) };
}

/** The problem after the cure for an overloaded machine, so that the cures of other rules hold together with it. */
export const withoutOverload = (problem: Problem) =>
  machineOf(problem).shortest < Infinity
    ? problem
    : scaled(problem, "productionRate", speedUp(problem).factor);

const percent = (share: number) => `${figure(100 * share, 1)}%`;

function rateLimits(problem: Problem): Limit<Problem>[] {
  const { products, given, units } = problem;
  const heaviest = maxBy(products, loadOf);
  if (loadOf(heaviest) === 0) return [];
  const rate = heaviest.productionRate / (given.hours ? units.hoursPerYear : 1);
  const one = {
    name: `Production rate of ${heaviest.name}${given.hours ? " (per hour)" : ""}`,
    value: rate,
    relaxation: `10% faster (${figure(rate * (1 + EASING))})`,
    relaxed: () => scaled(problem, "productionRate", 1 + EASING, heaviest),
    ...heaviest.at("productionRate"),
  };
  const all = {
    name: "All production rates",
    value: "",
    relaxation: "10% faster",
    relaxed: () => scaled(problem, "productionRate", 1 + EASING),
  };
  return products.length > 1 ? [all, one] : [one];
}

function setupLimits(problem: Problem): Limit<Problem>[] {
  const { products, given, units } = problem;
  const slowest = maxBy(products, (product) => product.setupTime);
  if (slowest.setupTime === 0) return [];
  const [unit, perYear] = given.hours ? ["hours", units.hoursPerYear] : ["years", 1];
  const limit = (name: string, years: number, only?: Product) => ({
    name: `${name} (${unit})`,
    value: years * perYear,
    relaxation: `10% shorter (${figure(years * perYear * (1 - EASING), 4)})`,
    relaxed: () => scaled(problem, "setupTime", 1 - EASING, only),
    ...only?.at("setupTime"),
  });
  const one = limit(`Setup time of ${slowest.name}`, slowest.setupTime, slowest);
  return products.length > 1 ? [limit("All setup times", machineOf(problem).setupTime), one] : [one];
}

/** Whether the fullest base period would have no room for the longest run to be twice as long. */
function isCrowded({ products }: Problem, { period, runs }: Plan): boolean {
  const lengths = runs.map(({ lot }, index) => lot / products[index].productionRate);
  const ends = runs.map(({ start }, index) => start + products[index].setupTime + lengths[index]);
  return reaches(maxOf(ends) + maxOf(lengths), period);
}

/** Σ (Ts + D/P · T_product) ≤ the cycle, or with frequencies each base period, over the products that run in it. */
export const machineTime: Rule = {
  name: "the machine's time",
  isActive: ({ products }) => products.some((product) => product.setupTime > 0 || loadOf(product) > 0),

  conflicts(problem) {
    const { load, setupTime, shortest } = machineOf(problem);
    if (shortest < Infinity) return [];
    const { within, factor } = speedUp(problem);
    const heaviest = maxBy(problem.products, loadOf);
    const setups = setupTime > 0 ? `, which leaves room for the setups in a cycle of ${days(within)}` : "";
    const text =
      `Meeting demand takes ${percent(load)} of the machine's time${setupTime > 0 ? ", before any setup" : ""}; ` +
      `${heaviest.name} takes the most, ${percent(loadOf(heaviest))}. Raise every Production rate by ` +
      `${percent(factor - 1)}${setups}; or ${problem.given.hours ? "work more hours, or " : ""}move some demand to ` +
      "another machine.";
    const changes = [changeOf(tables.products, tables.products.fields.productionRate, "multiply", factor)];
    return [{ ...error(text, heaviest.at("productionRate")), changes }];
  },

  limits(problem, plan) {
    if (problem.cycle !== undefined) return [];
    const cycle = independent.isActive(problem)
      ? plan.runs[problem.products.indexOf(onMachine(problem)[0])].cycle
      : (plan.bestCycle ?? plan.period);
    const binds = frequencies.isActive(problem)
      ? isCrowded(problem, plan)
      : setsCycle(machineOf(problem).shortest, cycle, problem.basePeriod);
    return binds ? [...rateLimits(problem), ...setupLimits(problem)] : [];
  },
};
