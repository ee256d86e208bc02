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
  const first = areas.filter(({ rows }) => rows > 0).map(ask);

  async function struckAmong(probes: typeof first): Promise<Area[]> {
    const saying = (verdict: boolean | null) =>
      probes.filter(({ font }) => font.strikethrough === verdict).map(({ area }) => area);
    const mixed = saying(null).filter(({ rows, columns }) => rows * columns > 1);
    if (mixed.length === 0) return saying(true);
    const next = mixed.slice(0, Math.floor(RANGES_IN_REQUEST / PARTS));
    const parts = next.flatMap((area) => byColumnsFirst(area, PARTS)).map(ask);
    await context.sync();
    return [...saying(true), ...(await struckAmong(parts))];
  }

  return async (): Promise<Pick<Block, "struck">[]> => {
    const found = await struckAmong(first);
    return areas.map((area) => {
      const struck = found.flatMap((part) => intersect(part, area) ?? []).map((part) => patchOf(part, area));
      return struck.length > 0 ? { struck } : {};
    });
  };
}
