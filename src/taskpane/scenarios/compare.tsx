import { Button, Checkbox } from "@fluentui/react-components";
import { useState } from "react";
import type { Model } from "../../models/model";
import type { Variant } from "../../workbook/service-types";
import { Row, Section, useLayout } from "../parts/layout";
import { StudyOutcome } from "../parts/study-outcome";
import { useServices } from "../state/services";
import { useStore } from "../state/store";
import { describeVariant } from "./describe";

export function Compare({ model, variants }: { model: Model; variants: readonly Variant[] }) {
  const layout = useLayout();
  const { service, jobsOf } = useServices();
  const jobs = jobsOf(model);
  const { running } = useStore(jobs.comparison);
  const [leftOut, setLeftOut] = useState<readonly string[]>([]);
  const chosen = variants.filter((variant) => !leftOut.includes(describeVariant(variant)));

  return (
    <>
      <Section title="Compare" about="Solves each one that is ticked, beside your current inputs.">
        <div className={layout.list}>
          {variants.map((variant) => {
            const key = describeVariant(variant);
            return (
              <Checkbox
                key={key}
                label={variant.kind === "scenario" ? variant.name : key}
                checked={chosen.includes(variant)}
                onChange={(_, { checked }) =>
                  setLeftOut(checked ? leftOut.filter((other) => other !== key) : [...leftOut, key])
                }
              />
            );
          })}
        </div>
        <Row>
          <Button
            appearance="primary"
            disabledFocusable={chosen.length === 0 || running !== undefined}
            onClick={() =>
              void jobs.study(jobs.comparison, chosen, (control) => service.compare(model, chosen, control))
            }
          >
            Compare
          </Button>
        </Row>
      </Section>
      <StudyOutcome job={jobs.comparison} />
    </>
  );
}
