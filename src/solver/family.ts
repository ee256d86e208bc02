import type { Program, Variable, VariableOptions } from "./program";

type Key = string | number;
type Branch = Map<Key, Branch | Variable>;

/** Variables of one kind, looked up by their subscripts: `stock.at(age, period)`. */
export class Family<Keys extends readonly [Key, ...Key[]]> {
  private readonly root: Branch = new Map();

  constructor(
    private readonly program: Program,
    private readonly name: string,
  ) {}

  add(keys: Keys, options?: VariableOptions): Variable {
    let branch = this.root;
    for (const key of keys.slice(0, -1)) {
      if (!branch.has(key)) branch.set(key, new Map());
      branch = branch.get(key) as Branch;
    }
    const variable = this.program.variable([this.name, ...keys], options);
    branch.set(keys[keys.length - 1], variable);
    return variable;
  }

  /** `undefined` where there is no such variable, which an expression counts as 0. */
  at(...keys: Keys): Variable | undefined {
    let found: Branch | Variable | undefined = this.root;
    for (const key of keys) found = (found as Branch | undefined)?.get(key);
    return found as Variable | undefined;
  }
}
