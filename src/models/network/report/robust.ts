import { note, warning, type Message } from "../../../tables/message";
import { sum } from "../../shared/numbers";
import { percent } from "../../shared/words";
import type { Fact, Format, Shown, View } from "../../presentation";
import { ledgerOf, turnoverOf, type Ledger } from "../audit/ledger";
import type { Bounded, Plan } from "../plan";
import type { Problem } from "../problem";
import { isRobust, shippable } from "../quantities";
import { fillRateOf, hoursUsed, unitsByMaterial, unitsFormat, unitsOfMaterial } from "./totals";

/** As close to its bound as a plan must be to count as proven. */
const PROOF_TOLERANCE = 1e-8;

interface Side {
  readonly ledger: Ledger;
  /** Relative to the profit. Infinity when nothing is proven. */
  readonly gap: number;
}

function sideOf(ledger: Ledger, { bound }: Bounded): Side {
  const room = bound - ledger.profit;
  const proven = room <= PROOF_TOLERANCE * Math.max(Math.abs(ledger.profit), turnoverOf(ledger) / 100);
  return { ledger, gap: proven ? 0 : room / Math.abs(ledger.profit) };
}

const objectiveOf = ({ goal }: Problem, { ledger }: Side) =>
  goal === "cost" ? 0 - ledger.profit : ledger.profit;

function proofOf({ gap }: Side): string {
  if (gap === 0) return "optimal";
  return Number.isFinite(gap) ? `within ${percent(gap)} of the best` : "not proven";
}

/** Production stays as planned, and each plant ships as much of its plan as it has good units for. */
function worstFillRate(problem: Problem, { ledger }: Side): number {
  const units = sum(ledger.plants, ({ shipped, worstGood }) =>
    Math.min(shipped, shippable(problem, worstGood)),
  );
  return fillRateOf(problem, units);
}

/** A difference of two profits has fewer good digits than either. */
function priceOf(robust: Side, nominal: Side): number {
  const scale = 10 ** (13 - Math.ceil(Math.log10(turnoverOf(nominal.ledger) || 1)));
  return Math.round((nominal.ledger.profit - robust.ledger.profit) * scale) / scale + 0;
}

function viewOf(problem: Problem, robust: Side, nominal: Side | undefined): View {
  type Line = readonly [label: string, format: Format, robust: Shown, nominal: Shown];
  const line = (label: string, format: Format, of: (side: Side) => Shown): Line => [
    label,
    format,
    of(robust),
    nominal ? of(nominal) : "",
  ];
  const [robustUnits, nominalUnits] = [robust, nominal].map((side) => side && unitsByMaterial(side.ledger));
  const lines: Line[] = [
    line(problem.goal === "cost" ? "Total cost" : "Profit", "money", (side) => objectiveOf(problem, side)),
    ["Price of robustness", "money", nominal ? priceOf(robust, nominal) : "", ""],
    line("Fill rate as planned", "percent", ({ ledger }) => fillRateOf(problem, sum(ledger.delivered))),
    line("Fill rate in the worst case", "percent", (side) => worstFillRate(problem, side)),
    line("Hours used", "quantity", ({ ledger }) => hoursUsed(ledger)),
    ...problem.materials.map((material): Line => [
      unitsOfMaterial(problem, material),
      unitsFormat(problem),
      robustUnits?.get(material) ?? 0,
      nominalUnits ? (nominalUnits.get(material) ?? 0) : "",
    ]),
    ["Proof", "text", proofOf(robust), nominal ? proofOf(nominal) : "not solved"],
  ];
  if (!isRobust(problem)) lines.push(["No defect rate may rise", "text", "same plan", "same plan"]);
  return {
    name: "robust",
    title: "The robust plan beside the nominal one",
    columns: [
      { header: "Item", format: "text" },
      { header: "Robust plan", format: "precise" },
      { header: "Nominal plan", format: "precise" },
    ],
    rows: lines.map(([label, , ...values]) => [label, ...values]),
    rowFormats: lines.map(([, format]) => format),
  };
}

function doubtsAbout(problem: Problem, robust: Side, nominal: Side): Message[] {
  if (nominal.gap > problem.search.accepted + 10 * PROOF_TOLERANCE) {
    const text =
      `The nominal plan is ${proofOf(nominal)}, so the price of robustness may be higher than shown. ` +
      `Raise Time limit to search on.`;
    return [warning(text)];
  }
  const text =
    "The price of robustness compares plans that are not both proven best. Set Gap to 0 for proof.";
  return nominal.gap > 0 || robust.gap > 0 ? [note(text)] : [];
}

export interface Robustness {
  readonly view: View;
  readonly facts: readonly Fact[];
  readonly messages: readonly Message[];
}

export function compareWithNominal(problem: Problem, plan: Plan, ledger: Ledger): Robustness {
  const robust = sideOf(ledger, plan);
  if (!isRobust(problem)) return { view: viewOf(problem, robust, robust), facts: [], messages: [] };
  if (!plan.nominal) return { view: viewOf(problem, robust, undefined), facts: [], messages: [] };
  const nominal = sideOf(ledgerOf(problem, plan.nominal), plan.nominal);
  return {
    view: viewOf(problem, robust, nominal),
    facts: [
      { label: `Nominal ${problem.goal}`, value: objectiveOf(problem, nominal), format: "money" },
      { label: "Price of robustness", value: priceOf(robust, nominal), format: "money", tracked: true },
      {
        label: "Worst-case fill rate of the nominal plan",
        value: worstFillRate(problem, nominal),
        format: "percent",
        tracked: true,
      },
    ],
    messages: doubtsAbout(problem, robust, nominal),
  };
}
