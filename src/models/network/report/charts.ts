import type { Label } from "../../../tables/declaration";
import { sum, tidy } from "../../shared/numbers";
import type { Chart, Series } from "../../presentation";
import type { Ledger, PlantAccount } from "../audit/ledger";
import type { Problem } from "../problem";
import { inUnits, unitsByMaterial, unitsFormat } from "./totals";

const MOST_SERIES = 8;
const MOST_CATEGORIES = 30;

interface Group<Item> {
  readonly name: string;
  readonly items: readonly Item[];
}

/** Each item alone, but for the tail of a long list. */
function grouped<Item>(items: readonly Item[], most: number, nameOf: (item: Item) => Label): Group<Item>[] {
  const alone = items.length > most ? most - 1 : most;
  const groups = items.slice(0, alone).map((item) => ({ name: String(nameOf(item)), items: [item] }));
  return items.length > most ? [...groups, { name: "Other", items: items.slice(alone) }] : groups;
}

const columnsOf = (problem: Problem, valueTitle: string) =>
  ({ kind: "column", valueTitle: inUnits(problem, valueTitle), format: unitsFormat(problem) }) as const;

/** Each plant alone, or of many, those that ship most. */
function plantGroups(accounts: readonly PlantAccount[]): Group<PlantAccount>[] {
  const sorted =
    accounts.length > MOST_CATEGORIES ? [...accounts].sort((a, b) => b.shipped - a.shipped) : accounts;
  return grouped(sorted, MOST_CATEGORIES, ({ plant }) => plant.name);
}

/** Of plain goods, with the capacity that is left where there is a limit. */
function shipments(problem: Problem, ledger: Ledger): Chart {
  const { plants } = ledger;
  const groups = plantGroups(
    plants.length > MOST_CATEGORIES && plants.some(({ shipped }) => shipped > 0)
      ? plants.filter(({ shipped }) => shipped > 0)
      : plants,
  );
  const series = (name: string, of: (account: PlantAccount) => number): Series => ({
    name,
    style: "bar",
    values: groups.map(({ items }) => sum(items, of)).map((units) => (units < Infinity ? tidy(units) : null)),
  });
  const spare = series("Spare capacity", ({ plant, shipped }) => plant.capacity - shipped);
  return {
    ...columnsOf(problem, "Units"),
    title: "Shipments to retailers",
    categoryTitle: "From",
    categories: groups.map((group) => group.name),
    series: [
      series("Shipped", ({ shipped }) => shipped),
      ...(spare.values.some((units) => units !== null) ? [spare] : []),
    ],
  };
}

function goodAndScrap(problem: Problem, { plants: [{ made }] }: Ledger): Chart {
  const lineOf = new Map(made.map((line) => [line.process.material, line]));
  const usedFirst = [...problem.materials].sort((a, b) => Number(lineOf.has(b)) - Number(lineOf.has(a)));
  const groups = grouped(usedFirst, MOST_CATEGORIES, (material) => material);
  const series = (name: string, share: (defectRate: number) => number): Series => ({
    name,
    style: "bar",
    values: groups.map(({ items }) => {
      const lines = items.flatMap((material) => lineOf.get(material) ?? []);
      return tidy(sum(lines, ({ process, units }) => units * share(process.defectRate)));
    }),
  });
  return {
    ...columnsOf(problem, "Units made"),
    title: "Material mix",
    categoryTitle: "Material",
    categories: groups.map((group) => group.name),
    series: [series("Good", (defectRate) => 1 - defectRate), series("Scrap", (defectRate) => defectRate)],
  };
}

function mixByPlant(problem: Problem, ledger: Ledger): Chart {
  const plants = plantGroups(ledger.plants);
  const used = [...unitsByMaterial(ledger).keys()];
  const series = grouped(used.length > 0 ? used : problem.materials, MOST_SERIES, (material) => material).map(
    ({ name, items }): Series => {
      const members = new Set(items);
      const unitsAt = ({ made }: PlantAccount) =>
        sum(made, ({ process, units }) => (members.has(process.material) ? units : 0));
      return { name, style: "bar", values: plants.map((group) => sum(group.items, unitsAt)) };
    },
  );
  const categories = plants.map((group) => group.name);
  return {
    ...columnsOf(problem, "Units made"),
    title: "Material mix by plant",
    categoryTitle: "Plant",
    categories,
    series,
  };
}

/** Beside sales, costs hang below the axis, so that a loss reads as well as a profit. */
function objectiveParts({ goal, currency }: Problem, { parts, profit }: Ledger): Chart {
  const bars = goal === "profit" ? [...parts, { label: "Profit", value: profit }] : parts;
  const kindOf = (label: string) => (label === "Sales" || label === "Profit" ? label : "Costs");
  return {
    title: goal === "profit" ? "Profit parts" : "Cost parts",
    kind: "column",
    categoryTitle: "Part",
    valueTitle: currency ? `Amount (${currency})` : "Amount",
    format: "money",
    categories: bars.map((bar) => bar.label),
    series: [...new Set(bars.map(({ label }) => kindOf(label)))].map((name) => ({
      name,
      style: "bar",
      values: bars.map(({ label, value }) => (kindOf(label) === name ? value : null)),
    })),
  };
}

export function chartsOf(problem: Problem, ledger: Ledger): Chart[] {
  const flows = problem.plainGoods ? shipments : ledger.plants.length === 1 ? goodAndScrap : mixByPlant;
  return [flows(problem, ledger), ...(ledger.parts.length > 1 ? [objectiveParts(problem, ledger)] : [])];
}
