import solver from "javascript-lp-solver";
import { Refusal } from "../tables/message";
import type { Program } from "./program";

/** The library keeps two dense copies of its table, at 8 bytes a cell. */
const MOST_TABLE_CELLS = 40_000_000;

export interface Cut {
  readonly variable: number;
  readonly type: "min" | "max";
  readonly value: number;
}

/** `failed` is a numerical failure, which proves nothing. */
export type Relaxation = Float64Array | "infeasible" | "unbounded" | "failed";

/** Solves a program's relaxation with javascript-lp-solver. The first call has no cuts, and later ones start from it. */
export function simplexFor(program: Program): (cuts: readonly Cut[]) => Relaxation {
  const { lower, upper, cost, starts, indices, coefficients } = program;
  const sides = [...program.rowLower, ...program.rowUpper, ...upper].filter(Number.isFinite).length;
  if (sides * program.variableCount > MOST_TABLE_CELLS) {
    throw new Refusal(
      "This model is too large for the JavaScript solver. Set Solver to auto, and use a host that allows WebAssembly.",
    );
  }

  // The library's variables start at 0, so each is shifted by its lower bound, and a free one is split in two.
  const shift = lower.map((bound) => (Number.isFinite(bound) ? bound : 0));
  const sign = program.sense === "minimise" ? 1 : -1;
  const costScale = cost.reduce((most, value) => Math.max(most, Math.abs(value)), 0) / 1e3 || 1;
  const model = new solver.Model(1e-9).minimize();
  const columns = cost.map((value, index) =>
    (Number.isFinite(lower[index]) ? [1] : [1, -1]).map((direction) => ({
      direction,
      variable: model.addVariable((sign * direction * value) / costScale),
    })),
  );

  function addRow(
    from: number,
    terms: readonly (readonly [index: number, factor: number])[],
    to: number,
  ): void {
    const moved = terms.reduce((total, [index, factor]) => total + factor * shift[index], 0);
    const scale = terms.reduce((most, [, factor]) => Math.max(most, Math.abs(factor)), 0) || 1;
    const rows = [
      ...(Number.isFinite(from) ? [model.greaterThan((from - moved) / scale)] : []),
      ...(Number.isFinite(to) ? [model.smallerThan((to - moved) / scale)] : []),
    ];
    for (const row of rows) {
      for (const [index, factor] of terms) {
        for (const { direction, variable } of columns[index])
          row.addTerm((direction * factor) / scale, variable);
      }
    }
  }
  upper.forEach((bound, index) => addRow(-Infinity, [[index, 1]], bound));
  program.rowLower.forEach((from, row) => {
    const entries = indices.slice(starts[row], starts[row + 1]);
    const terms = entries.map((index, entry) => [index, coefficients[starts[row] + entry]] as const);
    addRow(from, terms, program.rowUpper[row]);
  });

  const tableau = model.tableau.setModel(model);
  const valueOf = (column: number) => {
    const row = tableau.rowByVarIndex[column];
    return row > 0 ? tableau.matrix[row * tableau.width + tableau.rhsColumn] : 0;
  };

  return (cuts) => {
    model.messages.length = 0;
    if (cuts.length === 0) {
      tableau.simplex();
      tableau.save();
    } else {
      tableau.applyCuts(
        cuts.map(({ variable, type, value }) => ({
          type,
          varIndex: columns[variable][0].variable.index,
          value: value - shift[variable],
        })),
      );
    }
    // The library reports cycling as infeasibility, and tells them apart only by a message.
    if (model.messages.length > 0) return "failed";
    if (!tableau.feasible) return "infeasible";
    if (!tableau.bounded) return "unbounded";
    return Float64Array.from(columns, (parts, index) =>
      parts.reduce((total, part) => total + part.direction * valueOf(part.variable.index), shift[index]),
    );
  };
}
