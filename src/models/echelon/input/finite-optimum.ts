import { error, type Message } from "../../../tables/message";
import { conflictsOf } from "../../shared/cycle/rule";
import { cycleRange, weigh, type Weights } from "../fast/weights";
import type { Problem } from "../problem";
import { fixedCycles } from "../rules/fixed-cycles";
import { stepsOf } from "../rules/steps";

/** Beyond this, neighbouring whole numbers cost the same to the last digit. */
const MOST_ORDERS_PER_CYCLE = 1e14;
/** Beyond this, the tolerance of a cycle is a tenth of a step. */
const MOST_STEPS_PER_CYCLE = 1e9;

/** Why stock can be held for nothing, so that a longer cycle is never dearer. */
function freeHolding({ sites, tree, holding }: Problem, { yearly, own }: Weights): Message {
  const top = tree.downward[0];
  const { name, holdingCost, at } = sites[top];
  const cure = "Enter a Holding cost above 0, or set a Maximum cycle or a Cycle.";
  const text =
    holding === "paper" && holdingCost > 0 && yearly[top] > 0
      ? `${name} makes only what is sold at once, so it holds no stock, and a longer cycle is never dearer. Set a Maximum cycle or a Cycle.`
      : own[top].holding > 0
        ? `The sites below ${name} hold all its stock for nothing, so a longer cycle is never dearer. ${cure}`
        : `${name} holds stock for nothing, and a longer cycle is never dearer. ${cure}`;
  return error(text, at("holdingCost"));
}

/** The zeros, and the sizes, that leave the cost without a least value. Fixed rows that conflict leave no plan at all. */
export function checkFiniteOptimum(problem: Problem): Message[] {
  if (conflictsOf([fixedCycles], problem).length > 0) return [];
  const { sites, tree, cycle } = problem;
  const weights = weigh(problem);
  const { together, least } = weights;
  const { steps } = stepsOf(problem);
  const top = tree.downward[0];
  if (!Number.isFinite(together[top].ordering * together[top].holding + weights.transport)) {
    return [
      error("The costs are too large to add up. Use a larger unit of money.", sites[top].at("orderCost")),
    ];
  }

  const messages = sites.flatMap((site, index) => {
    const endless = index === top ? cycle === undefined : least[index] > 0;
    if (together[index].ordering > 0 || !endless || steps[index] !== undefined) return [];
    const who = tree.customers[index].length > 0 ? `${site.name} and all the sites below it` : site.name;
    const text =
      `Orders cost nothing at ${who}, so ordering more often is never dearer and no cycle is best. ` +
      "Enter an Order cost above 0, or set a Base period.";
    return [error(text, site.at("orderCost"))];
  });
  const longest = Math.max(cycleRange(problem, weights).longest, steps[top] ?? 0);
  if (longest === Infinity) messages.push(freeHolding(problem, weights));
  if (messages.length > 0) return messages;

  return sites.flatMap((site, index) => {
    const { ordering, holding } = together[index];
    const step = steps[index];
    const countless =
      step === undefined
        ? index !== top && least[index] > 0 && longest * Math.sqrt(holding / ordering) > MOST_ORDERS_PER_CYCLE
        : longest / step > MOST_STEPS_PER_CYCLE && (index === top || site.fixed);
    if (!countless) return [];
    const [what, place] =
      step === undefined
        ? [`Order cost of ${site.name}`, site.at("orderCost")]
        : site.fixed
          ? [`fixed Cycle of ${site.name}`, site.fixed.place]
          : ["shortest cycle allowed", problem.at("basePeriod")];
    const text =
      `The ${what} is so small beside the other figures that the orders cannot be counted. ` +
      "Check its unit, and that of the Cycle.";
    return [error(text, place)];
  });
}
