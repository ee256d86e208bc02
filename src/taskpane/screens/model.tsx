import { makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import { useCallback, useId, useState } from "react";
import type { Model } from "../../models/model";
import type { FoundModel, Variant } from "../../workbook/desk-types";
import { Screen, useLayout } from "../parts/layout";
import { PlanTab } from "../plan/plan-tab";
import { ScenariosTab } from "../scenarios/scenarios-tab";
import { useQuery } from "../state/requests";
import { LabelsContext, useServices } from "../state/services";
import { SweepsTab } from "../sweeps/sweeps-tab";
import { SelectionScreen } from "./selection";

const TABS = ["Plan", "Scenarios", "Sweeps"] as const;
type TabName = (typeof TABS)[number];

const useStyles = makeStyles({
  tabs: { margin: "-8px -12px 0", padding: "0 2px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
});

/** Read only where figures are rewritten, since it costs a reading of the tables. */
function useLabels(model: Model) {
  const { desk, numbers } = useServices();
  const ask = useCallback(async () => {
    if (numbers.likeSentences) return [];
    const [{ tables }, { scenarios }] = await Promise.all([desk.inspect(model), desk.scenarios(model)]);
    const labels = tables.flatMap(({ keys }) => keys.flatMap(({ values }) => values));
    return [...labels.filter((label) => typeof label === "string"), ...scenarios.map(({ name }) => name)];
  }, [desk, model, numbers]);
  return useQuery(ask).value ?? [];
}

export function ModelScreen({
  model,
  found,
  onBack,
}: {
  model: Model;
  found?: FoundModel;
  onBack: () => void;
}) {
  const styles = useStyles();
  const layout = useLayout();
  const id = useId();
  const jobs = useServices().jobsOf(model);
  const labels = useLabels(model);
  const [chosen, setChosen] = useState<TabName>("Plan");
  const [naming, setNaming] = useState<string>();
  const tab = found?.complete ? chosen : "Plan";

  function solveVariant(variant: Variant) {
    setChosen("Plan");
    document.getElementById(`${id}Plan`)?.focus();
    void jobs.solve({ variant });
  }

  if (naming) return <SelectionScreen model={model} table={naming} onClose={() => setNaming(undefined)} />;
  return (
    <LabelsContext value={labels}>
      <Screen title={model.title} back={{ label: "All models", go: onBack }}>
        <TabList
          className={styles.tabs}
          selectedValue={tab}
          onTabSelect={(_, data) => setChosen(data.value as TabName)}
        >
          {TABS.map((name) => (
            <Tab key={name} id={id + name} value={name} disabled={name !== "Plan" && !found?.complete}>
              {name}
            </Tab>
          ))}
        </TabList>
        <div role="tabpanel" aria-labelledby={id + tab} className={layout.page}>
          {tab === "Plan" && <PlanTab model={model} found={found} onUseSelection={setNaming} />}
          {tab === "Scenarios" && <ScenariosTab model={model} onSolve={solveVariant} />}
          {tab === "Sweeps" && <SweepsTab model={model} />}
        </div>
      </Screen>
    </LabelsContext>
  );
}
