import { Button, makeStaticStyles, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { Quiet, Row, useLayout } from "../parts/layout";
import { Messages } from "../parts/messages";
import { useEdit } from "../state/requests";

/** The browser then scrolls a field that takes the focus clear of the buttons. */
const useClearance = makeStaticStyles({
  "main :is(input, select, textarea)": { scrollMarginBottom: "130px" },
});

const useStyles = makeStyles({
  footer: {
    position: "sticky",
    bottom: 0,
    zIndex: 1,
    // The page's padding would show the form beneath it.
    boxShadow: `0 24px 0 ${tokens.colorNeutralBackground1}`,
    padding: "8px 0",
    backgroundColor: tokens.colorNeutralBackground1,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
});

interface FooterProps {
  label: string;
  /** What the user should know before pressing it. */
  caution?: string;
  /** Changes the workbook. A refusal is shown beside the button. */
  confirm: () => Promise<void>;
  onCancel: () => void;
}

/** A long form's buttons, which stay in view. */
export function Footer({ label, caution, confirm, onCancel }: FooterProps) {
  useClearance();
  const [styles, layout, editing] = [useStyles(), useLayout(), useEdit()];
  return (
    <div className={mergeClasses(layout.stack, styles.footer)}>
      <Messages messages={editing.messages} urgent />
      {caution && <Quiet>{caution}</Quiet>}
      <Row>
        <Button appearance="primary" disabledFocusable={editing.busy} onClick={() => editing.run(confirm)}>
          {label}
        </Button>
        <Button onClick={onCancel}>Cancel</Button>
      </Row>
    </div>
  );
}
