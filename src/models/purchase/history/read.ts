import type { Label, Units } from "../../../tables/declaration";
import type { History } from "../../../tables/history/types";
import { error, hasErrors, warning, type Message } from "../../../tables/message";
import { maxOrZero, sum } from "../../shared/numbers";
import { counted } from "../../shared/words";
import { Horizon } from "../input/horizon";
import { unnamedItem } from "../input/names";
import { tellsReceipts } from "../input/open-orders";
import { readProblem } from "../input/read";
import type { Data } from "../input/tables";
import type { Problem } from "../problem";
import { Expected } from "./expected";
import { checkLength, lengthFor, usualLength } from "./length";
import { checkOverridePeriods, forecastRow, noteOverrides, warnOfUnoffered, withinHorizon } from "./rows";
import { checkServiceLevels, withService } from "./service";
import { noteCleaning } from "./words";

type Domains = ReadonlyMap<string, readonly Label[]>;

/** A problem whose demand may come from a forecast. */
export interface ForecastProblem extends Problem {
  readonly expected?: Expected;
  /** There is no Plan from, so the plan starts where the history ends. */
  readonly followsHistory?: boolean;
  /** There is no Horizon, so its length was chosen for it. */
  readonly choseLength?: boolean;
  /** The table of orders tells what has been received. */
  readonly tellsReceipts?: boolean;
}

interface Read {
  readonly problem?: ForecastProblem;
  readonly messages: readonly Message[];
}

/** A row's methods find its cells, and work only on the row itself. */
const withValues = <Row extends object>(row: Row, values: Partial<Row>): Row => {
  const { at, header, span, foreign } = row as Data["settings"];
  return {
    ...row,
    at: at.bind(row),
    header: header.bind(row),
    span: span.bind(row),
    foreign: foreign.bind(row),
    ...values,
  };
};

/** The demand's own periods, as far as the Horizon goes. */
function readGiven(data: Data, domains: Domains, units: Units): Read {
  const { horizon: length, planFrom } = data.settings;
  const [all = [], start] = [domains.get("period"), Math.max(0, planFrom?.within ?? 0)];
  if (!length || start >= all.length) return readProblem(data, domains, units);
  const cut = withinHorizon(data, new Horizon(all.slice(start, start + length), units.calendar));
  const read = readProblem(cut.data, new Map([...domains, ["period", all.slice(0, start + length)]]), units);
  const text = `The demand has only ${counted(all.length - start, "period")} to plan. Add later ones to it, or lower Horizon.`;
  const short = start + length > all.length ? [warning(text, data.settings.at("horizon"))] : [];
  return { ...read, messages: [...read.messages, ...cut.messages, ...short] };
}

/** Without a cost of holding, nothing but the end of the plan limits an order that saves a fee. */
function warnOfFreeHolding({ items, offers, deliveries, periods }: Problem, { settings }: Data): Message[] {
  const isFree = items.every(({ holdingCost, shelfLife }) => holdingCost === 0 && shelfLife === Infinity);
  const paysToWait =
    deliveries.some(({ orderCost, trucks }) => orderCost > 0 || trucks.length > 0) ||
    offers.some(({ lineCost, breaks }) => lineCost > 0 || breaks.length > 1);
  const text = `Stock costs nothing to keep, so the plan may buy for all its ${counted(periods.length, "period")} at once. Add a Holding rate, such as 25%.`;
  return isFree && paysToWait ? [warning(text, settings.at("holdingRate"))] : [];
}

/** A closer proof can take a minute, and is worth nothing beside the errors of a forecast. */
const FORECAST_GAP = 0.001;

/** The same tables are read again with fewer fixed rows, and need no new forecast for that. */
const forecasts = new WeakMap<History, Expected>();

function readForecast(data: Data, history: History, domains: Domains, units: Units): Read {
  const [all = [], labels = []] = [domains.get("period"), domains.get("item")];
  const [{ name, place }] = history.items;
  if (name === undefined && labels.length > 1)
    return { messages: [unnamedItem({ item: name, at: () => place }, labels)] };
  const unnamed = labels.length > 1 ? data.demand.find(({ item }) => item === undefined) : undefined;
  if (unnamed) return { messages: [unnamedItem(unnamed, labels)] };
  const doubts = [
    ...checkLength(data, all.length),
    ...checkOverridePeriods(data.demand, all, units.calendar),
  ];
  if (hasErrors(doubts)) return { messages: doubts };

  const expected = forecasts.get(history) ?? new Expected(history, data, domains, units);
  forecasts.set(history, expected);
  const { planned, sources, unoffered } = expected;
  if (labels.length > 0 && unoffered.length > 0 && !planned.some((item) => expected.behind(item))) {
    const text =
      "No item of the history has an offer. Name the items alike in the history and in the price list.";
    return { messages: [error(text, place)] };
  }
  const settings = withValues(data.settings, {
    unavoidableShortage: data.settings.unavoidableShortage ?? "lost",
    gap: data.settings.gap ?? FORECAST_GAP,
  });

  function readFor(length: number, isFinal: boolean): Read {
    const periods = all.slice(0, length);
    const horizon = new Horizon(periods, units.calendar);
    const cut = withinHorizon(data, horizon);
    const demand = sources.flatMap((item) =>
      periods.map(
        (period, index) =>
          expected.overrideOf(item.name, index) ??
          forecastRow(item.name, period, expected.forecastOf(item, index), item.place),
      ),
    );
    const past = cut.data.demand.filter(({ period }) => horizon.isPast(period));
    const { problem, messages } = readProblem(
      { ...cut.data, demand: [...demand, ...past], settings },
      new Map([...domains, ["period", periods], ["item", planned]]),
      units,
      {
        isWhole: (item) => expected.behind(item)?.whole ?? false,
        demandOf: (item, period) => expected.demandOf(item, period),
        refine: (read) => (isFinal ? withService(read, data, expected) : { problem: read, messages: [] }),
      },
    );
    if (!problem || !isFinal) return { problem, messages };
    const isSold = new Set(expected.items.map((item) => item.name));
    return {
      problem: {
        ...problem,
        expected,
        choseLength: !settings.horizon,
        followsHistory: settings.planFrom === undefined,
        tellsReceipts: tellsReceipts(data.orders),
      },
      messages: [
        ...messages,
        ...doubts,
        ...cut.messages,
        ...warnOfUnoffered(
          unoffered.filter((item) => sum(periods, (_, period) => expected.forecastOf(item, period)) > 0),
          planned.filter((item) => !isSold.has(item)),
        ),
        ...warnOfFreeHolding(problem, data),
        ...noteCleaning(expected.items),
        ...noteOverrides(data.demand, horizon),
      ],
    };
  }

  if (settings.horizon) return readFor(settings.horizon, true);
  const usual = usualLength(units.calendar);
  const trial = readFor(usual, false);
  const named = [...data.demand, ...data.orders, ...data.fixed].map(({ period }) =>
    units.calendar.positionOf(period),
  );
  const furthest = maxOrZero(named.filter(Number.isInteger), (position) => position + 1);
  return readFor(Math.max(trial.problem ? lengthFor(trial.problem) : usual, furthest), true);
}

/** Reads a purchase from its demand, or from a forecast of its history. */
export function readPurchase(data: Data, domains: Domains, units: Units): Read {
  const levels = checkServiceLevels(data);
  if (hasErrors(levels)) return { messages: levels };
  const read = data.history
    ? readForecast(data, data.history, domains, units)
    : readGiven(data, domains, units);
  return { ...read, messages: [...read.messages, ...levels] };
}
