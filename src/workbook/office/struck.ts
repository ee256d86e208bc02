import { intersect } from "../../tables/address";
import type { Area } from "../../tables/grid";
import { patchOf } from "../outline";
import type { Block } from "../workbook";
import { rangeOf } from "./session";
import { byColumnsFirst, PARTS, RANGES_IN_REQUEST } from "./sizes";

/**
 * Asks which cells of each area are struck through. The question goes with the context's next request, after which the
 * function that is returned gives the answer. Excel says `null` of a range that is partly struck, and such a range is
 * asked again in parts. Those that do not fit in one request are left, since a warning needs only the first.
 */
export function askStruck(context: Excel.RequestContext, areas: readonly Area[]) {
  const ask = (area: Area) => ({ area, font: rangeOf(context, area).format.font.load("strikethrough") });
  let probes = areas.filter(({ rows }) => rows > 0).map(ask);

  return async (): Promise<Pick<Block, "struck">[]> => {
    const found: Area[] = [];
    while (probes.length > 0) {
      const mixed: Area[] = [];
      for (const { area, font } of probes) {
        const struck = font.strikethrough as boolean | null;
        if (struck) found.push(area);
        else if (struck === null && area.rows * area.columns > 1) mixed.push(area);
      }
      const next = mixed.slice(0, Math.floor(RANGES_IN_REQUEST / PARTS));
      probes = next.flatMap((area) => byColumnsFirst(area, PARTS)).map(ask);
      if (probes.length > 0) await context.sync();
    }
    return areas.map((area) => {
      const struck = found.flatMap((part) => intersect(part, area) ?? []).map((part) => patchOf(part, area));
      return struck.length > 0 ? { struck } : {};
    });
  };
}
