import { CommanderError } from "commander";
import { error, hasErrors, messagesOf, type Message } from "../tables/message";
import type { Outcome } from "./outcome";
import { program } from "./program";
import { failureReport } from "./report";
import { harmless, jsonText, messagesText } from "./text";
import { EXIT, UsageError } from "./usage";

/** Runs a command line, and gives the exit code. */
export async function run(words: readonly string[]): Promise<number> {
  // Read before parsing, so that a line that does not parse still gets its answer in JSON.
  const json = words.includes("--json");
  const print = (stream: NodeJS.WriteStream, text: string) => void (text && stream.write(`${text}\n`));
  let code: number = EXIT.success;

  function show(outcome: Outcome): void {
    code = outcome.succeeded ? EXIT.success : EXIT.failure;
    if (json && outcome.json) return print(process.stdout, jsonText({ results: outcome.json() }));
    print(process.stdout, outcome.text());
    const { path, messages = [] } = outcome.written ?? {};
    print(process.stderr, messagesText(messages));
    if (path !== undefined && !hasErrors(messages)) print(process.stdout, `Wrote ${harmless(path)}`);
  }

  function fail(messages: readonly Message[]): void {
    if (json) print(process.stdout, jsonText({ results: [failureReport(messages)] }));
    else print(process.stderr, messagesText(messages));
  }

  try {
    await program(show).parseAsync(words, { from: "user" });
    return code;
  } catch (thrown) {
    if (!(thrown instanceof CommanderError)) {
      fail(messagesOf(thrown));
      return thrown instanceof UsageError ? EXIT.usage : EXIT.failure;
    }
    if (thrown.exitCode === 0) return EXIT.success;
    const reason =
      thrown.code === "commander.help" ? "name a command" : thrown.message.replace(/^error: |\.$/g, "");
    fail([error(`${reason.replace("\n", " ")}. See "lotwise --help".`)]);
    return EXIT.usage;
  }
}
