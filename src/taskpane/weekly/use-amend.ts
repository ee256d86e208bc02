import type { Model } from "../../models/model";
import type { Message } from "../../tables/message";
import type { Done } from "../state/model-jobs";
import { useEdit } from "../state/requests";
import { useServices } from "../state/services";

/** Changes the model's tables and solves again. A failure is shown where the user is, and a success above the new plan. */
export function useAmend(model: Model) {
  const jobs = useServices().jobsOf(model);
  const editing = useEdit();
  return {
    busy: editing.busy,
    faults: editing.messages,
    run: (work: () => Promise<readonly Message[]>, done: Omit<Done, "messages">) =>
      editing.run(async () => {
        const messages = await work();
        void jobs.solve({ after: { ...done, messages } });
      }),
  };
}
