import type { Label, Row } from "../../../tables/declaration";
import { error, figure, hasErrors, note, type Message, type Place } from "../../../tables/message";
import { DAYS_PER_YEAR } from "../../shared/cycle/time";
import { sum } from "../../shared/numbers";
import { curveOfPowers, dipOf, MONTHS } from "../seasons/curve";
import { fitter } from "../seasons/fit";
import type { Demand } from "../problem";
import { DEFAULT_FIT_DEGREE, type tables } from "./tables";
import { parseTerm, type Term } from "./terms";

type DemandRow = Row<typeof tables.demand>;

const HIGHEST_POWER = 20;
const DAYS_PER_MONTH = 365.25 / MONTHS;

/** Which power of t, or which month from 0, each term is. Dated months count from the earliest. */
function arrangeTerms(rows: readonly DemandRow[], messages: Message[]) {
  const terms = new Map<Label, { term: Term | undefined; place: Place }>();
  let firstDay = Infinity;
  for (const row of rows) {
    if (row.term === undefined || terms.has(row.term)) continue;
    const term = parseTerm(row.term);
    terms.set(row.term, { term, place: row.at("term") });
    if (term?.kind === "date") firstDay = Math.min(firstDay, term.day);
  }

  const slots = new Map<Label, number>();
  const holders = new Map<number, Label>();
  let first: { label: Label; kind: Term["kind"] } | undefined;
  for (const [label, { term, place }] of terms) {
    const refuse = (text: string) => messages.push(error(`"${label}" ${text}`, place));
    if (!term) {
      refuse(
        "is neither a month nor a term of a curve. Use month names, 1 to 12, dates, or Constant, t, t^2.",
      );
      continue;
    }
    first ??= { label, kind: term.kind };
    const slot =
      term.kind === "date"
        ? Math.round((term.day - firstDay) / DAYS_PER_MONTH)
        : term.kind === "month"
          ? term.month - 1
          : term.power;
    if (term.kind !== first.kind) {
      refuse(
        `is not of the same kind as "${first.label}". Use only months, only dates or only coefficients.`,
      );
    } else if (holders.has(slot)) {
      const noun = term.kind === "power" ? "term" : "month";
      refuse(`and "${holders.get(slot)}" are the same ${noun}. Give each ${noun} once.`);
    } else if (term.kind === "power" && slot > HIGHEST_POWER) {
      refuse(`is above the highest power, t^${HIGHEST_POWER}. Give monthly quantities instead.`);
    } else if (term.kind === "date" && slot >= MONTHS) {
      refuse("is a year or more after the first date. Keep twelve months in a row.");
    } else {
      slots.set(label, slot);
      holders.set(slot, label);
    }
  }

  const monthly = first !== undefined && first.kind !== "power";
  if (monthly && !hasErrors(messages) && holders.size < MONTHS) {
    const missing = Array.from({ length: MONTHS }, (_, slot) => slot).filter((slot) => !holders.has(slot));
    const text =
      `The year's month ${missing.map((slot) => slot + 1).join(", ")} ${missing.length > 1 ? "are" : "is"} ` +
      "missing. Give all twelve months, with 0 for a month without demand.";
    messages.push(error(text, rows[0].at("term")));
  }
  return { slots, monthly };
}

/**
 * Each site's demand, or the messages that say why the table cannot be read as demand. A figure without a term is a
 * curve that has only a constant. `spanDays` is the span that the header names, as in `Demand per week`.
 */
export function readDemand(
  rows: readonly DemandRow[],
  settings: Row<typeof tables.settings>,
  spanDays: number | undefined,
) {
  const messages: Message[] = [];
  const demands = new Map<Label, Demand>();
  const { slots, monthly } = arrangeTerms(rows, messages);
  const degree = settings.fitDegree || DEFAULT_FIT_DEGREE;
  if (monthly && degree >= MONTHS) {
    const text = `Twelve months cannot settle a curve of degree ${degree}. Set Fit degree to 11 or less.`;
    messages.push(error(text, settings.at("fitDegree")));
  }
  if (hasErrors(messages)) return { demands, messages, degree };

  const length = Math.max(0, ...slots.values()) + 1;
  const scale = spanDays ? DAYS_PER_YEAR / (monthly ? MONTHS : 1) / spanDays : 1;
  if (Math.abs(scale - 1) > 1e-9 && rows.length > 0) {
    const text = `Demand is converted from the span that its header names: ${figure(rows[0].demand)} becomes ${figure(rows[0].demand * scale)} a ${monthly ? "month" : "year"}.`;
    messages.push(note(text, rows[0].at("demand")));
  }
  const given = new Map<Label, { values: number[]; place: Place }>();
  for (const row of rows) {
    const entry = given.get(row.site) ?? { values: Array<number>(length).fill(0), place: row.at("site") };
    given.set(row.site, entry);
    entry.values[slots.get(row.term ?? "") ?? 0] = row.demand * scale;
    if ((monthly || row.term === undefined) && row.demand < 0) {
      const text = `${row.site} has a negative demand, ${figure(row.demand)}. Enter 0 or more.`;
      messages.push(error(text, row.at("demand")));
    }
  }

  const fit = monthly ? fitter(degree) : undefined;
  for (const [site, { values, place }] of given) {
    if (fit) {
      demands.set(site, { yearly: sum(values, (value) => value), curve: fit(values), months: values, place });
      continue;
    }
    const curve = curveOfPowers(values);
    demands.set(site, { yearly: sum(values, (value, power) => value / (power + 1)), curve, place });
    const dip = slots.size > 0 && dipOf(curve);
    if (dip) {
      const text =
        `The demand rate of ${site} falls below zero, to ${figure(dip.rate)} a year at t = ${figure(dip.time, 3)}. ` +
        "Check its coefficients, or give monthly quantities instead.";
      messages.push(error(text, place));
    }
  }
  return { demands, messages, degree };
}
