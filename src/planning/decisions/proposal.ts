import type { Format, Shown, View } from "../../models/presentation";
import { maxBy, tidy } from "../../models/shared/numbers";
import { counted } from "../../models/shared/words";
import { describeMessage, note, type Message } from "../../tables/message";
import { extended, gainOver, improvement, money, objectiveTitle } from "../result";
import type { Result, Verdict } from "../types";
import { differences } from "./rows";

const partOf = ({ parts }: Result, label: string) => parts.find((part) => part.label === label)?.value ?? 0;
const partLabels = (...results: Result[]) => [
  ...new Set(results.flatMap(({ parts }) => parts.map(({ label }) => label))),
];

function comparison(best: Result, own: Result, dropsFixed: boolean): string {
  if (best.objective === null) return dropsFixed ? "It does not keep your fixed decisions." : "";
  const gain = gainOver(own, best);
  if (gain === 0) return best.status === "optimal" ? "No plan is better." : "This one is no better.";
  if (gain < 0) {
    const reason = dropsFixed ? "keeps your fixed decisions" : "is not proven the best";
    return `It is better by ${money(-gain, best)} than this one, which ${reason}.`;
  }
  const gainIn = (label: string) => improvement(best.goal, partOf(own, label), partOf(best, label));
  const greatest = maxBy(partLabels(best, own), gainIn);
  const where = `${gainIn(greatest) > gain / 2 ? "mostly" : "first of all"} in ${greatest.toLowerCase().replace(/cost$/, "costs")}`;
  return `This one ${best.goal === "cost" ? "saves" : "adds"} ${money(gain, best)}, ${where}.`;
}

function headlineOf(best: Result, own: Result, errors: readonly Message[], dropsFixed: boolean): string {
  if (own.objective !== null) {
    return `Your plan ${best.goal === "cost" ? "costs" : "earns"} ${money(own.objective, best)}. ${comparison(best, own, dropsFixed)}`.trim();
  }
  const first = errors.length > 0 ? errors[0].text : "";
  if (own.status !== "infeasible") return `Your plan was not priced. ${first}`.trim();
  return `Your plan breaks ${errors.length > 1 ? counted(errors.length, "rule") : "a rule"}. ${first}`;
}

function viewOf(best: Result, own: Result, { feasible, headline, broken }: Verdict): View {
  const lines: { cells: Shown[]; format: Format }[] = [];
  const add = (label: string, format: Format, yours: Shown, ours: Shown, remark = "") => {
    const difference =
      typeof yours === "number" && typeof ours === "number" ? tidy(tidy(yours) - tidy(ours)) : "";
    lines.push({ cells: [label, yours, ours, difference, remark], format });
  };
  add(objectiveTitle(best.goal), "money", own.objective ?? "", best.objective ?? "", headline);
  for (const label of feasible ? partLabels(best, own) : []) {
    add(label, "money", partOf(own, label), best.objective === null ? "" : partOf(best, label));
  }
  for (const message of broken)
    add(own.status === "infeasible" ? "Broken rule" : "To mend", "text", "", "", describeMessage(message));
  if (own.decisionTable && best.decisionTable) {
    const { header, format } = best.decisionTable.columns[best.decisionTable.columns.length - 1];
    for (const { name, first, second } of differences(own.decisionTable, best.decisionTable)) {
      add(name, format, first, second, header);
    }
  }
  return {
    name: "proposal",
    title: "Your plan beside this one",
    columns: [
      { header: "Item", format: "text" },
      { header: "Your plan", format: "precise", weight: "decision" },
      { header: "This plan", format: "precise", weight: "decision" },
      { header: "Difference", format: "precise" },
      { header: "Remark", format: "text", weight: "detail" },
    ],
    rows: lines.map(({ cells }) => cells),
    rowFormats: lines.map(({ format }) => format),
  };
}

/**
 * Sets the proposal, priced as `own`, beside the best plan, which it does not change. With `dropsFixed`, it does better
 * than any plan can that keeps the fixed decisions.
 */
export function withProposal(best: Result, own: Result, table: string, dropsFixed: boolean): Result {
  if (best.status === "invalid") return best;
  const said = new Set(best.messages.map(describeMessage));
  const fresh = own.messages.filter((message) =>
    message.severity === "error"
      ? own.objective === null
      : message.table === table && !said.has(describeMessage(message)),
  );
  const errors = fresh.filter(({ severity }) => severity === "error");
  // The best plan stands whatever is wrong with the proposal, so nothing here is an error of the result.
  const asWarning = (message: Message): Message =>
    message.severity === "error"
      ? { ...message, severity: "warning", text: `In your plan: ${message.text}` }
      : message;
  const verdict: Verdict = {
    feasible: own.objective !== null,
    objective: own.objective,
    headline: headlineOf(best, own, errors, dropsFixed),
    broken: errors.map(asWarning),
  };
  return extended(
    { ...best, proposal: verdict, views: [...best.views, viewOf(best, own, verdict)] },
    [
      {
        label: "Your plan",
        value: own.objective ?? (own.status === "infeasible" ? "breaks a rule" : "not priced"),
        format: "money",
      },
    ],
    [...fresh.map(asWarning), ...(verdict.feasible ? [note(verdict.headline, { table })] : [])],
  );
}
