import { parseAddress } from "../../src/tables/address";
import { Calculator } from "./model/calculator";
import { HostError } from "./model/errors";
import { workbookObject } from "./model/objects";
import { execute } from "./protocol";
import { UndoList } from "./undo";

/** The limit of Excel on the web, which is the strictest. */
const MOST_BYTES = 5 * 2 ** 20;
const [WRITES, DELAY_FOR_CELL_EDIT] = [1, 64];
const [FUNCTION_MESSAGE, ACTION_MESSAGE, EVENT_MESSAGE] = [1, 2, 65_536];
const DISPATCH = 1000;
const EVENT_TYPES = { changed: 10, deleted: 15, calculated: 16 };
const WORKBOOK_TARGET = "Workbook";
const CELL_IN_EDIT = 5004;

const failure = (Code) => JSON.stringify({ Error: { Code, Message: Code } });

/** Excel's side of the conversation with office.js, and what a user does to it. */
export class SimulatedExcel {
  /** Each request, as `{bytes, writes, results}`. `results` marks those that only deliver functions' results. */
  requests = [];
  /** What the add-in did that the simulation does not know, or that breaks a formula. */
  violations = [];
  events = new Set();
  faults = new Set();
  functionsReady = false;
  editing = false;
  delayed = [];
  outbox = [];
  /** "Visible" once the add-in has asked to show its pane. */
  runtimeState = "Background";

  /** `platform` and `api` are those of the bridge. */
  constructor(book, { metadata = { functions: [] }, blank = 0, platform = "windows", api = "1.13" } = {}) {
    this.book = book;
    book.host = { web: platform === "web", dataTypes: api !== "1.13" };
    this.undo = new UndoList({ platform, api });
    this.calculator = new Calculator(
      book,
      metadata,
      (type, message) => this.post(FUNCTION_MESSAGE, type, message),
      blank,
    );
  }

  /** `deliver` takes messages for the page's event handler. */
  connect(deliver) {
    this.deliver = deliver;
  }

  post(category, type, message) {
    const target = category === EVENT_MESSAGE ? WORKBOOK_TARGET : "";
    this.outbox.push([category, type, target, JSON.stringify(message), "", false]);
    setImmediate(() => this.flush());
  }

  flush() {
    if (this.functionsReady && this.outbox.length > 0) this.deliver?.(this.outbox.splice(0));
  }

  raise(event) {
    if (this.events.has(event))
      this.post(EVENT_MESSAGE, EVENT_TYPES[event], { worksheetId: this.book.sheets[0].id });
  }

  recalculate() {
    if (this.calculator.recalculate()) this.raise("calculated");
  }

  /** Resolves to what `window.external.Execute` calls back with. */
  async answer(request, flags, undoGroup) {
    await new Promise(setImmediate);
    if (this.editing && !(flags & DELAY_FOR_CELL_EDIT)) return [CELL_IN_EDIT, null];
    if (this.editing) await new Promise((resume) => this.delayed.push(resume));
    try {
      return [0, [200, [], this.reply(request, flags, undoGroup)]];
    } catch (thrown) {
      this.violations.push(thrown.stack);
      return [0, [200, [], failure("ApiNotFound")]];
    }
  }

  reply(request, flags, undoGroup) {
    const entry = { bytes: Buffer.byteLength(request), writes: Boolean(flags & WRITES), results: false };
    this.requests.push(entry);
    if (entry.bytes > MOST_BYTES) return failure("RequestPayloadSizeLimitExceeded");
    const functions = {
      _GetEnabledFeatures: () => [],
      _SetOsfControlContainerReadyForCustomFunctions: () => {
        this.functionsReady = true;
        setImmediate(() => this.flush());
      },
      SetInvocationArrayResults: (results) => {
        entry.results = true;
        for (const result of results) this.calculator.receive(result);
      },
    };
    const reply = JSON.stringify(
      execute(JSON.parse(request), {
        root: workbookObject(this.book, this.events),
        services: {
          "Microsoft.ExcelServices.CustomFunctions": functions,
          "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady() {} },
          "Microsoft.AppRuntime.AppRuntimeService": {
            SetAppRuntimeState: (state) => void (this.runtimeState = state),
          },
          "Microsoft.AppRuntime.AppRuntimePersistenceService": {
            GetAppRuntimeStartState: () => this.book.startState,
            SetAppRuntimeStartState: (state) => void (this.book.startState = state),
          },
        },
        before: (name, values, object) => {
          for (const fault of this.faults) fault(name, values);
          this.undo.record(object, name, undoGroup?.id || entry, undoGroup?.open);
        },
      }),
    );
    if (entry.writes || entry.results) this.recalculate();
    if (entry.writes && !entry.results) this.raise("changed");
    return Buffer.byteLength(reply) > MOST_BYTES ? failure("ResponsePayloadSizeLimitExceeded") : reply;
  }

  /** Fails each call or setting for which `test(name, arguments)` holds. Returns the way to stop. */
  failWhen(test, code = "GeneralException") {
    const fault = (name, values) => {
      if (test(name, values)) throw new HostError(code, "An internal error has occurred.");
    };
    this.faults.add(fault);
    return () => this.faults.delete(fault);
  }

  /** Enters something in a cell, as a user does. */
  type(address, entry) {
    const { sheet, row, column } = parseAddress(address);
    this.book.sheet(sheet).enter(row, column, entry);
    this.undo.steps.push(address);
    this.recalculate();
    this.raise("changed");
  }

  /** Presses a ribbon button or a shortcut. */
  runAction(id) {
    this.post(ACTION_MESSAGE, DISPATCH, [id]);
  }

  /** Starts to edit a cell. Returns the way to finish. */
  startEditing() {
    this.editing = true;
    return () => {
      this.editing = false;
      for (const resume of this.delayed.splice(0)) resume();
    };
  }

  get busy() {
    return this.calculator.pending.size > 0;
  }

  /** The rectangle that a formula spilled. An error is `{error, message}`. */
  spilled(address) {
    return this.calculator.states.get(this.book.cell(address)).values;
  }
}
