/* The purchase rules once more, on the plain data of `random-firm.js`, sharing no code with the product. */

const SLACK = 1e-7;
const total = (list, valueOf) => list.reduce((sum, each) => sum + valueOf(each), 0);

const offerFor = ({ offers }, supplier, item, period) => {
  const own = offers.filter((offer) => offer.supplier === supplier && offer.item === item);
  return own.find((offer) => offer.period === period) ?? own.find((offer) => offer.period === undefined);
};
const placedOn = ({ placed }, supplier, period, item) =>
  placed.filter(
    (order) => order.supplier === supplier && order.period === period && (item ?? order.item) === order.item,
  );

function valueOf({ breaks, incremental }, quantity) {
  if (!incremental) return quantity * (breaks.findLast(([from]) => quantity >= from - SLACK) ?? breaks[0])[1];
  const starts = [0, ...breaks.slice(1).map(([from]) => from), Infinity];
  const unitsAt = (index) => Math.max(0, Math.min(quantity, starts[index + 1]) - starts[index]);
  return total([...breaks.keys()], (index) => breaks[index][1] * unitsAt(index));
}

function mayOrder(firm, supplier, item, period, quantity) {
  if (quantity === 0) return true;
  const offer = offerFor(firm, supplier, item, period);
  if (!offer || period < firm.suppliers[supplier].leadTime || quantity < offer.breaks[0][0] - SLACK)
    return false;
  if (offer.multiple && Math.abs(quantity / offer.multiple - Math.round(quantity / offer.multiple)) > SLACK)
    return false;
  return (
    quantity + total(placedOn(firm, supplier, period, item), (order) => order.quantity) <=
    offer.capacity + SLACK
  );
}

function transport(trucks, size) {
  if (size <= SLACK || trucks.length === 0) return 0;
  return Math.min(...trucks.map(({ cost, load }) => cost + transport(trucks, size - load)));
}

/** The cost and value of a delivery with these new quantities, by item. Nothing if it breaks a rule. */
function deliver(firm, supplier, period, quantities) {
  const { orderCost, minimumValue, freeFrom, capacity, trucks } = firm.suppliers[supplier];
  const added = quantities.map((quantity, item) => ({ item, quantity }));
  const allowed = added.every(({ item, quantity }) => {
    const fixed = firm.fixed.find(
      (row) => row.supplier === supplier && row.item === item && row.period === period,
    );
    return (
      Math.abs((fixed?.quantity ?? quantity) - quantity) < SLACK &&
      mayOrder(firm, supplier, item, period, quantity)
    );
  });
  if (!allowed) return undefined;
  const orders = [...placedOn(firm, supplier, period), ...added.filter(({ quantity }) => quantity > 0)];
  const offerOf = ({ item }) => offerFor(firm, supplier, item, period);
  const value = total(
    orders,
    (order) => order.quantity * order.price || valueOf(offerOf(order), order.quantity),
  );
  if (quantities.some(Boolean) && value < minimumValue - SLACK) return undefined;
  const paysFee = orders.length > 0 && value < (freeFrom || Infinity) - SLACK;
  const fees = total(orders, (order) => offerOf(order)?.lineCost ?? 0) + (paysFee ? orderCost : 0);
  const size = total(orders, ({ item, quantity }) => quantity * firm.items[item].size);
  if (quantities.some(Boolean) && size > (capacity || Infinity) + SLACK) return undefined;
  const arrives = firm.items.map((_, item) =>
    total(orders, (order) => (order.item === item ? order.quantity : 0)),
  );
  return { cost: value + fees + transport(trucks, size), value, arrives };
}

const upTo = (count) => [...Array(count).keys()];

const safetyHolds = (firm, item, period) =>
  upTo(period + 1).some((earlier) =>
    firm.suppliers.some((_, supplier) =>
      upTo(30).some((less) => mayOrder(firm, supplier, item, earlier, less + 1)),
    ),
  );

/** By period, the most that an item may keep: its maximum, or else what it keeps with no new order. */
function mostKept(firm, index, opening) {
  let stock = opening;
  return upTo(firm.periods).map((period) => {
    const arrives = total(firm.placed, (order) =>
      order.item === index && order.period === period ? order.quantity : 0,
    );
    const next = periodOf(firm, index, period)(stock, arrives);
    stock = next.stock;
    return Math.max(firm.items[index].maximumStock || Infinity, next.kept);
  });
}

