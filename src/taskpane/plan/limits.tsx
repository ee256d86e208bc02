import { Button, mergeClasses } from "@fluentui/react-components";
import type { Model } from "../../models/model";
import type { View } from "../../models/presentation";
import type { Solved } from "../../workbook/service-types";
import { Quiet, Row, useLayout } from "../parts/layout";
import { CellLink, Messages } from "../parts/messages";
import { usePage } from "../parts/pager";
import { limitsOf } from "../state/model-jobs";
import { useSentence, useServices } from "../state/services";
import { useStore } from "../state/store";
import { SolveProgress } from "./solve-progress";

const PAGE_LIMITS = 8;

/** A list, since in a narrow table a saving would be seen without the step that earns it. */
function LimitList({ view: { columns, rows } }: { view: View }) {
  const layout = useLayout();
  const say = useSentence();
  const { numbers } = useServices();
  const { start, end, pager } = usePage("limits", rows.length, PAGE_LIMITS);
  if (rows.length === 0) return <Quiet>No capacity or rule binds.</Quiet>;
  return (
    <>
      <ul className={layout.list}>
        {rows.slice(start, end).map((row, place) => (
          <li key={start + place} className={mergeClasses(layout.item, layout.tight)}>
            <span className={layout.strong}>{row[0]}</span>
            <div className={layout.phrases}>
              {columns.map(({ header, format }, index) => {
                const value = row[index];
                if (index === 0 || value === "") return null;
                if (header === "Cell") return <CellLink key={header} address={String(value)} />;
                return (
                  <span key={header}>
                    <span className={layout.quiet}>{header}:</span>{" "}
                    {typeof value === "string" ? say(value) : numbers.show(value, format)}
                  </span>
                );
              })}
            </div>
          </li>
        ))}
      </ul>
      {pager}
    </>
  );
}

export function Limits({ model, solved }: { model: Model; solved: Solved }) {
  const jobs = useServices().jobsOf(model);
  const { running, outcome, faults } = useStore(jobs.limits);
  const view = limitsOf(solved.result);
  if (view) return <LimitList view={view} />;
  return (
    <>
      <Row>
        <Button
          disabledFocusable={running !== undefined}
          onClick={() => void jobs.findLimits(solved.variant)}
        >
          Find the limits
        </Button>
      </Row>
      <SolveProgress job={jobs.limits} />
      <Messages messages={outcome?.result.messages ?? faults} urgent />
    </>
  );
}
