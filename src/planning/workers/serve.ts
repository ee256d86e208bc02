import { expose, type Endpoint } from "comlink";
import type { InitOptions } from "highs";
import { engineLoader } from "../../solver/load";
import type { UpdateMessage } from "./channel";
import { createService } from "./service";

/** The worker's side of the channel. */
export function serve(endpoint: Endpoint, highs: InitOptions): void {
  const service = createService(engineLoader(highs), (update) => {
    endpoint.postMessage({ update } satisfies UpdateMessage);
  });
  expose(service, endpoint);
}
