import { Button, mergeClasses } from "@fluentui/react-components";
import { useState } from "react";
import type { Model, Sweep } from "../../models/model";
import { historyOf } from "../../tables/history/declared";
import type { Study, StudyControl } from "../../planning/types";
import { Row, Section, useLayout } from "../parts/layout";
import { Messages } from "../parts/messages";
import { namedOptions, Pick } from "../parts/pick";
import { StudyOutcome } from "../parts/study-outcome";
import { describeVariant } from "../scenarios/describe";
import { useChangeable, useVariants } from "../scenarios/variants";
import { useServices } from "../state/services";
import { useStore } from "../state/store";
import { SweepForm } from "./sweep-form";

const CURRENT = "Current inputs";

export function SweepsTab({ model }: { model: Model }) {
  const layout = useLayout();
  const { service, jobsOf } = useServices();
  const jobs = jobsOf(model);
  const busy = useStore(jobs.sweep).running !== undefined;
  const variants = useVariants(model).all;
  const changeable = useChangeable(model);
  const [start, setStart] = useState(CURRENT);
  const variant = variants.find((each) => describeVariant(each) === start);
  const tables = changeable.tables
    .map((table) => ({ ...table, inputs: table.inputs.filter(({ type }) => type === "number") }))
    .filter(({ inputs }) => inputs.length > 0);
  const hasHistory = tables.some(
    ({ table, inputs }) => table === historyOf(model.tables)?.name && inputs.some(({ range }) => range),
  );
  const { sweeps } = ((hasHistory && model.forecasting) || model).example;
  const study = (work: (control: StudyControl) => Promise<Study>) =>
    void jobs.study(jobs.sweep, variant ? [variant] : [], work);
  const run = (sweep: Sweep) => study((control) => service.sweep(model, sweep, { ...control, variant }));

  return (
    <>
      {variants.length > 0 && (
        <Pick
          label="Start from"
          options={namedOptions([CURRENT, ...variants.map(describeVariant)])}
          value={variant ? start : CURRENT}
          onPick={setStart}
        />
      )}
      <div className={layout.columns}>
        <Section
          title="What matters most"
          about="Moves each input 10% up and down, and ranks them by their effect on the total."
        >
          <Row>
            <Button
              disabledFocusable={busy}
              onClick={() => study((control) => service.whatMattersMost(model, { ...control, variant }))}
            >
              Find what matters most
            </Button>
          </Row>
        </Section>
        {sweeps.length > 0 && (
          <Section title="Ready-made sweeps" about="Their ranges suit the example.">
            <ul className={layout.list}>
              {sweeps.map((sweep) => (
                <li key={sweep.name} className={mergeClasses(layout.item, layout.spread)}>
                  {sweep.name}
                  <Button
                    size="small"
                    className={layout.fixed}
                    aria-label={`Run ${sweep.name}`}
                    disabledFocusable={busy}
                    onClick={() => run(sweep)}
                  >
                    Run
                  </Button>
                </li>
              ))}
            </ul>
          </Section>
        )}
      </div>
      <Section
        title="Your own sweep"
        about="Solves at each point of a range, and marks where the plan changes."
      >
        <Messages messages={changeable.faults} urgent />
        {tables.length > 0 && <SweepForm model={model} tables={tables} busy={busy} onRun={run} />}
      </Section>
      <StudyOutcome job={jobs.sweep} />
    </>
  );
}
