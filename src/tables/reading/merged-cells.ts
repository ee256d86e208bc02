import { isBlank } from "../cells/cells";
import type { Field } from "../declaration";
import type { Located, Source } from "../layout/extract";
import type { Report } from "../report";

const UNSEEN = "A formula sees it in the first cell only.";

/** Such a figure may be meant for each of its rows, or for all of them together. */
const isAmount = (field: Field) =>
  field.type === "number" && field.dimension?.startsWith("quantity") && !field.per && !field.lentTo;

function sourceWithMerges({ cells }: Located, source: Source, field: Field, report: Report): Source {
  const own = new Set(source.ids);
  // A merge that begins in another field's cell, as a title or a subtotal's label does, says nothing of this one.
  const ids = source.ids.map((id) => (own.has(cells.shownAt(id)) ? cells.shownAt(id) : id));
  const first = ids.find((id, record) => id !== source.ids[record] && !isBlank(cells.value(id)));
  if (first === undefined) return source;
  const [merged, place] = [`${field.name} is in a merged cell`, cells.place(first)];
  if (field.type === "number" && field.adds) {
    const text = `${merged}, and is counted once, for the first of its cells. If that is not meant, unmerge it and fill in each.`;
    report.warning("merged total", text, place);
    return source;
  }
  if (isAmount(field)) {
    const text = `${merged}, and holds in full for each of its cells. If they share it, unmerge it and divide it. ${UNSEEN}`;
    report.warning("merged amount", text, place);
  } else if (field.type !== "label") {
    report.note("merged value", `${merged}, and holds for each of its cells. ${UNSEEN}`, place);
  }
  return { ...source, ids };
}

/** Gives each record under a merged cell the value that the user sees there. */
export function withMerges(found: Located, report: Report): Located {
  const { table, cells, extract } = found;
  if (!cells.grid.merges?.length) return found;
  const sources = [...extract.sources].map(
    ([key, source]) => [key, sourceWithMerges(found, source, table.fields[key], report)] as const,
  );
  return { ...found, extract: { ...extract, sources: new Map(sources) } };
}
