import { Button, Spinner } from "@fluentui/react-components";
import project from "../../../package.json";
import { CopyBox } from "../parts/copy-box";
import { HelpLink } from "../parts/help-link";
import { Quiet, Row, Screen, Section, useLayout } from "../parts/layout";
import { Messages } from "../parts/messages";
import { useServices } from "../state/services";
import { useStore } from "../state/store";

const HELP_PAGES = [
  ["index", "The manual"],
  ["pane", "Using the pane"],
  ["reference", "Formulas and tables"],
  ["input-rules", "How tables are read"],
  ["scenarios", "Scenarios and sweeps"],
  ["limits", "Limits and troubleshooting"],
];

function SelfCheck() {
  const { selfCheck, checking, refresh } = useServices();
  const { running, progress, outcome, faults } = useStore(checking);
  const report = outcome ?? progress;
  if (!selfCheck) return <Quiet>It tests Lotwise against Excel, so it runs in the add-in only.</Quiet>;

  const check = () =>
    checking.run((_, tell) => {
      let lines = "";
      return selfCheck((line) => tell((lines += `${line}\n`))).finally(refresh);
    });
  return (
    <>
      <Quiet>
        Tries every example, formula, chart and scenario in scratch sheets, and then removes them. It takes
        about a minute.
      </Quiet>
      <Row>
        <Button appearance="primary" disabledFocusable={running !== undefined} onClick={() => void check()}>
          Run self-check
        </Button>
        {running && <Spinner size="tiny" label="Checking…" />}
      </Row>
      <Messages messages={faults} urgent />
      <div role="status">
        <b>{outcome?.split("\n").at(-1)}</b>
      </div>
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
