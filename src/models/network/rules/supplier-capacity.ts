import type { Variable } from "../../../solver/program";

import { ledgerOf } from "../audit/ledger";
import { setField } from "../input/changes";
import { networkTables } from "../input/network-tables";
import type { Offer, Problem } from "../problem";
import { goods, quantityFigure } from "../words";
import { asTyped, easeEach, replaced, roomOf, stepped, stepWords, type NetworkRule } from "./rule";

const whose = ({ plainGoods }: Problem, { supplier, material }: Offer) =>
  plainGoods ? `of ${supplier}` : `for ${material} from ${supplier}`;

/** Σ_plant buy ≤ capacity */
export const supplierCapacity: NetworkRule = {
  name: "Supplier capacity",
  isActive: ({ offers }) => offers.some(({ capacity }) => capacity < Infinity),

  formulate({ problem, program, buy, offerRows }) {
    const bought = problem.offers.map((): Variable[] => []);
    for (const own of buy) for (const [offer, variable] of own) bought[offer].push(variable);
    problem.offers.forEach(({ supplier, material, capacity }, offer) => {
      if (capacity === Infinity || bought[offer].length === 0) return;
      offerRows.set(offer, program.atMost(["capacity", material, supplier], bought[offer], capacity));
    });
  },

  limits(problem, plan) {
    const { bought, compare } = ledgerOf(problem, plan);
    return problem.offers.flatMap((offer, index) => {
      if (bought[index] === 0 || compare(bought[index] + roomOf(problem), offer.capacity) < 0) return [];
      const capacity = stepped(problem, offer.capacity);
      return {
        name: `Capacity ${whose(problem, offer)}`,
        value: offer.capacity,
        relaxation: `${stepWords(problem, offer.capacity)} more (${goods(problem, capacity)})`,
        relaxed: () => ({ ...problem, offers: replaced(problem.offers, offer, { capacity }) }),
        ...offer.place,
      };
    });
  },

  easeFor(problem, { bought, compare }) {
    const { items, cures } = easeEach(problem.offers, (offer, index) => {
      const { supplier, material, place } = offer;
      if (compare(bought[index], offer.capacity) <= 0) return undefined;
      const capacity = asTyped(bought[index]);
      const text = `raise the Capacity ${whose(problem, offer)} from ${quantityFigure(offer.capacity)} to ${goods(problem, capacity)}`;
      const keys = problem.materials.length > 1 ? { supplier, material } : { supplier };
      const change = setField(networkTables.supply, "capacity", keys, capacity);
      return { item: { ...offer, capacity }, cure: { text, change, place } };
    });
    return { cures, eased: { ...problem, offers: items } };
  },
};
