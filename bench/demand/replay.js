// Keeps the score of an ordering policy on real sales. It shares no code with the product.
const { mean, sum } = require("./data");

/** The mean of the last periods in which the item could be sold. */
function recentMean(sales, window) {
  const known = sales.slice(-window).filter((sold) => sold !== null);
  return known.length > 0 ? mean(known) : 0;
}

/**
 * Each period the policy sees the sales before it, the stock and what is coming, and orders. Then goods arrive, and
 * demand is served or lost. Every policy starts with the recent demand of a lead time and a period, and that long is not
 * scored. Nor is a period that was out of stock, nor a new item before its first order could have come: `unforeseen` is
 * the demand that was lost then.
 */
async function replay(items, { leadTime, scored, window }, policy) {
  const end = items[0].sales.length;
  const start = end - scored - leadTime - 1;
  const shelves = items.map(({ sales }) => ({
    stock: Math.round((leadTime + 1) * recentMean(sales.slice(0, start), window)),
    coming: Array(leadTime).fill(0),
    servable: sales.findIndex((sold) => sold > 0) + 1 + leadTime,
  }));
  const score = { served: 0, lost: 0, held: 0, unforeseen: 0 };
  for (let period = start; period < end; period++) {
    const orders = await policy(
      items.map(({ name, sales }, item) => {
        const { stock, coming } = shelves[item];
        return { name, sales: sales.slice(0, period), stock, coming: [...coming] };
      }),
    );
    shelves.forEach((shelf, item) => {
      shelf.coming.push(orders[item]);
      shelf.stock += shelf.coming.shift();
      const demand = items[item].sales[period];
      const served = Math.min(shelf.stock, demand ?? 0);
      shelf.stock -= served;
      if (period < end - scored || demand === null) return;
      score.served += served;
      score.held += shelf.stock;
      score[period < shelf.servable ? "unforeseen" : "lost"] += demand - served;
    });
  }
  return { ...score, fillRate: score.served / (score.served + score.lost) };
}

/** What most buyers do: order up to so many periods of recent sales. */
const coverRule = (cover, window) => (items) =>
  items.map(({ sales, stock, coming }) =>
    Math.max(0, Math.round(cover * recentMean(sales, window)) - stock - sum(coming)),
  );

const MOST_COVER = 64;

/** The rule at the least cover that reaches a fill rate, chosen in hindsight. It is absent if none does. */
async function ruleReaching(fillRate, items, terms) {
  let [low, high] = [0, MOST_COVER];
  let reached;
  while (high - low > 0.005) {
    const cover = (low + high) / 2;
    const score = await replay(items, terms, coverRule(cover, terms.window));
    if (score.fillRate < fillRate) low = cover;
    else [high, reached] = [cover, { ...score, cover }];
  }
  return reached;
}

module.exports = { coverRule, replay, ruleReaching };
