import { groupBy } from "../shared/numbers";
import type { Lane, LaneName, Network } from "./problem";

const keyOf = ({ from, to }: LaneName) => JSON.stringify([from, to]);

export function routeName({ plants, retailers, routes }: Network, route: number): LaneName {
  return { from: plants[routes[route].plant].name, to: retailers[routes[route].retailer].name };
}

export function orderName(network: Network, { plant, offer }: Lane["orders"][number]): LaneName {
  const { supplier, material } = network.offers[offer];
  return {
    from: supplier,
    to: network.plants[plant].name,
    material: network.plainGoods ? undefined : material,
  };
}

/** Every order that can be placed, or made in-house. What a supplier sends straight to retailers is no order. */
export const possibleOrders = ({ plants }: Network): Lane["orders"] =>
  plants.flatMap(({ processes, direct }, plant) =>
    direct ? [] : processes.flatMap(({ sources }) => sources.map(({ offer }) => ({ plant, offer }))),
  );

/** Gives the flows that any of these rows of one table speaks of. */
export function laneFinder(network: Network, rows: readonly LaneName[]): (row: LaneName) => Lane {
  const routes = new Map(network.routes.map((_, route) => [keyOf(routeName(network, route)), route]));
  const orders = groupBy(possibleOrders(network), (order) => keyOf(orderName(network, order)));
  const withMaterial = groupBy(
    rows.filter(({ material }) => material !== undefined),
    keyOf,
  );
  const retailers = new Set(network.retailers.map(({ name }) => name));
  return ({ from, to, material }) => {
    const key = keyOf({ from, to });
    const isProduct = material === undefined || (network.plainGoods && material === network.materials[0]);
    // A plant and a retailer of one name must not turn a missing lane into what the plant makes.
    const isDelivery = routes.has(key) || (!network.hasSuppliers && retailers.has(to));
    if (isProduct && isDelivery) return { from, to, material, route: routes.get(key), orders: [] };
    const isMeant = ({ offer }: Lane["orders"][number]) => {
      const own = network.offers[offer].material;
      return material === undefined
        ? !withMaterial.get(key)?.some((row) => row.material === own)
        : own === material;
    };
    return { from, to, material, orders: orders.get(key)?.filter(isMeant) ?? [] };
  };
}

export const exists = ({ route, orders }: Lane): boolean => route !== undefined || orders.length > 0;

/** The plant that works if the lane carries anything. */
export const plantOf = ({ routes }: Network, { route, orders }: Lane): number | undefined =>
  route === undefined ? orders.at(0)?.plant : routes[route].plant;
