import { figure } from "../../../tables/message";
import { sum } from "../../shared/numbers";
import { counted, listed, named, percent } from "../../shared/words";
import type { Ledger } from "../audit/ledger";
import type { Problem } from "../problem";
import { choosesPlants, isRobust, totalDemand } from "../quantities";
import { goods, quantityFigure } from "../words";
import { fillRateOf, unitsByMaterial } from "./totals";

function whyNothing(problem: Problem): string {
  if (totalDemand(problem) === 0) return "there is no demand";
  if (problem.fixed.length > 0) return "no delivery pays under your fixed decisions";
  if (problem.goal === "cost") return "no unit can be delivered for less than its shortage cost";
  return `no unit can be ${problem.plainGoods ? "" : "made and "}delivered at a profit`;
}

function plantsToUse(problem: Problem, { plants }: Ledger): string {
  if (!choosesPlants(problem)) return "";
  const own = plants.filter(({ plant }) => !plant.direct);
  const working = own.filter(({ works }) => works).map(({ plant }) => named("plant", plant.name));
  if (working.length === 0) return "Use no plant. ";
  if (working.length === own.length)
    return own.length > 2
      ? `Use all ${counted(own.length, "plant")}. `
      : own.length === 2
        ? "Use both plants. "
        : "";
  return `Use ${figure(working.length)} of the ${counted(own.length, "plant")}: ${listed(working, 6)}. `;
}

/** `389 units of b and 130 of a`, the greatest first. */
function amounts(problem: Problem, entries: readonly (readonly [string, number])[]): string {
  const used = entries.filter(([, units]) => units > 0).sort(([, a], [, b]) => b - a);
  return listed(
    used.map(
      ([what, units], rank) => `${rank === 0 ? goods(problem, units) : quantityFigure(units)} ${what}`,
    ),
  );
}

/** Where the goods come from. */
function sourcing(problem: Problem, ledger: Ledger): string {
  const { plainGoods, hasSuppliers, offers } = problem;
  if (!plainGoods) {
    const used = [...unitsByMaterial(ledger)].map(
      ([each, units]) => [`of ${named("material", each)}`, units] as const,
    );
    return `${hasSuppliers ? "Buy" : "Make"} ${amounts(problem, used)}. `;
  }
  if (!hasSuppliers && choosesPlants(problem)) return "";
  const kind = hasSuppliers ? "supplier" : "plant";
  const from = offers.map(
    ({ supplier }, offer) => [`from ${named(kind, supplier)}`, ledger.bought[offer]] as const,
  );
  return `${hasSuppliers ? "Buy" : "Ship"} ${amounts(problem, from)}. `;
}

export function headlineOf(problem: Problem, ledger: Ledger): string {
  if (sum(ledger.bought) === 0)
    return `${problem.plainGoods ? "Ship" : "Make"} nothing: ${whyNothing(problem)}.`;
  const delivered = sum(ledger.delivered);
  const share = fillRateOf(problem, delivered);
  // 99.999% must not read as all.
  const met = share === 1 ? "all" : percent(Math.min(share, 0.9999));
  const guard = isRobust(problem) ? ", even if defect rates rise as far as allowed" : "";
  const opening = plantsToUse(problem, ledger);
  const source = sourcing(problem, ledger);
  const count = source && !problem.quantity ? quantityFigure(delivered) : goods(problem, delivered);
  return `${opening}${source}Deliver ${count}, which meets ${met} of the demand${guard}.`;
}
