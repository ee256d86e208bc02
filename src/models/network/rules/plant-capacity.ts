import { times } from "../../../solver/program";

import { maxOrZero, tidy } from "../../shared/numbers";
import { ledgerOf } from "../audit/ledger";
import { setField } from "../input/changes";
import { mixTables } from "../input/mix-tables";
import { networkTables } from "../input/network-tables";
import type { Plant } from "../problem";
import { workload, quantityFigure } from "../words";
import { asTyped, easeEach, replaced, STEP, stepped, stepWords, type NetworkRule } from "./rule";

const slowestAt = ({ processes }: Plant) => maxOrZero(processes, (process) => process.unitTime);

/** Equation 3: Σ_material time · make ≤ capacity · open */
export const plantCapacity: NetworkRule = {
  name: "Plant capacity",
  isActive: ({ plants }) => plants.some(({ capacity }) => capacity < Infinity),

  formulate({ problem, program, make, open, scaled }) {
    problem.plants.forEach((plant, index) => {
      if (plant.capacity === Infinity) return;
      const unit = (scaled && slowestAt(plant)) || 1;
      const used = plant.processes.map(({ unitTime }, process) =>
        times(unitTime / unit, make[index][process]),
      );
      const name = [problem.plainGoods ? "throughput" : "hours", plant.name];
      program.atMost(name, used, times(plant.capacity / unit, open[index] ?? 1));
    });
  },

  /** In whole units, hours bind when they have no room for one more unit of the slowest material. Exact balance takes whole batches. */
  limits(problem, plan) {
    const { form, plainGoods, divisible, exactBalance } = problem;
    const { plants, compare } = ledgerOf(problem, plan);
    return plants.flatMap(({ plant, hours }) => {
      const slowest = slowestAt(plant);
      const room = plant.capacity - hours.toNumber();
      const binds =
        plainGoods || divisible
          ? compare(hours, plant.capacity) === 0
          : room < (exactBalance ? Infinity : 2 * slowest);
      if (!binds || slowest === 0) return [];
      const capacity = plainGoods
        ? stepped(problem, plant.capacity)
        : tidy(plant.capacity * (1 + STEP) || slowest);
      const hourStep = plant.capacity > 0 ? "10% more" : "Time for one unit";
      const step = plainGoods ? `${stepWords(problem, plant.capacity)} more` : hourStep;
      return {
        name:
          form === "mix" ? "Manufacturing capacity" : `${plainGoods ? "Capacity" : "Hours"} at ${plant.name}`,
        value: plant.capacity,
        relaxation: `${step} (${workload(problem, capacity)})`,
        relaxed: () => ({ ...problem, plants: replaced(problem.plants, plant, { capacity }) }),
        ...plant.place,
      };
    });
  },

  easeFor(problem, ledger) {
    const isMix = problem.form === "mix";
    const { items, cures } = easeEach(problem.plants, (plant, index) => {
      const { hours } = ledger.plants[index];
      if (ledger.compare(hours, plant.capacity) <= 0) return undefined;
      const capacity = problem.divisible ? asTyped(hours.toNumber()) : hours.ceiling();
      const what = isMix ? "Manufacturing capacity" : `the Capacity of ${plant.name}`;
      const text = `raise ${what} from ${quantityFigure(plant.capacity)} to ${workload(problem, capacity)}`;
      const change = isMix
        ? setField(mixTables.parameters, "capacity", {}, capacity)
        : setField(networkTables.plants, "capacity", { plant: plant.name }, capacity);
      return { item: { ...plant, capacity }, cure: { text, change, place: plant.place } };
    });
    return { cures, eased: { ...problem, plants: items } };
  },
};
