import { span } from "../cells/cells";
import type { Label } from "../declaration";
import { ENGLISH, languages, plainWord, type Language } from "./languages";
import {
  countsDays,
  daysNamed,
  isCalendar,
  SCHEMES,
  spanNamed,
  timesOf,
  type Scheme,
  type Time,
} from "./times";

/** The scheme that most of a set of labels follow. */
export interface Agreement {
  readonly language: Language;
  /** All that equally many labels fit, the likeliest first. None, if most labels are plain names. */
  readonly schemes: readonly Scheme[];
  /** For each label. */
  readonly times: readonly (readonly Time[])[];
  /** The indexes of the labels that do not fit. */
  readonly strangers: readonly number[];
}

/** The words around a label's number. Numbers have an order only among labels that share them. */
export function nounOf(label: Label): string {
  const words =
    String(label)
      .toLowerCase()
      .replace(/\(.*\)$|(\d)(?:st|nd|rd|th)\b/g, "$1")
      .match(/[\p{L}\p{M}]+/gu) ?? [];
  return words.map((word) => spanNamed(word) ?? word).join(" ");
}

function agreementIn(labels: readonly Label[], language: Language): Agreement {
  const read = labels.map((label) => timesOf(label, language));
  const nouns = new Map<string, number>();
  labels.forEach((label, index) => {
    const noun = nounOf(label);
    if (noun && read[index].some((time) => !isCalendar(time))) nouns.set(noun, (nouns.get(noun) ?? 0) + 1);
  });
  const [usual] = [...nouns].sort((a, b) => b[1] - a[1])[0] ?? [];
  const times = read.map((own, index) =>
    ["", usual].includes(nounOf(labels[index])) ? own : own.filter(isCalendar),
  );
  const fits = (scheme: Scheme) => times.map((own) => own.some((time) => time.scheme === scheme));
  const counts = (Object.keys(SCHEMES) as Scheme[]).map((scheme) => ({
    scheme,
    count: fits(scheme).filter(Boolean).length,
  }));
  const most = Math.max(...counts.map(({ count }) => count));
  const schemes =
    most > labels.length / 2 ? counts.filter(({ count }) => count === most).map(({ scheme }) => scheme) : [];
  const fitting = schemes.length > 0 ? fits(schemes[0]) : [];
  return { language, schemes, times, strangers: span(0, fitting.length).filter((index) => !fitting[index]) };
}

/** Other languages are tried only if English leaves words unread, since loading them takes time. */
export function agreementOf(labels: readonly Label[]): Agreement {
  const unread = ({ schemes, strangers }: Agreement) =>
    schemes.length > 0 ? strangers.length : labels.length;
  let best = agreementIn(labels, ENGLISH);
  const [scheme] = best.schemes as (Scheme | undefined)[];
  // `4 enero 2027` and `Januar 11` pass for numbered periods, but not for ones that follow each other.
  const numbered =
    (scheme === "fiscal" || scheme === "number") &&
    unread(best) === 0 &&
    labels.some((label) => !/^(?:.{0,2}|period|day|week|month)$/.test(nounOf(label)));
  const doubtful = numbered && !stepsOf(arrangeBy(scheme, best.times)).includes(1);
  const named = scheme === undefined || /^(?:month|day|fiscal)/.test(scheme);
  if (labels.length < 2 || !(doubtful || (named && unread(best) > 0))) return best;
  const words = new Set(labels.flatMap((label) => plainWord(String(label)).match(/[\p{L}\p{M}]+/gu) ?? []));
  for (const language of languages()) {
    if (![...words].some((word) => language.month(word) ?? language.weekday(word))) continue;
    const agreement = agreementIn(labels, language);
    if (unread(agreement) === 0) return agreement;
    if (unread(agreement) < unread(best)) best = agreement;
  }
  return best;
}

/** Labels in the order of time. */
export interface Arrangement {
  readonly scheme: Scheme;
  /** Indexes into the labels. */
  readonly order: readonly number[];
  /** In that order, with indexes that rise across a new year. */
  readonly times: readonly Time[];
  /** The labels do not say which comes first, so the order is a guess. */
  readonly guessed?: boolean;
  /** The labels prove whether the day or the month is written first. */
  readonly ordersDayAndMonth?: boolean;
}

