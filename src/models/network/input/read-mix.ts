import type { Label, Records, Units } from "../../../tables/declaration";
import { error, type Message } from "../../../tables/message";
import type { Network } from "../problem";
import { checkPrice, checkProcess, checkTimed, processOf, type Behaviour } from "./checks";
import { checkFixed, decidedLanes } from "./decisions";
import { mixTables } from "./mix-tables";
import { withSettings, type Checked } from "./settings";
import { checkWhole, usableAmount } from "./whole-units";

type Parameters = Records<typeof mixTables>["parameters"];

const FAMILIES = ["unitTime", "defectRate", "price", "deviation"] as const;

/** A line that one material has, the others need too. Only a deviation may be left out. */
function checkLines(parameters: Parameters, material: Label): Message[] {
  const given = FAMILIES.find((family) => parameters[family].has(material)) ?? "price";
  return FAMILIES.filter(
    (family) => family !== "deviation" && parameters[family].size > 0 && !parameters[family].has(material),
  ).map((family) => {
    const line = `${mixTables.parameters.fields[family].name} material "${material}"`;
    const text = `There is no line for ${line}. Add it, or correct the material's name here.`;
    return error(text, parameters.at(given, material));
  });
}

/** Table I is a network of one plant, one market, and a supplier for each material. */
export function readMix(
  { parameters, fixed, proposal }: Records<typeof mixTables>,
  _: unknown,
  units: Units,
): Checked {
  const { demand, capacity = Infinity, hourCost = 0, sellingPrice, transportCost = 0 } = parameters;
  const materials = [...new Set(FAMILIES.flatMap((family) => [...parameters[family].keys()]))];
  const behaviours = materials.map((material): Behaviour => ({
    material,
    unitTime: parameters.unitTime.get(material),
    defectRate: parameters.defectRate.get(material),
    deviation: parameters.deviation.get(material),
  }));
  const plant = {
    name: "Plant",
    capacity,
    hourCost,
    unitCost: 0,
    fixedCost: 0,
    sellingPrice: sellingPrice ?? 0,
    processes: behaviours.map((behaviour, offer) =>
      processOf(behaviour, [{ offer, laneCost: transportCost }]),
    ),
    place: parameters.at("capacity"),
  };
  const divisible = Boolean(units.divisible);
  const network: Network = {
    divisible,
    form: "mix",
    goal: sellingPrice === undefined ? "cost" : "profit",
    plainGoods: false,
    hasSuppliers: true,
    materials,
    offers: materials.map((material) => ({
      supplier: `Supplier of ${material}`,
      material,
      price: parameters.price.get(material) ?? NaN,
      capacity: Infinity,
      place: parameters.at("price", material),
    })),
    plants: [plant],
    retailers: [{ name: "Market", demand: usableAmount(divisible, demand), place: parameters.at("demand") }],
    routes: [{ plant: 0, retailer: 0, cost: transportCost }],
  };
  const kept = decidedLanes(network, fixed);
  return withSettings({ ...network, laneMinimums: [], laneCapacities: [], fixed: kept }, parameters, units, [
    ...materials.flatMap((material) => checkLines(parameters, material)),
    ...behaviours.flatMap((each) => checkProcess(each, (field) => parameters.at(field, each.material))),
    ...checkTimed(behaviours, [parameters], 'a line Manufacturing time for material "…" for each material'),
    ...[...parameters.price].flatMap(([material, price]) =>
      checkPrice(price, `The cost of material ${material}`, parameters.at("price", material)),
    ),
    ...checkPrice(sellingPrice, "The selling price", parameters.at("sellingPrice")),
    ...(divisible ? [] : checkWhole([parameters], [...fixed, ...proposal])),
    ...checkFixed(kept),
  ]);
}