/** A function from an item's stock and arrivals in a period to its next stock and cost, and whether it `lacks` goods. */
function periodOf(firm, index, period) {
  const item = firm.items[index];
  const last = period === firm.periods - 1;
  const least = Math.max(
    safetyHolds(firm, index, period) ? item.safetyStock : 0,
    last ? item.closingStock : 0,
  );
  return ({ lots, owed }, arrives) => {
    let wanted = item.demand[period] + owed;
    const left = [...lots, [Math.min(firm.periods, period + (item.shelfLife || 99) - 1), arrives]]
      .sort(([a], [b]) => a - b)
      .map(([expires, quantity]) => {
        const used = Math.min(wanted, quantity);
        wanted -= used;
        return [expires, quantity - used];
      });
    const lasting = upTo(firm.periods + 1)
      .map((expires) => [expires, total(left, ([own, quantity]) => (own === expires ? quantity : 0))])
      .filter(([expires, quantity]) => expires > period && quantity > 0);
    const kept = total(lasting, ([, quantity]) => quantity);
    const expired = total(left, ([, quantity]) => quantity) - kept;
    const lacks =
      kept < least - SLACK || (wanted > SLACK && !item.shortageCost && (last || !item.backorderCost));
    const cost =
      kept * item.holdingCost + expired * item.expiryCost + wanted * (item.shortageCost + item.backorderCost);
    return {
      stock: { lots: lasting, owed: item.backorderCost ? wanted : 0 },
      cost,
      kept,
      lacks,
      room: kept * item.size,
    };
  };
}

const combinations = (lists) =>
  lists.reduce((all, list) => all.flatMap((some) => list.map((one) => [...some, one])), [[]]);

function keepCheapest(known, key, entry) {
  const other = known.get(key);
  const isTie = other && Math.abs(entry.cost - other.cost) < SLACK;
  if (!other || (isTie ? entry.held < other.held : entry.cost < other.cost)) known.set(key, entry);
}

/** The least `cost`, and the least stock `held` at that cost, if it is at most `limit`, with each new order among `choices(supplier, item, period)`. */
function cheapest(firm, choices, limit) {
  const opening = firm.items.map(({ openingStock, shelfLife, batches }) => ({
    lots: [[(shelfLife || 99) - 1, openingStock], ...batches].map(([expires, quantity]) => [
      Math.min(firm.periods, expires),
      quantity,
    ]),
    owed: 0,
  }));
  const maximums = opening.map((stock, item) => mostKept(firm, item, stock));
  let states = [{ stocks: opening, cost: 0, held: 0 }];
  for (const period of upTo(firm.periods)) {
    const deliveries = firm.suppliers.map((_, supplier) =>
      combinations(firm.items.map((_, item) => choices(supplier, item, period))).flatMap(
        (quantities) => deliver(firm, supplier, period, quantities) ?? [],
      ),
    );
    const buys = new Map();
    for (const together of combinations(deliveries)) {
      if (total(together, ({ value }) => value) > (firm.budget || Infinity) + SLACK) continue;
      const arrives = firm.items.map((_, item) => total(together, (delivery) => delivery.arrives[item]));
      keepCheapest(buys, arrives.join(), { arrives, cost: total(together, ({ cost }) => cost) });
    }
    const steps = firm.items.map((_, item) => periodOf(firm, item, period));
    const next = new Map();
    for (const state of states) {
      const known = steps.map(() => new Map());
      const after = (quantity, item) => {
        if (!known[item].has(quantity)) known[item].set(quantity, steps[item](state.stocks[item], quantity));
        return known[item].get(quantity);
      };
      for (const buy of buys.values()) {
        if (state.cost + buy.cost > limit) continue;
        const ends = buy.arrives.map(after);
        const breaksRule = ({ lacks, kept }, item) => lacks || kept > maximums[item][period] + SLACK;
        if (ends.some(breaksRule) || total(ends, ({ room }) => room) > (firm.storage || Infinity) + SLACK)
          continue;
        const cost = state.cost + buy.cost + total(ends, (end) => end.cost);
        const stocks = ends.map(({ stock }) => stock);
        const held = state.held + total(ends, ({ kept }) => kept);
        if (cost <= limit)
          keepCheapest(next, period + 1 < firm.periods ? JSON.stringify(stocks) : "", { stocks, cost, held });
      }
    }
    states = [...next.values()];
  }
  return states[0] ?? { cost: Infinity };
}

/** The least cost with every whole order up to `most` tried. Infinity if no such plan costs `limit` or less. */
export const bruteForce = (firm, most, limit = Infinity) =>
  cheapest(firm, (...line) => upTo(most + 1).filter((quantity) => mayOrder(firm, ...line, quantity)), limit);

/** The cost of exactly these orders, or Infinity if they break a rule. */
export function costOfOrders(firm, orders) {
  const quantityOn = (supplier, item, period) =>
    orders.find((order) => order.supplier === supplier && order.item === item && order.period === period)
      ?.quantity;
  return cheapest(firm, (...line) => [quantityOn(...line) ?? 0], Infinity).cost;
}
