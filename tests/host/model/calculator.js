import { formatAddress, SHEET_ROWS } from "../../../src/tables/address";
import { parseFormula } from "./formula-parser";

const [INVOKE, CANCEL] = [1000, 1001];
const [CANCELABLE, ALLOWS_DATA_TYPES] = [1, 8];
const ERROR_CODES = new Map([
  [1, "#N/A"],
  [5, "#DIV/0!"],
  [6, "#NUM!"],
  [8, "#NULL!"],
]);
const OPERATORS = { "+": (a, b) => a + b, "-": (a, b) => a - b, "*": (a, b) => a * b };
const BUSY = [[{ error: "#BUSY!" }]];

/** A formatted number's value. */
const plain = (value) => value?.basicValue ?? value;

/** Errors and formatted numbers reach a function as data types. */
function sent(value) {
  if (typeof value !== "object" || value === null) return value;
  return {
    value: JSON.stringify(
      value.error ? { type: "Error", basicType: "Error", basicValue: value.error } : value,
    ),
  };
}

/** Calculates formulas, and calls the add-in's functions as their metadata says. */
export class Calculator {
  /** By formula cell: its parsed formula, its calls and the cells that it spilled to. */
  states = new Map();
  pending = new Map();
  lastId = 0;

  /** `blank` is what a function receives for an empty cell. */
  constructor(book, metadata, send, blank) {
    if (metadata.allowErrorForDataTypeAny && !book.host.dataTypes)
      throw new Error("Office 2021 has crashed on metadata with allowErrorForDataTypeAny.");
    Object.assign(this, { book, metadata, send, blank });
  }

  /** Returns whether a value changed. */
  recalculate() {
    let changed = false;
    for (const [cell, state] of this.states) {
      if (cell.formula === state.formula && this.book.sheets.includes(state.sheet)) continue;
      for (const call of state.calls.values()) this.cancel(call);
      this.unspill(cell, state);
      this.states.delete(cell);
    }
    for (const sheet of this.book.sheets) {
      for (const cell of sheet.formulaCells) {
        if (cell.formula) changed = this.calculate(sheet, cell) || changed;
        else sheet.formulaCells.delete(cell);
      }
    }
    if (changed) this.recalculate();
    return changed;
  }

  calculate(sheet, cell) {
    const { formula } = cell;
    if (!this.states.has(cell)) {
      this.states.set(cell, { sheet, formula, tree: parseFormula(formula), calls: new Map(), spilled: [] });
    }
    const state = this.states.get(cell);
    const { values } = this.evaluate(state.tree, state);
    const print = JSON.stringify(values);
    const overwritten = state.spilled.some(
      ({ spilledFrom, value }) => spilledFrom !== cell && value !== null,
    );
    if (print === state.print && !overwritten) return false;
    state.print = print;
    this.spill(cell, state, values);
    return true;
  }

  unspill(origin, state) {
    origin.spillsTo = undefined;
    for (const cell of state.spilled.splice(0)) {
      if (cell.spilledFrom === origin) Object.assign(cell, { value: null, spilledFrom: undefined });
    }
  }

  spill(origin, state, values) {
    this.unspill(origin, state);
    const targets = values.flatMap((row, down) =>
      row.map((value, across) => [
        state.sheet.cell(origin.row + down, origin.column + across),
        plain(value) ?? 0,
      ]),
    );
    const blocked = targets.slice(1).some(([cell]) => cell.value !== null);
    origin.value = blocked ? { error: "#SPILL!" } : targets[0][1];
    state.values = blocked ? [[origin.value]] : values;
    if (blocked) return;
    if (targets.length > 1)
      origin.spillsTo = {
        row: origin.row,
        column: origin.column,
        rows: values.length,
        columns: values[0].length,
      };
    for (const [cell, value] of targets.slice(1))
      state.spilled.push(Object.assign(cell, { value, spilledFrom: origin }));
  }

