import { error, note, warning, type Message } from "../../../tables/message";
import { checkHugeCost } from "../../shared/huge-costs";
import { listed } from "../../shared/words";
import { usualAmount } from "../money";
import type { Network } from "../problem";
import { totalDemand } from "../quantities";
import { aboutRows, checkPrice, checkProcess, checkTimed } from "./checks";
import type { NetworkRecords } from "./network-tables";

/** Without Network_Materials, capacities are units. That must not happen because the table was forgotten. */
function checkPlainGoods({ supply, lanes, plants }: NetworkRecords): Message[] {
  const naming = [...supply, ...lanes].filter(({ material }) => material !== undefined);
  const other = naming.find(({ material }) => material !== naming[0].material);
  const hourly = plants.find(({ hourCost }) => hourCost);
  const messages: Message[] = [];
  if (other) {
    const text =
      `There are several materials (${listed([...new Set(naming.map(({ material }) => String(material)))])}), and no table ` +
      `Network_Materials to say how they are used. Add it, or remove this column if they are all the same goods.`;
    messages.push(error(text, other.at("material")));
  }
  if (hourly) {
    const text =
      "Hour cost is not used: without Network_Materials a unit takes no hours, and Capacity is in units. " +
      "Add that table, or head this column Unit cost if it is a cost for each unit.";
    messages.push(warning(text, hourly.at("hourCost")));
  }
  return messages;
}

function checkMaterials({ materials, supply, plants }: NetworkRecords): Message[] {
  const byPlant = materials.some((row) => row.plant !== undefined);
  const several = materials.some(({ material }) => material !== materials[0].material);
  const unnamed = several ? supply.find(({ material }) => material === undefined) : undefined;
  const text =
    "Network_Materials has several materials. Add a column Material here, to say which one each row offers.";
  return [
    ...(unnamed ? [error(text, unnamed.at("supplier"))] : []),
    ...materials.flatMap((row) => checkProcess(row, (field) => row.at(field))),
    ...checkTimed(materials, plants, "a column Unit time to Network_Materials"),
    ...aboutRows(
      materials.filter((row) => byPlant && row.plant === undefined),
      (row) => [row.material, row.at("plant")],
      (names, place) =>
        note(`Plant is blank for ${names}, which stands for every plant without a row of its own.`, place),
    ),
  ];
}

export function checkCells(records: NetworkRecords): Message[] {
  const { materials, supply, plants } = records;
  const offerName = ({ material, supplier }: (typeof supply)[number]) =>
    `${material ?? "goods"} from ${supplier}`;
  return [
    ...(materials.length > 0 ? checkMaterials(records) : checkPlainGoods(records)),
    ...supply
      .filter((row) => row.capacity !== 0)
      .flatMap((row) => checkPrice(row.price, `The price of ${offerName(row)}`, row.at("price"))),
    ...plants.flatMap((row) =>
      checkPrice(row.sellingPrice, `The selling price of ${row.plant}`, row.at("sellingPrice")),
    ),
    ...aboutRows(
      supply.filter((row) => row.capacity === 0),
      (row) => [offerName(row), row.at("capacity")],
      (names, place) =>
        warning(
          `Capacity is blank or 0 for ${names}, so none is bought. For no limit, write unlimited.`,
          place,
        ),
    ),
    ...aboutRows(
      plants.filter((row) => row.capacity === 0),
      (row) => [row.plant, row.at("capacity")],
      (names, place) =>
        warning(
          `Capacity is blank or 0 at ${names}, so nothing comes from there. For no limit, write unlimited.`,
          place,
        ),
    ),
  ];
}

/** A forgotten lane still gives a plan, which would look right. */
export function checkConnections(records: NetworkRecords, network: Network): Message[] {
  const { plants, routes, offers, plainGoods, hasSuppliers } = network;
  const shipping = new Set(routes.map((route) => route.plant));
  const served = new Set(routes.map((route) => route.retailer));
  const usable = new Set(plants.flatMap(({ processes }) => processes.map((process) => process.material)));
  const unusable = new Map(
    records.materials.filter((row) => !usable.has(row.material)).map((row) => [row.material, row]),
  );
  const leaving = new Set(records.lanes.map(({ from }) => from));
  const unconnected = new Map(
    records.supply
      .filter((row, offer) => offers[offer].capacity > 0 && !leaving.has(row.supplier))
      .map((row) => [row.supplier, row]),
  );
  const cure = hasSuppliers ? "Add a lane from a supplier" : "Add a row for it to Network_Materials";
  return [
    ...aboutRows(
      records.plants.filter((_, plant) => plants[plant].processes.length === 0),
      (row) => [row.plant, row.at("plant")],
      (names, place) =>
        warning(
          `${plainGoods ? "Nothing" : "No usable material"} reaches ${names}. ${cure} if that is wrong.`,
          place,
        ),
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
      [...unconnected.values()],
      (row) => [row.supplier, row.at("supplier")],
      (names, place) =>
        warning(`No lane leaves ${names}, so nothing is bought there. Add one if that is wrong.`, place),
    ),
    ...aboutRows(
      [...unusable.values()],
      (row) => [row.material, row.at("material")],
      (names, place) => note(`No plant can get ${names}, for lack of an offer or a lane.`, place),
    ),
  ];
}

export function checkCosts({ supply, lanes, plants }: NetworkRecords, network: Network): Message[] {
  const usual = usualAmount(network);
  const removePlant = "To rule a plant out, set its Capacity to 0.";
  return [
    ...checkHugeCost(lanes, "cost", usual, "To rule a lane out, remove its row."),
    ...checkHugeCost(supply, "price", usual, "To rule an offer out, remove its row."),
    ...checkHugeCost(plants, "unitCost", usual, removePlant),
    ...checkHugeCost(plants, "fixedCost", usual * totalDemand(network), removePlant),
  ];
}
