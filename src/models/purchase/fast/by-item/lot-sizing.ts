import { maxOrZero } from "../../../shared/numbers";
import type { Offer } from "../../problem";
import {
  costAt,
  firstLayer,
  layerAfter,
  origin,
  receive,
  table,
  type Layer,
  type Move,
  type Stage,
} from "./layers";
import { isOffer, type ItemSupply } from "./supply";

/*
 * Lot sizing for one item, as a dynamic program. Its state is the position: the demand so far that has been served or
 * lost, plus the stock that will be used. Under first in, first out, what comes in beyond the demand up to its expiry
 * is surplus at once, and is charged then.
 *
 * Positions lie on a grid. If its step divides all the data, some optimum lies on it too. Otherwise a cell stands for
 * all positions up to the next one, and each cost is taken at the cheaper end. Either way the cost is a lower bound. So
 * that little is lost to that rounding, the lowest unit cost is charged on the final position, and orders pay the rest:
 *
 *   Σ unit · order = Σ (unit − lowest) · order + lowest · (position + surplus − lost − batches − placed orders)
 */

/** An order of `from` to `to`, both whole packs, costs `fixed` + `unit` · quantity. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  readonly fixed: number;
  readonly unit: number;
}

export interface Prices {
  /** None if the offer is not to be used. For a bound, no cost may be negative. */
  piecesOf(offer: Offer): readonly Piece[];
  /** By period, for each unit of size that is kept beyond `freeRoom`. */
  readonly storage: ArrayLike<number>;
  readonly freeRoom?: ArrayLike<number>;
  /** By period, the most to keep. */
  readonly maximum?: readonly number[];
  /** Whether the cost must be a bound. Otherwise it is a guide to a good plan. */
  readonly asBound: boolean;
}

export interface Lot {
  readonly offer: Offer;
  readonly piece: Piece;
  /** On a grid that is not exact, it may be too little by twice the `blur`. */
  readonly quantity: number;
}

export interface Lots {
  /** Without the price of placed orders. */
  readonly cost: number;
  readonly lots: readonly Lot[];
  /** By period, without surplus. */
  readonly kept: readonly number[];
}

type PricedMove = Move & { readonly piece: Piece; readonly blur: number };

/** A step of the program, with the layer before it: an inflow, or else the end of a period. */
interface Step {
  readonly before: Layer;
  readonly period: number;
  readonly offer: Offer | undefined;
  readonly stage: Stage<PricedMove> | undefined;
}

/** For each unit: the lowest cost of any order, a reserve that leans on surplus, and a period's holding. */
type Rates = Readonly<Record<"lowest" | "leanCost" | "holdingCost", number>>;

/** Surplus that has not yet expired counts as safety stock. A bound prices that at this share of its cost, at most. */
const SURPLUS_SHARE = 1 / 8;
/** A guide pays this share of an item's unit cost for holding, so that of two plans at one cost it takes the leaner. */
const TIE_SHARE = 1e-9;
const ON_GRID = 1e-7;
/** The most cells in a grid that is exact, in one that is not, and in all of an item's layers. */
const GRID_CELLS = 8192;
const BLURRED_CELLS = 2048;
const TABLE_CELLS = 4e6;
/** A larger order is taken to be this many cells, which only lowers its cost. */
const LONGEST_MOVE = 2 ** 29;

export class LotSizing {
  private readonly step: number;
  /** How far above its cell a position may lie. */
  readonly blur: number;
  /** By period: whether the reserve is more than the next demand, so that surplus may make up part of it. */
  private readonly leansOnSurplus: readonly boolean[];
  private readonly room: number;

  constructor(readonly supply: ItemSupply) {
    const { commonStep = 0, packStep = 0, mostUseful, demandBefore, reserves, item, inflows } = supply;
    const layers = inflows.length + reserves.length + 1;
    const mostCells = Math.min(GRID_CELLS, Math.ceil(TABLE_CELLS / layers));
    // The positions of one layer lie this close together.
    const widest = maxOrZero(
      inflows,
      ({ period, expires }) =>
        (demandBefore[expires + 1] ?? mostUseful) - (item.backorderCost > 0 ? 0 : demandBefore[period]),
    );
    const spread = Math.max(widest, mostUseful / 1000);
    const exact = commonStep > 0 && commonStep * mostCells >= spread;
    const even = spread / Math.min(mostCells, BLURRED_CELLS) || 1;
    this.step = exact ? commonStep : packStep >= even ? packStep / Math.floor(packStep / even) : even;
    this.blur = exact ? 0 : this.step;
    this.leansOnSurplus = reserves.map(
      (reserve, period) =>
        reserve > item.demand[period + 1] &&
        inflows.some(
          (inflow) => inflow.period <= period && inflow.expires > period && inflow.expires < reserves.length,
        ),
    );
    this.room = layers * (this.cell(spread) + 2);
  }

