import { makeStyles } from "@fluentui/react-components";
import { useCallback, useEffect, useRef, useState } from "react";
import type { Model } from "../models/model";
import type { FoundModel } from "../workbook/service-types";
import { Boundary } from "./parts/boundary";
import { Messages } from "./parts/messages";
import { About } from "./screens/about";
import { Home } from "./screens/home";
import { ModelScreen } from "./screens/model";
import { useQuery } from "./state/requests";
import { useServices } from "./state/services";
import { Store, useStore } from "./state/store";

const useStyles = makeStyles({
  pane: { display: "flex", flexDirection: "column", gap: "12px", padding: "12px 12px 24px", minWidth: 0 },
});

/** `start` is the first screen before the user has done anything. */
type Place = "start" | "home" | "about" | Model;

interface PaneProps {
  onOpen?: (found: FoundModel) => void;
  /** Counts the presses of Solve on Excel's ribbon, which may come before the pane is shown. */
  solveRequests?: Store<{ count: number }>;
}

const NO_REQUESTS = new Store({ count: 0 });

export function Pane({ onOpen, solveRequests = NO_REQUESTS }: PaneProps) {
  const styles = useStyles();
  const { service, refresh, jobsOf } = useServices();
  const survey = useQuery(useCallback(() => service.survey(), [service]));
  const [place, setPlace] = useState<Place>("start");

  // Excel raises no event when a name is defined or moved, so look again when the user comes back.
  useEffect(() => {
    addEventListener("focus", refresh);
    return () => removeEventListener("focus", refresh);
  }, [refresh]);

  // The ribbon solves the open model, or else the only one that has its tables.
  const requested = useStore(solveRequests).count;
  const served = useRef(0);
  useEffect(() => {
    if (!survey.value || served.current === requested) return;
    served.current = requested;
    const ready = survey.value.filter(({ complete }) => complete).map(({ model }) => model);
    const model = ready.find((each) => each === place) ?? (ready.length === 1 ? ready[0] : undefined);
    setPlace(model ?? "home");
    if (model && !jobsOf(model).plan.get().running) void jobsOf(model).solve();
  }, [requested, survey.value, place, jobsOf]);

  const findings = (model: Model) => survey.value?.find((found) => found.model === model);
  const goHome = () => setPlace("home");

  function open(model: Model) {
    setPlace(model);
    const found = findings(model);
    if (found) onOpen?.(found);
  }

  return (
    <main className={styles.pane}>
      <Boundary subject="This screen">
        {typeof place === "object" ? (
          <ModelScreen key={place.name} model={place} found={findings(place)} onBack={goHome} />
        ) : place === "about" ? (
          <About onBack={goHome} />
        ) : (
          <Home
            findings={findings}
            takeFocus={place === "home"}
            onOpen={open}
            onAbout={() => setPlace("about")}
          />
        )}
      </Boundary>
      <Messages messages={survey.faults} urgent />
    </main>
  );
}
