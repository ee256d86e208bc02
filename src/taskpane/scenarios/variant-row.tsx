import { Button, makeStyles, mergeClasses } from "@fluentui/react-components";
import { useState } from "react";
import { Quiet, Row, useLayout } from "../parts/layout";

const useStyles = makeStyles({
  row: { justifyContent: "space-between", gap: "6px 12px" },
  name: { flex: "1 1 240px" },
});

interface VariantRowProps {
  name: string;
  detail: string;
  /** Buttons by their label. */
  actions: Readonly<Record<string, () => void>>;
  busy: boolean;
  onDelete: () => void;
}

/** A scenario or a saved copy. Deleting asks in place, since a pane may not open the browser's dialogs. */
export function VariantRow({ name, detail, actions, busy, onDelete }: VariantRowProps) {
  const styles = useStyles();
  const layout = useLayout();
  const [asking, setAsking] = useState(false);
  const button = (label: string, onClick: () => void) => (
    <Button
      key={label}
      size="small"
      aria-label={`${label} ${name}`}
      disabledFocusable={busy}
      onClick={onClick}
    >
      {label}
    </Button>
  );
  return (
    <li className={mergeClasses(layout.item, layout.row, styles.row)}>
      <div className={mergeClasses(layout.tight, styles.name)}>
        <span className={layout.strong}>{name}</span>
        <Quiet>{detail}</Quiet>
      </div>
      {asking ? (
        <Row key="asking">
          Delete it for good?
          {button("Yes, delete", () => {
            setAsking(false);
            onDelete();
          })}
          <Button size="small" autoFocus onClick={() => setAsking(false)}>
            Keep
          </Button>
        </Row>
      ) : (
        <Row>
          {Object.entries(actions).map(([label, action]) => button(label, action))}
          {button("Delete", () => setAsking(true))}
        </Row>
      )}
    </li>
  );
}
