import { Button } from "@fluentui/react-components";
import { useCallback, useState } from "react";
import type { Model } from "../../models/model";
import { joinNames } from "../../tables/names";
import type { FoundModel, Variant } from "../../workbook/service-types";
import { Screen, useLayout } from "../parts/layout";
import { Notice } from "../parts/messages";
import { Tabs } from "../parts/tabs";
import { FoundTables } from "../setup/found-tables";
import { PlanTab } from "../plan/plan-tab";
import { ScenariosTab } from "../scenarios/scenarios-tab";
import { MyDataScreen } from "../setup/my-data";
import { Start, type Setup } from "../setup/start";
import { TemplateScreen } from "../setup/template";
import { useQuery } from "../state/requests";
import { LabelsContext, useServices } from "../state/services";
import { useStore } from "../state/store";
import { SweepsTab } from "../sweeps/sweeps-tab";

const TABS = ["Plan", "Scenarios", "Sweeps"] as const;
type TabName = (typeof TABS)[number];

/** Read only where figures are rewritten, since it costs a reading of the tables. */
function useLabels(model: Model) {
  const { service, numbers } = useServices();
  const ask = useCallback(async () => {
    if (numbers.likeSentences) return [];
    const [{ tables }, { scenarios }] = await Promise.all([service.inspect(model), service.scenarios(model)]);
    const labels = tables.flatMap(({ keys }) => keys.flatMap(({ values }) => values));
    return [...labels.filter((label) => typeof label === "string"), ...scenarios.map(({ name }) => name)];
  }, [service, model, numbers]);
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
  const jobs = useServices().jobsOf(model);
  const labels = useLabels(model);
  const [chosen, setChosen] = useState<TabName>("Plan");
  const layout = useLayout();
  const { outcome, running } = useStore(jobs.plan);
  const [setup, setSetup] = useState<Setup>();
  const [added, setAdded] = useState<readonly string[]>([]);
  const [visits, setVisits] = useState(0);
  const enabled = found?.complete ? TABS : TABS.slice(0, 1);
  const tab = enabled.includes(chosen) ? chosen : "Plan";

  function solveVariant(variant: Variant) {
    setChosen("Plan");
    // The screen starts afresh, which brings its top into view and gives it the focus.
    setVisits(visits + 1);
    void jobs.solve({ variant });
  }

  function closeSetup(sheets: readonly string[] = []) {
    setAdded(sheets);
    setChosen("Plan");
    setSetup(undefined);
  }

  if (setup === "template")
    return <TemplateScreen model={model} onClose={() => closeSetup()} onWritten={closeSetup} />;
  if (setup)
    return (
      <MyDataScreen model={model} onClose={() => closeSetup()} onTemplate={() => setSetup("template")} />
    );
  const myData = found?.present && (
    <Button size="small" className={layout.fixed} onClick={() => setSetup("my data")}>
      Use my data
    </Button>
  );
  return (
    <LabelsContext value={labels}>
      <Screen key={visits} title={model.title} back={{ label: "All models", go: onBack }} action={myData}>
        {added.length > 0 && !outcome && !running && (
          <Notice severity="note">
            Added {joinNames(added, "and")}. Replace each ? there with your figure, and press Solve.
          </Notice>
        )}
        <Tabs names={TABS} enabled={enabled} selected={tab} onSelect={setChosen}>
          {tab === "Plan" && (
            <PlanTab
              model={model}
              found={found}
              start={<Start model={model} onSetup={setSetup} />}
              tables={found && <FoundTables found={found} onSetup={setSetup} />}
            />
          )}
          {tab === "Scenarios" && <ScenariosTab model={model} onSolve={solveVariant} />}
          {tab === "Sweeps" && <SweepsTab model={model} />}
        </Tabs>
      </Screen>
    </LabelsContext>
  );
}
