import { Button } from "@fluentui/react-components";
import { useId } from "react";
import type { Model } from "../../models/model";
import { Quiet, Stack, useLayout } from "../parts/layout";
import { Messages } from "../parts/messages";
import { useEdit } from "../state/requests";
import { useServices } from "../state/services";

/** The screens that give a model its tables. */
export type Setup = "my data" | "template";

interface WayProps {
  label: string;
  about: string;
  primary?: boolean;
  busy: boolean;
  go: () => void;
}

function Way({ label, about, primary, busy, go }: WayProps) {
  const id = useId();
  return (
    <div className={useLayout().tight}>
      <Button
        appearance={primary ? "primary" : "secondary"}
        aria-describedby={id}
        disabledFocusable={busy}
        onClick={go}
      >
        {label}
      </Button>
      <div id={id}>
        <Quiet>{about}</Quiet>
      </div>
    </div>
  );
}

/** The ways to begin, in a workbook that has none of a model's tables. */
export function Start({ model, onSetup }: { model: Model; onSetup: (setup: Setup) => void }) {
  const layout = useLayout();
  const { service, host, jobsOf } = useServices();
  const inserting = useEdit();

  async function insertExample(history?: boolean) {
    const { messages } = await service.insertExample(model, {
      show: true,
      formula: host === "excel",
      history,
    });
    void jobsOf(model).solve({ preview: true });
    return messages;
  }

  return (
    <Stack>
      <p className={layout.text}>{model.question}</p>
      <div className={layout.columns}>
        <Way
          label="Use my data"
          about="Finds the tables in your own sheets. None of your cells is changed."
          primary
          busy={inserting.busy}
          go={() => onSetup("my data")}
        />
        <Way
          label="Start from a template"
          about="Adds empty tables with just the columns that you need."
          busy={inserting.busy}
          go={() => onSetup("template")}
        />
        <Way
          label="Insert example"
          about="Adds a worked example on a new sheet, and solves it."
          busy={inserting.busy}
          go={() => inserting.run(insertExample)}
        />
        {model.forecasting && (
          <Way
            label="Try it with past sales"
            about="Adds an invented shop with two years of sales, and plans from their forecast."
            busy={inserting.busy}
            go={() => inserting.run(() => insertExample(true))}
          />
        )}
      </div>
      <Messages messages={inserting.messages} urgent />
    </Stack>
  );
}