  private cell(position: number): number {
    return Math.min(position / this.step + ON_GRID, LONGEST_MOVE) | 0;
  }

  /** The highest cell that keeps a period's maximum stock. A bound rounds it up, so that some optimum still lies on the grid. */
  private ceiling({ maximum, asBound }: Prices, period: number): number {
    if (!maximum) return LONGEST_MOVE;
    const position = this.supply.demandBefore[period + 1] + maximum[period];
    return this.cell(asBound ? position + this.step * (1 - 2 * ON_GRID) : position);
  }

  private moveOf(piece: Piece, multiple: number, lowest: number): PricedMove {
    const { step } = this;
    const nearlyOne = step * (1 - 2 * ON_GRID);
    const pack = this.cell(multiple);
    const inPacks = pack > 0 && pack === this.cell(multiple + nearlyOne);
    // Whole cells move any position by just as many.
    const blur = inPacks ? 0 : this.blur;
    const stride = inPacks ? pack : 1;
    const least = blur > 0 ? this.cell(piece.from) : Math.max(stride, this.cell(piece.from + nearlyOne));
    const most = this.cell(blur > 0 ? piece.to + nearlyOne : piece.to);
    const extra = piece.unit - lowest;
    return { piece, blur, least, most, stride, fixed: piece.fixed - extra * blur, perCell: extra * step };
  }

  /** `undefined` if the item's own rules cannot be met. */
  solve(given: Prices): Lots | undefined {
    // Goods that come after longer-lasting ones are taken to last as long. That is a relaxation only if stock is free.
    const isStockFree = given.asBound && !this.supply.firstInFirstOut;
    const prices = isStockFree
      ? { ...given, storage: this.supply.reserves.map(() => 0), maximum: undefined }
      : given;
    const item = isStockFree ? { ...this.supply.item, holdingCost: 0, expiryCost: 0 } : this.supply.item;
    const { inflows, demandBefore, mostUseful, reserves } = this.supply;
    const periods = reserves.length;
    let lowest = item.shortageCost || Infinity;
    const pieces: (readonly Piece[])[] = [];
    for (const inflow of inflows) {
      const own = isOffer(inflow) ? prices.piecesOf(inflow) : [];
      for (const { unit } of own) lowest = Math.min(lowest, unit);
      pieces.push(own);
    }
    if (lowest === Infinity) lowest = 0;
    const holdingCost = item.holdingCost + (prices.asBound ? 0 : TIE_SHARE * (Math.abs(lowest) || 1));
    const leaning = this.leansOnSurplus.filter(Boolean).length;
    const share = prices.asBound ? Math.min(SURPLUS_SHARE, 1 / Math.min(leaning, item.shelfLife)) : 1;
    const leanCost = isStockFree ? 0 : share * Math.max(0, lowest + item.expiryCost);
    // By period: what a unit of surplus has cost by its start, had it come in the first.
    const carried = [0];
    for (let period = 0; period < periods; period++) {
      const storage = prices.freeRoom ? 0 : item.size * prices.storage[period];
      const credit = prices.asBound && this.leansOnSurplus[period] ? leanCost : 0;
      carried.push(carried[period] + holdingCost + storage - credit);
    }

    let layer = firstLayer(this.room);
    let present = 0;
    let limit = 0;
    const steps: Step[] = [];
    for (let period = 0, index = 0; period < periods; period++) {
      for (; index < inflows.length && inflows[index].period === period; index++) {
        const inflow = inflows[index];
        const moves: PricedMove[] = [];
        const offer = isOffer(inflow) ? inflow : undefined;
        if (isOffer(inflow)) {
          for (const piece of pieces[index])
            moves.push(this.moveOf(piece, inflow.fixed ? 0 : inflow.multiple, lowest));
        } else {
          moves.push(
            this.moveOf({ from: inflow.quantity, to: inflow.quantity, fixed: 0, unit: lowest }, 0, lowest),
          );
          present += inflow.quantity;
        }
        if (moves.length === 0) continue;
        const expiring = inflow.expires < periods;
        limit = Math.max(limit, expiring ? demandBefore[inflow.expires + 1] : mostUseful);
        const holding = carried[expiring ? inflow.expires : periods] - carried[period];
        const surplusCost = lowest + holding + (expiring ? item.expiryCost : 0);
        const stage = {
          moves,
          optional: offer !== undefined && !offer.fixed,
          top: this.cell(limit),
          ceiling: inflow.expires > period ? this.ceiling(prices, period) : LONGEST_MOVE,
          surplusFrom: limit / this.step,
          perSurplusCell: surplusCost * this.step,
        };
        steps.push({ before: layer, period, offer, stage });
        layer = receive(layer, stage);
      }
      steps.push({ before: layer, period, offer: undefined, stage: undefined });
      layer = this.close(layer, period, prices, { lowest, leanCost, holdingCost });
      if (layer.low > layer.high) return undefined;
    }

    const least = this.leastPosition(periods - 1);
    let [cost, last] = [Infinity, 0];
    for (let cell = layer.low; cell <= layer.high; cell++) {
      const total = costAt(layer, cell) + lowest * (Math.max(cell * this.step, least) - present);
      if (total < cost) [cost, last] = [total, cell];
    }
    return { cost, ...this.trace(steps, layer, last, lowest) };
  }

