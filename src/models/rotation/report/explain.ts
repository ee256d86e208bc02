import { error, figure, type Message } from "../../../tables/message";
import { maxBy } from "../../shared/numbers";
import { changeOf, duration, roundUp } from "../../shared/cycle/words";
import { boundsOf, loadOf, reaches, type Bounds } from "../bounds";
import type { Problem } from "../problem";
import { tables } from "../input/tables";

/** The least speed-up leaves no time for setups and an endless cycle, so the cure makes room for them in this one. */
const YEARS_TO_FIT_SETUPS_IN = 1;

const percent = (share: number) => `${figure(100 * share, 1)}%`;

/** The factor on every production rate that fits the runs and setups into a cycle, and its message. */
function overload({ products, cycle }: Problem, { load, setupTime }: Bounds): [number, Message] {
  const within =
    cycle !== undefined && cycle > 2 * setupTime ? cycle : Math.max(YEARS_TO_FIT_SETUPS_IN, 2 * setupTime);
  // A machine that never stops may hold no stock, and so have no best cycle: the cure goes just past that.
  const factor = roundUp((load / (1 - setupTime / within)) * (1 + 1e-9), 3);
  const heaviest = maxBy(products, loadOf);
  const setups = setupTime > 0 ? `, which leaves room for the setups in a cycle of ${duration(within)}` : "";
  const text =
    `Meeting demand takes ${percent(load)} of the machine's time${setupTime > 0 ? ", before any setup" : ""}; ` +
    `${heaviest.name} takes the most, ${percent(loadOf(heaviest))}. Raise every Production rate by ` +
    `${percent(factor - 1)}${setups}; or move some demand to another machine.`;
  const changes = [changeOf(tables.products, tables.products.fields.productionRate, "multiply", factor)];
  return [factor, { ...error(text, heaviest.at("productionRate")), changes }];
}

function tooShort({ cycle, at }: Problem, { machine, shipment, shortest, slowest, setupTime, load }: Bounds) {
  if (cycle === undefined || reaches(cycle, shortest)) return [];
  const enough = roundUp(shortest, Math.max(4, 2 - Math.floor(Math.log10(shortest))));
  const reason =
    machine >= shipment
      ? `The setups take ${duration(setupTime)}, and the runs leave only ${duration(cycle * (1 - load))} of it`
      : `${slowest.name} sells ${figure(cycle * slowest.demand)} units in that time, and one shipment with its ` +
        `leftover is ${figure(slowest.shipmentSize + slowest.leftover)}`;
  const text =
    `The fixed Cycle of ${duration(cycle)} is too short. ${reason}. Raise Cycle to ${duration(enough)}, or ` +
    "clear it to have it chosen.";
  const changes = [changeOf(tables.settings, tables.settings.fields.cycle, "set", enough)];
  return [{ ...error(text, at("cycle")), changes }];
}

/** The cures hold together: a fixed cycle is judged at the production rates that the first cure asks for. */
export function explain(problem: Problem): Message[] {
  const bounds = boundsOf(problem);
  if (bounds.machine < Infinity) return tooShort(problem, bounds);
  const [factor, message] = overload(problem, bounds);
  const products = problem.products.map((product) => ({
    ...product,
    productionRate: product.productionRate * factor,
  }));
  return [message, ...tooShort(problem, boundsOf({ ...problem, products }))];
}
