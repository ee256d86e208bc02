import { Button } from "@fluentui/react-components";
import { useState } from "react";
import type { Model } from "../../models/model";
import type { Scenario } from "../../tables/change";
import type { Variant } from "../../workbook/service-types";
import { AddRegular } from "../icons";
import type { Numbers } from "../numbers";
import { Row, Section, useLayout } from "../parts/layout";
import { Messages } from "../parts/messages";
import { useEdit } from "../state/requests";
import { useServices } from "../state/services";
import { Compare } from "./compare";
import { describeChange } from "./describe";
import { SavedCopies } from "./saved-copies";
import { ScenarioEditor } from "./scenario-editor";
import { VariantRow } from "./variant-row";
import { useChangeable, useVariants } from "./variants";

const DESCRIBED_CHANGES = 2;

function describeScenario({ changes }: Scenario, numbers: Numbers): string {
  const first = changes.slice(0, DESCRIBED_CHANGES).map((change) => describeChange(change, numbers));
  const more = changes.length - first.length;
  return [...first, ...(more > 0 ? [`and ${numbers.show(more, "count")} more`] : [])].join("; ");
}

export function ScenariosTab({ model, onSolve }: { model: Model; onSolve: (variant: Variant) => void }) {
  const layout = useLayout();
  const { service, numbers } = useServices();
  const { scenarios, saved, all } = useVariants(model);
  const { tables, faults } = useChangeable(model);
  const [editing, setEditing] = useState<{ scenario?: Scenario; tables: typeof tables }>();
  const [edited, setEdited] = useState(false);
  const deleting = useEdit();

  if (editing) {
    const close = () => {
      setEditing(undefined);
      setEdited(true);
    };
    return <ScenarioEditor model={model} {...editing} onClose={close} />;
  }

  const editable = tables.length > 0;
  return (
    <>
      <Section
        title="Scenarios"
        about="A scenario changes a copy of your inputs. Your cells stay as they are."
      >
        <ul className={layout.list}>
          {scenarios.value?.scenarios.map((scenario) => (
            <VariantRow
              key={scenario.name}
              name={scenario.name}
              detail={describeScenario(scenario, numbers)}
              actions={{
                Solve: () => onSolve({ kind: "scenario", name: scenario.name }),
                ...(editable && { Edit: () => setEditing({ scenario, tables }) }),
              }}
              busy={deleting.busy}
              onDelete={() => deleting.run(() => service.deleteScenario(scenario.name, model))}
            />
          ))}
        </ul>
        <Messages
          messages={[
            ...deleting.messages,
            ...scenarios.faults,
            ...(scenarios.value?.messages ?? []),
            ...faults,
          ]}
          urgent
        />
        <Row>
          <Button
            icon={<AddRegular />}
            autoFocus={edited}
            disabledFocusable={!editable}
            onClick={() => setEditing({ tables })}
          >
            New scenario
          </Button>
        </Row>
      </Section>
      <SavedCopies model={model} copies={saved.value ?? []} faults={saved.faults} onSolve={onSolve} />
      {all.length > 0 && <Compare model={model} variants={all} />}
    </>
  );
}