  evaluate(node, state) {
    if (node.omitted) return { values: null };
    if ("constant" in node) return { values: [[node.constant]] };
    if ("reference" in node) {
      const area = this.book.resolve(node.reference, state.sheet.name);
      if (!area) return { values: [[{ error: "#NAME?" }]] };
      const sheet = this.book.sheet(area.sheet);
      if (area.rows === SHEET_ROWS && this.book.host.web)
        return { values: [[{ error: "#CALC!" }]], refused: true };
      // Excel passes all the rows of a whole column. A few blank ones stand for them.
      const used = area.rows === SHEET_ROWS && sheet.used(area);
      const passed = used ? { ...area, rows: used.row + used.rows + 100 } : area;
      const values = sheet.map(passed, (cell) => cell?.value ?? this.blank);
      return { values, address: formatAddress(area) };
    }
    const inputs = node.inputs.map((input) => this.evaluate(input, state));
    if (inputs.some(({ values }) => values === BUSY)) return { values: BUSY };
    const refused = inputs.find((input) => input.refused);
    if (refused) return refused;
    if (node.call) return { values: this.call(node, state, inputs) };
    const [left, right] = inputs.map(({ values }) => values[0][0]);
    return {
      values: [[[left, right].find((value) => value?.error) ?? OPERATORS[node.operator](left, right)]],
    };
  }

  call(node, state, inputs) {
    const declared = this.metadata.functions.find(({ name }) => name === node.call);
    if (!declared) return [[{ error: "#NAME?" }]];
    const { parameters, options = {} } = declared;
    const missing = parameters.some(({ optional }, index) => !optional && !inputs[index]?.values);
    if (missing || inputs.length > parameters.length) return [[{ error: "#VALUE!" }]];
    const allowsDataTypes = this.metadata.allowCustomDataForDataTypeAny && this.book.host.dataTypes;
    const failed = inputs
      .filter((_, index) => !allowsDataTypes || parameters[index].type !== "any")
      .flatMap(({ values }) => values?.flat())
      .find((value) => value?.error);
    if (failed) return [[failed]];

    const values = parameters.map(({ dimensionality }, index) => {
      const matrix = inputs[index]?.values?.map((row) => row.map(sent)) ?? null;
      return dimensionality === "matrix" ? matrix : matrix && matrix[0][0];
    });
    const addresses = options.requiresParameterAddresses
      ? parameters.map((_, index) => inputs[index]?.address ?? "")
      : null;
    const print = JSON.stringify([values, addresses]);
    if (state.calls.get(node)?.print !== print) {
      this.cancel(state.calls.get(node));
      const call = { id: ++this.lastId, print, declared, values: BUSY };
      state.calls.set(node, call);
      this.pending.set(call.id, call);
      const flags = (options.cancelable ? CANCELABLE : 0) | (allowsDataTypes ? ALLOWS_DATA_TYPES : 0);
      this.send(INVOKE, [call.id, declared.id, values, null, flags, addresses]);
    }
    return state.calls.get(node).values;
  }

  cancel(call) {
    if (this.pending.delete(call?.id) && call.declared.options?.cancelable)
      this.send(CANCEL, { invocationId: call.id });
  }

  receive([id, succeeded, value, code]) {
    const call = this.pending.get(id);
    if (!this.pending.delete(id)) return;
    if (!succeeded) {
      call.values = [[{ error: ERROR_CODES.get(code) ?? "#VALUE!", message: value }]];
      return;
    }
    const rectangle =
      Array.isArray(value) && value.length > 0 && value.every((row) => row.length === value[0].length);
    if (
      !rectangle ||
      call.declared.result.dimensionality !== "matrix" ||
      value.some((row) => row.includes(null))
    ) {
      throw new Error(`${call.declared.id} did not return a full rectangle.`);
    }
    if (!this.book.host.dataTypes && value.flat().some((cell) => cell.type === "FormattedNumber"))
      throw new Error(`${call.declared.id} returned a data type to a host that has none.`);
    call.values = value.map((row) => row.map((cell) => (cell.code ? { error: cell.code } : cell)));
  }
}
