import { Button, Spinner } from "@fluentui/react-components";
import { useState } from "react";
import project from "../../../package.json";
import { CopyBox } from "../parts/copy-box";
import { HelpLink } from "../parts/help-link";
import { Quiet, Row, Screen, Section, useLayout } from "../parts/layout";
import { Messages } from "../parts/messages";
import { useEdit } from "../state/requests";
import { useServices } from "../state/services";

const HELP_PAGES = [
  ["index", "The manual"],
  ["pane", "Using the pane"],
  ["reference", "Formulas and tables"],
  ["input-rules", "How tables are read"],
  ["scenarios", "Scenarios and sweeps"],
  ["limits", "Limits and troubleshooting"],
];

function SelfCheck() {
  const { selfCheck } = useServices();
  const checking = useEdit();
  const [report, setReport] = useState("");
  if (!selfCheck) return <Quiet>It tests Lotwise against Excel, so it runs in the add-in only.</Quiet>;

  const check = async () => {
    setReport("");
    setReport(await selfCheck((line) => setReport((lines) => `${lines}${line}\n`)));
  };
  return (
    <>
      <Quiet>
        Tries every example, formula, chart and scenario in scratch sheets, and then removes them. It takes
        about a minute.
      </Quiet>
      <Row>
        <Button appearance="primary" disabledFocusable={checking.busy} onClick={() => checking.run(check)}>
          Run self-check
        </Button>
        {checking.busy && <Spinner size="tiny" label="Checking…" />}
      </Row>
      <Messages messages={checking.messages} urgent />
      {report && <CopyBox label="Self-check report" text={report} />}
    </>
  );
}

export function About({ onBack }: { onBack: () => void }) {
  const layout = useLayout();
  return (
    <Screen title="About Lotwise" back={{ label: "All models", go: onBack }}>
      <div className={layout.page}>
        <p className={layout.text}>
          Version {project.version}. Lotwise solves on this computer and sends your data nowhere. Before you
          see a plan, separate code checks it against your tables and adds up its cost again.
        </p>
        <Section title="Status">
          <p className={layout.text}>
            Lotwise is tested with Microsoft’s office.js library on a simulated Excel, in Chromium and with
            LibreOffice. It has not yet been run in real Excel. The self-check shows whether it works in
            yours.
          </p>
        </Section>
        <Section title="Self-check">
          <SelfCheck />
        </Section>
        <Section title="Help">
          {HELP_PAGES.map(([page, title]) => (
            <div key={page}>
              <HelpLink page={page}>{title}</HelpLink>
            </div>
          ))}
        </Section>
      </div>
    </Screen>
  );
}
