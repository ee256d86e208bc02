/** A name for exported files, kept in parts until it is needed: `["buy", supplier, age, period]`. */
export type Name = readonly (string | number)[];

export interface Variable {
  readonly index: number;
}

interface Scaled {
  readonly factor: number;
  readonly of: Expression;
}

/** A linear expression. An array is the sum of its parts, and `undefined` is 0. */
export type Expression = number | undefined | Variable | Scaled | readonly Expression[];

export const times = (factor: number, of: Expression): Expression => ({ factor, of });
export const minus = (of: Expression): Expression => times(-1, of);

export interface VariableOptions {
  /** 0 by default. */
  readonly lower?: number;
  readonly upper?: number;
  readonly integer?: boolean;
  /** Its coefficient in the objective. */
  readonly cost?: number;
}

/** Calls `visit` for each term, and returns the constant part. */
function expand(
  expression: Expression,
  factor: number,
  visit: (index: number, value: number) => void,
): number {
  if (expression === undefined) return 0;
  if (typeof expression === "number") return factor * expression;
  if ("index" in expression) {
    visit(expression.index, factor);
    return 0;
  }
  if ("factor" in expression) return expand(expression.of, factor * expression.factor, visit);
  let constant = 0;
  for (const part of expression) constant += expand(part, factor, visit);
  return constant;
}

export function evaluate(expression: Expression, values: ArrayLike<number>): number {
  let total = 0;
  const constant = expand(expression, 1, (index, factor) => (total += factor * values[index]));
  return total + constant;
}

/** A linear or integer program, stored as sparse rows. */
export class Program {
  readonly variableNames: Name[] = [];
  readonly cost: number[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly integer: boolean[] = [];
  offset = 0;

  readonly rowNames: Name[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  /** Row r has the entries from `starts[r]` up to `starts[r + 1]`. */
  readonly starts: number[] = [0];
  readonly indices: number[] = [];
  readonly coefficients: number[] = [];

  /** Each variable's latest entry, so that a repeated term adds to it. */
  private readonly lastEntry: number[] = [];

  constructor(readonly sense: "minimise" | "maximise" = "minimise") {}

  get variableCount(): number {
    return this.cost.length;
  }

  get rowCount(): number {
    return this.rowLower.length;
  }

  variable(
    name: Name,
    { lower = 0, upper = Infinity, integer = false, cost = 0 }: VariableOptions = {},
  ): Variable {
    this.variableNames.push(name);
    this.lower.push(lower);
    this.upper.push(upper);
    this.integer.push(integer);
    this.lastEntry.push(-1);
    return { index: this.cost.push(cost) - 1 };
  }

  addToObjective(expression: Expression): void {
    this.offset += expand(expression, 1, (index, factor) => (this.cost[index] += factor));
  }

  /** Each of these returns the row's index. Variables move to the left, and constants to the right. */
  atMost(name: Name, left: Expression, right: Expression): number {
    return this.between(name, -Infinity, [left, minus(right)], 0);
  }

  atLeast(name: Name, left: Expression, right: Expression): number {
    return this.between(name, 0, [left, minus(right)], Infinity);
  }

  equal(name: Name, left: Expression, right: Expression): number {
    return this.between(name, 0, [left, minus(right)], 0);
  }

  between(name: Name, lower: number, expression: Expression, upper: number): number {
    const start = this.indices.length;
    const constant = expand(expression, 1, (index, factor) => {
      if (factor === 0) return;
      if (this.lastEntry[index] >= start) {
        this.coefficients[this.lastEntry[index]] += factor;
      } else {
        this.lastEntry[index] = this.indices.push(index) - 1;
        this.coefficients.push(factor);
      }
    });
    this.starts.push(this.indices.length);
    this.rowNames.push(name);
    this.rowUpper.push(upper - constant);
    return this.rowLower.push(lower - constant) - 1;
  }
}
