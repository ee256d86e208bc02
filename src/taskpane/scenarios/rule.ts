import type { Change } from "../../tables/change";
import type { InputDescription } from "../../tables/declaration";
import type { Numbers } from "../numbers";
import type { Option } from "../parts/pick";
import type { Target } from "./target";

export const OPERATION_OPTIONS: readonly Option<Change["operation"]>[] = [
  { label: "Multiply by", value: "multiply" },
  { label: "Set to", value: "set" },
  { label: "Add", value: "add" },
];

/** A change while it is being edited. */
export interface Rule extends Target {
  readonly operation: Change["operation"];
  readonly text: string;
  /** The value that `text` stands for, until the user types over it. */
  readonly value?: Change["value"];
}

export function ruleFrom({ table, field, where, operation, value }: Change, numbers: Numbers): Rule {
  return {
    table,
    field,
    where,
    operation,
    value,
    text: typeof value === "number" ? numbers.editable(value) : value,
  };
}

/** Aims a rule at other cells. A choice can only be set, and to one of its own options. */
export function retarget(rule: Rule | undefined, target: Target, input?: InputDescription): Rule {
  if (rule?.table === target.table && rule.field === target.field) return { ...rule, ...target };
  const [option] = input?.options ?? [];
  if (option !== undefined) return { ...target, operation: "set", text: option, value: option };
  return { ...target, operation: input?.range ? "multiply" : "set", text: "" };
}

/** `undefined` while the text is no value. */
export function valueOf({ operation, text, value }: Rule, numbers: Numbers): Change["value"] | undefined {
  const unlimited = operation === "set" && text.trim().toLowerCase() === "unlimited";
  return value ?? (unlimited ? "unlimited" : numbers.parse(text));
}
