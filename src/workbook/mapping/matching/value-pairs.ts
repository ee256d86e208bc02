import type { Field, Table } from "../../../tables/declaration";
import { basesOf } from "../../../tables/units/stated";
import type { Column } from "../blocks/columns";
import { kindOf, signsOf } from "./dimensions";
import { FAINT, LIKELY, NAME, SYNONYM, type Pair, type Situation } from "./evidence";

const REQUIRED_FIRST = 0.15;
const SAME_RULE = 0.5;
const RULE_ALONE = -0.15;
/** A column is left for another table whose field suits it this much better. */
const BETTER_ELSEWHERE = 0.25;
/** A column that says nothing for a field, and little against it. */
const LEFT_OVER = -0.2;
const TIE = 0.01;

/** The best pair first, then the best of what is left. */
function greedily(candidates: readonly Pair[], bonus: (pair: Pair) => number): Pair[] {
  const pairs: Pair[] = [];
  for (const pair of [...candidates].sort((a, b) => b.score + bonus(b) - a.score - bonus(a))) {
    if (pairs.every(({ column, field }) => column !== pair.column && field !== pair.field)) pairs.push(pair);
  }
  return pairs;
}

const measures = (field: Field) =>
  field.type === "number" ? kindOf(basesOf(field.dimension)[0]) : field.type;

/** Which columns give the fields that are not labels. */
export function valuePairs(table: Table, columns: readonly Column[], { evidence, given }: Situation): Pair[] {
  const fields = Object.values(table.fields).filter(({ type }) => type !== "label");
  const elsewhere = Object.values(evidence.tables)
    .flatMap((other) => Object.values(other.fields))
    .filter(
      (other) => other.type === "number" && fields.every(({ name, lentTo }) => lentTo ?? name !== other.name),
    );
  const all = columns.flatMap((column) => {
    const rival = Math.max(...elsewhere.map((field) => evidence.value(column, field)));
    return fields
      .map((field) => ({ column, field, score: evidence.value(column, field) }))
      .filter(
        ({ field, score }) => score > -Infinity && (!field.optional || score >= rival - BETTER_ELSEWHERE),
      );
  });
  // Where no prices are, as in a list of suppliers, a fee can only be for the order.
  const isOnlyFee = (column: Column, field: Field) =>
    table.layout === "records" &&
    fields.every(({ optional }) => optional) &&
    signsOf(column).per.has("event") &&
    evidence.words("Order fee", field) >= SYNONYM;
  // `Standing charge` is some cost, but that tells nothing where several are optional.
  const isToss = ({ column, field, score }: Pair) =>
    field.optional &&
    score < SYNONYM &&
    evidence.isVague(column, field) &&
    !isOnlyFee(column, field) &&
    fields.filter((other) => measures(other) === measures(field)).length > 1;
  // Beside a price list, a price among the items is more likely what they sell for.
  const isRepeat = ({ field, score }: Pair) =>
    field.optional && (field.lentTo ? field.name === "Price" : score < NAME) && given.has(field.about);
  const likely = all.filter((pair) => pair.score >= LIKELY && !isToss(pair) && !isRepeat(pair));
  const isNeeded = ({ optional, standsFor }: Field) =>
    !optional || fields.some((other) => other.name === standsFor && !other.optional);
  const required = ({ field }: Pair) => (isNeeded(field) ? REQUIRED_FIRST : 0);
  const first = greedily(likely, required);
  // Beside a truck's load, a delivery charge is the cost of a trip and not of an order.
  const completes = ({ field, column }: Pair) =>
    field.rule !== undefined &&
    first.some(
      (other) => other.field.rule === field.rule && other.field !== field && other.column !== column,
    ) &&
    !first.some((other) => other.field === field && other.column !== column);
  const pairs = greedily(
    likely,
    (pair) => required(pair) + (completes(pair) ? SAME_RULE : pair.field.rule ? RULE_ALONE : 0),
  );

  // A required field takes a column on little evidence, but only if no other column could be meant.
  const isFree = (pair: Pair) =>
    pairs.every(({ column, field }) => column !== pair.column && field !== pair.field);
  for (const field of table.layout === "records" ? fields.filter(({ optional }) => !optional) : []) {
    if (pairs.some((pair) => pair.field.standsFor === field.name)) continue;
    const [best, next] = all
      .filter((pair) => pair.field === field && pair.score >= LEFT_OVER && isFree(pair))
      .filter(
        ({ column, score }) =>
          score >= FAINT || columns.length === 1 || !evidence.likeness.isQualified(column.header, field),
      )
      .sort((a, b) => b.score - a.score) as (Pair | undefined)[];
    if (!best || (next && best.score - next.score < TIE)) continue;
    const wanted = (other: Field) =>
      evidence.value(best.column, other) >= Math.max(LIKELY, best.score + BETTER_ELSEWHERE);
    if (best.score >= FAINT || !elsewhere.some(wanted) || columns.length === 1) pairs.push(best);
  }
  return pairs;
}
