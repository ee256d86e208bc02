import { error, type Message } from "../../../tables/message";
import { checkHugeCost, usualOf } from "../../shared/huge-costs";
import { maxOrZero } from "../../shared/numbers";
import type { Problem } from "../problem";
import { scaleOf } from "../terms";
import { quantityText } from "../words";
import type { Data } from "./tables";

const WIDEST_SPREAD = 1e9;
/** What a formula may leave where it means 0. */
const RESIDUE = 1e-6;

/** Quantities keep twelve digits of an item's largest, so a demand far below it would be lost in rounding. */
export function checkSpread({ items }: Problem): Message[] {
  return items.flatMap((item) => {
    const scale = scaleOf(item);
    const lost = item.demand.findIndex((demand) => demand > RESIDUE && demand * WIDEST_SPREAD < scale);
    if (lost < 0) return [];
    const text =
      `This demand of ${quantityText(item, item.demand[lost])} is too small to plan beside a demand or stock of ` +
      `${quantityText(item, scale)}. Check that both are in the same unit, or plan them apart.`;
    return error(text, item.demandAt(lost));
  });
}

export function checkCosts({ offers, items, suppliers, settings }: Data, problem: Problem): Message[] {
  const live = offers.filter(({ capacity }) => capacity !== 0);
  const perUnit = usualOf(live.map(({ price = 0 }) => price));
  const perOrder = perUnit * maxOrZero(problem.items, scaleOf);
  const ofItems = [...items, settings];
  const ofSuppliers = [...live, ...suppliers, settings];
  const mustBeMet = "Where demand must be met, leave it blank.";
  return [
    ...checkHugeCost(live, "price", perUnit, "To rule an offer out, remove it."),
    ...checkHugeCost(live, "lineCost", perOrder),
    ...checkHugeCost(ofSuppliers, "orderCost", perOrder, "To rule a supplier out, remove its offers."),
    ...checkHugeCost(ofSuppliers, "tripCost", perOrder, "To rule a truck out, remove its row."),
    ...checkHugeCost(ofItems, "holdingCost", perUnit),
    ...checkHugeCost(ofItems, "expiryCost", perUnit),
    ...checkHugeCost(ofItems, "shortageCost", perUnit, mustBeMet),
    ...checkHugeCost(ofItems, "backorderCost", perUnit, mustBeMet),
  ];
}
