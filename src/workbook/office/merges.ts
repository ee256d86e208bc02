import { formatAddress } from "../../tables/address";
import type { Area, Patch } from "../../tables/grid";
import { areaAt, contains, patchOf } from "../outline";
import type { Block } from "../workbook";
import { areaOf, BOUNDS, codeOf, rangeOf, run } from "./session";
import { byColumnsFirst, halves } from "./sizes";

/** Excel lists no more merges than this for one range. */
const MOST_MERGES = 512;

/** A merge shows as a blank under a value below the headers, or to the right of a number. */
const mayHaveMerges = ({ cells }: Block) =>
  cells.some((line, row) =>
    line.some(
      (value, column) =>
        value === null &&
        ((row > 1 && cells[row - 1][column] !== null) || typeof line[column - 1] === "number"),
    ),
  );

/** Excel fails for a range that has too many merges, and such a range is asked again in halves. */
async function mergesIn(areas: readonly Area[]): Promise<Area[]> {
  try {
    return await run(async (context) => {
      const ask = (area: Area) => rangeOf(context, area).getMergedAreasOrNullObject();
      const found = areas.map((area) => ask(area).load("areaCount"));
      await context.sync();
      // A range does not outlast its request, so those that have merges are named again.
      const merged = areas.filter((_, index) => !found[index].isNullObject);
      const lists = merged.map((area) => ask(area).areas.load(BOUNDS));
      if (lists.length > 0) await context.sync();
      return lists.flatMap(({ items }, index) => items.map((range) => areaOf(merged[index].sheet, range)));
    });
  } catch (thrown) {
    const [first] = areas;
    if (codeOf(thrown) === undefined || (areas.length === 1 && first.rows * first.columns <= MOST_MERGES))
      throw thrown;
    const merges: Area[] = [];
    for (const half of halves(areas.length > 1 ? areas : byColumnsFirst(first, 2)))
      merges.push(...(await mergesIn(half)));
    return merges;
  }
}

/**
 * Gives the function that adds merged cells to blocks. Asking for them counts as a change, which a read-only workbook
 * refuses and which may empty the undo list (OfficeDev/office-js#5918). So Excel is asked only `afresh`, and only of
 * blocks that look as if they had any. Otherwise its last answer for the same cells stands.
 */
export function mergeMarker(): (blocks: Block[], afresh?: boolean) => Promise<Block[]> {
  const known = new Map<string, Patch[] | undefined>();

  async function ask(areas: readonly Area[]): Promise<void> {
    const merged = await mergesIn(areas).catch((thrown: unknown) => {
      if (codeOf(thrown) === undefined) throw thrown;
    });
    for (const area of areas) {
      const own = merged?.filter((merge) => merge.sheet === area.sheet && contains(area, merge));
      known.set(
        formatAddress(area),
        own?.map((merge) => patchOf(merge, area)),
      );
    }
  }

  return async (blocks, afresh) => {
    const areas = blocks.map((block) =>
      mayHaveMerges(block) ? areaAt(block.origin, block.cells) : undefined,
    );
    if (afresh && areas.some(Boolean)) await ask(areas.flatMap((area) => area ?? []));
    return blocks.map((block, index) => {
      const address = areas[index] && formatAddress(areas[index]);
      if (!address || !known.has(address)) return block;
      const merges = known.get(address);
      return merges ? { ...block, ...(merges.length > 0 && { merges }) } : { ...block, mergesUnknown: true };
    });
  };
}
