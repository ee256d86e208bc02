import { Button, Link, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { parseAddress } from "../../tables/address";
import type { Area } from "../../tables/grid";
import type { Message } from "../../tables/message";
import { tableTitle } from "../../workbook/table-words";
import { ErrorCircleFilled, InfoRegular, WarningFilled } from "../icons";
import { useAction } from "../state/requests";
import { useSentence, useServices } from "../state/services";
import { useLayout } from "./layout";

const SHOWN_AT_FIRST = 5;
const SHOWN_EACH_STEP = 50;

const useStyles = makeStyles({
  notice: {
    position: "relative",
    display: "flex",
    gap: "8px",
    padding: "8px",
    border: "1px solid transparent",
    borderRadius: tokens.borderRadiusMedium,
    "& > svg": { flexShrink: 0, fontSize: "20px" },
  },
  body: { display: "flex", flexDirection: "column", alignItems: "start", gap: "4px", minWidth: 0 },
  error: {
    backgroundColor: tokens.colorStatusDangerBackground1,
    border: `1px solid ${tokens.colorStatusDangerBorder1}`,
    "& > svg": { color: tokens.colorStatusDangerForeground1 },
  },
  warning: {
    backgroundColor: tokens.colorStatusWarningBackground1,
    border: `1px solid ${tokens.colorStatusWarningBorder1}`,
    "& > svg": { color: tokens.colorStatusWarningForeground3 },
  },
  note: { backgroundColor: tokens.colorNeutralBackground3 },
  /** A click anywhere on the message is a click on its link. */
  cell: {
    overflowWrap: "anywhere",
    textDecorationLine: "underline",
    "::after": { content: '""', position: "absolute", inset: 0 },
  },
});

const ICONS = {
  error: <ErrorCircleFilled aria-label="Error" />,
  warning: <WarningFilled aria-label="Warning" />,
  note: <InfoRegular aria-label="Note" />,
};

export function Notice({ severity, children }: { severity: Message["severity"]; children: ReactNode }) {
  const styles = useStyles();
  return (
    <div className={mergeClasses(styles.notice, styles[severity])}>
      {ICONS[severity]}
      <div className={styles.body}>{children}</div>
    </div>
  );
}

/** Selects the cells at an address. Anything else, such as a place in a computed array, stays plain text. */
export function CellLink({
  address,
  area = parseAddress(address),
  label = address,
  className,
}: CellLinkProps) {
  const { workbook } = useServices();
  const layout = useLayout();
  const selecting = useAction();

  if (!area) return <span className={layout.quiet}>{label}</span>;
  return (
    <>
      <Link
        className={className}
        onClick={() => selecting.run(() => workbook.apply([{ kind: "select", area }]))}
      >
        {label}
      </Link>
      {selecting.messages.length > 0 && <span role="alert">{selecting.messages[0].text}</span>}
    </>
  );
}

interface CellLinkProps {
  address: string;
  /** For an address in words. */
  area?: Area;
  label?: string;
  className?: string;
}

function MessageLine({ message: { severity, text, table, cell } }: { message: Message }) {
  const styles = useStyles();
  const say = useSentence();
  // A cell's address finds it, and the table's name is needed only without one.
  const place =
    cell && parseAddress(cell) ? cell : [table && tableTitle(table), cell].filter(Boolean).join(", ");
  return (
    <Notice severity={severity}>
      <span>{say(text)}</span>
      {place && <CellLink address={cell ?? ""} label={place} className={styles.cell} />}
    </Notice>
  );
}

/** `urgent` has a screen reader speak them at once, as the answer to a button. */
export function Messages({ messages, urgent }: { messages: readonly Message[]; urgent?: boolean }) {
  const layout = useLayout();
  const { numbers } = useServices();
  const [shown, setShown] = useState(SHOWN_AT_FIRST);
  if (messages.length === 0) return null;
  return (
    <div className={layout.stack} role={urgent ? "alert" : undefined}>
      <ul className={mergeClasses(layout.list, layout.stack)} aria-label="Messages">
        {messages.slice(0, shown).map((message, index) => (
          <li key={`${index} ${message.cell}`}>
            <MessageLine message={message} />
          </li>
        ))}
      </ul>
      {messages.length > shown && (
        <Button size="small" onClick={() => setShown(shown + SHOWN_EACH_STEP)}>
          Show more ({numbers.show(messages.length - shown, "count")} left)
        </Button>
      )}
    </div>
  );
}
