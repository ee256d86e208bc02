import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { TableRegular } from "@fluentui/react-icons/svg/table";
import { useId } from "react";
import { OFFERED_MODELS } from "../../models";
import type { Model } from "../../models/model";
import { joinNames } from "../../tables/names";
import type { FoundModel } from "../../workbook/service-types";
import { tableTitle } from "../../workbook/table-words";
import { ChevronRightRegular, InfoRegular, WarningFilled } from "../icons";
import { Screen, useLayout } from "../parts/layout";
import { useServices } from "../state/services";
import { useStore } from "../state/store";

const useStyles = makeStyles({
  cards: { gap: "8px", alignItems: "stretch" },
  card: {
    position: "relative",
    gap: "4px",
    padding: "10px 12px",
    ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover },
  },
  /** A click anywhere on the card is a click on its title. */
  title: {
    justifyContent: "space-between",
    padding: 0,
    overflow: "visible",
    textAlign: "left",
    color: tokens.colorNeutralForeground1,
    border: "none",
    "::after": { content: '""', position: "absolute", inset: 0 },
  },
  question: { fontSize: "13px", lineHeight: "18px" },
  tables: {
    display: "flex",
    gap: "4px",
    marginTop: "auto",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& > svg": { flexShrink: 0, fontSize: "16px" },
  },
  incomplete: { "& > svg": { color: tokens.colorStatusWarningForeground3 } },
});

/** The tables are not read here, so this promises nothing about what they hold. */
function tablesFound({ tables, complete }: FoundModel): string {
  const lacking = tables.filter(({ address, optional, fault }) => fault ?? (!address && !optional));
  const titles = lacking.map(({ table }) => tableTitle(table).toLowerCase());
  return complete ? "This workbook has its tables" : `Still needs ${joinNames(titles, "and")}`;
}

function ModelCard({ model, found, onOpen }: { model: Model; found?: FoundModel; onOpen: () => void }) {
  const styles = useStyles();
  const layout = useLayout();
  const id = useId();
  const { running } = useStore(useServices().jobsOf(model).plan);
  return (
    <li className={mergeClasses(layout.card, styles.card)}>
      <Button
        appearance="transparent"
        className={styles.title}
        icon={<ChevronRightRegular />}
        iconPosition="after"
        aria-describedby={`${id}q ${id}t`}
        onClick={onOpen}
      >
        {model.title}
      </Button>
      <span id={`${id}q`} className={styles.question}>
        {model.question}
      </span>
      {found?.present && (
        <span id={`${id}t`} className={mergeClasses(styles.tables, !found.complete && styles.incomplete)}>
          {found.complete ? <TableRegular /> : <WarningFilled />}
          {running ? "Solving…" : tablesFound(found)}
        </span>
      )}
    </li>
  );
}

interface HomeProps {
  findings: (model: Model) => FoundModel | undefined;
  takeFocus: boolean;
  onOpen: (model: Model) => void;
  onAbout: () => void;
}

export function Home({ findings, takeFocus, onOpen, onAbout }: HomeProps) {
  const styles = useStyles();
  const layout = useLayout();
  const about = (
    <Button
      appearance="subtle"
      size="small"
      className={layout.fixed}
      icon={<InfoRegular />}
      onClick={onAbout}
    >
      About
    </Button>
  );
  return (
    <Screen title="What will you plan?" action={about} takeFocus={takeFocus}>
      <p className={layout.text}>
        Choose a question, and Lotwise finds the answer from your own sheets. Your data stays on this
        computer.
      </p>
      <ul className={mergeClasses(layout.list, layout.columns, styles.cards)}>
        {OFFERED_MODELS.map((model) => (
          <ModelCard key={model.name} model={model} found={findings(model)} onOpen={() => onOpen(model)} />
        ))}
      </ul>
    </Screen>
  );
}
