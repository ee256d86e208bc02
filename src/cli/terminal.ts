import { harmless } from "./text";
import { EXIT } from "./usage";

const ERASE_LINE = "\r\u001b[K";

export interface Running {
  /** Aborted by the first Ctrl-C. */
  readonly signal: AbortSignal;
  /** Sets what the progress line says. */
  report(text: string): void;
}

/** Runs long work with a progress line, if a person is watching, and lets Ctrl-C stop it with what it has. */
export async function withProgress<Done>(
  work: (running: Running) => Promise<Done>,
  screen: NodeJS.WriteStream = process.stderr,
): Promise<Done> {
  const stopping = new AbortController();
  const started = performance.now();
  let [latest, stoppedAt] = ["", Infinity];
  const draw = () => {
    if (!screen.isTTY || !latest) return;
    const line = `${harmless(latest)} (${Math.floor((performance.now() - started) / 1000)} s; Ctrl-C stops)`;
    screen.write(ERASE_LINE + line.slice(0, (screen.columns || 80) - 1));
  };
  // npm passes a Ctrl-C on to a process that has already had it, so one that follows at once is the same one.
  const interrupt = () => {
    if (performance.now() - stoppedAt > 500) process.exit(EXIT.interrupted);
    stoppedAt = Math.min(stoppedAt, performance.now());
    stopping.abort();
  };
  const clock = setInterval(draw, 100);
  process.on("SIGINT", interrupt);
  try {
    return await work({ signal: stopping.signal, report: (text) => void (latest = text) });
  } finally {
    clearInterval(clock);
    process.off("SIGINT", interrupt);
    if (screen.isTTY) screen.write(ERASE_LINE);
  }
}
