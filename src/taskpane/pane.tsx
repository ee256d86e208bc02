import { makeStyles } from "@fluentui/react-components";
import { useCallback, useEffect, useState } from "react";
import type { Model } from "../models/model";
import type { FoundModel } from "../workbook/service-types";
import { Boundary } from "./parts/boundary";
import { Messages } from "./parts/messages";
import { About } from "./screens/about";
import { Home } from "./screens/home";
import { ModelScreen } from "./screens/model";
import { useQuery } from "./state/requests";
import { useServices } from "./state/services";

const useStyles = makeStyles({
  pane: { display: "flex", flexDirection: "column", gap: "12px", padding: "12px 12px 24px", minWidth: 0 },
});

/** `start` is the first screen before the user has done anything. */
type Place = "start" | "home" | "about" | Model;

export function Pane({ onOpen }: { onOpen?: (found: FoundModel) => void }) {
  const styles = useStyles();
  const { service, refresh } = useServices();
  const survey = useQuery(useCallback(() => service.survey(), [service]));
  const [place, setPlace] = useState<Place>("start");

  // Excel raises no event when a name is defined or moved, so look again when the user comes back.
  useEffect(() => {
    addEventListener("focus", refresh);
    return () => removeEventListener("focus", refresh);
  }, [refresh]);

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
