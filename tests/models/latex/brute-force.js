export function transportCost(trucks, quantity) {
  if (quantity <= 0) return 0;
  return Math.min(...trucks.map(([, , cost, load]) => cost + transportCost(trucks, quantity - load)));
}

/** Tries every whole quantity of every offer, up to its full capacity. Infinity if there is no plan. */
export function bruteForce({ supply, periods, trucks }, fixed = new Map()) {
  const lastAge = Math.max(...periods.map(([, age]) => age));
  const known = new Map();

  function useAndGoOn(period, stock) {
    const [, , , , expiry, demand] = periods.find((row) => row[0] === period);
    const left = [...stock];
    let wanted = demand;
    for (let index = lastAge - 1; index >= 0; index--) {
      const used = Math.min(wanted, left[index]);
      left[index] -= used;
      wanted -= used;
    }
    return wanted > 0 ? Infinity : expiry * left.pop() + begin(period + 1, [0, ...left]);
  }

  function buy(period, offers, stock) {
    const key = [period, offers.length, ...stock].join();
    if (known.has(key)) return known.get(key);
    let least = Infinity;
    if (offers.length === 0) {
      least = useAndGoOn(period, stock);
    } else {
      const [[supplier, , age, price, capacity], ...rest] = offers;
      const own = trucks.filter((truck) => truck[0] === supplier);
      for (let quantity = 0; quantity <= capacity; quantity++) {
        if ((fixed.get(offers[0]) ?? quantity) !== quantity) continue;
        const after = buy(period, rest, stock.with(age - 1, stock[age - 1] + quantity));
        least = Math.min(least, price * quantity + transportCost(own, quantity) + after);
      }
    }
    known.set(key, least);
    return least;
  }

  function begin(period, carried) {
    const rows = periods.filter((row) => row[0] === period);
    if (rows.length === 0) return 0;
    const stock = rows.map(([, , opening], index) => opening + carried[index]);
    const holding = rows.reduce((total, [, , , cost], index) => total + cost * stock[index], 0);
    const offers = supply.filter((offer) => offer[1] === period);
    return holding + buy(period, offers, stock);
  }

  return begin(1, Array(lastAge).fill(0));
}
