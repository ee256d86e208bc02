import path from "node:path";
import { Worker as Thread } from "node:worker_threads";

/** A page's `Worker` class over threads, with a record of what it was asked. */
export function workersFor(window, workerData) {
  const live = new Set();
  const workers = {
    live,
    /** The requests to solve, in order. */
    solves: [],
    /** A solve that starts while this is set reports its progress but never its end, like a very long one. */
    endless: false,
    /** How many endless solves have not been ended. */
    running: () => [...live].filter(({ withheld }) => withheld).length,
    crash(message) {
      for (const worker of live) worker.fail(message);
    },
  };

  window.Worker = class extends window.EventTarget {
    constructor(url) {
      super();
      this.thread = new Thread(path.join(__dirname, "worker-thread.js"), {
        workerData: { ...workerData, url: String(url) },
      });
      this.thread.on("message", (data) => {
        if (!live.has(this) || (data.id && data.id === this.withheld)) return;
        this.dispatchEvent(new window.MessageEvent("message", { data }));
      });
      this.thread.on("error", ({ message }) => this.fail(message));
      live.add(this);
    }

    postMessage(message) {
      if (message.path?.[0] === "solve") {
        workers.solves.push(message.argumentList[0].value);
        if (workers.endless) this.withheld = message.id;
      }
      this.thread.postMessage(message);
    }

    fail(message) {
      this.dispatchEvent(new window.ErrorEvent("error", { message, cancelable: true }));
    }

    terminate() {
      live.delete(this);
      return this.thread.terminate();
    }
  };
  return workers;
}
