import type { Label } from "../../../tables/declaration";
import { note, warning, type Message } from "../../../tables/message";
import { sum } from "../../shared/numbers";
import { listed } from "../../shared/words";
import type { Problem } from "../problem";
import { dearHolding, oneItemDominates, pricesFarApart } from "./prices";
import { countedTwice, demandSpike, yearsOfDemand } from "./quantities";
import { nearNames, neverDelivers, termsOutOfScale } from "./suppliers";
import { measured } from "./yardsticks";

/** A kind of doubt that could move less than this share of the money is a note. */
const LEAST_SHARE = 0.005;
const MOST_NAMED = 6;

/**
 * Looks at the problem as it was read, and not at how it was laid out, so it also catches misreads that no reader foresaw.
 * It gives one message for each kind of doubt, about the dearest.
 */
export function checkSense(problem: Problem, listedSuppliers: ReadonlySet<Label>): Message[] {
  const items = measured(problem);
  const least = LEAST_SHARE * sum(items, ({ value }) => value);
  const checks = [
    neverDelivers,
    nearNames(listedSuppliers),
    termsOutOfScale,
    pricesFarApart,
    dearHolding,
    countedTwice,
    yearsOfDemand,
    demandSpike,
    oneItemDominates,
  ];
  const explained = new Set<string>();
  return checks.flatMap((check) => {
    // One slip often shows in several ways, and the first of them is the most telling.
    const doubts = check.doubts(problem, items).filter(({ subject }) => !explained.has(subject));
    if (doubts.length === 0) return [];
    const [first, ...others] = doubts.sort((a, b) => b.stake - a.stake);
    const stake = sum(doubts, (doubt) => doubt.stake);
    if (stake > least) for (const { subject } of doubts) explained.add(subject);
    const names = others.map(({ subject, place }) => (place.cell ? `${subject} (${place.cell})` : subject));
    const more = names.length > 0 ? ` Likewise ${listed(names, MOST_NAMED)}.` : "";
    return { ...(stake > least ? warning : note)(`${first.text} ${check.cure}${more}`, first.place), stake };
  });
}
