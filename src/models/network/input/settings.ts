import type { Units } from "../../../tables/declaration";
import { error, hasErrors, note, warning, type Message, type Place } from "../../../tables/message";
import { checkModelSize, searchFrom, type SolverChoice } from "../../search";
import { checkHugeCost } from "../../shared/huge-costs";
import { maxBy, sum } from "../../shared/numbers";
import { Fraction } from "../fraction";
import { usualAmount } from "../money";
import type { Network, Problem, Process, Setting } from "../problem";
import { isRobust, isUncertain, totalDemand } from "../quantities";

export interface Checked {
  readonly problem?: Problem;
  readonly messages: readonly Message[];
}

interface Settings {
  readonly shortageCost: number | undefined;
  readonly fillRate: number | undefined;
  readonly budget: number | undefined;
  readonly balance: "at most" | "exact" | undefined;
  readonly gap: number | undefined;
  readonly timeLimit: number | undefined;
  readonly solver: SolverChoice | undefined;
  at(field: Exclude<Setting, "mostPlants">): Place;
}

/** Up to here, sums of whole units are exact in floating point, with room to spare. */
const MOST_UNITS = 1e12;

const hasFineRate = ({ defectRate }: Process) => Fraction.of(defectRate).denominator > 10_000n;

function checkRules(problem: Problem): Message[] {
  const { plants, retailers, places, exactBalance, budget } = problem;
  const messages: Message[] = [];
  if (exactBalance && isRobust(problem)) {
    const text =
      "Balance is exact, which ships every good unit, but with a defect deviation their number is not known. " +
      "Set Balance to at most, or Robust budget to 0.";
    messages.push(error(text, places.balance));
  }
  const fine =
    exactBalance && !problem.divisible
      ? plants.flatMap((plant) => plant.processes).find(hasFineRate)
      : undefined;
  if (fine) {
    const text =
      `Balance is exact, and the defect rate of material ${fine.material} has so many digits that it seldom gives ` +
      `a whole number of good units. Round the rate, or set Balance to at most.`;
    messages.push(warning(text, places.balance));
  }
  if (budget === 0 && isUncertain(problem)) {
    const text =
      "Robust budget is blank or 0, so the defect deviations are ignored. " +
      "To guard against all of them, set it to unlimited or remove its line.";
    messages.push(warning(text, places.budget));
  }
  if (totalDemand(problem) > MOST_UNITS) {
    const largest = maxBy(retailers, ({ demand }) => demand);
    const text = "Demand is above the limit of a million million units in all. Count in larger units.";
    messages.push(error(text, largest.place));
  }
  return messages;
}

/** A setting that is given, and does not do what it seems to. */
function checkIdleSettings(problem: Problem, settings: Settings): Message[] {
  const { plainGoods, mustMeetDemand, goal, shortageCost, places } = problem;
  const messages: Message[] = [];
  const zero = (["fillRate", "shortageCost"] as const).find((setting) => settings[setting] === 0);
  if (mustMeetDemand && zero) {
    const text =
      "This is blank or 0, and there is no Selling price, so all demand must be met. " +
      "To allow less, give a Shortage cost or a Fill rate above 0.";
    messages.push(note(text, places[zero]));
  }
  if (goal === "cost" && shortageCost === 0 && problem.fillRate < 1) {
    const text =
      "Without a Selling price or a Shortage cost, nothing is gained by delivering more than the Fill rate.";
    messages.push(note(text, places.fillRate));
  }
  if (plainGoods && (settings.balance === "at most" || settings.budget)) {
    const text =
      "This setting is about scrap, and is not used: without Network_Materials, goods pass through unchanged.";
    messages.push(note(text, settings.budget ? places.budget : places.balance));
  }
  return messages;
}

/** What both ways in end with. `found` holds the messages so far. */
export function withSettings(
  network: Network & Pick<Problem, "laneMinimums" | "laneCapacities" | "fixed">,
  settings: Settings,
  { quantity, currency }: Units,
  found: readonly Message[],
  mostPlants?: { readonly value: number | undefined; readonly place: Place },
): Checked {
  const variables =
    network.routes.length +
    sum(network.plants, ({ processes }) => sum(processes, ({ sources }) => 1 + sources.length));
  const mustMeetDemand = network.goal === "cost" && !settings.shortageCost && !settings.fillRate;
  const problem: Problem = {
    ...network,
    shortageCost: settings.shortageCost ?? 0,
    fillRate: mustMeetDemand ? 1 : (settings.fillRate ?? 0),
    mustMeetDemand,
    mostPlants: mostPlants?.value || Infinity,
    budget: settings.budget ?? Infinity,
    exactBalance: network.plainGoods || settings.balance === "exact",
    search: searchFrom(settings, variables),
    places: {
      fillRate: settings.at("fillRate"),
      shortageCost: settings.at("shortageCost"),
      budget: settings.at("budget"),
      balance: settings.at("balance"),
      mostPlants: mostPlants?.place ?? {},
    },
    quantity: /^units?$/i.test(quantity ?? "") ? undefined : quantity,
    currency,
  };
  const cure = "Enter what a lost sale really costs. To meet all demand, set Fill rate to 100%.";
  const messages = [
    ...found,
    ...checkModelSize(variables),
    ...checkRules(problem),
    ...checkIdleSettings(problem, settings),
    ...checkHugeCost([settings], "shortageCost", usualAmount(problem), cure),
  ];
  return hasErrors(messages) ? { messages } : { problem, messages };
}
