import type { Label, Records, Units } from "../../../tables/declaration";
import { LIMITS } from "../../../tables/limits";
import { error, figure, hasErrors, warning, type Message } from "../../../tables/message";
import { checkModelSize, searchFrom } from "../../search";
import { checkHugeCost, usualOf } from "../../shared/huge-costs";
import { named } from "../../shared/words";
import { inContainers, withPoints } from "../containers";
import type { Problem } from "../problem";
import { readItems } from "./items";
import { checkCards, readKanbans } from "./kanbans";
import { readOperatingTimes } from "./operating-times";
import { numberStages } from "./stages";
import { tables } from "./tables";

type Input = Records<typeof tables>;

function checkSize(items: number, stages: number, periods: number): { variables: number; faults: Message[] } {
  const variables = items * stages * (3 * periods + 1) + periods;
  const rows = items * stages * (periods + 1);
  const tooLong = error(
    `The stock view would have ${figure(rows, 0)} rows, and the limit on result rows is ` +
      `${figure(LIMITS.resultRows, 0)}. Plan fewer items at a time.`,
  );
  return {
    variables,
    faults: [...checkModelSize(variables), ...(rows > LIMITS.resultRows ? [tooLong] : [])],
  };
}

function checkSettings({ settings, transit }: Input, position: ReadonlyMap<Label, number>): Message[] {
  const { minimumLoad = 0, maximumLoad = Infinity, leadTime = 0 } = settings;
  const messages = transit
    .filter(({ period, quantity }) => quantity > 0 && (position.get(period) ?? 0) >= leadTime)
    .map((row) =>
      error(
        `With a lead time of ${leadTime}, stock that is already in transit cannot arrive in ` +
          `${named("period", row.period)}. Raise Lead time, or move it to an earlier period or to the opening stock.`,
        row.at("quantity"),
      ),
    );
  if (minimumLoad > maximumLoad) {
    const text =
      `The minimum load of ${figure(minimumLoad)} is above the maximum load of ${figure(maximumLoad)}. ` +
      "Lower the minimum or raise the maximum.";
    messages.push(error(text, settings.at("minimumLoad")));
  }
  return messages;
}

const checkPeriods = (periods: readonly Label[]): Message[] =>
  periods.length > 0 ? [] : [error("There are no periods. Add some demand.", { table: tables.demand.name })];

function checkCosts({ items }: Input): Message[] {
  const usual = usualOf(items.map(({ unitCost = 0 }) => unitCost));
  if (usual > 0 || items.length === 0) return checkHugeCost(items, "unitCost", usual);
  const text =
    "No item has a Unit cost, so the plan may have more kanbans than it needs. Give each item its cost.";
  return [warning(text, items[0].at("unitCost"))];
}

export function readProblem(
  input: Input,
  domains: ReadonlyMap<string, readonly Label[]>,
  units: Units,
): { problem?: Problem; messages: Message[] } {
  const periods = domains.get("period") ?? [];
  const position = new Map(periods.map((period, index) => [period, index]));
  const { names, faults: stageFaults } = numberStages(input.items);
  const { variables, faults } = checkSize(domains.get("item")?.length ?? 0, names.length, periods.length);
  const messages = [...stageFaults, ...faults, ...checkPeriods(periods), ...checkSettings(input, position)];
  if (stageFaults.length + faults.length > 0) return { messages };

  const stages = readOperatingTimes(input, names, periods, messages);
  const items = readItems(input, names, position, messages);
  messages.push(...checkCosts(input));
  if (hasErrors(messages)) return { messages };
  const { settings } = input;
  const free: Problem = {
    periods,
    items: items.map(inContainers),
    stages,
    standsAlone: input.items.every(({ stage }) => stage === undefined),
    leadTime: settings.leadTime ?? 0,
    minimumLoad: settings.minimumLoad ?? 0,
    maximumLoad: settings.maximumLoad ?? Infinity,
    depotSpace: settings.depotSpace ?? Infinity,
    tripCost: settings.tripCost ?? 0,
    refillPipeline: settings.refillPipeline ?? false,
    settings,
    units,
    search: searchFrom(settings, variables),
  };
  const fixed = readKanbans(free, input.fixed);
  messages.push(...fixed.errors, ...checkCards(free, [...input.fixed, ...input.proposal]));
  if (hasErrors(messages)) return { messages };
  return { problem: withPoints(free, (_, item, stage) => ({ fixed: fixed.ranges[item][stage] })), messages };
}
