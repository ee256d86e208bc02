import { Badge, makeStyles, mergeClasses, Select, tokens } from "@fluentui/react-components";
import type { Field } from "../../tables/declaration";
import { isUnitHeader } from "../../tables/layout/headers";
import type { Column } from "../../workbook/mapping/blocks/columns";
import {
  isPassedOver,
  readerOf,
  usesOf,
  withField,
  type ColumnUse,
  type Mapping,
  type TableMapping,
} from "../../workbook/mapping/mapping";
import { spansFor } from "../../workbook/mapping/questions";
import { plainAbout, tableTitle } from "../../workbook/table-words";
import { WarningFilled } from "../icons";
import { Quiet, useLayout } from "../parts/layout";
import { usePage } from "../parts/pager";
import { useServices } from "../state/services";

const SAMPLES = 3;
const PAGE_COLUMNS = 20;

const useStyles = makeStyles({
  row: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) minmax(0, 1fr)",
    gap: "2px 8px",
    alignItems: "start",
    padding: "6px 0",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    overflowWrap: "anywhere",
  },
  select: { minWidth: 0, width: "100%", textOverflow: "ellipsis" },
  remark: { gridColumn: "1 / -1" },
  passedOver: { color: tokens.colorStatusWarningForeground3, verticalAlign: "-2px" },
});

/** A column's first values, in the sheet's order. */
function useSamples(): (column: Column) => string {
  const { numbers } = useServices();
  return ({ samples }) => {
    const shown = samples
      .slice(0, SAMPLES)
      .map(({ value, percent }) =>
        typeof value === "number" ? numbers.show(value, percent ? "percent" : "precise") : value,
      );
    return shown.join(" · ") + (samples.length > SAMPLES ? " …" : "");
  };
}

interface RowsProps {
  mapping: Mapping;
  entry: TableMapping;
  onChange: (entry: TableMapping) => void;
}

function ColumnRow({ mapping, entry, use, onChange }: RowsProps & { use: ColumnUse }) {
  const [styles, layout, samples] = [useStyles(), useLayout(), useSamples()];
  const { column, field, name = "", unit, guessed } = use;
  const { header } = column;
  const fields = Object.values(entry.table.fields).filter(({ type }) => type !== "family");
  const other = readerOf(mapping, entry, header);
  const unused = other
    ? `Read as ${tableTitle(other.table.name)}`
    : isUnitHeader(header)
      ? "Units"
      : "Not used";
  const spans = spansFor(entry, use);
  const pick = (picked: Field | undefined, span?: string) => onChange(withField(entry, header, picked, span));

  return (
    <li className={styles.row}>
      <div className={layout.tight}>
        <span className={layout.strong}>{header || "No header"}</span>
        <Quiet>{samples(column)}</Quiet>
      </div>
      <div className={layout.tight}>
        {header === "" || field?.type === "family" ? (
          <span>{name || unused}</span>
        ) : (
          <Select
            aria-label={`${header} is`}
            select={{ className: styles.select }}
            value={name}
            onChange={(_, { value }) => pick(fields.find((each) => each.name === value))}
          >
            <option value="">{unused}</option>
            {fields.map((each) => (
              <option key={each.name}>{each.name}</option>
            ))}
          </Select>
        )}
        {spans.length > 0 && (
          <Select
            aria-label={`Unit of ${header}`}
            size="small"
            select={{ className: styles.select }}
            value={unit || spans[0]}
            onChange={(_, { value }) => pick(field, value === spans[0] ? "" : value)}
          >
            {spans.map((span) => (
              <option key={span}>{span}</option>
            ))}
          </Select>
        )}
      </div>
      {guessed && field && (
        <p className={mergeClasses(layout.quiet, styles.remark)}>
          <Badge appearance="tint" color="informative">
            A guess
          </Badge>{" "}
          {plainAbout(field)}
        </p>
      )}
      {isPassedOver(mapping, entry, use) && (
        <p className={mergeClasses(layout.quiet, styles.remark)}>
          <WarningFilled className={styles.passedOver} /> The plan takes no account of these numbers.
        </p>
      )}
    </li>
  );
}

/** Each of a block's columns, with its first values and the field that it gives. */
export function ColumnRows(props: RowsProps) {
  const [styles, layout, samples] = [useStyles(), useLayout(), useSamples()];
  const { entry } = props;
  const uses = usesOf(entry);
  const { start, end, pager } = usePage("columns", uses.length, PAGE_COLUMNS);
  const { layout: { kind, matrix } = {}, pairs = [] } = entry.match ?? {};
  const across =
    kind === "matrix" && matrix
      ? ([
          ["Along the top", matrix.top],
          ["Under them", matrix.body],
        ] as const)
      : [];
  return (
    <>
      <ul className={layout.list} aria-label={`Columns of ${tableTitle(entry.table.name)}`}>
        {uses.slice(start, end).map((use, index) => (
          <ColumnRow key={start + index} {...props} use={use} />
        ))}
        {across.map(([where, column]) => (
          <li key={where} className={styles.row}>
            <div className={layout.tight}>
              <span className={layout.strong}>{where}</span>
              <Quiet>{samples(column)}</Quiet>
            </div>
            <span>{pairs.find((pair) => pair.column === column)?.field.name}</span>
          </li>
        ))}
      </ul>
      {pager}
    </>
  );
}
