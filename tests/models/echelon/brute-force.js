const total = (list, valueOf) => list.reduce((sum, item) => sum + valueOf(item), 0);

/** Each site's yearly cost at a cycle in days, from the formulas of the manual. */
function costsOf(sites, { Holding = "paper", "Production rate": rate = 100_000 }) {
  const below = (site) => [...sites.keys()].filter((other) => sites[other].supplier === site);
  const z = (site) => (below(site).length > 0 ? total(below(site), z) : sites[site].demand);
  const w = (site) => z(site) + total(below(site), w);
  const made = rate === "unlimited" ? 0 : z(0) ** 2 / rate;
  return sites.map(({ order, holding, supplier, transport = 0 }, site) => {
    const excess = Holding === "local" && site > 0 ? holding - sites[supplier].holding : holding;
    const held =
      Holding === "paper"
        ? holding * (w(site) - (site === 0 ? made : 0))
        : excess * (z(site) + (site === 0 ? made : 0));
    const moved = transport * z(site);
    return (days) => (order * 365) / days + (held * days) / 730 + moved;
  });
}

const isWhole = (value) => Math.round(value) >= 1 && Math.abs(value - Math.round(value)) < 1e-9;

/**
 * The least cost over these top cycles, where no site orders more than `mostOrders` times in one, or Infinity. `fixed`
 * holds a cycle for some sites. Cycles are in days.
 */
export function leastCost(sites, settings, topCycles, mostOrders, fixed = {}) {
  const costs = costsOf(sites, settings);
  const base = settings["Base period"];
  const allows = (site, days) =>
    !(base && !isWhole(days / base)) && Math.abs(days - (fixed[site] ?? days)) < 1e-9;
  function leastAt(cycle) {
    const most = Math.ceil(Math.max(mostOrders, cycle / (base || Math.min(...Object.values(fixed)))));
    // For each site and count of its orders, what the sites below it cost.
    const below = sites.map(() => Array(most + 1).fill(0));
    const costAt = (site, orders) =>
      allows(site, cycle / orders) ? costs[site](cycle / orders) + below[site][orders] : Infinity;
    for (let site = sites.length - 1; site > 0; site--) {
      const own = below[site].map((_, orders) => costAt(site, orders));
      for (let above = 1; above <= most; above++) {
        let least = Infinity;
        for (let orders = above; orders <= most; orders += above)
          if (own[orders] < least) least = own[orders];
        below[sites[site].supplier][above] += least;
      }
    }
    return costAt(0, 1);
  }
  return Math.min(...topCycles.filter((cycle) => allows(0, cycle)).map(leastAt));
}

/** Well above the most orders that any site of this plan makes in the top site's cycle. */
export function ordersToTry(result) {
  const cycles = result.decisionTable?.rows.map(([, days]) => days) ?? [1];
  return Math.ceil((2 * cycles[0]) / Math.min(...cycles)) + 6;
}
