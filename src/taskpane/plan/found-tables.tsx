import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { FoundModel } from "../../workbook/service-types";
import { CheckmarkCircleFilled, CircleRegular, ErrorCircleFilled } from "../icons";
import { Quiet, Section, useLayout } from "../parts/layout";
import { CellLink } from "../parts/messages";
import { useServices } from "../state/services";
import { aboutTable } from "./about-table";

const useStyles = makeStyles({
  table: {
    display: "grid",
    gridTemplateColumns: "16px minmax(0, 1fr) auto",
    gap: "2px 6px",
    alignItems: "center",
    "& > svg": { fontSize: "16px" },
  },
  found: { color: tokens.colorStatusSuccessForeground1 },
  broken: { color: tokens.colorStatusDangerForeground1 },
  detail: { gridColumn: "2 / -1" },
  address: { fontSize: tokens.fontSizeBase200, overflowWrap: "anywhere" },
});

export function FoundTables({
  found,
  onUseSelection,
}: {
  found: FoundModel;
  onUseSelection: (table: string) => void;
}) {
  const styles = useStyles();
  const layout = useLayout();
  const { workbook } = useServices();

  return (
    <Section
      title="Your tables"
      about={
        found.complete ? undefined : "For your own data, select a table’s cells and press Use selection."
      }
    >
      <ul className={layout.list}>
        {found.tables.map(({ table, optional, address, area, fault }) => (
          <li key={table} className={mergeClasses(layout.item, styles.table)}>
            {fault ? (
              <ErrorCircleFilled className={styles.broken} aria-label="Broken" />
            ) : address ? (
              <CheckmarkCircleFilled className={styles.found} aria-label="Found" />
            ) : (
              <CircleRegular aria-label="Not found" />
            )}
            <span className={layout.strong}>{table}</span>
            {workbook.selection && (
              <Button
                size="small"
                aria-label={`Use selection for ${table}`}
                onClick={() => onUseSelection(table)}
              >
                Use selection
              </Button>
            )}
            <div className={styles.detail}>
              {address && !fault ? (
                <CellLink address={address} area={area} className={styles.address} />
              ) : (
                <Quiet>
                  {fault?.text ?? `${optional ? "Optional. " : ""}${aboutTable(found.model, table)}`}
                </Quiet>
              )}
            </div>
          </li>
        ))}
      </ul>
    </Section>
  );
}
