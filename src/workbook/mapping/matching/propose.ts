import type { LabelField, Table } from "../../../tables/declaration";
import { domainsOf } from "../../../tables/labels/labels";
import { nameKey } from "../../../tables/names";
import { paced } from "../../paced";
import { overlap } from "../blocks/columns";
import { FAINT, LIKELY, SYNONYM, type Evidence, type Pair, type Situation } from "./evidence";
import type { Layout } from "../blocks/layouts";
import { repeats } from "./label-pairs";
import { matchesOf, type Match } from "./match";

/** The search keeps this many ways to choose the tables so far, and tries this many blocks for the next. */
const BEAM = 6;
const CHOICES = 4;
const SHORTLIST = 12;
/** A header tells one table from another if it suits its field this much better. */
const DISTINCT = 0.1;
/** A header that the reader would not know is still a reason to take a block, if it is this good. */
const TELLING = 0.7;
const TURNED = -0.2;
/** Any block that will do is taken for a required table, and none is given up to gain an optional one. */
const REQUIRED_TABLE = 10;
const OPTIONAL_TABLE = 0.5;
/** A required field whose column was only left over counts as this much of a missing one. */
const FAINT_FIELD = 0.3;
const STAND_IN = 0.2;
/** Of two blocks that have a table's columns, the one with fewer others is the likelier. */
const EXPLAINED = 1;

const bestFirst = <Item extends { score: number }>(items: Item[]) => items.sort((a, b) => b.score - a.score);
const isLabel = (pair: Pair): pair is Pair & { field: LabelField } => pair.field.type === "label";

/** What these tables leave to another. */
export function situationAfter(evidence: Evidence, matches: readonly Pick<Match, "pairs">[]): Situation {
  const pairs = matches.flatMap((match) => match.pairs);
  const members = new Map<string, Set<string>>();
  for (const { field, column } of pairs.filter(isLabel)) {
    const [domain, other] = domainsOf(field) as (string | undefined)[];
    if (!domain || other) continue;
    members.set(domain, new Set([...(members.get(domain) ?? []), ...column.distinct]));
  }
  const values = pairs.filter((pair) => !isLabel(pair));
  const taken = new Set(values.map(({ column }) => column));
  return { evidence, members, taken, given: new Set(values.map(({ field }) => field.about)) };
}

/** One row under headers is more often a short list than settings, and so are the names of sites with a number each. */
function areSettings({ layout, pairs }: Match, { members }: Situation): boolean {
  const isSure = pairs.some(({ score }) => score >= SYNONYM);
  if (!layout.turned) return isSure && 2 * pairs.length > layout.columns.length;
  const names = new Set(layout.columns.map(({ header }) => nameKey(header)));
  return isSure || [...members.values()].every((labels) => overlap(names, labels) < 1 / 2);
}

/**
 * Whether there is reason to take a block for a table unasked. Placed orders, fixed orders and last year's orders all
 * have the same columns, so an optional table needs its name in a caption, a row for each of its labels, or a header that no other table asks for.
 */
