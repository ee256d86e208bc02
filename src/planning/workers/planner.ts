import { Refusal } from "../../tables/message";
import { solveBeside } from "../decisions/beside";
import { START_SECONDS } from "./job";
import { Pool, type Lease, type Spawn } from "./pool";
import type { Service } from "./service";
import { SharedSolves } from "./shared-solves";
import type { Planner } from "../types";

/** Each worker holds an engine and a model, so more would cost too much memory. */
const MOST_WORKERS = 4;

/** At least two workers, so that a long solve does not hold up a short one. */
export function createPlanner(spawn: Spawn, cores: number): Planner {
  const pool = new Pool(spawn, Math.min(Math.max(cores, 2), MOST_WORKERS));
  const solves = new SharedSolves(pool);
  // Short calls get a worker of their own, which never loads the engine and never waits for a solve.
  const helpers = new Pool(spawn, 1);

  function call<Value>(work: (service: Service) => Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      let lease: Lease | undefined;
      let watchdog: ReturnType<typeof setTimeout> | undefined;
      const end = (keep: boolean) => {
        clearTimeout(watchdog);
        lease?.release(keep);
        lease = undefined;
      };
      const fail = (reason: unknown) => {
        end(false);
        reject(reason instanceof Error ? reason : new Error(String(reason)));
      };
      helpers.request({
        onLease(given) {
          lease = given;
          watchdog = setTimeout(() => fail("The worker did not answer. Try again."), START_SECONDS * 1000);
          work(given.service).then((value) => {
            end(true);
            resolve(value);
          }, fail);
        },
        onUpdate: () => undefined,
        onCrash: fail,
      });
    });
  }

  return {
    solve: (request, control) => solveBeside(request, (...each) => solves.solve(...each), control),
    inspect: (request) => call((service) => service.inspect(request)),
    forecast: (request) => call((service) => service.forecast(request)),
    async export(request, format) {
      const text = await call((service) => service.export(request, format));
      if (typeof text !== "string") throw new Refusal(text);
      return text;
    },
    async amend(request, amendments) {
      const amended = await call((service) => service.amend(request, amendments));
      if (!("tables" in amended)) throw new Refusal(amended);
      return amended.tables;
    },
    entries: (request, table) => call((service) => service.entries(request, table)),
    warm: () => pool.warm(),
    dispose() {
      pool.dispose();
      helpers.dispose();
    },
  };
}