  /** The decisions that lead to a cell of the last layer. */
  private trace(steps: Step[], layer: Layer, cell: number, lowest: number): Omit<Lots, "cost"> {
    const lots: Lot[] = [];
    const kept: number[] = [];
    for (const { before, period, offer, stage } of steps.reverse()) {
      if (!stage) {
        cell = this.beforeLoss(before, period, cell, lowest).cell;
        kept.push(Math.max(0, cell * this.step - this.supply.demandBefore[period + 1]));
      } else if (!stage.optional || costAt(before, cell) !== costAt(layer, cell)) {
        const { from, cells, move } = origin(before, stage, cell);
        if (offer) lots.push({ offer, piece: move.piece, quantity: cells * this.step - move.blur });
        cell = from;
      }
      layer = before;
    }
    return { lots: lots.reverse(), kept: kept.reverse() };
  }

  /** The least position at the end of a period. */
  private leastPosition(period: number): number {
    const { item, demandBefore, reserves } = this.supply;
    if (this.leansOnSurplus[period]) return demandBefore[period + 2];
    const mayOwe = item.backorderCost > 0 && period < reserves.length - 1 && reserves[period] === 0;
    return mayOwe ? 0 : demandBefore[period + 1] + reserves[period];
  }

  /** A lost sale moves the position up to the demand so far. Gives the best cell to reach `cell` from, and its cost. */
  private beforeLoss(before: Layer, period: number, cell: number, lowest: number) {
    const { item, demandBefore, reserves } = this.supply;
    const demand = demandBefore[period + 1];
    const best = { cell, cost: costAt(before, cell) };
    if (item.shortageCost === 0 || reserves[period] > 0 || cell !== this.cell(demand)) return best;
    for (let from = before.low; from < cell && from <= before.high; from++) {
      const cost =
        costAt(before, from) + (item.shortageCost - lowest) * (demand - from * this.step - this.blur);
      if (cost < best.cost) [best.cell, best.cost] = [from, cost];
    }
    return best;
  }

  /** Serves the period's demand, and charges what is kept, owed or lost. */
  private close(
    before: Layer,
    period: number,
    prices: Prices,
    { lowest, leanCost, holdingCost }: Rates,
  ): Layer {
    const { item, demandBefore, reserves } = this.supply;
    const { step, blur } = this;
    const demand = demandBefore[period + 1];
    const least = this.leastPosition(period);
    const low = Math.max(before.low, this.cell(least));
    const after = layerAfter(before, low, Math.min(Math.max(before.high, low), this.ceiling(prices, period)));
    const { costs } = table;
    const source = before.start;
    const target = after.start;
    const lowCost = this.beforeLoss(before, period, low, lowest).cost;

    const storage = item.size * prices.storage[period];
    const free = item.size > 0 ? Math.max(0, prices.freeRoom?.[period] ?? 0) / item.size : 0;
    const reserve = this.leansOnSurplus[period] ? reserves[period] : 0;
    const { backorderCost } = item;
    for (let cell = low; cell <= after.high; cell++) {
      const stock = (cell > low ? cell * step : Math.max(cell * step, least)) - demand;
      let cost = cell > low ? costs[source + cell] : lowCost;
      if (stock > 0) cost += holdingCost * stock;
      else if (stock < -blur) cost -= backorderCost * (stock + blur);
      if (stock > free) cost += storage * (stock - free);
      if (reserve > 0 && stock + blur < reserve) cost += leanCost * (reserve - stock - blur);
      costs[target + cell] = cost;
    }
    while (after.low <= after.high && costs[target + after.low] === Infinity) after.low++;
    return after;
  }
}
