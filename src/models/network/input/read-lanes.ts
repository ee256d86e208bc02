import type { Label, Records } from "../../../tables/declaration";
import { error, type Message } from "../../../tables/message";
import type { networkTables } from "./network-tables";
import type { Route } from "../problem";

export type NetworkRecords = Records<typeof networkTables>;

/** The cost from one supplier to one plant, by material. `undefined` stands for all other materials. */
export type Tariff = Map<Label | undefined, number>;

export interface Lanes {
  /** For each plant, by supplier. */
  readonly inbound: readonly ReadonlyMap<Label, Tariff>[];
  readonly routes: readonly Route[];
  readonly messages: readonly Message[];
}

/** Tells suppliers' lanes from plants' lanes. A name may be in several tables while each lane reads one way. */
export function sortLanes({ supply, plants, retailers, lanes }: NetworkRecords): Lanes {
  const suppliers = new Set(supply.map((row) => row.supplier));
  const plantAt = new Map(plants.map((row, index) => [row.plant, index]));
  const retailerAt = new Map(retailers.map((row, index) => [row.retailer, index]));
  const inbound = plants.map(() => new Map<Label, Tariff>());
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
    } else if (outbound) {
      const text = `The lane from ${from} to ${to} carries the finished product, not a material. Clear this cell.`;
      messages.push(error(text, lane.at("material")));
    } else {
      const text =
        `A lane runs from a supplier to a plant, or from a plant to a retailer; ${from} to ${to} is neither. ` +
        `Correct or remove it.`;
      messages.push(error(text, lane.at("to")));
    }
  }
  return { inbound, routes, messages };
}
