import { demandDistribution, type Distribution } from "../../../forecast";

/** The demand of the periods from `first` to `last`, as it is known just before the first. */
export type DemandOver = (first: number, last: number) => Distribution;

/** What draws on an order, and on the stock that is there before it. */
export interface Exposure {
  /** What is sold while the order is on its way. It is less than the demand, since a sale without stock is lost. */
  readonly before: Distribution;
  /** The demand from its arrival until the next order can arrive. */
  readonly during: Distribution;
  readonly total: Distribution;
}

/** min(demand, stock), by its mean and variance. */
function served(demand: Distribution, stock: number): Distribution {
  if (stock <= 0) return demandDistribution(0, 0);
  const lost = demand.shortage(stock);
  const cut = demand.squaredShortage(stock) + lost * (2 * (stock - demand.mean) + lost);
  return demandDistribution(Math.max(0, demand.mean - lost), demand.variance - cut);
}

/**
 * For an order that is sent in period `sent` and must last through `last`. `supply` has an entry for each period of its
 * lead time: the stock at the start, and all that has arrived since.
 */
export function exposureOf(
  demandOver: DemandOver,
  sent: number,
  supply: readonly number[],
  last: number,
): Exposure {
  let before = demandDistribution(0, 0);
  let inStock = 1;
  const withDemandOf = (from: number, to: number) => {
    const added = demandOver(from, to);
    // Twice the covariance of the added demand with the earlier. By Stein's lemma, sales have it while stock lasts.
    const joint = demandOver(sent, to).variance - demandOver(sent, from - 1).variance - added.variance;
    return demandDistribution(before.mean + added.mean, before.variance + added.variance + inStock * joint);
  };
  supply.forEach((stock, waited) => {
    const wanted = withDemandOf(sent + waited, sent + waited);
    before = served(wanted, stock);
    inStock = wanted.cdf(stock);
  });
  const arrival = sent + supply.length;
  return { before, during: demandOver(arrival, last), total: withDemandOf(arrival, last) };
}
