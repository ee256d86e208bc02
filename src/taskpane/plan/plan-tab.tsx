import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Model } from "../../models/model";
import type { FoundModel } from "../../workbook/service-types";
import { PlayFilled } from "../icons";
import { Disclosure } from "../parts/disclosure";
import { HelpLink } from "../parts/help-link";
import { Quiet, Row, Stack, useLayout } from "../parts/layout";
import { Messages } from "../parts/messages";
import { useServices } from "../state/services";
import { useStore } from "../state/store";
import { LastStep } from "../weekly/last-step";
import { ExportModel } from "./export-model";
import { PlanResult } from "./plan-result";
import { SolveProgress } from "./solve-progress";

interface PlanTabProps {
  model: Model;
  /** Absent until the workbook has been read. */
  found?: FoundModel;
  /** The ways to begin, for a workbook that has none of the model's tables. */
  start: ReactNode;
  tables: ReactNode;
}

export function PlanTab({ model, found, start, tables }: PlanTabProps) {
  const layout = useLayout();
  const { jobsOf } = useServices();
  const jobs = jobsOf(model);
  const { running, outcome, faults } = useStore(jobs.plan);
  const { done } = useStore(jobs.lastStep);

  if (found?.present === false && !outcome && !running) return start;
  const needsMending = !found?.complete || outcome?.result.status === "invalid";
  return (
    <>
      <Stack>
        {!running && !outcome && <p className={layout.text}>{model.question}</p>}
        <Row>
          <Button
            appearance={outcome?.result.routine ? "secondary" : "primary"}
            icon={<PlayFilled />}
            disabledFocusable={running && !running.preview}
            onClick={() => void jobs.solve()}
          >
            Solve
          </Button>
        </Row>
        <Messages messages={faults} urgent />
        {done && <LastStep done={done} />}
        <SolveProgress job={jobs.plan} />
      </Stack>
      {outcome && <PlanResult model={model} solved={outcome} />}
      {needsMending && tables}
      <Disclosure title="Tables and model">
        {!needsMending && tables}
        {found?.complete && model.program && <ExportModel model={model} variant={outcome?.variant} />}
        <Quiet>Source: {model.example.source}</Quiet>
      </Disclosure>
      <Quiet>
        <HelpLink page={model.name}>How this model works</HelpLink>
      </Quiet>
    </>
  );
}
