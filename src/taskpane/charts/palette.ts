import { tokens } from "@fluentui/react-components";
import type { Chart, Series } from "../../models/presentation";

/** Middle tones, which stand out on white and on black alike. */
const COLORS = [
  "#3b82d6",
  "#e07b27",
  "#2a9d6f",
  "#b05fc4",
  "#b8940f",
  "#22a0b5",
  "#d65680",
  "#8a8f98",
  "#7c9a2d",
  "#a5704a",
];

const HALF_CLEAR = "80";

const STRONG = [tokens.colorNeutralForeground1, "#e0474c"];

export interface Painted extends Series {
  readonly color: string;
}

/** What the rest is measured against takes the colours that stand out most: a lone line over bars, then limits. */
export function paint({ series, band }: Chart): Painted[] {
  const styled = (style: Series["style"]) => series.filter((each) => each.style === style);
  const lines = styled("line");
  const yardsticks = [...(lines.length === 1 && styled("bar").length > 0 ? lines : []), ...styled("limit")];
  // Series of one name, such as each run in a timetable, share a colour.
  const colors = new Map<string, string>();
  return series.map((each) => {
    if (each.style === "spacer") return { ...each, color: "transparent" };
    const strong = STRONG[yardsticks.indexOf(each)];
    if (strong) return { ...each, color: strong };
    const color = colors.get(each.name) ?? COLORS[colors.size % COLORS.length];
    colors.set(each.name, color);
    // Bars would otherwise hide the band behind them.
    return { ...each, color: band && each.style === "bar" ? color + HALF_CLEAR : color };
  });
}

export const shadeOf = ({ around }: NonNullable<Chart["band"]>, series: readonly Painted[]) => ({
  fill: series.find(({ name }) => name === around)?.color,
  fillOpacity: 0.25,
});
