import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactNode, useEffect, useId, useRef } from "react";
import { ArrowLeftRegular } from "../icons";

const column = { display: "flex", flexDirection: "column", minWidth: 0 } as const;

export const useLayout = makeStyles({
  page: { ...column, gap: "20px" },
  stack: { ...column, gap: "8px" },
  tight: { ...column, gap: "2px" },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px" },
  spread: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: "8px" },
  /** As many columns as the width allows. */
  columns: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fit, minmax(min(100%, 290px), 1fr))",
    gap: "20px 24px",
    alignItems: "start",
  },
  fields: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fit, minmax(min(100%, var(--field, 200px)), 1fr))",
    gap: "8px",
    alignItems: "start",
    "& > *": { minWidth: 0, gridTemplateColumns: "minmax(0, 1fr)" },
  },
  shortFields: { "--field": "76px" },
  pairedFields: { "--field": "120px" },
  phrases: { display: "flex", flexWrap: "wrap", alignItems: "baseline", gap: "0 12px" },
  card: {
    ...column,
    gap: "8px",
    margin: 0,
    padding: "12px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusXLarge,
  },
  list: { ...column, margin: 0, padding: 0, listStyleType: "none" },
  item: { padding: "8px 0", borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  text: { margin: 0 },
  strong: { fontWeight: tokens.fontWeightSemibold },
  quiet: {
    margin: 0,
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
  fixed: { flexShrink: 0, whiteSpace: "nowrap" },
  /** Scrolls by itself, so that the page never scrolls sideways. */
  scroller: {
    overflow: "auto",
    position: "relative",
    // A shade at the edge shows that there is more. The first layer moves with the content, and hides it at the end.
    backgroundImage: `linear-gradient(to left, ${tokens.colorNeutralBackground1} 12px, transparent), linear-gradient(to left, #8886, transparent)`,
    backgroundSize: "36px 100%, 12px 100%",
    backgroundPosition: "right",
    backgroundRepeat: "no-repeat",
    backgroundAttachment: "local, scroll",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  spokenOnly: {
    position: "absolute",
    width: "1px",
    height: "1px",
    overflow: "hidden",
    clipPath: "inset(50%)",
  },
});

const useStyles = makeStyles({
  heading: { margin: 0, fontSize: tokens.fontSizeBase400, fontWeight: tokens.fontWeightSemibold },
  bar: { display: "flex", alignItems: "center", gap: "4px" },
  back: { marginLeft: "-6px" },
  title: { flexGrow: 1, fontSize: tokens.fontSizeBase500, lineHeight: "24px", outlineStyle: "none" },
});

export function Stack({ children }: { children: ReactNode }) {
  return <div className={useLayout().stack}>{children}</div>;
}

export function Row({ children }: { children: ReactNode }) {
  return <div className={useLayout().row}>{children}</div>;
}

export function Quiet({ children }: { children: ReactNode }) {
  return <p className={useLayout().quiet}>{children}</p>;
}

export function Section({ title, about, children }: { title: string; about?: string; children: ReactNode }) {
  const id = useId();
  return (
    <section aria-labelledby={id} className={useLayout().stack}>
      <h2 id={id} className={useStyles().heading}>
        {title}
      </h2>
      {about && <Quiet>{about}</Quiet>}
      {children}
    </section>
  );
}

interface ScreenProps {
  title: string;
  back?: { label: string; go: () => void };
  action?: ReactNode;
  /** False for a screen that the user did not ask for, which must not take the focus from a cell. */
  takeFocus?: boolean;
  children: ReactNode;
}

export function Screen({ title, back, action, takeFocus = true, children }: ScreenProps) {
  const styles = useStyles();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (takeFocus) heading.current?.focus();
  }, [takeFocus, title]);
  return (
    <>
      <div className={styles.bar}>
        {back && (
          <Button
            appearance="subtle"
            className={styles.back}
            icon={<ArrowLeftRegular />}
            aria-label={back.label}
            title={back.label}
            onClick={back.go}
          />
        )}
        <h1 ref={heading} tabIndex={-1} className={mergeClasses(styles.heading, styles.title)}>
          {title}
        </h1>
        {action}
      </div>
      {children}
    </>
  );
}
