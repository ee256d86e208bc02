import { error, type Message } from "../../../tables/message";
import type { Context } from "../../model";
import { worthBuying } from "../caps";
import { tables } from "../input/tables";
import type { Offer, Problem } from "../problem";
import { LARGEST_ORDER } from "../scaling";
import { scaleOf } from "../terms";
import { goodsText } from "../words";
import type { Cured } from "./cures";
import { anyPlan, cureCeilings, hasCeilings } from "./explain-ceilings";
import { cureDemand, cureMinimumValue, cureReserve } from "./explain-supply";

/** The first of the messages on what no order can meet names the setting that cures them all. */
function withSetting([first, ...others]: readonly Message[]): Message[] {
  if (!first) return [];
  const { name: table, fields } = tables.settings;
  const setting = fields.unavoidableShortage.name;
  const choices = [
    { label: "Plan the rest, and take the shortage as lost", table, setting, value: "lost" },
    { label: "Plan the rest, and serve the shortage late", table, setting, value: "late" },
  ];
  const text = `${first.text} Or set ${setting} to lost or late, to plan all the rest.`;
  return [{ ...first, text, choices }, ...others];
}

/** Each cure is worked out with those before it applied, so that together they give a plan. */
export function explain(given: Problem, context: Context): Message[] {
  let problem: Problem = { ...given, offers: given.offers.map((offer) => ({ ...offer, fixed: undefined })) };
  const apply = (cured: Cured) => {
    problem = cured.problem;
    return cured.messages;
  };
  const unavoidable = [
    ...apply(cureDemand(problem)),
    ...apply(cureReserve("safetyStock", problem)),
    ...apply(cureReserve("closingStock", problem)),
  ];
  const isLatex = given.items[0].ageCosts !== undefined;
  const messages = [
    ...(isLatex ? unavoidable : withSetting(unavoidable)),
    ...apply(cureMinimumValue(problem)),
  ];
  const fixed = given.offers.find((offer) => offer.fixed)?.fixed;
  const mayHavePlan = messages.length > 0 || fixed;
  if (hasCeilings(problem) && !(mayHavePlan && anyPlan(problem, context)))
    messages.push(...cureCeilings(problem, context));
  if (messages.length > 0 || !fixed) return messages;
  return [error("No plan keeps all the fixed orders. Release some of them.", fixed.place)];
}

/** Where the engine was of no use, the cause is most likely a minimum or a pack in the wrong unit. */
export function advise(problem: Problem): Message[] {
  const capOf = worthBuying(problem);
  const sizeOf = (offer: Offer) => capOf(offer, offer.breaks[0]);
  const vast = problem.offers.find(
    (offer) => sizeOf(offer) > (LARGEST_ORDER / 2) * scaleOf(problem.items[offer.item]),
  );
  if (!vast) return [];
  const text =
    `The minimums and packs can call for ${goodsText(problem.items[vast.item], sizeOf(vast))} in one order, which is too ` +
    "much to plan beside so small a demand. Check that the prices, minimums, packs and demand are in the same unit.";
  return [error(text, vast.at("price"))];
}
