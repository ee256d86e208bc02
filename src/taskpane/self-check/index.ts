import project from "../../../package.json";
import { MODELS } from "../../models";
import type { Planner } from "../../planning/types";
import { describeMessage, messagesOf } from "../../tables/message";
import { SCENARIOS } from "../../tables/scenarios/scenarios";
import { openWorkbookService } from "../../workbook/service";
import { officeWorkbook } from "../../workbook/office";
import { excelSeparators } from "../../workbook/office/separators";
import type { Check } from "./expectations";
import { hostChecks } from "./host-checks";
import { modelChecks } from "./model-checks";
import { openScratch } from "./scratch";

const NEWEST_API_TRIED = 30;

async function describeHost(): Promise<string[]> {
  const { diagnostics, requirements, displayLanguage } = Office.context;
  const versions = Array.from({ length: NEWEST_API_TRIED }, (_, index) => `1.${index + 1}`);
  const api = versions.filter((version) => requirements.isSetSupported("ExcelApi", version)).pop();
  const asked = Date.now();
  const marks = await excelSeparators();
  const waited = Date.now() - asked;
  const startup = await Office.addin.getStartupBehavior().catch(() => "unknown");
  return [
    `Lotwise ${project.version} self-check, ${new Date().toISOString()}`,
    `${diagnostics.host} ${diagnostics.version} on ${diagnostics.platform}, ExcelApi ${api}, ${displayLanguage}`,
    navigator.userAgent,
    `Numbers are written ${marks ? `1${marks.thousands}234${marks.decimal}5` : "as the language has them"}, a read took ${waited} ms, and loading with this workbook is ${startup}`,
    "",
  ];
}

/** Tries everything that Lotwise asks of Excel in scratch sheets, and removes them. Resolves to the report. */
export async function selfCheck(planner: Planner, onLine: (line: string) => void): Promise<string> {
  const lines: string[] = [];
  const tally = { passed: 0, failed: 0 };
  const say = (line: string) => {
    lines.push(line);
    onLine(line);
  };
  const warnings = new Set<string>();

  async function attempt([name, work]: Check): Promise<void> {
    try {
      say(`PASS ${name}: ${await work()}`);
      tally.passed++;
    } catch (thrown) {
      say(`FAIL ${name}: ${messagesOf(thrown).map(describeMessage).join(" ")}`);
      tally.failed++;
    }
    for (const warning of warnings) say(`NOTE ${warning}`);
    warnings.clear();
  }

  (await describeHost()).forEach(say);
  const tableNames = MODELS.flatMap(({ tables }) => Object.values(tables).map(({ name }) => name));
  const scratch = await openScratch(
    officeWorkbook((warning) => warnings.add(warning)),
    [...tableNames, SCENARIOS],
  );
  const service = openWorkbookService(scratch, planner);
  for (const check of hostChecks(scratch)) await attempt(check);
  for (const model of MODELS) {
    for (const [name, work] of modelChecks(model, scratch, service))
      await attempt([`${model.name}, ${name}`, work]);
  }
  const leftovers = `sheets and names that start with ${scratch.realName("")}`;
  await attempt([`Remove the ${leftovers}`, () => scratch.remove().then(() => "done")]);

  say("");
  say(
    tally.failed > 0
      ? `${tally.failed} failed, ${tally.passed} passed.`
      : `All ${tally.passed} checks passed.`,
  );
  return lines.join("\n");
}
