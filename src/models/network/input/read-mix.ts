import type { Records } from "../../../tables/declaration";
import { error, type Message } from "../../../tables/message";
import { mixTables } from "./mix-tables";
import { checkPrice, checkProcess, completeProblem, type Checked, type Process } from "../problem";

const FAMILIES = ["unitTime", "defectRate", "price", "deviation"] as const;

/** Table I is a network of one plant, one market, and a supplier for each material. */
export function readMix({ parameters }: Records<typeof mixTables>): Checked {
  const { demand, hours, hourCost, sellingPrice, transportCost } = parameters;
  const materials = [...new Set(FAMILIES.flatMap((family) => [...parameters[family].keys()]))];

  const missing = materials.flatMap((material) => {
    const absent = FAMILIES.filter((family) => family !== "deviation" && !parameters[family].has(material));
    const given = FAMILIES.find((family) => parameters[family].has(material)) ?? "unitTime";
    return absent.map((family): Message => {
      const line = `${mixTables.parameters.fields[family].name} material "${material}"`;
      const text = `There is no line for ${line}. Add it, or correct the material's name here.`;
      return error(text, parameters.at(given, material));
    });
  });

  const offers = materials.map((material) => ({
    supplier: `Supplier of ${material}`,
    material,
    price: parameters.price.get(material) ?? NaN,
    capacity: Infinity,
    place: parameters.at("price", material),
  }));
  const processes = materials.map((material, offer): Process => ({
    material,
    unitTime: parameters.unitTime.get(material) ?? NaN,
    defectRate: parameters.defectRate.get(material) ?? 0,
    deviation: parameters.deviation.get(material) ?? 0,
    sources: [{ offer, laneCost: transportCost }],
  }));
  return completeProblem(
    {
      form: "mix",
      materials,
      offers,
      plants: [{ name: "Plant", hours, hourCost, sellingPrice, processes, place: parameters.at("hours") }],
      retailers: [{ name: "Market", demand, place: parameters.at("demand") }],
      routes: [{ plant: 0, retailer: 0, cost: transportCost }],
    },
    parameters,
    [
      ...missing,
      ...processes.flatMap((process) =>
        checkProcess(process, (field) => parameters.at(field, process.material)),
      ),
      ...[...parameters.price].flatMap(([material, price]) =>
        checkPrice(price, `The cost of material ${material}`, parameters.at("price", material)),
      ),
      ...checkPrice(sellingPrice, "The selling price", parameters.at("sellingPrice")),
    ],
  );
}
