import type { Area } from "../../tables/grid";
import type { Block } from "../workbook";
import { rangeOf } from "./session";
import { groupWithin, PARTS, partsOf, RANGES_IN_REQUEST } from "./sizes";

const AXES = [
  { flag: "rowHidden", start: "row", count: "rows", key: "hiddenRows" },
  { flag: "columnHidden", start: "column", count: "columns", key: "hiddenColumns" },
] as const;

type Hidden = Pick<Block, "hiddenRows" | "hiddenColumns">;

interface Probe {
  readonly axis: (typeof AXES)[number];
  readonly area: Area;
  /** The place of the area that it is a part of. */
  readonly index: number;
}

async function flagsOf(context: Excel.RequestContext, probes: readonly Probe[]): Promise<(boolean | null)[]> {
  const ranges = probes.map(({ area, axis }) => rangeOf(context, area).load(axis.flag));
  await context.sync();
  return probes.map(({ axis }, index) => ranges[index][axis.flag]);
}

/**
 * Each area's hidden rows and columns. Excel says `null` of a range that is partly hidden, and such a range is asked
 * again in parts. `getRowProperties` would be quicker, but it counts as a change to the workbook.
 */
export async function hiddenIn(context: Excel.RequestContext, areas: readonly Area[]): Promise<Hidden[]> {
  const found = areas.map((): { hiddenRows?: number[]; hiddenColumns?: number[] } => ({}));
  let probes = areas.flatMap((area, index): Probe[] =>
    area.rows > 0 ? AXES.map((axis) => ({ axis, area, index })) : [],
  );
  while (probes.length > 0) {
    const mixed: Probe[] = [];
    for (const group of groupWithin(probes, () => 1, RANGES_IN_REQUEST)) {
      const flags = await flagsOf(context, group);
      for (const [at, { area, axis, index }] of group.entries()) {
        const hidden = flags[at];
        if (hidden === null && area[axis.count] > 1) mixed.push(group[at]);
        for (let step = 0; hidden && step < area[axis.count]; step++)
          (found[index][axis.key] ??= []).push(area[axis.start] - areas[index][axis.start] + step);
      }
    }
    probes = mixed.flatMap((probe) =>
      partsOf(probe.area, probe.axis.count, PARTS).map((area) => ({ ...probe, area })),
    );
  }
  for (const hidden of found) for (const list of Object.values(hidden)) list.sort((a, b) => a - b);
  return found;
}