const differences = (values: readonly number[]) =>
  values.slice(1).map((value, index) => value - values[index]);

export const modulo = (value: number, cycle: number): number => ((value % cycle) + cycle) % cycle;

/** Without a year, the plan may begin anywhere in the cycle. `undefined` if the labels do not tell where. */
function orderInCycle(
  indexes: readonly number[],
  rising: readonly number[],
  cycle: number,
): readonly number[] | undefined {
  const runsForward = (order: readonly number[]) => {
    const steps = differences(order.map((label) => indexes[label])).map((step) => modulo(step, cycle));
    return steps.every((step) => step <= cycle / 2) && steps.reduce((sum, step) => sum + step, 0) < cycle;
  };
  const listed = span(0, indexes.length);
  if (runsForward(listed)) return listed;
  const gaps = rising.map((label, rank) => modulo(indexes[label] - indexes[rising.at(rank - 1) ?? 0], cycle));
  const [widest, next] = [...gaps].sort((a, b) => b - a);
  if (widest >= cycle / 2 || (widest > next && next === Math.min(...gaps))) {
    const start = gaps.indexOf(widest);
    return [...rising.slice(start), ...rising.slice(0, start)];
  }
  listed.reverse();
  return runsForward(listed) ? listed : undefined;
}

function arrangeBy(scheme: Scheme, all: Agreement["times"]): Arrangement {
  const times = all.flatMap((own) => own.find((time) => time.scheme === scheme) ?? []);
  const indexes = times.map(({ index }) => index);
  const rising = span(0, times.length).sort((a, b) => indexes[a] - indexes[b]);
  const { cycle } = SCHEMES[scheme];
  if (!cycle) return { scheme, order: rising, times: rising.map((label) => times[label]) };
  const found = orderInCycle(indexes, rising, cycle);
  const order = found ?? rising;
  const first = indexes[order[0]];
  const unwound = order.map((label) => ({
    ...times[label],
    index: first + modulo(indexes[label] - first, cycle),
  }));
  // Numbered labels that tell no other start begin with the lowest.
  return { scheme, order, times: unwound, guessed: !found && all.some((own) => own.every(isCalendar)) };
}

export const stepsOf = ({ times }: Pick<Arrangement, "times">): number[] =>
  differences(times.map(({ index }) => index)).map((step, at) =>
    step === 2 && times[at].mayEndYear ? 1 : step,
  );

/** Whether the labels are a day, a week or a month apart, as a plan's are, but for a few gaps. */
function isRegular(arrangement: Arrangement): boolean {
  const steps = stepsOf(arrangement);
  const least = Math.min(...steps);
  const usual = countsDays(arrangement.scheme)
    ? [1, 7, 14, 28, 29, 30, 31, 90, 91, 92]
    : arrangement.scheme === "month" && steps.length > 1
      ? [1, 2, 3, 6]
      : [1];
  return usual.includes(least) && steps.every((step) => step <= 4 * least);
}

/**
 * The likeliest arrangement of labels that all agree. There are two if day and month can be read either way round.
 * The header settles whether 202701 is a month or a week. It also tells, as a period's `length` in days does, that
 * 01/03 and 01/04 are a month apart.
 */
export function arrangementsOf(
  { schemes, times }: Agreement,
  header: string,
  length?: number,
): Arrangement[] {
  const all = schemes.map((scheme) => arrangeBy(scheme, times));
  const headed = all.filter(
    ({ scheme }) => !countsDays(scheme) && SCHEMES[scheme].days === (daysNamed(header) ?? 0),
  );
  const calendar = all.filter(({ scheme }) => scheme !== "number");
  const [best, next] =
    [headed, calendar.filter(isRegular), calendar, all].find((some) => some.length > 0) ?? [];
  const rivals = next && countsDays(best.scheme) && countsDays(next.scheme);
  const alike =
    rivals &&
    best.times.every(({ index }, at) => index === next.times[at].index && best.order[at] === next.order[at]);
  if (!rivals || alike) return [{ ...best, ordersDayAndMonth: !rivals }];
  const days = daysNamed(header) ?? length ?? 0;
  const spaced = [best, next].filter((one) => Math.abs(Math.min(...stepsOf(one)) - days) <= days / 10);
  return spaced.length === 1 ? [{ ...spaced[0], ordersDayAndMonth: true }] : [best, next];
}
