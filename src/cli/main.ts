import { run } from "./run";

// A reader such as `head` may close the pipe early, which is no failure of ours.
process.stdout.on("error", (failure: NodeJS.ErrnoException) => {
  if (failure.code !== "EPIPE") throw failure;
});

void run(process.argv.slice(2)).then((code) => (process.exitCode = code));
