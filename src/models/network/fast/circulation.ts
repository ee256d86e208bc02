const NONE = -1;

/**
 * The cheapest circulation in a network, by the network simplex method. Flows are whole when capacities are. Arcs
 * can be added and costs changed, and the next solve starts from the last.
 */
export class Circulation {
  /** Of the present flows. */
  totalCost = 0;
  readonly flow: number[] = [];
  /** An arc's reduced cost is its cost, plus the potential of its tail, less that of its head. */
  readonly potential: Float64Array;

  private readonly tail: number[] = [];
  private readonly head: number[] = [];
  private readonly capacity: number[] = [];
  private readonly cost: number[] = [];
  /** Which way an arc outside the tree can move: 1 when empty, −1 when full. 0 in the tree. */
  private readonly freedom: number[] = [];

  private readonly parent: Int32Array;
  private readonly parentArc: Int32Array;
  private readonly depth: Int32Array;
  private readonly firstChild: Int32Array;
  private readonly nextSibling: Int32Array;
  private readonly previousSibling: Int32Array;
  private cursor = 0;

  /** A reduced cost within `tolerance` of 0 counts as 0. */
  constructor(
    nodes: number,
    private readonly tolerance: number,
  ) {
    const links = () => new Int32Array(nodes + 1).fill(NONE);
    [this.parent, this.parentArc] = [links(), links()];
    [this.firstChild, this.nextSibling, this.previousSibling] = [links(), links(), links()];
    this.depth = new Int32Array(nodes + 1).fill(1, 0, nodes);
    this.potential = new Float64Array(nodes + 1);
    // The first tree is a star round an extra node, which nothing can leave, so its arcs stay empty.
    for (let node = 0; node < nodes; node++) this.hang(node, nodes, this.addArc(node, nodes, Infinity, 0));
  }

  /** Every cycle needs an arc of finite capacity, and no capacity may be 0. */
  addArc(tail: number, head: number, capacity: number, cost: number): number {
    this.tail.push(tail);
    this.head.push(head);
    this.capacity.push(capacity);
    this.cost.push(cost);
    this.freedom.push(1);
    return this.flow.push(0) - 1;
  }

  isFull(arc: number): boolean {
    return this.flow[arc] === this.capacity[arc];
  }

  /** What the arcs within the tolerance could still save. Those to the extra node can carry nothing. */
  get overlookedGain(): number {
    let total = 0;
    for (let arc = this.potential.length - 1; arc < this.cost.length; arc++) {
      if (this.gain(arc) > 0) total += this.gain(arc) * this.capacity[arc];
    }
    return total;
  }

  setCost(arc: number, cost: number): void {
    this.totalCost += (cost - this.cost[arc]) * this.flow[arc];
    this.cost[arc] = cost;
    if (this.freedom[arc] !== 0) return;
    this.refresh(this.parentArc[this.tail[arc]] === arc ? this.tail[arc] : this.head[arc]);
  }

  /** `favourites` are tried before any other arc, which saves detours after a small change. */
  solve(favourites: readonly number[] = []): void {
    const isGainful = (arc: number) => this.gain(arc) > this.tolerance;
    for (;;) {
      const arc = favourites.find(isGainful) ?? this.price();
      if (arc === NONE) return;
      this.pivot(arc);
    }
  }

  private gain(arc: number): number {
    const { potential } = this;
    return this.freedom[arc] * (potential[this.head[arc]] - potential[this.tail[arc]] - this.cost[arc]);
  }

  /** The best arc of the next block that has any. */
  private price(): number {
    const { potential, freedom, head, tail, cost } = this;
    const count = cost.length;
    const block = Math.ceil(Math.sqrt(count) / 3);
    let best = NONE;
    let most = this.tolerance;
    for (let seen = 0; seen < count && best === NONE;) {
      const end = Math.min(this.cursor + block, count);
      for (let arc = this.cursor; arc < end; arc++) {
        const gain = freedom[arc] * (potential[head[arc]] - potential[tail[arc]] - cost[arc]);
        if (gain > most) {
          best = arc;
          most = gain;
        }
      }
      seen += end - this.cursor;
      this.cursor = end % count;
    }
    return best;
  }

