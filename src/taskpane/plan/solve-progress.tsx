import { money } from "../../planning/result";
import type { Progress } from "../../planning/types";
import type { Solved } from "../../workbook/service-types";
import { Quiet, useLayout } from "../parts/layout";
import { Running } from "../parts/running";
import type { Job } from "../state/job";
import { useSentence, useServices } from "../state/services";
import { useStore } from "../state/store";
import { gapInWords } from "./status";

const PHASES: Record<Progress["phase"], string> = {
  reading: "Reading the tables…",
  solving: "Solving…",
  explaining: "Finding why there is no plan…",
  "testing limits": "Trying each limit…",
};

export function SolveProgress({ job }: { job: Job<Solved, Progress> }) {
  const layout = useLayout();
  const say = useSentence();
  const { numbers } = useServices();
  const { running, progress } = useStore(job);
  if (!running) return null;
  const best = progress?.phase === "solving" ? progress.best : undefined;
  return (
    <Running
      label={PHASES[progress?.phase ?? "reading"]}
      startedAt={running.startedAt}
      onStop={() => job.stop()}
    >
      {best && best.objective !== null && (
        <>
          <span className={layout.strong}>
            Best {best.goal} so far: {say(money(best.objective, best))}
          </span>
          <span>{say(best.headline)}</span>
          <Quiet>{gapInWords(best, numbers)} Stop keeps this plan.</Quiet>
        </>
      )}
    </Running>
  );
}
