import { type Command, InvalidArgumentError, Option } from "commander";
import { MODELS } from "../../models";
import { messagesOf, Refusal } from "../../tables/message";
import { writeTemplate } from "../../workbook/template";
import {
  DEFAULT_PERIODS,
  namedSets,
  PERIOD_LENGTHS,
  type PeriodLength,
} from "../../workbook/template/members";
import { templateRules, templateTables } from "../../workbook/template/rules";
import { emptyXlsx } from "../../workbook/xlsx";
import { namedModel } from "../books";
import { checkNewBook } from "./example";
import { writeWhole } from "../files";
import type { Outcome } from "../outcome";
import { UsageError } from "../usage";

export interface TemplateFlags {
  readonly model?: string;
  readonly names?: Readonly<Record<string, string>>;
  readonly rule?: readonly string[];
  readonly bare?: boolean;
  readonly first: string;
  readonly length: PeriodLength;
  readonly periods: number;
  readonly unit?: string;
  readonly currency?: string;
  readonly force?: boolean;
}

function addNames(text: string, earlier: Readonly<Record<string, string>> = {}) {
  const [, list, names] = (/^([^=]+)=(.+)$/s.exec(text) ?? []) as (string | undefined)[];
  if (!list || !names) throw new InvalidArgumentError('Write it as supplier=3, or as "supplier=Hill,Vale".');
  return { ...earlier, [list]: names };
}

function choicesHelp(): string {
  const lines = MODELS.map((model) => {
    const rules = templateRules(model);
    const sets = namedSets(
      templateTables(
        model,
        rules.map(({ name }) => name),
      ),
    );
    return [
      `  ${model.name}`,
      `    names: ${sets.map(({ domain }) => domain).join(", ")}`,
      `    rules: ${rules.map(({ name, usual }) => (usual ? `${name}*` : name)).join(", ")}`,
    ];
  });
  return `\nWhat each model takes. Rules with a * are there unless you give --bare:\n${lines.flat().join("\n")}`;
}

export function addTemplateOptions(command: Command): Command {
  return command
    .option(
      "--names <list=names>",
      'a count or names, as in supplier=3 or "item=Flour,Sugar"; quote a name that has a comma; may be repeated',
      addNames,
    )
    .option("--rule <name>", "add a rule's columns; may be repeated", (rule, earlier: string[] = []) => [
      ...earlier,
      rule,
    ])
    .option("--bare", "leave out the usual rules")
    .option(
      "--first <period>",
      "the first period: a date such as 2027-01-04, or a number",
      DEFAULT_PERIODS.first,
    )
    .addOption(
      new Option("--length <span>", "how long a period is")
        .choices(PERIOD_LENGTHS)
        .default(DEFAULT_PERIODS.length),
    )
    .option("--periods <count>", "how many periods", Number, DEFAULT_PERIODS.count)
    .option("--unit <unit>", "what the goods are counted in, such as kg")
    .option("--currency <sign>", "such as £ or CHF")
    .option("--force", "replace the file if it exists")
    .addHelpText("after", choicesHelp);
}

export async function templateCommand(path: string, flags: TemplateFlags): Promise<Outcome> {
  const model = namedModel(flags.model);
  if (!model) throw new UsageError(`Give --model with one of ${MODELS.map(({ name }) => name).join(", ")}.`);
  await checkNewBook(path, flags.force);
  const usual = templateRules(model).filter((rule) => rule.usual && !flags.bare);
  const workbook = emptyXlsx();
  await writeTemplate(workbook, model, {
    ...flags,
    rules: [...usual.map(({ name }) => name), ...(flags.rule ?? [])],
    periods: { first: flags.first, length: flags.length, count: flags.periods },
  }).catch((thrown: unknown) => {
    // The workbook is empty, so only an option can be at fault.
    throw thrown instanceof Refusal ? new UsageError(messagesOf(thrown)) : thrown;
  });
  await writeWhole(path, await workbook.save());
  return { succeeded: true, text: () => "", written: { path, messages: [] } };
}
