import { wrap, type Endpoint } from "comlink";
import type { WorkerEvents } from "./pool";
import type { Service } from "./service";
import type { Update } from "../state";

/** Updates travel beside Comlink's calls, since a busy worker can post but cannot wait for a reply. */
export interface UpdateMessage {
  readonly update: Update;
}

export function connect(endpoint: Endpoint, events: WorkerEvents): Service {
  endpoint.addEventListener("message", (event) => {
    const { update } = (event as MessageEvent<Partial<UpdateMessage>>).data;
    if (update) events.onUpdate(update);
  });
  return wrap<Service>(endpoint);
}