function isWarranted(match: Match, chosen: readonly Match[], situation: Situation): boolean {
  const { evidence, members } = situation;
  const { table, layout, pairs, missing, score } = match;
  const values = pairs.filter((pair) => !isLabel(pair));
  const hasStrangers = pairs.some((pair) => isLabel(pair) && pair.score < 0);
  if (!table.optional && table.layout === "records") {
    const isFaint = values.every((pair) => pair.score < LIKELY);
    return !(hasStrangers && isFaint) && (score > 0 || missing.length === 0);
  }
  const title = evidence.likeness.ofTable(layout.block.captions, table);
  if (title < 0 || values.every(({ column, field }) => field.type === "number" && column.kind === "text"))
    return false;
  // Prices alone make a block a price list, and no list of items.
  if (values.every(({ field }) => field.lentTo)) return false;
  if (table.layout === "settings") return areSettings(match, situation);
  const asked = Object.values(evidence.tables)
    .flatMap((other) => (other.name === table.name ? [] : Object.values(other.fields)))
    .filter(({ optional, type }) => !optional && type !== "family");
  const tells = ({ column: { header }, field }: Pair) =>
    evidence.words(header, field) >=
    Math.max(TELLING, ...asked.map((other) => evidence.words(header, other) + DISTINCT));
  const isOwn = chosen.every((other) => other.layout.block !== layout.block);
  const keys = pairs.filter(({ field }) => field.key);
  const isUnique = keys.length > 0 && repeats(layout, keys) === 0;
  // A price list repeats its suppliers, so it is not their table too.
  if (!isOwn && keys.length > 0 && !isUnique) return false;
  // A row is one event: an order or a batch, and not both.
  const listsEvents = ({ fields }: Table) => Object.values(fields).every(({ key }) => !key);
  const sharing = chosen.filter((other) => other.layout.block === layout.block);
  if (listsEvents(table) && sharing.some((other) => listsEvents(other.table))) return false;
  // A row for each supplier says what the block is, as a caption would.
  const isRegister =
    isUnique &&
    Object.values(table.fields).every((field) => field.type === "label" || field.optional) &&
    keys
      .filter(isLabel)
      .some(({ field, column }) =>
        domainsOf(field).some((domain) => overlap(column.distinct, members.get(domain) ?? new Set()) === 1),
      );
  const isKnown = isOwn && (title >= LIKELY || isRegister);
  return missing.length === 0 && !hasStrangers && (isKnown || pairs.some(tells));
}

const shareExplained = ({ layout, pairs }: Match) =>
  pairs.length / (layout.columns.length + (layout.kind === "matrix" ? 2 : 0));

function worthOf({ table, pairs, missing, score }: Match): number {
  // Stock without dates says no more than an item's opening stock does, and would leave the item's other columns unread.
  if (table.standsFor && pairs.every(({ field }) => field.key || !field.optional)) return STAND_IN * score;
  const faint = pairs.filter((pair) => !isLabel(pair) && pair.score < FAINT).length;
  return table.optional
    ? OPTIONAL_TABLE * score
    : REQUIRED_TABLE / (1 + missing.length + FAINT_FIELD * faint) + score;
}

/** The ways to read these layouts as a table, the best first. */
export function rankedMatches(table: Table, layouts: readonly Layout[], situation: Situation): Match[] {
  return bestFirst(
    layouts.flatMap((layout) => {
      const title = situation.evidence.likeness.ofTable(layout.block.captions, table);
      const bonus = title + (layout.turned && layout.kind === "list" ? TURNED : 0);
      return matchesOf(table, layout, situation).map((match) => ({
        ...match,
        score: match.score + bonus + EXPLAINED * shareExplained(match),
      }));
    }),
  );
}

/** Chooses a block for as many of the tables as have one. `settled` are the model's other tables. */
export async function propose(
  tables: readonly Table[],
  layouts: readonly Layout[],
  evidence: Evidence,
  settled: readonly Match[],
): Promise<readonly Match[]> {
  const turn = ({ layout, optional }: Table) => (layout === "settings" ? 2 : optional ? 1 : 0);
  let beam = [{ matches: settled, score: 0 }];
  for (const table of [...tables].sort((a, b) => turn(a) - turn(b))) {
    // Only the blocks that look best beside the likeliest labels so far are tried with each choice.
    const likeliest = { ...situationAfter(evidence, beam[0].matches), taken: new Set<never>() };
    const ranked = bestFirst(
      (await paced(layouts, (layout) => rankedMatches(table, [layout], likeliest))).flat(),
    );
    const shortlist = [...new Set(ranked.map(({ layout }) => layout))].slice(0, SHORTLIST);
    const longer = await paced(beam, ({ matches, score }) => {
      // One block may serve two tables, but only one way up.
      const open = shortlist.filter(({ block, turned, kind }) =>
        matches.every(
          ({ layout }) => layout.block !== block || (layout.turned === turned && kind !== "settings"),
        ),
      );
      const situation = situationAfter(evidence, matches);
      const next = rankedMatches(table, open, situation)
        .filter((match) => isWarranted(match, matches, situation))
        .slice(0, CHOICES)
        .map((match) => ({ matches: [...matches, match], score: score + worthOf(match) }));
      return [...next, { matches, score }];
    });
    beam = bestFirst(longer.flat()).slice(0, BEAM);
  }
  return beam[0].matches;
}
