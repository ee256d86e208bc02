import { demand } from "./model/errors";

const CHANGES_NOTHING = /^(Get|_|Activate$|Select$|Date$|Notify|SetInvocation|SetAppRuntime)/;

/** Excel's undo list. Before ExcelApi 1.20, any change by an add-in empties it. */
export class UndoList {
  /** One entry for each press of Undo. */
  steps = [];

  constructor({ platform, api }) {
    this.keepsHistory = api === "1.20";
    this.irreversible =
      platform === "web" ? ["Worksheet.Delete"] : ["Worksheet.Delete", "Worksheet.Visibility"];
  }

  /** Notes a call or a setting. `step` is the request's undo group, or else the request. `grouped` is whether any group is open. */
  record(object, name, step, grouped) {
    if (CHANGES_NOTHING.test(name)) return;
    demand(this.keepsHistory || !grouped, "ApiNotFound", "This host has no undo groups.");
    const irreversible = this.irreversible.includes(`${object.kind}.${name}`);
    demand(!(irreversible && grouped), "UndoNotSupported");
    if (irreversible || !this.keepsHistory) this.steps = [];
    else if (this.steps.at(-1) !== step) this.steps.push(step);
  }
}
