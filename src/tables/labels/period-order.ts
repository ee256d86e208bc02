import { quoted } from "../cells/cells";
import { isoDate } from "../cells/dates";
import { figure } from "../message";
import { joinNames, misspelt } from "../names";
import { agreementOf, arrangementsOf, nounOf, type Arrangement } from "../periods/arrangement";
import { Timeline } from "../periods/timeline";
import { countsDays, SCHEMES } from "../periods/times";
import type { Report } from "../report";
import type { Domain, Member } from "./domain";

const sameOrder = (a: readonly number[], b: readonly number[]) => a.every((index, rank) => index === b[rank]);

/** Months and weeks start again after these. */
const YEAR_LENGTHS = [12, 13, 52, 53];

/** Whether numbers count up to the end of a year and start again, as 51, 52, 1, 2 do. */
function crossesNewYear(numbers: readonly number[]): boolean {
  const restarts = numbers.flatMap((number, index) => (number < numbers[index - 1] ? [index] : []));
  const gap = numbers[0] - numbers[numbers.length - 1];
  return (
    restarts.length === 1 &&
    gap > 0 &&
    (gap > numbers.length || YEAR_LENGTHS.includes(numbers[restarts[0] - 1]))
  );
}

function reportStranger(
  { spelling: { shown }, place }: Member,
  usual: Member,
  plural: string,
  report: Report,
): void {
  const slip = nounOf(shown) !== "" && misspelt(nounOf(shown), [nounOf(usual.spelling.shown)]);
  const text = slip
    ? `${quoted(shown)} is spelt unlike ${quoted(usual.spelling.shown)}. Write all the periods alike.`
    : `${quoted(shown)} stands among periods that are ${plural}, so it has no place in their order. ` +
      "If it is a period, write it like the others. If not, move it out of the table, or head it Notes.";
  report.error("period kind", text, place());
}

function reportGuess(members: readonly Member[], how: string, report: Report): void {
  const names = joinNames(
    members.map(({ spelling }) => spelling.shown),
    "and",
  );
  report.warning(
    "period order",
    `The labels do not tell which period comes first, so they are planned in ${how}: ${names}. ` +
      "If that is not their order in time, sort them. Numbers or dates leave no doubt.",
    members[0].place(),
  );
}

/** The order of dates whose day and month can be read either way round, if that makes no difference to it. */
function eitherWay(members: readonly Member[], [one, other]: readonly Arrangement[], report: Report) {
  const asListed = members.map((_, index) => index);
  if (sameOrder(one.order, other.order)) return one.order;
  if (sameOrder(one.order, asListed) || sameOrder(other.order, asListed)) return asListed;
  const unclear = members.find(({ spelling }) => spelling.aliases.length > 2) ?? members[0];
  report.error(
    "period order",
    `It is unclear whether the day or the month comes first in ${quoted(unclear.spelling.shown)}, so the periods ` +
      "have no certain order. Enter them as dates, or write them like 2026-03-01.",
    unclear.place(),
  );
  return asListed;
}

/** Whether numbered periods seem to run into a new year. Those with a word before them then stay as listed. */
function turnsWithYear(members: readonly Member[], { order, times }: Arrangement): boolean {
  const numbers: number[] = [];
  order.forEach((member, rank) => (numbers[member] = times[rank].index));
  return crossesNewYear(numbers) && members.every(({ spelling }) => nounOf(spelling.shown) !== "period");
}

/** Puts a set of periods in the order of time, shows its dates in one way, and gives it its timeline. */
export function orderPeriods(domain: Domain, header: string, report: Report, length?: number): void {
  const { members, labels } = domain;
  domain.timeline = new Timeline(labels);
  if (members.length === 0) return;
  const agreement = agreementOf(labels);
  const { schemes, strangers, language } = agreement;
  domain.inListedOrder = schemes.length === 0;
  if (domain.inListedOrder) {
    if (members.length > 1) reportGuess(members, "the order listed", report);
    return;
  }
  const usual = members.find((_, index) => !strangers.includes(index)) ?? members[0];
  for (const index of strangers) reportStranger(members[index], usual, SCHEMES[schemes[0]].plural, report);
  if (strangers.length > 0) return;

  const arrangements = arrangementsOf(agreement, header, length);
  const [arrangement] = arrangements;
  const turns = arrangement.scheme === "number" && turnsWithYear(members, arrangement);
  if (turns && members.some(({ spelling }) => nounOf(spelling.shown))) return;
  const certain = arrangements.length === 1;
  domain.members = (certain ? arrangement.order : eitherWay(members, arrangements, report)).map(
    (index) => members[index],
  );
  if (turns) {
    const [{ spelling, place }] = domain.members;
    const text = `Numbered periods are planned in rising order, so ${quoted(spelling.shown)} comes first. If they run into a new year, use dates, or number them on without starting again.`;
    report.warning("period order", text, place());
  }
  if (arrangement.guessed) reportGuess(domain.members, "calendar order", report);
  if (certain) {
    arrangement.times.forEach(({ index, day }, rank) => {
      const [member, before] = [domain.members[rank], domain.members[rank - 1]];
      if (index === arrangement.times[rank - 1]?.index) {
        const text = `${quoted(member.spelling.shown)} and ${quoted(before.spelling.shown)} are the same period. Write them alike.`;
        report.error("period kind", text, member.place());
      } else if (day && countsDays(arrangement.scheme)) {
        domain.show(member, isoDate(day) ?? member.spelling.shown);
      }
    });
  }
  domain.timeline = new Timeline(domain.labels, certain && !turns ? { arrangement, language, header } : {});
}

/** Warns where the periods do not follow each other, since stock ages and lead times pass by counting them. */
export function checkSpacing({ members }: Domain, timeline: Timeline, report: Report): void {
  const { labelDays, periodDays } = timeline;
  for (const { rank, skips } of timeline.irregular()) {
    const [before, after] = [rank - 1, rank].map((index) => quoted(members[index].spelling.shown));
    const text = skips
      ? `The periods skip from ${before} to ${after}, which is planned as the very next one. Add the missing periods, with a demand of 0 if there is none.`
      : `${after} follows ${before} sooner than the other periods follow each other, but all are planned as equally long. Check the label.`;
    report.warning("period gap", text, members[rank].place());
  }
  if (labelDays && periodDays && timeline.contradictsLength) {
    const text = `Period length is ${figure(periodDays)} days and is used, but the labels are ${figure(labelDays)} days apart. Remove the setting if the labels are right.`;
    report.warning("period length", text, members[0].place());
  }
}
