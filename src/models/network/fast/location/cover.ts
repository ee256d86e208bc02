export const [UNDECIDED, OPEN, CLOSED] = [0, 1, 2];
const MOST_NODES = 2000;

/**
 * The cheapest items whose weights reach a need: a knapsack, by branch and bound on the item that the greedy cover
 * splits. The first `indivisible` items are taken whole or not at all.
 */
export class Cover {
  readonly cost: Float64Array;
  readonly weight: Float64Array;
  /** How much of each item the last cover takes, from 0 to 1. */
  readonly share: Float64Array;

  /** The items that have a weight, by cost for their weight. */
  private ranked: number[] = [];
  private readonly ratio: Float64Array;
  private readonly state: Uint8Array;
  private best = Infinity;
  private unexplored = Infinity;
  private nodes = 0;

  constructor(
    private readonly indivisible: number,
    divisible: number,
  ) {
    const perItem = () => new Float64Array(indivisible + divisible);
    [this.cost, this.weight, this.share, this.ratio] = [perItem(), perItem(), perItem(), perItem()];
    this.state = new Uint8Array(indivisible + divisible);
  }

  /** After costs or weights have changed. */
  rank(): void {
    const { cost, weight, ratio } = this;
    this.ranked = [];
    for (let item = 0; item < cost.length; item++) {
      ratio[item] = cost[item] / weight[item];
      if (weight[item] > 0) this.ranked.push(item);
    }
    this.ranked.sort((a, b) => ratio[a] - ratio[b]);
  }

  /**
   * Its cost, or a lower bound if the search is cut short, or Infinity if there is none. `decided` says which of the
   * indivisible items are taken (open) or left (closed) already.
   */
  solve(need: number, decided: Uint8Array): number {
    const { cost, weight, share, state } = this;
    let [taken, rest] = [0, need];
    state.set(decided);
    share.fill(0);
    for (let item = 0; item < this.indivisible; item++) {
      if (state[item] === UNDECIDED && cost[item] < 0) state[item] = OPEN;
      if (state[item] !== OPEN) continue;
      share[item] = 1;
      taken += cost[item];
      rest -= weight[item];
    }
    [this.best, this.unexplored, this.nodes] = [Infinity, Infinity, 0];
    const free = this.ranked.filter((item) => state[item] === UNDECIDED);
    this.explore(free, taken, rest);
    return Math.min(this.best, this.unexplored);
  }

  private explore(items: readonly number[], taken: number, need: number): void {
    const { cost, weight, state } = this;
    let total = taken;
    let split = -1;
    let part = 1;
    for (let rest = need; rest > 0;) {
      if (++split === items.length) return;
      const item = items[split];
      if (state[item] !== UNDECIDED) continue;
      part = Math.min(1, rest / weight[item]);
      total += part * cost[item];
      rest -= weight[item];
    }
    if (total >= this.best) return;
    const item = items[split];
    if (part === 1 || item >= this.indivisible) {
      this.best = total;
      items.forEach((each, rank) => {
        const greedy = rank < split ? 1 : rank === split ? part : 0;
        this.share[each] = state[each] === UNDECIDED ? greedy : Number(state[each] === OPEN);
      });
      return;
    }
    if (++this.nodes > MOST_NODES) return void (this.unexplored = Math.min(this.unexplored, total));

    state[item] = OPEN;
    this.explore(items, taken + cost[item], need - weight[item]);
    // A cover without this item has no use for one that is no larger and no cheaper.
    const left = [item];
    for (let rank = split + 1; rank < items.length; rank++) {
      const other = items[rank];
      const dominated =
        other < this.indivisible && weight[other] <= weight[item] && cost[other] >= cost[item];
      if (dominated && state[other] === UNDECIDED) left.push(other);
    }
    for (const each of left) state[each] = CLOSED;
    this.explore(items, taken, need);
    for (const each of left) state[each] = UNDECIDED;
  }
}
