import type { Change } from "../../../tables/change";
import type { Place } from "../../../tables/message";
import type { Rule } from "../../shared/rule";
import { tidy } from "../../shared/numbers";
import { percent } from "../../shared/words";
import type { Ledger } from "../audit/ledger";
import type { Variables } from "../formulation";
import type { Flows } from "../plan";
import type { Problem } from "../problem";
import { DECIMALS } from "../words";

/** A change of one cell. */
export interface Cure {
  /** It follows "Or": `raise the Capacity of P1 from 100 to 120 units`. */
  readonly text: string;
  readonly change: Change;
  readonly place: Place;
}

export interface Easing {
  readonly cures: readonly Cure[];
  /** With the cures applied. */
  readonly eased: Problem;
}

export interface NetworkRule extends Rule<Problem, Variables, Flows> {
  /** Moves the rule's limits as far as this plan, which may break them, needs. */
  easeFor?(problem: Problem, ledger: Ledger): Easing;
}

/** The share by which the `limits` view eases a limit. */
export const STEP = 0.1;

/** A limit may bind with this much room left, which rounding to whole units can take. */
export const roomOf = ({ divisible }: Problem): number => (divisible ? 0 : 1);

/** Where that share is nothing, or less than a whole unit, the step is one unit. */
const stepsByOne = ({ divisible }: Problem, units: number) => (divisible ? units === 0 : units * STEP < 1);

/** A quantity after that step up, or down. */
export function stepped(problem: Problem, units: number, direction = 1): number {
  const step = problem.divisible ? units * STEP : Math.round(units * STEP);
  return tidy(units + direction * (stepsByOne(problem, units) ? 1 : step));
}

/** That step in words. */
export const stepWords = (problem: Problem, units: number): string =>
  stepsByOne(problem, units) ? "1" : percent(STEP);

/** Of a cure. The solver's rounding lies a few digits further down. */
const TYPED_DIGITS = 10;

/** A limit that is to rise, or fall, to `units`, in no more decimals than a message shows. It is enough when typed in. */
export function asTyped(units: number, direction = 1): number {
  if (Number.isInteger(units)) return units;
  const scale = 10 ** Math.max(0, Math.min(DECIMALS, TYPED_DIGITS - Math.ceil(Math.log10(units))));
  return tidy(
    (direction * Math.ceil(Number((direction * units * scale).toPrecision(TYPED_DIGITS + 3)))) / scale,
  );
}

export function replaced<Item>(items: readonly Item[], old: Item, change: Partial<Item>): Item[] {
  return items.map((item) => (item === old ? { ...item, ...change } : item));
}

/** Gives each item the value that it needs, if that is another than it has, and collects the cures. */
export function easeEach<Item>(
  items: readonly Item[],
  ease: (item: Item, index: number) => { readonly item: Item; readonly cure: Cure } | undefined,
): { readonly items: Item[]; readonly cures: Cure[] } {
  const eased = items.map(ease);
  return {
    items: items.map((item, index) => eased[index]?.item ?? item),
    cures: eased.flatMap((each) => each?.cure ?? []),
  };
}
