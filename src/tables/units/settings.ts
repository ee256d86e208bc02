import type { Field } from "../declaration";

/** The reader converts with these two settings, in any model that declares them under these keys. */
export const periodLength = {
  type: "number",
  name: "Period length",
  about: "How long a period is, where its label does not tell. It turns days and years into periods.",
  synonyms: ["Days per period", "Bucket"],
  dimension: "day",
  optional: true,
  otherwise: "as the labels tell",
} as const satisfies Field;

export const workingHours = {
  type: "number",
  name: "Working hours",
  about: "The hours that the machine runs in a week, unless another span is named.",
  synonyms: ["Hours per week", "Operating hours"],
  dimension: "hour/week",
  usual: true,
  optional: true,
  otherwise: "168, with a warning if it matters",
} as const satisfies Field;
