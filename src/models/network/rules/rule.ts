import type { Change } from "../../../tables/change";
import type { Place } from "../../../tables/message";
import type { Rule } from "../../shared/rule";
import { percent } from "../../shared/words";
import type { Ledger } from "../audit/ledger";
import type { Variables } from "../formulation";
import type { Flows } from "../plan";
import type { Problem } from "../problem";
import { quantityFigure } from "../steps";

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

/** That share of a count, and at least 1. */
export const stepOf = (units: number): number => Math.max(1, Math.round(units * STEP));

/** That step in words. */
export const stepWords = (problem: Problem, units: number): string =>
  units * STEP < 1 ? quantityFigure(problem, 1) : percent(STEP);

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
