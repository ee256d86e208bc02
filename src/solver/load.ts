import type { InitOptions } from "highs";
import { messagesOf, Refusal } from "../tables/message";
import type { Engine } from "./engine";
import { highsEngine } from "./highs";

export type EngineLoader = (choice: "auto" | Engine["name"]) => Promise<Engine>;

/** HiGHS loads once. After a failure, the next call tries again. `options` say where its WebAssembly is. */
export function engineLoader(options?: InitOptions): EngineLoader {
  let highs: Promise<Engine> | undefined;
  const loadHighs = async () => highsEngine(await (await import("highs")).default({ ...options }));

  return async (choice) => {
    if (choice !== "javascript") {
      try {
        return await (highs ??= loadHighs());
      } catch (thrown) {
        highs = undefined;
        if (choice === "highs") {
          const reason = messagesOf(thrown)[0].text;
          throw new Refusal(
            `HiGHS could not load (${reason}). Set Solver to auto to solve without WebAssembly.`,
          );
        }
      }
    }
    return (await import("./javascript")).javascriptEngine;
  };
}

/** For where the `highs` package can find its own files. */
export const loadEngine: EngineLoader = engineLoader();
