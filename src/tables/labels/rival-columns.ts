import { isBlank, quoted } from "../cells/cells";
import type { LabelField } from "../declaration";
import type { Evidence } from "../layout/evidence";
import type { Headers, Match } from "../layout/headers";
import { bodyRows } from "../layout/list-layout";
import type { ListLayout } from "../layout/list-search";
import { spanNamed } from "../periods/times";
import { labelAt } from "./labels";

interface Claim {
  readonly column: number;
  readonly match: Match;
}

/** One of the columns that claim a field of labels. */
interface Candidate extends Claim {
  /** Row by row, with "" for a blank. */
  readonly labels: readonly (string | number)[];
  readonly distinct: readonly (string | number)[];
}

const areOneToOne = (one: Candidate, other: Candidate) =>
  one.distinct.length === other.distinct.length &&
  new Set(one.labels.map((label, row) => `${label}\n${other.labels[row]}`)).size === one.distinct.length;

const [DUE, DATE, SPAN] = [0, 1, 2];
const kindOf = ({ match: { text } }: Claim) =>
  /due|deliver|arriv/i.test(text) ? DUE : spanNamed(text) ? SPAN : DATE;

/**
 * Beside a Due date, a Date is the day on which the line was entered, however well it fits the periods. A date tells
 * more than its week, but a plan by the week must not become one by the day.
 */
function choosePeriod(candidates: readonly Candidate[], setsPeriods: boolean): Candidate | undefined {
  const [best, ...others] = [...candidates].sort((a, b) => kindOf(a) - kindOf(b));
  const yields = (other: Candidate) =>
    areOneToOne(best, other) && kindOf(other) === SPAN
      ? true
      : kindOf(other) > kindOf(best) && (kindOf(other) === DATE || !setsPeriods);
  return others.every(yields) ? best : undefined;
}

/** The names that the other tables use. Where those do not tell, and either would do, the codes: the shorter. */
function chooseName(candidates: readonly Candidate[], field: LabelField, { seen }: Evidence) {
  const [best, ...others] = candidates
    .map((candidate) => ({
      ...candidate,
      known: candidate.distinct.filter((label) => seen.find(field, label).length > 0).length,
      length: candidate.distinct.join("").length,
    }))
    .sort((a, b) => b.known - a.known || a.length - b.length);
  return others.every((other) => other.known < best.known || areOneToOne(best, other)) ? best : undefined;
}

/** Chooses among the columns that name the same things, as Vendor and Vendor name do. The others are `passedOver`. */
export function withoutRivals(list: ListLayout, headers: Headers, evidence: Evidence): ListLayout {
  if (list.rivals.length === 0 || list.missing > 0) return list;
  const { view } = list;
  const rows = bodyRows(list);
  const columns = new Map(list.columns);
  const passedOver = new Map<number, string>();
  let { rivals } = list;
  for (const [key, taken] of list.columns) {
    const { field } = taken.match;
    const own = rivals.filter(({ match }) => match.key === key);
    // What the user assigned twice, or headed alike, is theirs to settle.
    const isMeant = own.some(({ match }) => match.rank === 0 || match.text === taken.match.text);
    if (field.type !== "label" || own.length === 0 || isMeant) continue;
    const candidates = [taken, ...own].map((claim): Candidate => {
      const labels = rows.map((row) =>
        isBlank(view.value(row, claim.column)) ? "" : labelAt(view.cells, view.id(row, claim.column)),
      );
      return { ...claim, labels, distinct: [...new Set(labels)] };
    });
    const chosen = field.period
      ? choosePeriod(candidates, field.defines === true && !headers.table.forecasts)
      : chooseName(candidates, field, evidence);
    if (!chosen) continue;
    columns.set(key, { column: chosen.column, match: chosen.match });
    rivals = rivals.filter((rival) => !own.includes(rival));
    for (const { column, match } of candidates.filter((other) => other.column !== chosen.column)) {
      const text = `${field.name} is read under ${quoted(chosen.match.text)}, so ${quoted(match.text)} is not used. To use that one, head it ${field.name}.`;
      passedOver.set(column, text);
    }
  }
  return { ...list, columns, rivals, passedOver };
}
