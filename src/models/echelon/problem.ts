import type { Label, Records, Row } from "../../tables/declaration";
import { LIMITS } from "../../tables/limits";
import { error, figure, hasErrors, note, warning, type Message } from "../../tables/message";
import { counted } from "../shared/words";
import { readDemand, type Demand } from "./input/demand";
import { whyNotPublished } from "./fast/published";
import { tables } from "./input/tables";
import { MONTHS } from "./input/terms";
import { readTree, type Tree } from "./input/tree";
import { checkFiniteOptimum } from "./input/finite-optimum";

type SiteRow = Row<typeof tables.sites>;
type Settings = Row<typeof tables.settings>;

export interface Site {
  readonly name: Label;
  readonly orderCost: number;
  readonly maintenanceCost: number;
  readonly holdingCost: number;
  readonly transportCost: number;
  /** Only a retailer has its own. */
  readonly demand?: Demand;
  readonly at: SiteRow["at"];
}

export interface Problem {
  readonly sites: readonly Site[];
  readonly tree: Tree;
  readonly productionRate: number;
  /** In years, as all cycles are. Infinity when there is none. */
  readonly maximumCycle: number;
  /** The manufacturer's cycle, when it is fixed. */
  readonly cycle: number | undefined;
  readonly method: "exact" | "published";
  readonly fitDegree: number;
  readonly at: Settings["at"];
}

export interface Policy {
  /** The manufacturer's. */
  readonly cycle: number;
  /** Each site's orders in one cycle of its supplier. The manufacturer's is 1. */
  readonly multiples: readonly number[];
}

export interface Plan extends Policy {
  /** What the other method gives, where both apply. */
  readonly rival?: Policy;
}

/** One message for many sites, at the first of them. */
function andOthers(sites: readonly Site[]): string {
  return sites.length > 1
    ? `${sites[0].name} and ${counted(sites.length - 1, "other site")}`
    : `${sites[0].name}`;
}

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
    const text = `There is no demand at ${andOthers(idle)}, yet orders are charged there. Enter the demand or remove the site.`;
    messages.push(warning(text, idle[0].at("site")));
  }

  const maintained = sites.filter((site, index) => index !== tree.downward[0] && site.maintenanceCost > 0);
  if (maintained.length > 0) {
    const text =
      `Maintenance cost is meant for the manufacturer. At ${andOthers(maintained)} it is charged with every ` +
      "order: clear it if that is not what you mean.";
    messages.push(warning(text, maintained[0].at("maintenanceCost")));
  }

  const stepped = sites.filter((site) => site.demand?.curve.steps.length);
  if (stepped.length > 0) {
    const text =
      `A curve of degree ${fitDegree} would fall below zero at ${andOthers(stepped)}. There, each month's ` +
      "quantity is spread evenly over the month instead.";
    messages.push(note(text, stepped[0].demand?.place));
  }
  return messages;
}

function checkSettings(settings: Settings): Message[] {
  const { cycle, maximumCycle } = settings;
  if (!cycle || !maximumCycle || cycle <= maximumCycle) return [];
  const text =
    `The Cycle of ${figure(cycle, 4)} years is above the Maximum cycle of ${figure(maximumCycle, 4)}. ` +
    "Shorten it, raise the maximum, or clear it to have it chosen. Both are in years.";
  return [error(text, settings.at("cycle"))];
}

function checkSize(rows: readonly SiteRow[]): Message[] {
  const place = { table: tables.sites.name };
  const most = Math.floor(LIMITS.resultRows / MONTHS);
  if (rows.length === 0)
    return [error("There are no sites. List the manufacturer and its customers.", place)];
  if (rows.length <= most) return [];
  const text =
    `There are ${counted(rows.length, "site")}, and the limit on result rows allows ${figure(most, 0)}. ` +
    "Combine small retailers.";
  return [error(text, place)];
}

export function problem(records: Records<typeof tables>): { problem?: Problem; messages: Message[] } {
  const { settings } = records;
  const size = checkSize(records.sites);
  if (size.length > 0) return { messages: size };

  const { tree, messages: treeMessages } = readTree(records.sites);
  const { demands, degree, messages: demandMessages } = readDemand(records.demand, settings);
  let messages = [...treeMessages, ...demandMessages, ...checkSettings(settings)];
  if (hasErrors([...treeMessages, ...demandMessages])) return { messages };

  const result: Problem = {
    sites: records.sites.map((row, index) => ({
      name: row.site,
      orderCost: row.orderCost,
      maintenanceCost: row.maintenanceCost ?? 0,
      holdingCost: row.holdingCost,
      transportCost: row.transportCost ?? 0,
      demand: tree.customers[index].length === 0 ? demands.get(row.site) : undefined,
      at: (field) => row.at(field),
    })),
    tree,
    productionRate: settings.productionRate,
    maximumCycle: settings.maximumCycle || Infinity,
    cycle: settings.cycle || undefined,
    method: settings.method ?? "exact",
    fitDegree: degree,
    at: (field) => settings.at(field),
  };
  messages = [...messages, ...checkSites(result, demands)];
  if (result.sites.some((site) => site.demand?.yearly))
    messages = [...messages, ...checkFiniteOptimum(result)];
  const obstacle = result.method === "published" && !hasErrors(messages) && whyNotPublished(result);
  if (obstacle)
    messages.push(error(`The paper's procedure ${obstacle}. Set Method to exact.`, settings.at("method")));
  return { problem: hasErrors(messages) ? undefined : result, messages };
}
