import { useEffect, useRef } from "react";
import { Charts } from "../charts/charts";
import type { Studied, StudyJob } from "../state/model-jobs";
import { useQuery } from "../state/requests";
import { useSentence, useServices } from "../state/services";
import { useStore } from "../state/store";
import { Section, useLayout } from "./layout";
import { Messages } from "./messages";
import { OutOfDate } from "./out-of-date";
import { Running, WritingStatus } from "./running";
import { Views } from "../table/view-table";

function Findings({ job, studied: { study, isCurrent } }: { job: StudyJob; studied: Studied }) {
  const layout = useLayout();
  const say = useSentence();
  const { writing } = useStore(job);
  const current = useQuery(isCurrent);
  return (
    <Section title={study.title}>
      <OutOfDate current={current} />
      <p role="status" className={layout.text}>
        {say(study.headline)}
      </p>
      <Messages messages={study.messages} />
      <WritingStatus writing={writing} onRetry={() => void job.write()} />
      <Charts charts={study.charts} />
      <Views views={study.views} />
    </Section>
  );
}

/** A comparison or a sweep, from its start to its charts. */
export function StudyOutcome({ job }: { job: StudyJob }) {
  const layout = useLayout();

  const { numbers } = useServices();
  const { running, progress, outcome, faults } = useStore(job);
  const place = useRef<HTMLDivElement>(null);

  // It lies below the buttons that start it, often out of sight.
  const shown = running ?? outcome ?? faults.at(0);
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
      {outcome && <Findings job={job} studied={outcome} />}
    </div>
  );
}
