import { makeStyles, tokens } from "@fluentui/react-components";
import { memo } from "react";
import {
  Area,
  Bar,
  CartesianGrid,
  ComposedChart,
  Line,
  ReferenceLine,
  Tooltip,
  XAxis,
  YAxis,
} from "recharts";
import type { Chart, Shown } from "../../models/presentation";
import { useServices } from "../state/services";
import { shadeOf, type Painted } from "./palette";

/** In pixels. */
const HEIGHT = 220;
const BAR_ROW = 30;
const VALUE_AXIS = 56;
const LETTER = 6;
const DATE_GAP = 36;

const LABEL_LETTERS = 20;
const MOST_DOTS = 30;

/** Up to this many named columns each keep their name, slanted if a narrow pane has no room for it. */
const MOST_NAMED = 14;
const NARROW_PLOT = 250;
const SLANT = { angle: -40, textAnchor: "end", interval: 0 } as const;

const TEXT = { fill: tokens.colorNeutralForeground2, fontSize: 11 };
const AXIS = { tick: TEXT, tickLine: false, stroke: tokens.colorNeutralStroke1 };

const useStyles = makeStyles({
  plot: { overflowWrap: "normal", "& :focus:not(:focus-visible)": { outlineStyle: "none" } },
  tip: {
    maxWidth: "200px",
    padding: "6px 8px",
    overflowWrap: "anywhere",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    backgroundColor: tokens.colorNeutralBackground1,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
    boxShadow: tokens.shadow8,
  },
});

interface Datum {
  readonly category: Shown;
  readonly index: number;
}

export interface PlotProps {
  chart: Chart;
  series: readonly Painted[];
  /** The categories to draw. */
  start: number;
  end: number;
}

function mark({ name, style, color, values }: Painted, key: number, chart: Chart) {
  const shared = { name, dataKey: ({ index }: Datum) => values[index], isAnimationActive: false };
  if (style === "bar" || style === "spacer") {
    return <Bar key={key} {...shared} stackId="bars" fill={color} maxBarSize={48} />;
  }
  const radius =
    style === "point" ? (chart.band ? 3.5 : 5) : style === "line" && values.length <= MOST_DOTS ? 2.5 : 0;
  const lone = values.filter((value) => value !== null).length === 1;
  // In a scatter, a category that belongs to a marked point is no hole in the lines.
  const bridged = chart.kind === "scatter" && style === "limit";
  return (
    <Line
      key={key}
      {...shared}
      stroke={style === "point" ? "none" : color}
      strokeWidth={2}
      strokeDasharray={style === "limit" ? "5 3" : undefined}
      connectNulls={bridged}
      dot={(radius > 0 || lone) && { r: radius || 3, fill: color, fillOpacity: 1, stroke: "none" }}
      activeDot={{ r: 5, fill: color, stroke: "none" }}
    />
  );
}

