import type { Label } from "../../../tables/declaration";
import { hasErrors, note, warning, type Message, type Place } from "../../../tables/message";
import { checkHugeCost } from "../../shared/huge-costs";
import { sum } from "../../shared/numbers";
import { checkModelSize } from "../../search";
import { listed } from "../../shared/words";
import { Fraction } from "../fraction";
import { sortLanes, type Lanes, type NetworkRecords } from "./read-lanes";
import { usualAmount } from "../money";
import { checkPrice, checkProcess, completeProblem } from "../problem";
import type { Checked, Offer, Plant, Route, Source } from "../problem";

type MaterialRow = NetworkRecords["materials"][number];

function collect<Key, Item>(pairs: readonly (readonly [Key, Item])[]): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const [key, item] of pairs) {
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

const behaviourOf = ({ material, unitTime, defectRate, deviation = 0 }: MaterialRow) => ({
  material,
  unitTime,
  defectRate,
  deviation,
});

function plantsOf(
  records: NetworkRecords,
  offers: readonly Offer[],
  offersOf: ReadonlyMap<Label, readonly number[]>,
  { inbound }: Lanes,
): Plant[] {
  const rowsOf = collect(records.materials.map((row) => [row.plant, row] as const));
  const byMaterial = (plant?: Label) => new Map(rowsOf.get(plant)?.map((row) => [row.material, row]));
  const everywhere = byMaterial();

  return records.plants.map((row, plant) => {
    const { plant: name, hours, hourCost, sellingPrice } = row;
    const reaching = [...inbound[plant]].flatMap(([supplier, tariff]) =>
      (offersOf.get(supplier) ?? []).flatMap((offer): [Label, Source][] => {
        const { material } = offers[offer];
        const laneCost = tariff.get(material) ?? tariff.get(undefined);
        return laneCost === undefined ? [] : [[material, { offer, laneCost }]];
      }),
    );
    const own = byMaterial(name);
    const processes = [...collect(reaching)].flatMap(([material, sources]) => {
      const behaviour = own.get(material) ?? everywhere.get(material);
      return behaviour ? { ...behaviourOf(behaviour), sources } : [];
    });
    return { name, hours, hourCost, sellingPrice, processes, place: row.at("hours") };
  });
}

/** One message for all the rows of a kind, placed at the first. */
function aboutRows<Row>(
  rows: readonly Row[],
  describe: (row: Row) => readonly [name: Label, place: Place],
  say: (names: string, place: Place) => Message,
): Message[] {
  const described = rows.map(describe);
  return rows.length === 0 ? [] : [say(listed(described.map(([name]) => name)), described[0][1])];
}

function checkCells({ materials, supply, plants }: NetworkRecords): Message[] {
  const byPlant = materials.some((row) => row.plant !== undefined);
  return [
    ...materials.flatMap((row) => checkProcess(behaviourOf(row), (field) => row.at(field))),
    ...supply
      .filter((row) => row.price === 0 && row.capacity !== 0)
      .flatMap((row) => checkPrice(0, `The price of ${row.material} from ${row.supplier}`, row.at("price"))),
    ...plants.flatMap((row) =>
      checkPrice(row.sellingPrice, `The selling price of ${row.plant}`, row.at("sellingPrice")),
    ),
    ...aboutRows(
      supply.filter((row) => row.capacity === 0),
      (row) => [`${row.material} from ${row.supplier}`, row.at("capacity")],
      (names, place) =>
        warning(
          `Capacity is blank or 0 for ${names}, so none is bought. For no limit, write unlimited.`,
          place,
        ),
    ),
    ...aboutRows(
      materials.filter((row) => byPlant && row.plant === undefined),
      (row) => [row.material, row.at("plant")],
      (names, place) =>
        note(`Plant is blank for ${names}, which stands for every plant without a row of its own.`, place),
    ),
  ];
}

/** A forgotten lane still gives a plan, which would look right. */
function checkConnections(records: NetworkRecords, plants: Plant[], routes: readonly Route[]): Message[] {
  const shipping = new Set(routes.map((route) => route.plant));
  const served = new Set(routes.map((route) => route.retailer));
  const usable = new Set(plants.flatMap(({ processes }) => processes.map((process) => process.material)));
  const unusable = new Map(
    records.materials.filter((row) => !usable.has(row.material)).map((row) => [row.material, row]),
  );
  return [
    ...aboutRows(
      records.plants.filter((_, plant) => plants[plant].processes.length === 0),
      (row) => [row.plant, row.at("plant")],
      (names, place) =>
        warning(`No usable material reaches ${names}. Add a lane from a supplier if that is wrong.`, place),
    ),
    ...aboutRows(
      records.plants.filter((_, plant) => !shipping.has(plant)),
      (row) => [row.plant, row.at("plant")],
      (names, place) => warning(`No lane leaves ${names}. Add one to a retailer if that is wrong.`, place),
    ),
    ...aboutRows(
      records.retailers.filter((row, retailer) => row.demand > 0 && !served.has(retailer)),
      (row) => [row.retailer, row.at("retailer")],
      (names, place) => warning(`No lane reaches ${names}. Add one from a plant if that is wrong.`, place),
    ),
    ...aboutRows(
      [...unusable.values()],
      (row) => [row.material, row.at("material")],
      (names, place) => note(`No plant can get ${names}, for lack of an offer or a lane.`, place),
    ),
  ];
}

function checkCosts({ supply, lanes }: NetworkRecords, usual: number): Message[] {
  return [
    ...checkHugeCost(lanes, "cost", usual, "To rule a lane out, remove its row."),
    ...checkHugeCost(supply, "price", usual, "To rule an offer out, remove its row."),
  ];
}

export function readNetwork(records: NetworkRecords): Checked {
  const offers = records.supply.map((row): Offer => {
    const { supplier, material, price, capacity = Infinity } = row;
    const whole = Number.isFinite(capacity) ? Fraction.of(capacity).floor() : capacity;
    return { supplier, material, price, capacity: whole, place: row.at("capacity") };
  });
  const offersOf = collect(
    offers.flatMap(({ supplier, capacity }, offer) => (capacity > 0 ? [[supplier, offer] as const] : [])),
  );
  const lanes = sortLanes(records);
  const purchases = sum(lanes.inbound, (tariffs) =>
    sum([...tariffs], ([supplier, tariff]) =>
      tariff.has(undefined) ? (offersOf.get(supplier)?.length ?? 0) : tariff.size,
    ),
  );
  const found = [...checkCells(records), ...lanes.messages];
  const tooLarge = checkModelSize(purchases + lanes.routes.length);
  if (tooLarge.length > 0) return { messages: [...found, ...tooLarge] };

  const plants = plantsOf(records, offers, offersOf, lanes);
  found.push(...checkCosts(records, usualAmount({ plants, offers })));
  return completeProblem(
    {
      form: "network",
      materials: [...new Set(records.materials.map((row) => row.material))],
      offers,
      plants,
      retailers: records.retailers.map((row) => ({
        name: row.retailer,
        demand: row.demand,
        place: row.at("demand"),
      })),
      routes: lanes.routes,
    },
    records.settings,
    hasErrors(lanes.messages) ? found : [...found, ...checkConnections(records, plants, lanes.routes)],
  );
}
