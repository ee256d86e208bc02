import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { useLayout } from "./layout";

const useStyles = makeStyles({
  summary: { cursor: "pointer", padding: "4px 0", color: tokens.colorNeutralForeground2 },
  content: { paddingTop: "8px" },
});

/** What is one step further in. */
export function Disclosure({ title, children }: { title: string; children: ReactNode }) {
  const styles = useStyles();
  const layout = useLayout();
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className={styles.summary}>{title}</summary>
      {open && (
        <div className={styles.content}>
          <div className={layout.page}>{children}</div>
        </div>
      )}
    </details>
  );
}
