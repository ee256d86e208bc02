import { Command, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json";
import { MODELS } from "../models";
import { AXIS_EXAMPLE } from "./commands/axis";
import { exampleCommand } from "./commands/example";
import { exportCommand } from "./commands/export";
import { forecastCommand } from "./commands/forecast";
import { ordersCommand } from "./commands/orders";
import type { Outcome } from "./outcome";
import { scenariosCommand } from "./commands/scenarios";
import { serveCommand } from "./commands/serve";
import { DEFAULT_PORT } from "./server";
import { solveCommand } from "./commands/solve";
import { compareCommand, sweepCommand } from "./commands/studies";
import { addTemplateOptions, templateCommand } from "./commands/template";

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

/** Taking the last of two would answer another question than the one that was asked. */
function once(value: string, earlier: string | undefined): string {
  if (earlier !== undefined) throw new InvalidArgumentError("Give this option once.");
  return value;
}

function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError("A port is from 0 to 65535.");
  return Number(text);
}

const OUT = ["--out <file>", "write a copy of the workbook with the results added", once] as const;
const JSON_OUTPUT = ["--json", "print JSON and nothing else, on failure too"] as const;
const SCENARIO = ["--scenario <name>", "apply a scenario from the Scenarios table", once] as const;
const SAVED = ["--saved <name>", "use saved inputs in place of the current ones", once] as const;

const overview = () => `
Models:
${MODELS.map(({ name, title }) => `  ${name.padEnd(10)}${title}`).join("\n")}

To begin:
  lotwise example book.xlsx
  lotwise solve book.xlsx --out result.xlsx

Exit codes: 0 success, 1 bad input or no plan, 2 wrong usage.`;

const SWEEP_HELP = `
An input is Table.Field, then [conditions] if only some rows change, then = to set,
*= to multiply or += to add, then the values as FROM:TO:STEP or A,B,C:
  --vary "${AXIS_EXAMPLE}"`;

/** `show` is given the outcome of the command that runs. Commander's own errors are thrown, not printed. */
export function program(show: (outcome: Outcome) => void): Command {
  const root = new Command("lotwise")
    .description(manifest.description)
    .version(manifest.version)
    .addHelpText("after", overview)
    .configureOutput({ outputError: () => undefined })
    .exitOverride();

  function onBook<Flags>(name: string, about: string, run: (path: string, flags: Flags) => Promise<Outcome>) {
    return root
      .command(name)
      .description(about)
      .argument("<book>", "an .xlsx workbook")
      .option("--model <name>", `only this model: ${MODELS.map((model) => model.name).join(", ")}`, once)
      .action(async (path: string, flags: Flags) => show(await run(path, flags)));
  }

  onBook("solve", "solve every model in a workbook, which is never changed", solveCommand)
    .option(...SCENARIO)
    .option(...SAVED)
    .option("--view <name>", "show this view, such as plan or summary; may be repeated", collect)
    .option("--limits", "also find what limits the plan, by solving again")
    .option(...OUT)
    .option(...JSON_OUTPUT);
  onBook("orders", "solve a purchase plan, and give the orders that are due now as CSV", ordersCommand)
    .option("--all", "also the orders that can wait")
    .option(
      "--out <file>",
      "write a .csv file, or an .xlsx copy with an order sheet for each supplier",
      once,
    );
  root
    .command("forecast")
    .description("forecast each item's demand from the sales in Purchase_History")
    .argument("<book>", "an .xlsx workbook")
    .option(...SCENARIO)
    .option(...SAVED)
    .option("--view <name>", "show this view, forecast or accuracy; may be repeated", collect)
    .option(...OUT)
    .option(...JSON_OUTPUT)
    .action(async (path: string, flags) => show(await forecastCommand(path, flags)));
  onBook("example", "write a workbook with the papers' examples", exampleCommand)
    .option("--history", "write the shop that plans from its sales history instead")
    .option("--force", "replace the file if it exists");
  addTemplateOptions(onBook("template", "write a workbook with empty tables to fill in", templateCommand));
  onBook("scenarios", "list scenarios, saved inputs and sweep presets", scenariosCommand).option(
    ...JSON_OUTPUT,
  );
  onBook("compare", "solve scenarios side by side with the current inputs", compareCommand)
    .option("--scenario <name>", "a scenario to compare; may be repeated (default: all)", collect)
    .option("--saved <name>", "saved inputs to compare; may be repeated", collect)
    .option(...OUT)
    .option(...JSON_OUTPUT);
  onBook("sweep", "solve again while one or two inputs vary", sweepCommand)
    .option("--vary <input>", "an input and its values; once or twice", collect)
    .option("--preset <name>", 'a ready-made sweep, as "lotwise scenarios" lists them', once)
    .option("--what-matters-most", "move each input by 10% each way")
    .option(...SCENARIO)
    .option(...SAVED)
    .option(...OUT)
    .option(...JSON_OUTPUT)
    .addHelpText("after", SWEEP_HELP);
  onBook("export", "write an integer model as LP or MPS, for another solver", exportCommand)
    .addOption(new Option("--format <format>", "by default as --out ends, or else lp").choices(["lp", "mps"]))
    .option(...SCENARIO)
    .option(...SAVED)
    .option("--out <file>", "write to this file in place of standard output", once);
  root
    .command("serve")
    .description("serve the add-in and its web page, to this computer only")
    .option("--port <number>", "the port; 0 takes any that is free", portNumber, DEFAULT_PORT)
    .option("--cert <file>", "a certificate for localhost, to serve HTTPS")
    .option("--key <file>", "the certificate's key")
    .action(async (flags) => show(await serveCommand(flags)));
  return root;
}
