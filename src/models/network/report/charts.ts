import type { Label } from "../../../tables/declaration";
import { sum, tidy } from "../../shared/numbers";
import type { Chart, Series } from "../../presentation";
import type { Ledger, PlantAccount } from "../audit";
import type { Problem } from "../problem";
import { unitsByMaterial } from "./totals";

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

const UNITS = { kind: "column", valueTitle: "Units made", format: "count" } as const;

function goodAndScrap({ materials }: Problem, { plants: [{ made }] }: Ledger): Chart {
  const lineOf = new Map(made.map((line) => [line.process.material, line]));
  const usedFirst = [...materials].sort((a, b) => Number(lineOf.has(b)) - Number(lineOf.has(a)));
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
    ...UNITS,
    title: "Material mix",
    categoryTitle: "Material",
    categories: groups.map((group) => group.name),
    series: [series("Good", (defectRate) => 1 - defectRate), series("Scrap", (defectRate) => defectRate)],
  };
}

function mixByPlant({ materials }: Problem, ledger: Ledger): Chart {
  const accounts = [...ledger.plants];
  if (accounts.length > MOST_CATEGORIES) accounts.sort((a, b) => b.shipped - a.shipped);
  const plants = grouped(accounts, MOST_CATEGORIES, ({ plant }) => plant.name);
  const used = [...unitsByMaterial(ledger).keys()];
  const series = grouped(used.length > 0 ? used : materials, MOST_SERIES, (material) => material).map(
    ({ name, items }): Series => {
      const members = new Set(items);
      const unitsAt = ({ made }: PlantAccount) =>
        sum(made, ({ process, units }) => (members.has(process.material) ? units : 0));
      return { name, style: "bar", values: plants.map((group) => sum(group.items, unitsAt)) };
    },
  );
  const categories = plants.map((group) => group.name);
  return { ...UNITS, title: "Material mix by plant", categoryTitle: "Plant", categories, series };
}

/** Costs hang below the axis, so that a loss reads as well as a profit. */
function profitParts({ parts, profit }: Ledger): Chart {
  const bars = [...parts, { label: "Profit", value: profit }];
  const series = (name: string, holds: (bar: number) => boolean): Series => ({
    name,
    style: "bar",
    values: bars.map(({ value }, bar) => (holds(bar) ? value : null)),
  });
  return {
    title: "Profit parts",
    kind: "column",
    categoryTitle: "Part",
    valueTitle: "Amount",
    format: "money",
    categories: bars.map((bar) => bar.label),
    series: [
      series("Sales", (bar) => bar === 0),
      series("Costs", (bar) => bar > 0 && bar < parts.length),
      series("Profit", (bar) => bar === parts.length),
    ],
  };
}

export function chartsOf(problem: Problem, ledger: Ledger): Chart[] {
  return [(ledger.plants.length === 1 ? goodAndScrap : mixByPlant)(problem, ledger), profitParts(ledger)];
}
