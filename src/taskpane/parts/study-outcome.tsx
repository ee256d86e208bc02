import { useEffect, useRef } from "react";
import { Charts } from "../charts/charts";
import type { StudyJob } from "../state/model-jobs";
import { useSentence, useServices } from "../state/services";
import { useStore } from "../state/store";
import { Section, useLayout } from "./layout";
import { Messages } from "./messages";
import { Running, WritingStatus } from "./running";
import { Views } from "./view-table";

/** A comparison or a sweep, from its start to its charts. */
export function StudyOutcome({ job }: { job: StudyJob }) {
  const layout = useLayout();
  const say = useSentence();
  const { numbers } = useServices();
  const { running, progress, outcome: study, faults, writing } = useStore(job);
  const place = useRef<HTMLDivElement>(null);

  // It lies below the buttons that start it, often out of sight.
  const shown = running ?? study ?? faults.at(0);
  const seen = useRef(shown);
  useEffect(() => {
    if (shown !== seen.current) place.current?.scrollIntoView?.({ block: "nearest" });
    seen.current = shown;
  }, [shown]);

  if (!shown) return null;
  const count = (value: number) => numbers.show(value, "count");
  return (
    <div ref={place} className={layout.stack} role="group" aria-label="Study">
      {running && (
        <Running
          label={progress ? `Solved ${count(progress.done)} of ${count(progress.total)}…` : "Starting…"}
          share={progress && progress.done / Math.max(progress.total, 1)}
          startedAt={running.startedAt}
          onStop={() => job.stop()}
        />
      )}
      <Messages messages={faults} urgent />
      {study && (
        <Section title={study.title}>
          <p role="status" className={layout.text}>
            {say(study.headline)}
          </p>
          <Messages messages={study.messages} />
          <WritingStatus writing={writing} onRetry={() => void job.write()} />
          <Charts charts={study.charts} />
          <Views views={study.views} />
        </Section>
      )}
    </div>
  );
}
