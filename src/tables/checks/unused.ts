import { isBlank, quoted } from "../cells/cells";
import { isNumber } from "../cells/numbers";
import type { Table, Tables } from "../declaration";
import type { CellValue } from "../grid";
import { resembles } from "../hints";
import type { Located, Unused } from "../layout/extract";
import { Headers, isAside, isNotes, isSharedSetting, splitBrackets } from "../layout/headers";
import { note, warning, type Message, type Place } from "../message";
import { joinNames } from "../names";
import { restatesTable } from "../totals/by-label";
import { countsDays, timesOf } from "../periods/times";
import { holdsUnits } from "./stray-units";
import type { Report } from "../report";
import { flagOf, isUnlimited, isYesOrNo } from "../words";

/** A model that may obey a rule which this one does not. */
export interface OtherModel {
  readonly name: string;
  readonly tables: Tables;
}

/** Its numbers name a row, or say when it was entered, and measure nothing. */
const IDENTIFIER =
  /(?:^|[\s_.])(?:#|no|nr|number|id|po|code|ref|reference|row|line|ean|gtin|barcode|phone|postcode|zip|updated|checked)\.?$/i;
const STATUS_HEADER =
  /\b(?:status|(?:in)?active|blocked|approved|enabled|disabled|discontinued|obsolete|include|exclude|on hold|aktiv|gesperrt|estado|statut)\b|สถานะ|状态/i;
const STATUS_VALUE =
  /^(?:(?:in)?active|blocked|(?:not |un)?approved|disabled|discontinued|obsolete|cancell?ed|closed|suspended|expired|on hold|do not use|delisted|phased? out)$/i;

/** Dates count as numbers, since a Valid until is as much a rule as a Minimum order. */
const isFigure = (value: CellValue) =>
  isNumber(value) ||
  (typeof value === "string" &&
    (isUnlimited(value) || (/^\d/.test(value) && timesOf(value).some(({ scheme }) => countsDays(scheme)))));

const BAD_STATUS =
  /inactive|blocked|not |unapproved|disabled|discontinued|obsolete|cancel|closed|suspended|expired|hold|delisted|phase|exclude|gesperrt/i;

/** `Cancelled`, or yes under `Blocked`, or no under `Active`. */
function rulesOut(header: string, value: CellValue): boolean {
  const flag = typeof value === "boolean" ? value : flagOf(String(value));
  return flag === undefined
    ? BAD_STATUS.test(String(value))
    : STATUS_HEADER.test(header) && flag === BAD_STATUS.test(header);
}

const SAMPLE = 200;

function contentOf(
  { text, ids }: Unused,
  { cells }: Located,
): "nothing" | "numbers" | "status" | "same status" | "text" {
  const values = ids.map((id) => cells.value(id)).filter((value) => !isBlank(value));
  const sample = values.slice(0, SAMPLE);
  if (sample.length === 0) return "nothing";
  const isFlag = (value: CellValue) =>
    typeof value === "boolean" || (typeof value === "string" && isYesOrNo(value));
  if (
    STATUS_HEADER.test(text) ||
    sample.every(isFlag) ||
    values.some((value) => typeof value === "string" && STATUS_VALUE.test(value))
  ) {
    // A status that every row shares sets none apart, unless it rules them all out.
    const isSame = values.length === ids.length && values.every((value) => value === values[0]);
    return isSame && !rulesOut(text, values[0]) ? "same status" : "status";
  }
  return sample.filter(isFigure).length >= sample.length / 2 && !IDENTIFIER.test(splitBrackets(text).name)
    ? "numbers"
    : "text";
}

/** Such as `2W` or `£5`, and not `PO-17`. */
const hasFigures = ({ ids }: Unused, { cells }: Located) =>
  ids.slice(0, SAMPLE).some((id) => isFigure(cells.value(id)) || /^\P{L}*\d/u.test(String(cells.value(id))));

/** The table whose field a header names. A vague synonym, such as Cost, says too little. */
function tableFor(text: string, tables: readonly Table[], most: number): string | undefined {
  for (const table of tables.filter(({ computed }) => !computed)) {
    const match = new Headers(table).match(text);
    const telling =
      match && match.rank <= most && (match.rank === 1 || /\s|^[A-Z]{3}$/.test(splitBrackets(text).name));
    if (telling && match.field.type !== "label") return `${match.field.name} in ${table.name}`;
  }
  return undefined;
}

/** Where a rule of that name is obeyed: in another table of this model, or by another model. */
function whereObeyed(
  text: string,
  own: Table,
  declared: Tables,
  others: readonly OtherModel[],
): string | undefined {
  const here = tableFor(
    text,
    Object.values(declared).filter(({ name }) => name !== own.name),
    2,
  );
  if (here) return `This model reads ${here}.`;
  for (const most of [1, 2]) {
    const found = others.flatMap(({ name, tables }) => {
      const there = tables === declared ? undefined : tableFor(text, Object.values(tables), most);
      return there ? [`the ${name} model (${there})`] : [];
    });
    if (found.length > 0) return `Such a rule is obeyed by ${found.slice(0, 2).join(" and ")}.`;
  }
  return undefined;
}

/** A pasted view has more numbers than its decision, and a planner may edit any of them. */
function noteComputed(located: Located, report: Report): void {
  const { cells, headers, extract } = located;
  const computed = extract.unused.filter(
    (column) => headers.isComputed(column.text) && contentOf(column, located) === "numbers",
  );
  const key = headers.fields.find(([, field]) => field.type === "number")?.[0];
  const decision = extract.sources.get(key ?? "")?.headings[0]?.text;
  if (computed.length === 0 || !decision) return;
  const others = joinNames(computed.map(({ text }) => quoted(text)));
  const text = `The decision is read under ${quoted(decision)}. The rest is worked out afresh, so a change under ${others} has no effect.`;
  report.note("unused", text, cells.place(computed[0].id));
}

interface Column {
  readonly header: string;
  readonly place: Place;
  readonly hint?: string;
}

/** Past this many, a wide export's columns are counted. */
const MOST_NAMED = 30;

/** `The values under "Colour" and "Bin" (Items!F1) are not used` */
function notUsed(columns: readonly Column[]): string {
  if (columns.length === 1 && !columns[0].header) return "These values have no header, and are not used";
  const names = columns.slice(0, MOST_NAMED).map(({ header, place: { cell } }, index) => {
    if (!header) return `no header${cell ? ` (${cell})` : ""}`;
    return index > 0 && cell && columns[index - 1].place.table !== columns[index].place.table
      ? `${quoted(header)} (${cell})`
      : quoted(header);
  });
  const last = columns.length > MOST_NAMED ? `${columns.length - MOST_NAMED} more` : names.pop();
  return `The values under ${names.length > 0 ? `${names.join(", ")} and ` : ""}${last} are not used`;
}

const incidental = (columns: readonly Column[]) => note(`${notUsed(columns)}.`, columns[0].place);

const leftOut = (columns: readonly Column[]) =>
  note(`${notUsed(columns)}, as chosen under "Use my data".`, columns[0].place);

const statuses = (columns: readonly Column[]) =>
  warning(
    `${notUsed(columns)}, so every row counts, whatever it says there. Remove the rows that must not be used, then head the column Notes.`,
    columns[0].place,
  );

const strayUnits = (columns: readonly Column[]) =>
  warning(
    `${notUsed(columns)}, though they are units or currencies. If they belong to the numbers of their rows, head the column Unit or Currency. If not, head it Notes.`,
    columns[0].place,
  );

function figures(columns: readonly Column[]): Message {
  const hints = columns.flatMap(({ header, hint }) =>
    hint && columns.length > 1 ? `${quoted(header)}: ${hint}` : (hint ?? []),
  );
  const text = [
    `${notUsed(columns)}, so the plan takes no account of them.`,
    ...hints,
    "If they are not an input, head them Notes.",
  ];
  // Most such columns are no input at all.
  return { ...warning(text.join(" "), columns[0].place), stake: hints.length > 0 ? undefined : 0 };
}

/** Names each column that was taken for no field, with a warning if the plan may break a rule that it states. */
export function checkUnused(
  located: Located,
  declared: Tables,
  others: readonly OtherModel[],
  report: Report,
): void {
  const { table, cells, headers, extract } = located;
  noteComputed(located, report);
  const absent = headers.fields
    .filter(([key, field]) => field.optional && !extract.sources.has(key) && !isSharedSetting(key))
    .map(([, field]) => field);
  for (const column of extract.unused) {
    const { text, id, reported } = column;
    const place = cells.place(id);
    const assignment = headers.assignment(text);
    if (reported) {
      const foreign = table.layout === "settings" && !tableFor(text, Object.values(declared), 2);
      const obeyed = foreign && whereObeyed(text, table, declared, others);
      if (obeyed) report.note("unused", `${quoted(text)} is not a rule of this model. ${obeyed}`, place);
      continue;
    }
    const isTotal = restatesTable(text, located);
    if (isNotes(assignment ?? text) || (isTotal && extract.wide) || headers.isComputed(text)) continue;
    const content = contentOf(column, located);
    const similar = absent.find(
      (field) => resembles(text, field) && (field.type !== "number" || hasFigures(column, located)),
    );
    const taken = extract.sources.get(headers.match(text)?.key ?? "")?.headings[0]?.text;
    const entry = { header: text, place };
    if (content === "nothing") continue;
    // A sales export has many columns, and only a status or a second quantity could change what was sold.
    const isExtra = table.forecasts && text && content !== "status" && !taken && !similar;
    if (assignment === "") report.gather(leftOut, entry);
    else if (isExtra || isTotal || content === "same status") report.gather(incidental, entry);
    else if (content === "status") report.gather(statuses, entry);
    else if (!isAside(text) && holdsUnits(column, cells)) report.gather(strayUnits, entry);
    else if (content === "numbers" || (similar && !isAside(text))) {
      const hint = taken
        ? `${quoted(taken)} gives that field.`
        : (whereObeyed(text, table, declared, similar ? [] : others) ??
          (similar && `If they give ${similar.name}, use that header.`));
      report.gather(figures, { ...entry, hint });
    } else if (!isAside(text) && text !== "") report.gather(incidental, entry);
  }
}
