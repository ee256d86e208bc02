import type { Label } from "../../tables/declaration";
import { error, hasErrors, warning, type Message, type Place } from "../../tables/message";
import { checkHugeCost } from "../shared/huge-costs";
import { sum } from "../shared/numbers";
import { percent } from "../shared/words";
import { checkModelSize, searchFrom, type Search, type SolverChoice } from "../search";
import { Fraction } from "./fraction";
import { usualAmount } from "./money";

export interface Offer {
  readonly supplier: Label;
  readonly material: Label;
  readonly price: number;
  /** In whole units, over all plants. May be Infinity. */
  readonly capacity: number;
  readonly place: Place;
}

/** An offer that a lane brings to a plant. */
export interface Source {
  readonly offer: number;
  readonly laneCost: number;
}

/** One material at one plant. */
export interface Process {
  readonly material: Label;
  readonly unitTime: number;
  readonly defectRate: number;
  readonly deviation: number;
  readonly sources: readonly Source[];
}

export interface Plant {
  readonly name: Label;
  readonly hours: number;
  readonly hourCost: number;
  readonly sellingPrice: number;
  readonly processes: readonly Process[];
  /** Of its hours. */
  readonly place: Place;
}

export interface Retailer {
  readonly name: Label;
  readonly demand: number;
  readonly place: Place;
}

/** A lane from a plant to a retailer. */
export interface Route {
  readonly plant: number;
  readonly retailer: number;
  readonly cost: number;
}

type Rule = "fillRate" | "budget" | "balance";

/** Offers, plants and retailers refer to each other by position, so they may share names. */
export interface Problem {
  /** The way in: a mix has one plant and one market, which have no names of the user's. */
  readonly form: "mix" | "network";
  readonly materials: readonly Label[];
  readonly offers: readonly Offer[];
  readonly plants: readonly Plant[];
  readonly retailers: readonly Retailer[];
  readonly routes: readonly Route[];
  readonly shortageCost: number;
  readonly fillRate: number;
  /** May be Infinity. */
  readonly budget: number;
  readonly exactBalance: boolean;
  readonly search: Search;
  readonly places: Readonly<Record<Rule, Place>>;
  /** Only the profit is wanted, so a robust plan needs no nominal one beside it. */
  readonly profitOnly?: boolean;
}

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
  at(field: Rule | "shortageCost"): Place;
}

type Network = Pick<Problem, "form" | "materials" | "offers" | "plants" | "retailers" | "routes">;

/** Up to here, sums of whole units are exact in floating point, with room to spare. */
const MOST_UNITS = 1e12;

const isUncertain = ({ plants }: Pick<Problem, "plants">) =>
  plants.some(({ processes }) => processes.some((process) => process.deviation > 0));

export const isRobust = (problem: Problem): boolean => problem.budget > 0 && isUncertain(problem);

/** The fewest whole units that meet each retailer's fill rate. */
export function leastDeliveries({ retailers, fillRate }: Problem): number[] {
  const rate = Fraction.of(fillRate);
  return retailers.map(({ demand }) => rate.times(demand).ceiling());
}

export function checkProcess(
  { material, unitTime, defectRate, deviation }: Omit<Process, "sources">,
  at: (field: "unitTime" | "deviation") => Place,
): Message[] {
  const messages: Message[] = [];
  if (unitTime === 0) {
    const text = `Material ${material} has a blank or zero time, so it uses no hours. Enter its time if that is wrong.`;
    messages.push(warning(text, at("unitTime")));
  }
  if (Fraction.of(defectRate).plus(Fraction.of(deviation)).compare(1) > 0) {
    const text =
      `The defect rate of material ${material}, ${percent(defectRate)}, cannot rise by ${percent(deviation)}: ` +
      `that is above 100%. Lower the deviation to ${percent(1 - defectRate)} or less.`;
    messages.push(error(text, at("deviation")));
  }
  return messages;
}

export function checkPrice(price: number, what: string, place: Place): Message[] {
  return price > 0 ? [] : [warning(`${what} is blank or zero. Enter it if that is wrong.`, place)];
}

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
  const fine = exactBalance ? plants.flatMap((plant) => plant.processes).find(hasFineRate) : undefined;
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
  if (sum(retailers, ({ demand }) => demand) > MOST_UNITS) {
    const largest = retailers.reduce((most, retailer) => (retailer.demand > most.demand ? retailer : most));
    const text = "Demand is above the limit of a million million units in all. Count in larger units.";
    messages.push(error(text, largest.place));
  }
  return messages;
}

/** What both ways in end with. `found` holds the messages so far. */
export function completeProblem(network: Network, settings: Settings, found: readonly Message[]): Checked {
  const variables =
    network.routes.length +
    sum(network.plants, ({ processes }) => sum(processes, ({ sources }) => 1 + sources.length));
  const problem: Problem = {
    ...network,
    shortageCost: settings.shortageCost ?? 0,
    fillRate: settings.fillRate ?? 0,
    budget: settings.budget ?? Infinity,
    exactBalance: settings.balance === "exact",
    search: searchFrom(settings, variables),
    places: {
      fillRate: settings.at("fillRate"),
      budget: settings.at("budget"),
      balance: settings.at("balance"),
    },
  };
  const cure = "Enter what a lost sale really costs. To meet all demand, set Fill rate to 100%.";
  const huge = checkHugeCost([settings], "shortageCost", usualAmount(problem), cure);
  const messages = [...found, ...checkModelSize(variables), ...checkRules(problem), ...huge];
  return hasErrors(messages) ? { messages } : { problem, messages };
}