function Drawing({ chart, series, start, end }: PlotProps) {
  const styles = useStyles();
  const { numbers } = useServices();
  const sideways = chart.kind === "bar";
  const data = chart.categories
    .slice(start, end)
    .map((category, place): Datum => ({ category, index: start + place }));
  const bars = series.filter(({ style }) => style === "bar");
  const negative = bars.some(({ values }) => values.some((value) => value !== null && value < 0));
  const categoryText = (category: Shown) =>
    numbers.show(category, chart.kind === "scatter" ? "precise" : "period");
  const { band } = chart;
  const rangeAt = (index: number) => {
    const [low, high] = [band?.low[index] ?? null, band?.high[index] ?? null];
    return low === null || high === null ? null : [low, high];
  };
  const title = (value: string) => ({ value, position: "insideBottom" as const, offset: 0, ...TEXT });

  const valueAxis = {
    ...AXIS,
    type: "number" as const,
    niceTicks: "snap125" as const,
    tickCount: 6,
    domain: bars.length > 0 || band ? undefined : ["auto", "auto"],
    tickFormatter: (value: number) => numbers.brief(value, chart.format),
  };
  // Bands are keyed by position, since two categories may have one name.
  const categoryAxis =
    chart.kind === "scatter"
      ? {
          ...valueAxis,
          dataKey: "category",
          // From 0, the ticks stay round without running on past the data, as to day 500 of a year.
          domain: chart.categories[0] === 0 ? ["dataMin", "dataMax"] : ["auto", "auto"],
          tickFormatter: (value: number) => numbers.brief(value, "precise"),
        }
      : {
          ...AXIS,
          type: "category" as const,
          dataKey: "index",
          ...(band && { minTickGap: DATE_GAP }),
          tickFormatter(index: number) {
            const text = categoryText(chart.categories[index] ?? "");
            const most = sideways ? 2 * LABEL_LETTERS : LABEL_LETTERS;
            return text.length > most ? `${text.slice(0, most / 2)}…${text.slice(1 - most / 2)}` : text;
          },
        };
  const longest = data.reduce((most, { category }) => Math.max(most, categoryText(category).length), 0);

  const slanted =
    chart.kind === "column" && data.length <= MOST_NAMED && longest * LETTER * data.length > NARROW_PLOT;
  const slantHeight = slanted ? Math.min(longest, LABEL_LETTERS) * LETTER * 0.6 : 0;

  function tip({ payload }: { payload?: readonly { payload?: Datum }[] }) {
    const datum = payload?.at(0)?.payload;
    if (!datum) return null;
    return (
      <div className={styles.tip} role="status">
        <b>
          {typeof datum.category === "number" && `${chart.categoryTitle} `}
          {categoryText(datum.category)}
        </b>
        {series.map(({ name, style, values }, key) => {
          const value = values[datum.index];
          if (style === "spacer" || value === null || (value === 0 && style === "bar")) return null;
          const isRepeat = (other: Painted) => other.name === name && other.values[datum.index] === value;
          if (series.slice(0, key).some(isRepeat)) return null;
          return (
            <div key={key}>
              {name}: {numbers.show(value, chart.format)}
            </div>
          );
        })}
        {band && rangeAt(datum.index) && (
          <div>
            {band.name}:{" "}
            {rangeAt(datum.index)
              ?.map((end) => numbers.show(end, chart.format))
              .join(" to ")}
          </div>
        )}
      </div>
    );
  }

  return (
    <ComposedChart
      responsive
      className={styles.plot}
      aria-label={chart.title}
      style={{ width: "100%", height: sideways ? data.length * BAR_ROW + VALUE_AXIS : HEIGHT + slantHeight }}
      data={data}
      layout={sideways ? "vertical" : "horizontal"}
      stackOffset="sign"
      margin={{ top: 8, right: band ? DATE_GAP : 16, bottom: 2, left: slantHeight / 4 }}
    >
      <CartesianGrid stroke={tokens.colorNeutralStroke2} horizontal={!sideways} vertical={sideways} />
      <XAxis
        {...(sideways ? valueAxis : categoryAxis)}
        {...(slanted && SLANT)}
        height={38 + slantHeight}
        label={title(sideways ? chart.valueTitle : chart.categoryTitle)}
      />
      {sideways ? (
        <YAxis {...categoryAxis} interval={0} width={Math.min(longest, LABEL_LETTERS) * LETTER + 12} />
      ) : (
        <YAxis {...valueAxis} axisLine={false} width="auto" />
      )}
      <Tooltip content={tip} isAnimationActive={false} cursor={{ stroke: tokens.colorNeutralStroke1 }} />
      {band && (
        <Area
          dataKey={({ index }: Datum) => rangeAt(index)}
          {...shadeOf(band, series)}
          stroke="none"
          activeDot={false}
          isAnimationActive={false}
        />
      )}
      {series.map((each, key) => mark(each, key, chart))}
      {negative && <ReferenceLine {...(sideways ? { x: 0 } : { y: 0 })} stroke={TEXT.fill} />}
    </ComposedChart>
  );
}

export const Plot = memo(Drawing);
