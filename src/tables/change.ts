import type { Place } from "./grid";

export const OPERATIONS = ["set", "add", "multiply"] as const;

/** One rule of a scenario, a sweep or a suggested cure. Names match as loosely as headers do. */
export interface Change {
  readonly table: string;
  /** A field, or a setting's name in a settings table. */
  readonly field: string;
  /** All must hold. None means every row. */
  readonly where: readonly Condition[];
  readonly operation: (typeof OPERATIONS)[number];
  /** In the field's own unit: kg for a mass, a fraction for a rate. Text is read as a cell would be. */
  readonly value: number | string;
  /** The rule's own row, for messages. */
  readonly source?: Place;
}

export interface Condition {
  readonly field: string;
  readonly value: string | number;
}

export interface Scenario {
  readonly name: string;
  readonly changes: readonly Change[];
}
