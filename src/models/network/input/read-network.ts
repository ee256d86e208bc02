import type { Label, Units } from "../../../tables/declaration";
import { hasErrors } from "../../../tables/message";
import { checkModelSize } from "../../search";
import { groupBy, sum } from "../../shared/numbers";
import type { Network, Offer, Plant, Source } from "../problem";
import { checkCells, checkConnections, checkCosts } from "./check-network";
import { processOf, type Behaviour } from "./checks";
import { checkFixed, decidedLanes } from "./decisions";
import type { NetworkRecords } from "./network-tables";
import { checkLaneLimits, laneLimits, sortLanes, type Tariff } from "./read-lanes";
import { withSettings, type Checked } from "./settings";
import { areDivisible, checkWhole, noteRoundedLimits, usableAmount, usableCapacity } from "./whole-units";

const FREE: Tariff = new Map([[undefined, 0]]);

function materialsOf({ materials, supply, lanes }: NetworkRecords): Label[] {
  if (materials.length > 0) return [...new Set(materials.map((row) => row.material))];
  const naming = [...supply, ...lanes].find(({ material }) => material !== undefined);
  return [naming?.material ?? "goods"];
}

function offersOf(
  { supply, plants }: NetworkRecords,
  materials: readonly Label[],
  divisible: boolean,
): Offer[] {
  if (supply.length === 0) {
    return plants.flatMap((row) =>
      materials.map((material) => ({
        supplier: row.plant,
        material,
        price: 0,
        capacity: Infinity,
        place: {},
      })),
    );
  }
  return supply.map((row) => {
    const { supplier, material = materials[0], price = 0 } = row;
    return {
      supplier,
      material,
      price,
      capacity: usableCapacity(divisible, row.capacity),
      place: row.at("capacity"),
    };
  });
}

/** How a material behaves at a plant, if it can be used there. */
function behaviourFinder({ materials }: NetworkRecords) {
  const rows = groupBy(materials, (row) => row.material);
  return (plant: Label, material: Label): Behaviour | undefined => {
    if (materials.length === 0) return { material, unitTime: 1 };
    const rowFor = (name: Label | undefined) => rows.get(material)?.find((row) => row.plant === name);
    return rowFor(plant) ?? rowFor(undefined);
  };
}

export function readNetwork(records: NetworkRecords, _: unknown, units: Units): Checked {
  const [plainGoods, hasSuppliers] = [records.materials.length === 0, records.supply.length > 0];
  const materials = materialsOf(records);
  const divisible = areDivisible(records, units);
  const offers = offersOf(records, materials, divisible);
  const live = [...offers.keys()].filter((offer) => offers[offer].capacity > 0);
  const bySupplier = groupBy(live, (offer) => offers[offer].supplier);
  const lanes = sortLanes(records);
  const purchases = sum(lanes.inbound, (tariffs) =>
    sum([...tariffs], ([supplier, tariff]) =>
      tariff.has(undefined) ? (bySupplier.get(supplier)?.length ?? 0) : tariff.size,
    ),
  );
  const found = [
    ...checkCells(records),
    ...lanes.messages,
    ...checkLaneLimits(records.lanes, divisible),
    ...(divisible ? [] : checkWhole(records.retailers, [...records.fixed, ...records.proposal])),
    ...(divisible ? [] : noteRoundedLimits(records)),
  ];
  const tooLarge = checkModelSize(purchases + lanes.routes.length);
  if (tooLarge.length > 0 || hasErrors(lanes.messages)) return { messages: [...found, ...tooLarge] };

  const behaviourAt = behaviourFinder(records);
  /** Without `tariffs`, the plant draws on the offers under its own name. */
  function processesAt(plant: Label, tariffs: ReadonlyMap<Label, Tariff> = new Map([[plant, FREE]])) {
    const sources = [...tariffs].flatMap(([supplier, tariff]) =>
      (bySupplier.get(supplier) ?? []).flatMap((offer): Source[] => {
        const laneCost = tariff.get(offers[offer].material) ?? tariff.get(undefined);
        return laneCost === undefined ? [] : [{ offer, laneCost }];
      }),
    );
    return [...groupBy(sources, ({ offer }) => offers[offer].material)].flatMap(([material, own]) => {
      const behaviour = behaviourAt(plant, material);
      return behaviour ? processOf(behaviour, own) : [];
    });
  }
  const plants = records.plants.map((row, index): Plant => {
    const {
      plant: name,
      capacity = Infinity,
      hourCost = 0,
      unitCost = 0,
      fixedCost = 0,
      sellingPrice = 0,
    } = row;
    return {
      name,
      capacity: plainGoods ? usableCapacity(divisible, capacity) : capacity,
      hourCost: plainGoods ? 0 : hourCost,
      unitCost,
      fixedCost,
      sellingPrice,
      processes: processesAt(name, hasSuppliers ? lanes.inbound[index] : undefined),
      place: row.at("capacity"),
    };
  });
  const free = { capacity: Infinity, unitCost: 0, fixedCost: 0, direct: true, place: {} };
  const suppliers = lanes.direct.map((name): Plant => ({
    ...plants[0],
    ...free,
    name,
    processes: processesAt(name),
  }));

  const network: Network = {
    form: "network",
    goal: records.plants.some(({ sellingPrice }) => sellingPrice !== undefined) ? "profit" : "cost",
    plainGoods,
    divisible,
    hasSuppliers,
    materials,
    offers,
    plants: [...plants, ...suppliers],
    retailers: records.retailers.map((row) => ({
      name: row.retailer,
      demand: usableAmount(divisible, row.demand),
      place: row.at("demand"),
    })),
    routes: lanes.routes,
  };
  const fixed = decidedLanes(network, records.fixed);
  const messages = [
    ...found,
    ...checkCosts(records, network),
    ...checkConnections(records, network),
    ...checkFixed(fixed),
  ];
  const { settings } = records;
  const mostPlants = { value: settings.mostPlants, place: settings.at("mostPlants") };
  return withSettings(
    { ...network, ...laneLimits(network, records.lanes), fixed },
    settings,
    units,
    messages,
    mostPlants,
  );
}
