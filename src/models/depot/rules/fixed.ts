import type { DepotRule } from "./rule";

/** least ≤ O[n, 0] ≤ most. A kanban need not be used, so it calls for no shipment. */
export const fixedKanbans: DepotRule = {
  name: "Fixed kanbans",
  isActive: ({ items }) => items.some(({ points }) => points.some(({ fixed }) => fixed)),
  callsFor: () => 0,
  formulate({ problem, program, orders }) {
    for (const { name, points } of problem.items) {
      for (const [stage, { fixed }] of points.entries())
        if (fixed)
          program.between(["fixed", name, stage], fixed.least, orders.at(name, stage, 0), fixed.most);
    }
  },
};
