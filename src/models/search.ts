import type { Field } from "../tables/declaration";
import { LIMITS } from "../tables/limits";
import { error, figure, type Message } from "../tables/message";

const DEFAULT_GAP = 0.0001;
export const DEFAULT_SECONDS = 60;

/** The papers' examples have under 200 variables. */
const PROVEN_UP_TO_VARIABLES = 500;

/** The settings that every integer model takes. */
export const searchFields = {
  gap: {
    type: "number",
    name: "Gap",
    about: "How far from the proven bound a plan may be. 0 asks for proof.",
    synonyms: ["MIP gap", "Optimality gap", "Tolerance"],
    dimension: "share",
    optional: true,
    otherwise: "0.0001, and proof for a small model",
  },
  timeLimit: {
    type: "number",
    name: "Time limit",
    about: "When it is reached, the best plan so far is returned with its gap. 0 means the default.",
    synonyms: ["Max time", "Timeout"],
    measure: "seconds",
    dimension: "second",
    optional: true,
    otherwise: String(DEFAULT_SECONDS),
  },
  solver: {
    type: "choice",
    name: "Solver",
    about: "`auto` is HiGHS, or the JavaScript solver where WebAssembly is blocked.",
    synonyms: ["Engine"],
    options: ["auto", "highs", "javascript"],
    optional: true,
    otherwise: "auto",
  },
} as const satisfies Record<string, Field>;

export type SolverChoice = (typeof searchFields.solver.options)[number];

export interface Search {
  /** The gap that the search aims for. */
  readonly aim: number;
  /** The gap that counts as `within gap`. */
  readonly accepted: number;
  readonly seconds: number;
  readonly solver: SolverChoice;
}

interface SearchSettings {
  readonly gap: number | undefined;
  readonly timeLimit: number | undefined;
  readonly solver: SolverChoice | undefined;
}

/** `variables` counts those of the plain formulation. */
export function searchFrom({ gap, timeLimit, solver }: SearchSettings, variables: number): Search {
  return {
    aim: gap ?? (variables <= PROVEN_UP_TO_VARIABLES ? 0 : DEFAULT_GAP),
    accepted: gap ?? DEFAULT_GAP,
    seconds: timeLimit || DEFAULT_SECONDS,
    solver: solver ?? "auto",
  };
}

/** To be called before anything of that size is built. */
export function checkModelSize(variables: number): Message[] {
  if (variables <= LIMITS.modelVariables) return [];
  return [
    error(
      `This model needs ${figure(variables, 0)} variables, and the limit on model size is ` +
        `${figure(LIMITS.modelVariables, 0)}. Plan a shorter horizon, or split it into parts.`,
    ),
  ];
}
