import type { Label } from "../../../tables/declaration";
import { error, warning, type Message } from "../../../tables/message";
import { laneFinder } from "../lanes";
import type { LaneLimit, Network, Problem, Route } from "../problem";
import { quantityFigure } from "../words";
import { aboutRows } from "./checks";
import type { NetworkRecords } from "./network-tables";
import { usableCapacity, usableMinimum } from "./whole-units";

type LaneRow = NetworkRecords["lanes"][number];

/** The cost from one supplier to one plant, by material. `undefined` stands for all other materials. */
export type Tariff = Map<Label | undefined, number>;

export interface SortedLanes {
  /** For each plant, by supplier. */
  readonly inbound: readonly ReadonlyMap<Label, Tariff>[];
  /** The suppliers with lanes straight to retailers. As the start of a route, they follow the plants. */
  readonly direct: readonly Label[];
  readonly routes: readonly Route[];
  readonly messages: readonly Message[];
}

/** Why a lane from a supplier to a retailer cannot be used, if it cannot. */
function againstDirectLanes({ materials, plants }: NetworkRecords): string | undefined {
  if (materials.length > 0)
    return "With Network_Materials, only a plant makes the product. Correct or remove it.";
  return plants.some(({ sellingPrice }) => sellingPrice !== plants[0].sellingPrice)
    ? "It has no Selling price, since those of the plants differ. Give all plants one price, or list the supplier as a plant."
    : undefined;
}

/** Tells the kinds of lane apart. A name may be in several tables while each lane reads one way. */
export function sortLanes(records: NetworkRecords): SortedLanes {
  const { supply, plants, retailers, lanes } = records;
  const suppliers = new Set(supply.map((row) => row.supplier));
  const plantAt = new Map(plants.map((row, index) => [row.plant, index]));
  const retailerAt = new Map(retailers.map((row, index) => [row.retailer, index]));
  const inbound = plants.map(() => new Map<Label, Tariff>());
  const directAt = new Map<Label, number>();
  const objection = againstDirectLanes(records);
  const routes: Route[] = [];
  const messages: Message[] = [];

  for (const lane of lanes) {
    const { from, to, cost, material } = lane;
    const receiver = suppliers.has(from) ? plantAt.get(to) : undefined;
    const plant = plantAt.get(from);
    const retailer = retailerAt.get(to);
    const outbound = plant !== undefined && retailer !== undefined;
    if (outbound && material === undefined) {
      if (receiver === undefined) {
        routes.push({ plant, retailer, cost });
        continue;
      }
      const text =
        `This lane reads two ways: from supplier ${from} to plant ${to}, or from plant ${from} to retailer ${to}. ` +
        `Rename the plants so that they differ from the suppliers and retailers.`;
      messages.push(error(text, lane.at("from")));
    } else if (receiver !== undefined) {
      const tariff: Tariff = inbound[receiver].get(from) ?? new Map();
      inbound[receiver].set(from, tariff.set(material, cost));
    } else if (!outbound && !(suppliers.has(from) && retailer !== undefined)) {
      const text =
        `A lane runs from a supplier to a plant, or from either to a retailer; ${from} to ${to} is neither. ` +
        `Correct or remove it.`;
      messages.push(error(text, lane.at(plant !== undefined || suppliers.has(from) ? "to" : "from")));
    } else if (!outbound && objection) {
      const text = `This lane runs straight from supplier ${from} to retailer ${to}. ${objection}`;
      messages.push(error(text, lane.at("to")));
    } else if (material !== undefined) {
      const text = `The lane from ${from} to ${to} carries the finished product, not a material. Clear this cell.`;
      messages.push(error(text, lane.at("material")));
    } else if (retailer !== undefined) {
      const start = directAt.get(from) ?? plants.length + directAt.size;
      directAt.set(from, start);
      routes.push({ plant: start, retailer, cost });
    }
  }
  return { inbound, direct: [...directAt.keys()], routes, messages };
}

export function laneLimits(
  network: Network,
  rows: readonly LaneRow[],
): Pick<Problem, "laneMinimums" | "laneCapacities"> {
  const withMinimum = rows.filter(({ minimum }) => minimum);
  const withCapacity = rows.filter(({ capacity = Infinity }) => capacity < Infinity);
  if (withMinimum.length + withCapacity.length === 0) return { laneMinimums: [], laneCapacities: [] };
  const { divisible } = network;
  const laneOf = laneFinder(network, rows);
  const limit = (row: LaneRow, field: "minimum" | "capacity", units: number): LaneLimit => ({
    ...laneOf(row),
    units,
    place: row.at(field),
  });
  return {
    laneMinimums: withMinimum.map((row) => limit(row, "minimum", usableMinimum(divisible, row.minimum))),
    laneCapacities: withCapacity.map((row) =>
      limit(row, "capacity", usableCapacity(divisible, row.capacity)),
    ),
  };
}

export function checkLaneLimits(rows: readonly LaneRow[], divisible: boolean): Message[] {
  const name = ({ from, to }: LaneRow) => `${from} to ${to}`;
  return [
    ...rows
      .filter(
        (row) =>
          row.minimum && usableMinimum(divisible, row.minimum) > usableCapacity(divisible, row.capacity),
      )
      .map((row) => {
        const text =
          `The lane from ${name(row)} must carry ${quantityFigure(usableMinimum(divisible, row.minimum))}, and can carry only ` +
          `${quantityFigure(usableCapacity(divisible, row.capacity))}. Lower its Minimum, or raise its Capacity. For no limit, write unlimited.`;
        return error(text, row.at("capacity"));
      }),
    ...aboutRows(
      rows.filter((row) => row.capacity === 0 && !row.minimum),
      (row) => [name(row), row.at("capacity")],
      (names, place) =>
        warning(
          `Capacity is blank or 0 from ${names}, so nothing moves there. For no limit, write unlimited.`,
          place,
        ),
    ),
  ];
}
