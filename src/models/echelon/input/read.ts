import type { Label, Records, Row, Units } from "../../../tables/declaration";
import { LIMITS } from "../../../tables/limits";
import { error, figure, hasErrors, note, warning, type Message } from "../../../tables/message";
import {
  basePeriodOf,
  checkBasePeriod,
  checkCycleSetting,
  checkHolding,
  holdingCostOf,
  holdingPlace,
} from "../../shared/cycle/fields";
import { checkSupported, reasonsOf } from "../../shared/cycle/rule";
import { CYCLE_TOLERANCE, DAYS_PER_YEAR, duration } from "../../shared/cycle/time";
import { andOthers } from "../../shared/cycle/words";
import { counted } from "../../shared/words";
import { published, whyNotPublished } from "../fast/published";
import type { Demand, Problem } from "../problem";
import { RULES } from "../rules";
import { fixedCycles } from "../rules/fixed-cycles";
import { checkHoldingSigns } from "../rules/textbook-stock";
import { MONTHS } from "../seasons/curve";
import { readDemand } from "./demand";
import { tables } from "./tables";
import { readTree } from "./tree";

type SiteRow = Row<typeof tables.sites>;
type Settings = Row<typeof tables.settings>;

function checkSites({ sites, tree, fitDegree }: Problem, demands: ReadonlyMap<Label, Demand>): Message[] {
  const isRetailer = (index: number) => tree.customers[index].length === 0;
  const messages = sites.flatMap(({ name }, index) => {
    const demand = demands.get(name);
    if (isRetailer(index) || !demand?.yearly) return [];
    const text =
      `${name} supplies other sites, so its demand is the sum of theirs. Remove this row; if ${name} also ` +
      "sells directly, add a retailer that it supplies and give the demand to that.";
    return [error(text, demand.place)];
  });

  const idle = sites.filter((site, index) => isRetailer(index) && !site.demand?.yearly);
  if (sites.every((site) => !site.demand?.yearly)) {
    const text = "No retailer has any demand, so there is nothing to plan. Enter each retailer's demand.";
    messages.push(error(text, { table: tables.demand.name, ...idle[0].demand?.place }));
  } else if (idle.length > 0) {
    const text = `There is no demand at ${andOthers(idle, "site")}, yet orders are charged there. Enter the demand or remove the site.`;
    messages.push(warning(text, idle[0].at("site")));
  }

  const maintained = sites.filter((site, index) => index !== tree.downward[0] && site.maintenanceCost > 0);
  if (maintained.length > 0) {
    const text =
      `Maintenance cost is meant for a factory at the top. At ${andOthers(maintained, "site")} it is charged ` +
      "with every order: clear it if that is not what you mean.";
    messages.push(warning(text, maintained[0].at("maintenanceCost")));
  }

  const level = sites.filter((site) => site.demand?.curve.steps.length);
  if (level.length > 0) {
    const text =
      `A curve of degree ${fitDegree} would fall below zero at ${andOthers(level, "site")}. There, each month's ` +
      "quantity is spread evenly over the month instead.";
    messages.push(note(text, level[0].demand?.place));
  }
  return messages;
}

function checkSettings(settings: Settings): Message[] {
  const { cycle, maximumCycle } = settings;
  const messages = [
    ...checkBasePeriod(settings.basePeriod, settings.at("basePeriod")),
    ...checkCycleSetting(cycle, settings.at("cycle")),
  ];
  if (!cycle || !maximumCycle || cycle <= maximumCycle * (1 + CYCLE_TOLERANCE)) return messages;
  const text =
    `The Cycle of ${duration(cycle)} is above the Maximum cycle of ${duration(maximumCycle)}. Shorten it, raise ` +
    "the maximum, or clear it to have it chosen. Both are in years, unless they name a unit.";
  return [...messages, error(text, settings.at("cycle"))];
}

function checkSize(rows: readonly SiteRow[]): Message[] {
  const place = { table: tables.sites.name };
  const most = Math.floor(LIMITS.resultRows / MONTHS);
  if (rows.length === 0) return [error("There are no sites. List the top site and its customers.", place)];
  if (rows.length <= most) return [];
  const text =
    `There are ${counted(rows.length, "site")}, and the limit on result rows allows ${figure(most, 0)}. ` +
    "Combine small retailers.";
  return [error(text, place)];
}

function checkMethod(problem: Problem): Message[] {
  if (problem.method !== "published") return [];
  const [cure, place] = ["Set Method to exact.", problem.at("method")];
  const unsupported = checkSupported(published, RULES, problem, cure, place);
  const obstacle = unsupported.length === 0 && whyNotPublished(problem);
  return obstacle ? [error(`${published.name} ${obstacle}. ${cure}`, place)] : unsupported;
}

/** Each check may take for granted what those before it have checked. */
function checkProblem(problem: Problem, demands: ReadonlyMap<Label, Demand>): Message[] {
  const messages = [...checkSites(problem, demands), ...checkHoldingSigns(problem)];
  if (hasErrors(messages)) return messages;
  return [...messages, ...reasonsOf(fixedCycles, problem), ...checkMethod(problem)];
}

export function readProblem(
  records: Records<typeof tables>,
  _: unknown,
  units: Units,
): { problem?: Problem; messages: Message[] } {
  const { settings } = records;
  const size = checkSize(records.sites);
  if (size.length > 0) return { messages: size };

  const { tree, messages: treeMessages } = readTree(records.sites);
  const demand = readDemand(records.demand, settings, units.calendar.periodDays);
  const read = [
    ...treeMessages,
    ...checkHolding(records.sites),
    ...demand.messages,
    ...checkSettings(settings),
  ];
  if (hasErrors(read)) return { messages: read };

  const fixed = new Map(
    records.fixed.map((row) => [row.site, { cycle: row.cycle / DAYS_PER_YEAR, place: row.at("cycle") }]),
  );
  const productionRate = settings.productionRate ?? Infinity;
  const holdingByHeader = /echelon/i.test(records.sites[0].header("holdingCost") ?? "") ? "echelon" : "local";
  const problem: Problem = {
    sites: records.sites.map((row, index) => ({
      name: row.site,
      orderCost: row.orderCost,
      maintenanceCost: row.maintenanceCost ?? 0,
      holdingCost: holdingCostOf(row),
      transportCost: row.transportCost ?? 0,
      demand: tree.customers[index].length === 0 ? demand.demands.get(row.site) : undefined,
      fixed: fixed.get(row.site),
      at: (field) => (field === "holdingCost" ? holdingPlace(row) : row.at(field)),
    })),
    tree,
    productionRate,
    holding: settings.holding ?? (productionRate < Infinity ? "paper" : holdingByHeader),
    holdingByHeader,
    maximumCycle: settings.maximumCycle || Infinity,
    cycle: settings.cycle || undefined,
    basePeriod: basePeriodOf(settings.basePeriod),
    method: settings.method ?? "exact",
    fitDegree: demand.degree,
    units,
    at: (field) => settings.at(field),
  };
  const messages = [...read, ...checkProblem(problem, demand.demands)];
  return { problem: hasErrors(messages) ? undefined : problem, messages };
}
