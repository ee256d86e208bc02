import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { Message } from "../../tables/message";
import { CheckmarkCircleFilled, CircleRegular, ErrorCircleFilled, WarningFilled } from "../icons";

const useStyles = makeStyles({
  icon: { flexShrink: 0, fontSize: "16px" },
  sound: { color: tokens.colorStatusSuccessForeground1 },
  doubtful: { color: tokens.colorStatusWarningForeground3 },
  broken: { color: tokens.colorStatusDangerForeground1 },
});

interface TableStatusProps {
  table: string;
  present: boolean;
  /** All that was said of the model's tables. Absent until they have been read. */
  messages?: readonly Message[];
}

/** A tick means that the table has been read, and has neither an error nor a warning. */
export function TableStatus({ table, present, messages }: TableStatusProps) {
  const styles = useStyles();
  const has = (severity: Message["severity"]) =>
    messages?.some((message) => message.table === table && message.severity === severity);
  const look = (colour: string) => mergeClasses(styles.icon, colour);
  if (has("error")) return <ErrorCircleFilled className={look(styles.broken)} aria-label="Has errors" />;
  if (has("warning")) return <WarningFilled className={look(styles.doubtful)} aria-label="Has warnings" />;
  if (present && messages)
    return <CheckmarkCircleFilled className={look(styles.sound)} aria-label="No errors" />;
  return <CircleRegular className={styles.icon} aria-label={present ? "Not read yet" : "Not found"} />;
}
