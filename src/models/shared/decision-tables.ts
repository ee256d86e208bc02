import type { Field, Table } from "../../tables/declaration";

/**
 * A model's Fixed and Proposal tables. `fields` are the keys of a decision, then its value. `computed` are the other
 * headers of the plan view, so that a copy of that view reads without a warning.
 */
export function decisionTables<const Fields extends Readonly<Record<string, Field>>>(
  prefix: string,
  fields: Fields,
  computed: readonly string[] = [],
) {
  const common = { layout: "records", optional: true, fields, computed } as const;
  return {
    fixed: {
      ...common,
      name: `${prefix}_Fixed`,
      about: "Decisions to keep exactly, 0 included. The rest is optimised around them.",
    },
    proposal: {
      ...common,
      name: `${prefix}_Proposal`,
      about: "A whole plan of your own, to be priced beside the optimum.",
    },
  } as const satisfies Record<string, Table>;
}
