import type { Shown, View } from "../../models/presentation";

/** A table is drawn again and again, and its decisions may be many. */
const known = new WeakMap<View, Map<string, Shown>>();

function valuesIn(decisions: View): Map<string, Shown> {
  const values =
    known.get(decisions) ??
    new Map(decisions.rows.map((row) => [JSON.stringify(row.slice(0, -1)), row[row.length - 1]]));
  known.set(decisions, values);
  return values;
}

/**
 * For each row of a view, the decision that it shows, as a row of the decision table. A view that lacks one of the
 * decision's keys has none.
 */
export function decisionsIn(
  view: View,
  decisions: View,
): ((row: number) => readonly Shown[] | undefined) | undefined {
  const keys = decisions.columns
    .slice(0, -1)
    .map((key) => view.columns.findIndex(({ header }) => header === key.header));
  if (keys.includes(-1)) return undefined;
  const values = valuesIn(decisions);
  return (row) => {
    const labels = keys.map((column) => view.rows[row][column]);
    const value = values.get(JSON.stringify(labels));
    // The decision table leaves out rows of 0. A row without labels, such as a total, is no decision.
    return value === undefined && labels.at(-1) === "" ? undefined : [...labels, value ?? 0];
  };
}
