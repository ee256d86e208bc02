const total = (list, valueOf) => list.reduce((sum, item) => sum + valueOf(item), 0);

/** Each site's yearly cost at a cycle in days, from the formulas of the manual. */
export function costsOf(sites, { Holding = "paper", "Production rate": rate = 100_000 }) {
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
 * The least cost over these top cycles and every multiple up to `most`, or Infinity. `base` is the Base period, and
 * `fixed` holds a cycle for some sites. All are in days.
 */
export function enumerate(sites, settings, topCycles, most, fixed = {}) {
  const costs = costsOf(sites, settings);
  const base = settings["Base period"];
  const customers = sites.map((_, site) =>
    [...sites.keys()].filter((other) => sites[other].supplier === site),
  );
  function costAt(site, days) {
    if ((base && !isWhole(days / base)) || (site in fixed && Math.abs(days - fixed[site]) > 1e-9))
      return Infinity;
    const cheapest = (customer) => {
      let least = Infinity;
      const tried = Math.max(most, days / (base || Math.min(...Object.values(fixed))));
      for (let multiple = 1; multiple <= tried; multiple++)
        least = Math.min(least, costAt(customer, days / multiple));
      return least;
    };
    return costs[site](days) + total(customers[site], cheapest);
  }
  return Math.min(...topCycles.map((days) => costAt(0, days)));
}
