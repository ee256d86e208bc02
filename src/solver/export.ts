import { Namer } from "./export-names";
import type { Program } from "./program";

const LINE_WIDTH = 110;

interface Column {
  readonly name: string;
  readonly cost: number;
  readonly lower: number;
  readonly upper: number;
  readonly integer: boolean;
}

type Term = readonly [column: number, factor: number];

interface Row {
  readonly name: string;
  readonly terms: readonly Term[];
  readonly relation: "<=" | ">=" | "=";
  readonly side: number;
}

/** A program in the forms on which all readers agree: one side to a row, and no constant in the objective. */
interface Portable {
  readonly objective: string;
  readonly maximise: boolean;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly comments: readonly string[];
}

function portable(program: Program): Portable {
  const namer = new Namer();
  const maximise = program.sense === "maximise";
  const objective = namer.name([maximise ? "profit" : "cost"]);
  const columns = program.variableNames.map((name, index): Column => {
    const [lower, upper, integer] = [program.lower[index], program.upper[index], program.integer[index]];
    const bounds = integer
      ? { lower: Math.ceil(lower - 1e-9), upper: Math.floor(upper + 1e-9) }
      : { lower, upper };
    return { name: namer.name(name), cost: program.cost[index], integer, ...bounds };
  });
  const comments = ["Written by Lotwise."];
  if (program.offset !== 0 || columns.length === 0) {
    const name = namer.name(["constant"]);
    columns.push({ name, cost: program.offset, lower: 1, upper: 1, integer: false });
    comments.push(
      `The variable ${name} is fixed at 1, and carries the part of the ${objective} that no decision changes.`,
    );
  }

  const rows = program.rowNames.flatMap(([kind, ...subscripts], index): Row[] => {
    const [lower, upper] = [program.rowLower[index], program.rowUpper[index]];
    const terms: Term[] = [];
    for (let entry = program.starts[index]; entry < program.starts[index + 1]; entry++) {
      if (program.coefficients[entry] !== 0)
        terms.push([program.indices[entry], program.coefficients[entry]]);
    }
    const row = (suffix: string, relation: Row["relation"], side: number): Row[] =>
      Number.isFinite(side)
        ? [{ name: namer.name([kind + suffix, ...subscripts]), terms, relation, side }]
        : [];
    if (lower === upper) return row("", "=", lower);
    const ranged = Number.isFinite(lower) && Number.isFinite(upper);
    return [...row(ranged ? "_min" : "", ">=", lower), ...row(ranged ? "_max" : "", "<=", upper)];
  });
  return { objective, maximise, columns, rows, comments: comments.concat(namer.legend) };
}

/** Some readers limit the length of a line. */
function wrap(words: readonly string[]): string {
  const lines = [""];
  for (const word of words) {
    const line = lines[lines.length - 1];
    if (line !== "" && line.length + word.length >= LINE_WIDTH) lines.push(`   ${word}`);
    else lines[lines.length - 1] = `${line} ${word}`;
  }
  return lines.join("\n");
}

function lpBound({ name, lower, upper }: Column): string[] {
  if (lower === upper) return [` ${name} = ${lower}`];
  if (upper < Infinity) return [` ${lower === -Infinity ? "-inf" : lower} <= ${name} <= ${upper}`];
  if (lower === -Infinity) return [` ${name} free`];
  return lower === 0 ? [] : [` ${name} >= ${lower}`];
}

function lpLines({ objective, maximise, columns, rows, comments }: Portable): string[] {
  const sum = (terms: readonly Term[]) =>
    (terms.length > 0 ? terms : [[0, 0]]).map(([column, factor]) => {
      const size = Math.abs(factor) === 1 ? "" : `${Math.abs(factor)} `;
      return `${factor < 0 ? "-" : "+"} ${size}${columns[column].name}`;
    });
  // A variable exists only once a sum has named it.
  const constrained = new Set(rows.flatMap(({ terms }) => terms.map(([column]) => column)));
  const costs = columns.flatMap(({ cost }, column): Term[] =>
    cost !== 0 || !constrained.has(column) ? [[column, cost]] : [],
  );
  const whole = columns.filter(({ integer }) => integer).map(({ name }) => name);
  return [
    ...comments.map((comment) => `\\ ${comment}`),
    maximise ? "Maximize" : "Minimize",
    wrap([`${objective}:`, ...sum(costs)]),
    "Subject To",
    ...rows.map(({ name, terms, relation, side }) =>
      wrap([`${name}:`, ...sum(terms), `${relation} ${side}`]),
    ),
    "Bounds",
    ...columns.flatMap(lpBound),
    ...(whole.length > 0 ? ["Generals", wrap(whole)] : []),
    "End",
  ];
}

/** Readers disagree on the default bounds of an integer, and on an upper bound below 0, so both are spelled out. */
function mpsBounds({ name, lower, upper, integer }: Column): string[] {
  if (lower === upper) return [` FX BOUND ${name} ${lower}`];
  if (lower === -Infinity && upper === Infinity) return [` FR BOUND ${name}`];
  const lines: string[] = [];
  if (lower === -Infinity) lines.push(` MI BOUND ${name}`);
  else if (lower !== 0 || upper < 0) lines.push(` LO BOUND ${name} ${lower}`);
  if (upper < Infinity) lines.push(` UP BOUND ${name} ${upper}`);
  else if (integer) lines.push(` PL BOUND ${name}`);
  return lines;
}

/** Free MPS. It always minimises, since CBC ignores the section that asks for a maximum. */
function mpsLines({ objective, maximise, columns, rows, comments }: Portable): string[] {
  const goal = maximise ? `minus_${objective}` : objective;
  const entries = columns.map(({ name, cost }) => [` ${name} ${goal} ${maximise ? -cost : cost}`]);
  for (const { name, terms } of rows) {
    for (const [column, factor] of terms) entries[column].push(` ${columns[column].name} ${name} ${factor}`);
  }
  const entriesOf = (integer: boolean) =>
    entries.filter((_, column) => columns[column].integer === integer).flat();
  const whole = entriesOf(true);
  return [
    ...comments.map((comment) => `* ${comment}`),
    ...(maximise
      ? [`* This file minimises ${goal}: change the sign of its objective to get the ${objective}.`]
      : []),
    "NAME lotwise FREE",
    "ROWS",
    ` N ${goal}`,
    ...rows.map(({ name, relation }) => ` ${{ "<=": "L", ">=": "G", "=": "E" }[relation]} ${name}`),
    "COLUMNS",
    ...entriesOf(false),
    ...(whole.length > 0 ? [" MARKER 'MARKER' 'INTORG'", ...whole, " MARKER 'MARKER' 'INTEND'"] : []),
    "RHS",
    ...rows.filter(({ side }) => side !== 0).map(({ name, side }) => ` RHS ${name} ${side}`),
    "BOUNDS",
    ...columns.flatMap(mpsBounds),
    "ENDATA",
  ];
}

/** The text of an LP or MPS file for another solver. */
export function writeProgram(program: Program, format: "lp" | "mps"): string {
  return `${(format === "lp" ? lpLines : mpsLines)(portable(program)).join("\n")}\n`;
}
