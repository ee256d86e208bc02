import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Model } from "../../models/model";
import type { FoundModel } from "../../workbook/service-types";
import { PlayFilled } from "../icons";
import { Disclosure } from "../parts/disclosure";
import { HelpLink } from "../parts/help-link";
import { Quiet, Row, Stack, useLayout } from "../parts/layout";
import { Messages } from "../parts/messages";
import { useEdit } from "../state/requests";
import { useServices } from "../state/services";
import { useStore } from "../state/store";
import { ExportModel } from "./export-model";
import { FoundTables } from "./found-tables";
import { Outcome } from "./outcome";
import { PlanDetails } from "./plan-details";
import { SolveProgress } from "./solve-progress";

interface PlanTabProps {
  model: Model;
  /** Absent until the workbook has been read. */
  found?: FoundModel;
  /** The ways to begin, for a workbook that has none of the model's tables. */
  start?: ReactNode;
  tables?: ReactNode;
  onUseSelection?: (table: string) => void;
}

export function PlanTab({ model, found, start, tables, onUseSelection }: PlanTabProps) {
  const layout = useLayout();
  const { service, host, jobsOf } = useServices();
  const jobs = jobsOf(model);
  const { running, outcome, faults } = useStore(jobs.plan);
  const inserting = useEdit();

  async function insertExample() {
    const { messages } = await service.insertExample(model, { show: true, formula: host === "excel" });
    void jobs.solve({ preview: true });
    return messages;
  }

  if (start && found?.present === false && !outcome && !running) return start;
  const listed =
    tables ?? (found && onUseSelection && <FoundTables found={found} onUseSelection={onUseSelection} />);
  const needsMending = !found?.complete || outcome?.result.status === "invalid";
  return (
    <>
      <Stack>
        {!running && !outcome && <p className={layout.text}>{model.question}</p>}
        <Row>
          {found && !found.present && (
            <Button
              appearance="primary"
              disabledFocusable={inserting.busy}
              onClick={() => inserting.run(insertExample)}
            >
              Insert example
            </Button>
          )}
          <Button
            appearance={found?.present ? "primary" : "secondary"}
            icon={<PlayFilled />}
            disabledFocusable={inserting.busy || (running && !running.preview)}
            onClick={() => void jobs.solve({ preview: found?.present === false })}
          >
            Solve
          </Button>
        </Row>
        {found && !found.present && <Quiet>The example goes on a new sheet, and is solved at once.</Quiet>}
        <Messages messages={[...inserting.messages, ...faults]} urgent />
        <SolveProgress job={jobs.plan} />
        <div aria-live="polite">{outcome && <Outcome model={model} solved={outcome} />}</div>
      </Stack>
      {outcome && outcome.result.objective !== null && <PlanDetails model={model} solved={outcome} />}
      {needsMending && listed}
      <Disclosure title="Tables and model">
        {!needsMending && listed}
        {found?.complete && model.program && <ExportModel model={model} variant={outcome?.variant} />}
        <Quiet>Source: {model.example.source}</Quiet>
      </Disclosure>
      <Quiet>
        <HelpLink page={model.name}>How this model works</HelpLink>
      </Quiet>
    </>
  );
}
