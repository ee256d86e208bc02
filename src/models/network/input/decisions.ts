import type { Label } from "../../../tables/declaration";
import { note, warning, type Message, type Place } from "../../../tables/message";
import { sameName } from "../../../tables/names";
import { exists, laneFinder, orderName, possibleOrders, routeName } from "../lanes";
import type { LaneLimit, LaneName, Network } from "../problem";
import { laneWords } from "../words";
import { usableAmount } from "./whole-units";

/** A row of a Fixed or Proposal table. Only a mix may leave out the ends of the lane. */
export interface DecisionRow {
  readonly material: Label | undefined;
  readonly from: Label | undefined;
  readonly to: Label | undefined;
  readonly units: number;
  at(field: "units"): Place;
}

/** The lane of a mix that agrees with what the row gives. Its names are ours, so any spelling will do. */
function mixLane(mix: Network, row: DecisionRow): LaneName | undefined {
  const agrees = (lane: LaneName) =>
    (["material", "from", "to"] as const).every(
      (key) => row[key] === undefined || sameName(String(row[key]), String(lane[key] ?? "")),
    );
  return [routeName(mix, 0), ...possibleOrders(mix).map((order) => orderName(mix, order))].find(agrees);
}

export function decidedLanes(network: Network, rows: readonly DecisionRow[]): LaneLimit[] {
  if (rows.length === 0) return [];
  const names = rows.map((row): LaneName => {
    const { from = "the supplier", to = "the plant", material } = row;
    return (network.form === "mix" && mixLane(network, row)) || { from, to, material };
  });
  const laneOf = laneFinder(network, names);
  return rows.map((row, index) => ({
    ...laneOf(names[index]),
    units: usableAmount(network.divisible, row.units),
    place: row.at("units"),
  }));
}

export const noSuchLane = (lane: LaneName): string =>
  `There is no ${laneWords(lane)}, or nothing is on offer that it could carry.`;

/** A row for a lane that is not there leaves no plan, unless it asks for nothing. */
export function checkFixed(fixed: readonly LaneLimit[]): Message[] {
  return fixed
    .filter((lane) => !exists(lane))
    .map((lane) =>
      lane.units > 0
        ? warning(`${noSuchLane(lane)} Correct the row, or add the lane.`, lane.place)
        : note(`${noSuchLane(lane)} So this row changes nothing.`, lane.place),
    );
}
