import { Button, makeStyles, mergeClasses, Spinner } from "@fluentui/react-components";
import { memo, type ReactNode, useEffect, useMemo, useState } from "react";
import type { Chart, View } from "../../models/presentation";
import { Boundary } from "../parts/boundary";
import { useLayout } from "../parts/layout";
import { Notice } from "../parts/messages";
import { usePage } from "../parts/pager";
import { ViewTable } from "../table/view-table";
import { useQuery } from "../state/requests";
import { useServices } from "../state/services";
import { paint, shadeOf, type Painted } from "./palette";
import type { PlotProps } from "./plot";

/** The chart library is large, so it is fetched when the first chart is shown. */
const loadPlot = () => import(/* webpackChunkName: "plot" */ "./plot");

/** More categories than this cannot be told apart, and are slow to draw. */
const PAGE_CATEGORIES = { column: 120, bar: 25, scatter: 2000 };
const PAGE_BARS = 240;

function categoriesPerPage({ kind, series, band }: Chart): number {
  const bars = series.filter(({ style }) => style === "bar").length;
  // A forecast is judged against the run of its past, so the two stay on one page.
  if (band) return PAGE_CATEGORIES.scatter;
  return kind === "column"
    ? Math.min(PAGE_CATEGORIES.column, Math.ceil(PAGE_BARS / bars))
    : PAGE_CATEGORIES[kind];
}

let lastTurn = Promise.resolve();

/** Charts are drawn one after another, so that the page is never held up for all of them at once. */
function InTurn({ children }: { children: ReactNode }) {
  const styles = useStyles();
  const [hasCome, setHasCome] = useState(false);
  useEffect(() => {
    lastTurn = lastTurn
      .then(() => new Promise<void>((resolve) => setTimeout(resolve, 20)))
      .then(() => setHasCome(true));
  }, []);
  return hasCome ? children : <div className={styles.waiting} />;
}

const useStyles = makeStyles({
  figure: { margin: 0, gap: "4px" },
  legend: { gap: "2px 12px", padding: 0, listStyleType: "none" },
  key: { display: "flex", alignItems: "center", gap: "4px", "& > svg": { flexShrink: 0 } },
  waiting: { height: "220px" },
});

function Swatch({ series: { style, color } }: { series: Painted }) {
  return (
    <svg width="16" height="10" aria-hidden>
      {style === "bar" && <rect x="3" width="10" height="10" rx="2" fill={color} />}
      {style === "point" && <circle cx="8" cy="5" r="4.5" fill={color} />}
      {(style === "line" || style === "limit") && (
        <path
          d="M0 5h16"
          stroke={color}
          strokeWidth="2"
          strokeDasharray={style === "limit" ? "4 2" : undefined}
        />
      )}
    </svg>
  );
}

function numbersOf({ title, categoryTitle, categories, series: drawn, band, format }: Chart): View {
  const ends = band
    ? [
        { name: `${band.name} from`, values: band.low },
        { name: `${band.name} to`, values: band.high },
      ]
    : [];
  const series = [...drawn, ...ends];
  return {
    name: title,
    title,
    columns: [
      { header: categoryTitle, format: "period" },
      ...series.map(({ name }) => ({ header: name, format })),
    ],
    rows: categories.map((category, index) => [category, ...series.map(({ values }) => values[index] ?? "")]),
  };
}

function LoadedPlot(props: PlotProps) {
  const styles = useStyles();
  const { refresh } = useServices();
  const { value: library, faults } = useQuery(loadPlot);
  if (library)
    return (
      <Boundary subject="The chart">
        <InTurn>
          <library.Plot {...props} />
        </InTurn>
      </Boundary>
    );
  if (faults.length === 0)
    return <Spinner className={styles.waiting} size="small" aria-label="Loading the chart" />;
  return (
    <Notice severity="warning">
      The chart could not be loaded. Check your connection.
      <Button size="small" onClick={refresh}>
        Try again
      </Button>
    </Notice>
  );
}

const Figure = memo(function Figure({ chart }: { chart: Chart }) {
  const styles = useStyles();
  const layout = useLayout();
  const [asTable, setAsTable] = useState(false);
  const { start, end, pager } = usePage("values", chart.categories.length, categoriesPerPage(chart));
  const series = useMemo(() => paint(chart), [chart]);
  const keyed = series.filter(
    ({ name, style }, index) =>
      style !== "spacer" && series.findIndex((other) => other.name === name) === index,
  );

  return (
    <figure className={mergeClasses(layout.stack, styles.figure)} aria-label={chart.title}>
      <figcaption className={layout.spread}>
        <span className={layout.strong}>{chart.title}</span>
        <Button
          size="small"
          appearance="subtle"
          className={layout.fixed}
          onClick={() => setAsTable(!asTable)}
        >
          {asTable ? "Chart" : "Numbers"}
        </Button>
      </figcaption>
      {asTable ? (
        <ViewTable view={numbersOf(chart)} />
      ) : (
        <>
          {chart.kind !== "bar" && <span className={layout.quiet}>{chart.valueTitle}</span>}
          <LoadedPlot chart={chart} series={series} start={start} end={end} />
          {keyed.length > 1 && (
            <ul className={mergeClasses(layout.row, layout.quiet, styles.legend)} aria-label="Legend">
              {keyed.map((each, index) => (
                <li key={index} className={styles.key}>
                  <Swatch series={each} />
                  {each.name}
                </li>
              ))}
              {chart.band && (
                <li className={styles.key}>
                  <svg width="16" height="10" aria-hidden>
                    <rect width="16" height="10" {...shadeOf(chart.band, series)} />
                  </svg>
                  {chart.band.name}
                </li>
              )}
            </ul>
          )}
          {pager}
        </>
      )}
    </figure>
  );
});

export function Charts({ charts }: { charts: readonly Chart[] }) {
  const layout = useLayout();
  if (charts.length === 0) return null;
  return (
    <div className={layout.columns}>
      {charts.map((chart, index) => (
        <Figure key={index} chart={chart} />
      ))}
    </div>
  );
}
