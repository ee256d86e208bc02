/** The least cost of each cell from `low` to `high`, which is `table.costs[start + cell]`. */
export interface Layer {
  readonly start: number;
  low: number;
  readonly high: number;
}

/** A move of `least` cells, and any multiple of `stride` more, up to `most`. It costs `fixed` + `perCell` · cells. */
export interface Move {
  readonly least: number;
  readonly most: number;
  readonly stride: number;
  readonly fixed: number;
  readonly perCell: number;
}

/** A choice of one move. A move past `top` ends there, and pays for what lies beyond `surplusFrom`. */
export interface Stage<Kind extends Move = Move> {
  readonly moves: readonly Kind[];
  readonly optional: boolean;
  readonly top: number;
  /** No move may reach past this, not even one that would end at `top`. */
  readonly ceiling: number;
  readonly surplusFrom: number;
  readonly perSurplusCell: number;
}

/** The layers of one dynamic program lie one after another here, and the next program writes over them. */
export const table = { costs: new Float64Array(0), queue: new Int32Array(0) };

/** Cell 0 at no cost. `room` is the most cells in all the layers that follow. */
export function firstLayer(room: number): Layer {
  if (table.costs.length < room) table.costs = new Float64Array(room);
  table.costs[0] = 0;
  return { start: 0, low: 0, high: 0 };
}

export const layerAfter = (before: Layer, low: number, high: number): Layer => ({
  start: before.start + before.high + 1 - low,
  low,
  high,
});

export const costAt = ({ start, high }: Layer, cell: number): number =>
  cell <= high ? table.costs[start + cell] : Infinity;

/** Lowers the costs of `after` by one move from `before`. */
function applyMove({ start: source, low, high }: Layer, after: Layer, stage: Stage, move: Move): void {
  const { costs, queue } = table;
  const { start: target, high: top } = after;
  const { ceiling, surplusFrom, perSurplusCell } = stage;
  const { least, stride, fixed, perCell } = move;
  const span = move.most - least;
  const last = Math.min(Math.max(high, top - least + stride - 1), ceiling - least);
  const isCapped = span < last - low;
  for (let first = low; first < low + stride && first <= high; first++) {
    // The least of cost − perCell · cell over the cells that can move here: a running minimum, or a sliding one.
    let best = Infinity;
    let head = 0;
    let tail = 0;
    for (let cell = first; cell <= last; cell += stride) {
      const key = cell <= high ? costs[source + cell] - perCell * cell : Infinity;
      if (isCapped) {
        if (key < Infinity) {
          while (tail > head && costs[source + queue[tail - 1]] - perCell * queue[tail - 1] >= key) tail--;
          queue[tail++] = cell;
        }
        if (tail > head && cell - queue[head] > span) head++;
        best = tail > head ? costs[source + queue[head]] - perCell * queue[head] : Infinity;
      } else if (key < best) best = key;
      let reached = cell + least;
      let cost = best + fixed + perCell * reached;
      if (reached > top) {
        cost += perSurplusCell * (reached - surplusFrom);
        reached = top;
      }
      if (cost < costs[target + reached]) costs[target + reached] = cost;
    }
  }
}

/** The layer that follows a stage. */
export function receive(before: Layer, stage: Stage): Layer {
  const { start, low, high } = before;
  const after = layerAfter(before, low, Math.max(high, stage.top));
  if (table.queue.length <= high - low) table.queue = new Int32Array(2 * (high - low) + 1);
  if (stage.optional) table.costs.copyWithin(after.start + low, start + low, start + high + 1);
  table.costs.fill(Infinity, after.start + (stage.optional ? high + 1 : low), after.start + after.high + 1);
  for (const move of stage.moves) if (move.least <= move.most) applyMove(before, after, stage, move);
  return after;
}

/** The cheapest way in which a stage's move reaches a cell. */
export function origin<Kind extends Move>(before: Layer, stage: Stage<Kind>, cell: number) {
  const isTop = cell >= Math.max(before.high, stage.top);
  let found = { from: before.low, cells: 0, move: stage.moves[0] };
  let best = Infinity;
  for (const move of stage.moves) {
    const { least, most, stride, fixed, perCell } = move;
    const lowest = Math.max(before.low, cell - most);
    for (let from = isTop ? before.high : cell - least; from >= lowest; from -= isTop ? 1 : stride) {
      const cells = least + stride * Math.max(0, Math.ceil((cell - from - least) / stride));
      const surplus = from + cells > cell ? from + cells - stage.surplusFrom : 0;
      const cost = costAt(before, from) + fixed + perCell * cells + stage.perSurplusCell * surplus;
      if (cells <= most && from + cells <= stage.ceiling && cost < best) {
        best = cost;
        found = { from, cells, move };
      }
    }
  }
  return found;
}
