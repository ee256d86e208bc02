import type { Context, Model } from "../models/model";
import { DEFAULT_SECONDS, type Search } from "../models/search";
import type { Engine } from "../solver/engine";
import type { EngineLoader } from "../solver/load";
import { LIMITS } from "../tables/limits";
import { figure, Refusal, warning, type Message } from "../tables/message";
import { brokenRules } from "./decisions/broken-rules";
import { explainWithFixed } from "./decisions/release";
import { standingPlan } from "./decisions/standing";
import { testLimits } from "./limits";
import { prepare, type Prepared } from "./prepare";
import { conclude, failure } from "./result";
import { audit, goalOf, search, tieBroken, type Audited } from "./search";
import { initialState, type Draft, type State, type Update } from "./state";
import type { Request, Result } from "./types";

const EXACT: Search = { aim: 0, accepted: 0, seconds: DEFAULT_SECONDS, solver: "auto" };
const BOUND_INTERVAL_SECONDS = 0.1;
/** The reason for having no plan is worth a moment past the limit. */
const LEAST_EXPLAINING_SECONDS = 0.5;

/** A search that ends with less than this share of its time left was ended by the clock. */
const LAST_SHARE = 0.05;

/** Of the time that is left, what may be spent on choosing among plans of the same cost. */
const TIE_SHARE = 0.5;

const now = () => performance.now() / 1000;

function draftOf(model: Model, problem: unknown, { plan, objective, parts }: Audited): Draft {
  const presentation = model.present(problem, plan);
  for (const { name, rows } of presentation.views) {
    if (rows.length > LIMITS.resultRows) {
      throw new Refusal(
        `The ${name} view has ${figure(rows.length, 0)} rows, and the limit on result rows is ` +
          `${figure(LIMITS.resultRows, 0)}. Split the problem into parts.`,
      );
    }
    if (rows.some((row) => row.some((cell) => typeof cell !== "string" && !Number.isFinite(cell)))) {
      throw new Error(`The ${name} view holds a value that is not a number.`);
    }
  }
  return { ...presentation, objective, parts };
}

function contextFor(engine: Engine | undefined, gap: number, seconds: number): Context {
  const deadline = now() + seconds;
  return {
    get engine() {
      if (!engine) throw new Error("This model declares no search, so it has no engine.");
      return engine;
    },
    gap,
    secondsLeft: () => Math.max(0, deadline - now()),
  };
}

/** Reads, solves, audits and presents, on this thread. `report` hears of each step as it is made. */
export async function runModel(
  model: Model,
  request: Request,
  loadEngine: EngineLoader,
  report: (update: Update) => void = () => undefined,
): Promise<Result> {
  let state: State = initialState(model.name);
  let started = now();
  const elapsed = () => now() - started;
  const update = (change: Update) => {
    state = { ...state, ...change };
    report(change);
  };
  const say = (messages: readonly Message[]) => update({ messages: [...state.messages, ...messages] });

  function price(
    { problem, proposal }: Prepared,
    { aim, seconds }: Search,
    engine: Engine | undefined,
  ): void {
    if (proposal.length === 0)
      throw new Refusal(`${model.tables.proposal.name} has no rows. Enter your plan in it.`);
    update({ phase: "solving", allowance: seconds });
    const { plan, faults = [] } = model.complete?.(problem, proposal, contextFor(engine, aim, seconds)) ?? {};
    const audited = plan === undefined ? undefined : audit(model, problem, plan);
    const broken = brokenRules(model.tables.proposal, proposal, [...faults, ...(audited?.faults ?? [])]);
    say(broken);
    if (broken.length > 0) update({ verdict: "infeasible" });
    else
      update(
        audited
          ? { draft: draftOf(model, problem, audited), verdict: "heuristic" }
          : { verdict: "out of time" },
      );
  }

  function solve(prepared: Prepared, { aim, accepted, seconds }: Search, engine: Engine | undefined): void {
    const { problem, restate } = prepared;
    const within = (allowed: number) => contextFor(engine, aim, allowed);
    const left = () => Math.max(0, seconds - elapsed());
    let shown: Audited | undefined;
    let boundSentAt = -Infinity;
    const onPlan = (best: Audited) => {
      if (best !== shown) update({ draft: draftOf(model, problem, (shown = best)) });
    };
    const onBound = (bound: number) => {
      if (now() - boundSentAt < BOUND_INTERVAL_SECONDS) return;
      boundSentAt = now();
      update({ bound });
    };

    update({ phase: "solving", accepted, allowance: left() });
    const standing = standingPlan(model, problem, request, within(left()));
    const findings = search(model, problem, within(left()), { onPlan, onBound }, standing);
    const { kind, bound } = findings;
    let { best } = findings;
    if (best) onPlan(best);
    const ended = left() > LAST_SHARE * seconds ? "searched" : "out of time";
    update({ bound, verdict: kind === "plan" || kind === "out of time" ? ended : kind });
    // A plan that was acted on has won its ties already.
    if (best && best.plan !== standing && left() > 0)
      onPlan((best = tieBroken(model, problem, best, within(TIE_SHARE * left()))));

    if (kind === "infeasible") {
      const allowance = Math.max(left(), LEAST_EXPLAINING_SECONDS);
      update({ phase: "explaining", allowance });
      const { secondsLeft } = within(allowance);
      say(explainWithFixed(model, prepared, (share) => within(share * secondsLeft())).map(restate));
    } else if (!best && ended === "searched") {
      say(model.advise?.(problem, within(left())).map(restate) ?? []);
    } else if (best && request.limits) {
      update({ phase: "testing limits", allowance: seconds });
      const time = { secondsLeft: within(seconds).secondsLeft, usualSeconds: elapsed() };
      testLimits(model, problem, { ...findings, best }, within, time, (limits) => update({ limits }));
    }
  }

  try {
    const prepared = prepare(model, request);
    const { problem, messages, units } = prepared;
    update({
      goal: problem === undefined ? model.objective : goalOf(model, problem),
      currency: units?.currency,
      messages,
    });
    if (problem === undefined) return conclude({ ...state, verdict: "invalid" }, elapsed());

    const settings = model.search?.(problem);
    const loading = now();
    const engine = settings && (await loadEngine(settings.solver));
    started += now() - loading;
    if (engine?.name === "javascript" && settings?.solver === "auto") {
      say([warning("WebAssembly did not load, so the JavaScript solver ran. It suits small models only.")]);
    }
    (request.task === "proposal" ? price : solve)(prepared, settings ?? EXACT, engine);
  } catch (thrown) {
    say(thrown instanceof Refusal ? thrown.messages : [failure(thrown)]);
    state = { ...state, draft: undefined, verdict: thrown instanceof Refusal ? "invalid" : "error" };
  }
  return conclude(state, elapsed());
}
