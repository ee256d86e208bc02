import { isUnit } from "../units/parse";

const LITERALS = /"[^"]*"|[\\_*].|\[(?!h+\]|m+\]|s+\])[^\]]*\]|general|standard/gi;

/** What a number format shows, once its quoted text, escapes and colours are taken out. */
export function formatKind(format: string): "percent" | "date" | "duration" | "number" {
  if (format === "General") return "number";
  const code = format.replace(LITERALS, "");
  if (code.includes("%")) return "percent";
  if (/[dy]|mmm/i.test(code) && !/[#0]/.test(code)) return "date";
  return /h\]?:m|m\]?:s|\[[hms]+\]/i.test(code) ? "duration" : "number";
}

/** The unit that a number format shows beside the number, as `0.0" t"` and `[$€-407] 0.00` do, or "". */
export function unitInFormat(format: string): string {
  if (format === "General" || formatKind(format) !== "number") return "";
  const [positive = ""] = /^(?:"[^"]*"|\\.|[^;])*/.exec(format) ?? [];
  // With a comma at the end of its digits, a format shows thousands: the unit is then not that of the cell's value.
  if (/[0#],(?![0#])/.test(positive.replace(LITERALS, ""))) return "";
  const shown = positive.replace(
    /"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|general|[0#?][0#?,.]*(?:e[-+]0+)?/gi,
    (_, ...texts: (string | undefined)[]) => texts[0] ?? texts[1] ?? texts[2] ?? " ",
  );
  // Excel writes a bare dollar sign for the local currency, whichever that is.
  const unit = (positive.includes("[$") ? shown : shown.replace("$", "")).replace(/\s+/g, " ").trim();
  return isUnit(unit) ? unit : "";
}
