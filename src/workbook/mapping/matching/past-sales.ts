import type { Table } from "../../../tables/declaration";
import type { Layout } from "../blocks/layouts";
import { wordsOf } from "../vocabulary";
import type { Evidence, Pair } from "./evidence";
import type { Match } from "./match";
import { propose, rankedMatches, situationAfter } from "./propose";

/* A forecast and last year's sales have the same columns, so only the words around them tell the two apart. */
const SOLD =
  /^(?:sale|sold|invoice|invoiced|receipt|transaction|till|lineitem|shipped|verkauf|vente|venta|vendite|verkoop)$/;
const PAST = /^(?:history|historic|historical|past|actual|historie|historique|historico|storico)$/;
const TO_COME =
  /^(?:forecast|plan|planned|budget|need|needed|requirement|expected|projected|projection|prognose|prevision|bedarf)$/;
const OTHER = /^(?:purchase|po|supplier|vendor|price|cost|open|stock|inventory)$/;

/** Fewer periods than this under the word Sales are more often a forecast. */
const FEWEST_PERIODS = 12;

const says = (texts: readonly string[], pattern: RegExp) =>
  texts.some((text) => wordsOf(text).some((word) => pattern.test(word)));

const periodOf = ({ pairs }: Match): Pair | undefined =>
  pairs.find(({ field }) => field.type === "label" && field.period);
const figuresOf = ({ pairs }: Match) =>
  pairs.flatMap(({ field, column }) => (field.type === "number" ? column.header : []));

function isPastSales(match: Match): boolean {
  const { captions } = match.layout.block;
  const period = periodOf(match)?.column;
  const own = [...captions, ...figuresOf(match), period?.header ?? ""];
  if (!period || match.missing.length > 0 || says(own, TO_COME)) return false;
  const headers = match.layout.columns.map(({ header }) => header);
  if (says(headers, /^(?:supplier|vendor)$/) && !says(own, SOLD)) return false;
  const hasTimes = period.samples.some(({ value }) => /\d:\d\d/.test(String(value)));
  if (says(captions, OTHER) && !says(captions, SOLD)) return false;
  return (
    (hasTimes && period.distinct.size >= FEWEST_PERIODS) ||
    says(own, PAST) ||
    (says([...own, ...headers], SOLD) && period.distinct.size >= FEWEST_PERIODS)
  );
}

/** The block that reads best as a history, among those that say that they are past sales. */
function pastSales(
  history: Table,
  layouts: readonly Layout[],
  evidence: Evidence,
  settled: readonly Match[],
) {
  const situation = situationAfter(evidence, settled);
  const matches = layouts.flatMap((layout) => rankedMatches(history, [layout], situation).slice(0, 1));
  // Of several, a long one tells more than a short one.
  const worthOf = ({ score, layout }: Match) => score + Math.log10(layout.rows);
  return matches
    .filter(isPastSales)
    .sort((a, b) => worthOf(b) - worthOf(a))
    .at(0);
}

/** Whether a block that was taken for the demand says that it is one, and is not just any list of dated quantities. */
function isForecast(match: Match | undefined): boolean {
  if (!match || match.missing.length > 0) return false;
  const own = [...match.layout.block.captions, ...figuresOf(match)];
  return (
    !isPastSales(match) && (match.layout.kind === "matrix" || says(own, TO_COME) || says(own, /^demand$/))
  );
}

/** As `propose`. Past sales are never taken for the demand, and stand in for it where the firm has no forecast. */
export async function proposeWithHistory(
  history: Table | undefined,
  tables: readonly Table[],
  layouts: readonly Layout[],
  evidence: Evidence,
  settled: readonly Match[],
): Promise<readonly Match[]> {
  const demand = tables.find(({ name }) => name === history?.forecasts);
  const sales = history && demand && pastSales(history, layouts, evidence, settled);
  if (!sales) return propose(tables, layouts, evidence, settled);
  // A matrix may stand beside each item's terms, but the prices among sales lines are no offers.
  const others = layouts.filter(
    ({ block, kind }) =>
      block !== sales.layout.block || (sales.layout.kind === "matrix" && kind !== "matrix"),
  );
  const given = await propose(tables, others, evidence, settled);
  const forecast = given.find(({ table, layout }) => table === demand && layout.block !== sales.layout.block);
  if (isForecast(forecast)) return given;
  return propose(
    tables.filter((table) => table !== demand),
    others,
    evidence,
    [...settled, sales],
  );
}
