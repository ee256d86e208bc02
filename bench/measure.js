const { spawn } = require("node:child_process");
const { once } = require("node:events");
const path = require("node:path");
const readline = require("node:readline");
const { peakMemory } = require("./memory");

/** A solver that is still running this long after the cap is killed. */
const GRACE_SECONDS = 3;
const MEMORY_POLL_MS = 20;

const now = () => performance.now() / 1000;

function start(command, args, onLine) {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "inherit"] });
  readline.createInterface({ input: child.stdout }).on("line", onLine);
  return child;
}

/** Waits for a process, and fills in its memory and how it ended. It is given `cap` seconds once it is running. */
async function watch(child, findings, cap) {
  let deadline;
  const timer = setInterval(() => {
    findings.memory = peakMemory(child.pid) ?? findings.memory;
    if (findings.running) deadline ??= now() + cap + GRACE_SECONDS;
    if (now() > deadline) child.kill("SIGKILL");
  }, MEMORY_POLL_MS);
  try {
    const [code, signal] = await once(child, "close");
    if (child.killed) findings.status = "killed at the cap";
    else if (code !== 0) findings.failure = `The process ended with ${signal ?? code}.`;
  } catch (thrown) {
    findings.failure = thrown.message;
  }
  clearInterval(timer);
  return findings;
}

function inNode(job) {
  const findings = {};
  const args = [path.join(__dirname, "child.js"), JSON.stringify(job)];
  const child = start(process.execPath, args, (line) => {
    if (line.startsWith("{")) Object.assign(findings, JSON.parse(line));
  });
  return watch(child, findings, job.cap);
}

/** What one line of CBC's log tells. It always minimises, and only its closing lines have the model's own sign. */
function readCbcLine(line, maximise) {
  const number = (pattern, sign = 1) => {
    const value = Number(pattern.exec(line)?.[1]);
    return Math.abs(value) < 1e49 ? sign * value : undefined;
  };
  const sign = maximise ? -1 : 1;
  const outcome = /^Result - (.*)|^Problem is (infeasible)/.exec(line);
  const found = {
    objective:
      number(/(?:Integer solution of|Solution found of) (\S+)/, sign) ?? number(/^Objective value:\s+(\S+)/),
    bound: number(/best possible ([^\s)]+)/, sign) ?? number(/^(?:Lower|Upper) bound:\s+(\S+)/),
    outcome: outcome?.[1] ?? outcome?.[2],
  };
  return Object.fromEntries(Object.entries(found).filter(([, value]) => value !== undefined));
}

/** Times the whole process: CBC reads its file and solves, on one thread. Writing the file is not counted. */
async function inCbc(job) {
  const lpFile = `${job.file}.lp`;
  const { gap, maximise, failure } = await inNode({ ...job, lpFile });
  if (failure) return { failure };
  const findings = { running: true };
  const began = now();
  const options = ["-ratioGap", gap, "-timeMode", "elapsed", "-seconds", job.cap, "-solve"].map(String);
  const child = start("cbc", [lpFile, ...options], (line) => {
    Object.assign(findings, readCbcLine(line, maximise));
    if (findings.objective !== undefined) findings.firstPlan ??= now() - began;
  });
  const { outcome = "" } = await watch(child, findings, job.cap);
  const reached = outcome.startsWith("Optimal");
  if (outcome === "Optimal solution found") findings.bound = findings.objective;
  const status = reached ? "within gap" : /infeasible/i.test(outcome) ? "infeasible" : "time limit";
  if (!outcome && !findings.status) findings.failure ??= "CBC gave no result.";
  return { status, ...findings, reached, seconds: now() - began };
}

/** `job` has a case's `file`, a `solver` or "growth", and a `cap`. `counted` is the time to the gap, or else the cap. */
async function measure(job) {
  const findings = await (job.solver === "cbc" ? inCbc(job) : inNode(job));
  const reached = Boolean(findings.reached) && findings.seconds <= job.cap;
  return { ...job, ...findings, reached, counted: reached ? findings.seconds : job.cap };
}

module.exports = { measure };
