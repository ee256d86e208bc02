import { tokens } from "@fluentui/react-components";
import type { Series } from "../../models/presentation";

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

const INK = tokens.colorNeutralForeground1;
const LIMIT = "#e0474c";

export interface Painted extends Series {
  readonly color: string;
}

/** A lone line over bars is what they are measured against, and so is drawn in the colour of text. */
export function paint(series: readonly Series[]): Painted[] {
  const count = (style: Series["style"]) => series.filter((each) => each.style === style).length;
  let used = 0;
  return series.map((each) => {
    const { style } = each;
    if (style === "spacer") return { ...each, color: "transparent" };
    if (style === "limit" && count(style) <= 2)
      return { ...each, color: each === series.find((s) => s.style === style) ? LIMIT : INK };
    if (style === "line" && count(style) === 1 && count("bar") > 0 && count("limit") < 2)
      return { ...each, color: INK };
    return { ...each, color: COLORS[used++ % COLORS.length] };
  });
}