  /** How much more can pass between a node and its parent. */
  private room(node: number, upward: boolean): number {
    const arc = this.parentArc[node];
    return (this.tail[arc] === node) === upward ? this.capacity[arc] - this.flow[arc] : this.flow[arc];
  }

  private push(from: number, apex: number, upward: number): void {
    for (let node = from; node !== apex; node = this.parent[node]) {
      const arc = this.parentArc[node];
      this.flow[arc] += this.tail[arc] === node ? upward : -upward;
    }
  }

  /** Flow runs down from the apex to `start`, over the entering arc, and up from `end`. */
  private pivot(entering: number): void {
    const { parent, depth } = this;
    const direction = this.freedom[entering];
    const start = direction > 0 ? this.tail[entering] : this.head[entering];
    const end = direction > 0 ? this.head[entering] : this.tail[entering];
    let apex = start;
    for (let other = end; apex !== other;) {
      if (depth[apex] > depth[other]) apex = parent[apex];
      else other = parent[other];
    }

    // Of equally tight arcs the last on the cycle leaves, which rules out cycling (Cunningham's rule).
    let amount = this.capacity[entering];
    let blocked = NONE;
    let side = start;
    for (let node = start; node !== apex; node = parent[node]) {
      if (this.room(node, false) >= amount) continue;
      amount = this.room(node, false);
      blocked = node;
    }
    for (let node = end; node !== apex; node = parent[node]) {
      if (this.room(node, true) > amount) continue;
      amount = this.room(node, true);
      blocked = node;
      side = end;
    }

    this.totalCost -= amount * this.gain(entering);
    this.flow[entering] += direction * amount;
    this.push(start, apex, -amount);
    this.push(end, apex, amount);
    if (blocked === NONE) {
      this.freedom[entering] = -direction;
      return;
    }
    const leaving = this.parentArc[blocked];
    this.freedom[leaving] = this.flow[leaving] === 0 ? 1 : -1;
    this.turnOver(side, blocked, side === start ? end : start, entering);
    this.refresh(side);
  }

  /** Reverses the path from `first` up to `last`, and hangs it from `holder`. */
  private turnOver(first: number, last: number, holder: number, arc: number): void {
    for (let node = first; holder !== last;) {
      const above = this.parent[node];
      const aboveArc = this.parentArc[node];
      this.unhang(node);
      this.hang(node, holder, arc);
      holder = node;
      node = above;
      arc = aboveArc;
    }
  }

  private unhang(node: number): void {
    const previous = this.previousSibling[node];
    const next = this.nextSibling[node];
    if (previous === NONE) this.firstChild[this.parent[node]] = next;
    else this.nextSibling[previous] = next;
    if (next !== NONE) this.previousSibling[next] = previous;
  }

  private hang(node: number, holder: number, arc: number): void {
    const next = this.firstChild[holder];
    if (next !== NONE) this.previousSibling[next] = node;
    this.nextSibling[node] = next;
    this.previousSibling[node] = NONE;
    this.firstChild[holder] = node;
    this.parent[node] = holder;
    this.parentArc[node] = arc;
    this.freedom[arc] = 0;
  }

  /** Recomputes depths and potentials in a subtree. */
  private refresh(top: number): void {
    const { parent, potential, depth, firstChild, nextSibling } = this;
    for (let node = top; ;) {
      const arc = this.parentArc[node];
      potential[node] =
        potential[parent[node]] + (this.head[arc] === node ? this.cost[arc] : -this.cost[arc]);
      depth[node] = depth[parent[node]] + 1;
      if (firstChild[node] !== NONE) {
        node = firstChild[node];
        continue;
      }
      while (node !== top && nextSibling[node] === NONE) node = parent[node];
      if (node === top) return;
      node = nextSibling[node];
    }
  }
}
