import { quoted } from "../cells/cells";
import { isoDate } from "../cells/dates";
import type { Domain, Member } from "./domain";
import { mayBeSerial, monthOf, type Spelling } from "./labels";
import { listed, misspelt } from "../names";
import type { Report } from "../report";

/** Months and weeks start again after these. */
const YEAR_LENGTHS = [12, 52, 53];

function kindOf(spelling: Spelling): string {
  if (spelling.date || mayBeSerial(spelling)) return "date";
  if (monthOf(spelling)) return "month";
  return spelling.number === undefined ? "name" : "number";
}

function sortedBy(members: readonly Member[], rank: (spelling: Spelling) => number | undefined) {
  if (members.some(({ spelling }) => rank(spelling) === undefined)) return undefined;
  return [...members].sort((a, b) => (rank(a.spelling) ?? 0) - (rank(b.spelling) ?? 0));
}

const sameOrder = (a: readonly Member[], b: readonly Member[]) =>
  a.every((member, index) => member === b[index]);

/** Whether the numbers count up to the end of a year and start again, as weeks 51, 52, 1, 2 do. */
function crossesNewYear(members: readonly Member[]): boolean {
  const numbers = members.map(({ spelling }) => spelling.number ?? NaN);
  const restarts = numbers.flatMap((number, index) => (number < numbers[index - 1] ? [index] : []));
  const gap = numbers[0] - numbers[numbers.length - 1];
  const noun = members[0].spelling.noun ?? "";
  if (restarts.length !== 1 || gap <= 0 || noun === "period") return false;
  const top = numbers[restarts[0] - 1];
  return gap > numbers.length || YEAR_LENGTHS.includes(top) || (top === 4 && noun.startsWith("q"));
}

/** Beside 19/01/2026, it is known that 12/01/2026 is in January too. */
function showAsDates(members: readonly Member[], reading: 0 | 1): void {
  for (const member of members) {
    const { date, shown } = member.spelling;
    if (date && date[0] !== date[1])
      member.spelling = { ...member.spelling, shown: isoDate(date[reading] ?? 0) ?? shown };
  }
}

function orderDates(members: readonly Member[], report: Report): readonly Member[] {
  const [dayFirst, monthFirst] = [0, 1].map((reading) =>
    sortedBy(members, ({ date, number }) => (date ? date[reading] : number)),
  );
  const orders = [dayFirst, monthFirst].filter((order) => order !== undefined);
  if (orders.length === 1) showAsDates(members, dayFirst ? 0 : 1);
  if (orders.some((order) => sameOrder(order, members))) return members;
  if (orders.length > 0 && orders.every((order) => sameOrder(order, orders[0]))) return orders[0];
  const unclear = members.find(({ spelling: { date } }) => date && date[0] !== date[1]) ?? members[0];
  report.error(
    "period order",
    `It is unclear whether the day or the month comes first in ${quoted(unclear.spelling.shown)}, so the periods ` +
      "have no certain order. Enter them as dates, or write them like 2026-03-01.",
    unclear.place(),
  );
  return members;
}

function orderNumbers(members: readonly Member[], report: Report): readonly Member[] {
  const nouns = new Set(members.map(({ spelling }) => spelling.noun).filter(Boolean));
  const [usual = ""] = nouns;
  const odd = members.find(
    ({ spelling: { noun = "" } }) => noun !== usual && misspelt(noun, [usual]) !== undefined,
  );
  if (odd) {
    const text = `${quoted(odd.spelling.shown)} is spelt unlike ${quoted(members[0].spelling.shown)}. Write all the periods alike.`;
    report.error("period kind", text, odd.place());
  }
  if (nouns.size > 1 || (nouns.size === 1 && crossesNewYear(members))) return members;
  const sorted = sortedBy(members, ({ number }) => number) ?? members;
  if (crossesNewYear(members)) {
    report.warning(
      "period order",
      `Numbered periods are planned in rising order, so ${quoted(sorted[0].spelling.shown)} comes first. ` +
        "If they run into a new year, use dates, or number them on without starting again.",
      sorted[0].place(),
    );
  }
  return sorted;
}

/** Months are listed freely when they leave no doubt about which comes first. */
function orderMonths(members: readonly Member[], report: Report): readonly Member[] {
  const months = members.map(({ spelling }) => monthOf(spelling) ?? 0);
  const steps = months.slice(1).map((month, index) => (month - months[index] + 12) % 12);
  if (steps.every((step) => step <= 1) || (new Set(steps).size === 1 && steps[0] <= 6)) return members;
  const present = new Set(months);
  const starts = months.filter((month) => !present.has(((month + 10) % 12) + 1));
  if (present.size === months.length && starts.length === 1) {
    return sortedBy(members, (spelling) => ((monthOf(spelling) ?? 0) - starts[0] + 12) % 12) ?? members;
  }
  const names = listed(
    members.map(({ spelling }) => spelling.shown),
    "and",
  );
  report.warning(
    "period order",
    `The periods are planned in the order listed: ${names}. If that is not their order in time, sort them or use dates.`,
    members[0].place(),
  );
  return members;
}

/** Puts a set of periods in the order of time. */
export function orderPeriods(domain: Domain, report: Report): void {
  const { members } = domain;
  if (members.length < 2) return;
  const kinds = members.map(({ spelling }) => kindOf(spelling));
  const count = (kind: string) => kinds.filter((other) => other === kind).length;
  const usual = ["date", "month", "number"].find((kind) => count(kind) > kinds.length / 2);
  domain.inListedOrder = !usual;
  if (!usual) return;
  const strangers = members.filter((_, index) => kinds[index] !== usual);
  for (const { spelling, place } of strangers) {
    report.error(
      "period kind",
      `${quoted(spelling.shown)} stands among periods that are ${usual}s, so it has no place in their order. ` +
        "If it is a period, write it like the others. If not, move it out of the table, or head it Notes.",
      place(),
    );
  }
  if (strangers.length > 0) return;
  const order = usual === "date" ? orderDates : usual === "month" ? orderMonths : orderNumbers;
  domain.members = [...order(members, report)];
}
