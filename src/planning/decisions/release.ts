import type { Context, Model } from "../../models/model";
import { counted } from "../../models/shared/words";
import { error, type Message } from "../../tables/message";
import type { DecisionRow, Prepared } from "../prepare";
import { hasAnyPlan } from "../search";
import { describeRow, valueCell } from "./rows";

/**
 * The rows to release, by halving (FastDiag: Felfernig, Schubert and Zehentner, 2012). What is kept was seen to have a
 * plan, so the cure works even where a search ran out of time. Earlier rows are kept in preference to later ones.
 */
function toRelease(
  rows: readonly DecisionRow[],
  hasPlan: (kept: readonly DecisionRow[]) => boolean,
): DecisionRow[] {
  const kept: DecisionRow[] = [];
  function release(some: readonly DecisionRow[], knownToFail: boolean): DecisionRow[] {
    if (!knownToFail && hasPlan([...kept, ...some])) {
      kept.push(...some);
      return [];
    }
    if (some.length === 1) return [...some];
    const half = some.length >> 1;
    const first = release(some.slice(0, half), false);
    return [...first, ...release(some.slice(half), first.length === 0)];
  }
  return release(rows, true);
}

/** Why there is no plan. If the fixed rows are the reason, it names those to release. */
export function explainWithFixed(
  model: Model,
  { problem, fixed, keeping }: Prepared,
  contextFor: (share: number) => Context,
): readonly Message[] {
  const free = fixed.length > 0 ? keeping([]) : undefined;
  const possible = free === undefined ? undefined : hasAnyPlan(model, free, contextFor(1 / 2));
  if (!possible) return model.explain(possible === false ? free : problem, contextFor(1));

  const released = toRelease(fixed, (kept) => {
    const other = keeping(kept);
    return other !== undefined && hasAnyPlan(model, other, contextFor(1 / 4)) === true;
  });
  const others = released.length > 1 ? ` and the ${counted(released.length - 1, "other")} named here` : "";
  const table = model.tables.fixed;
  return released.map((row) =>
    error(
      `No plan keeps all the fixed decisions. Release this one (${describeRow(table, row)})${others}, and there is a plan.`,
      valueCell(table, row),
    ),
  );
}
