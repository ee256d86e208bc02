import { Refusal } from "../tables/message";
import { bytesOf, REQUEST_BYTES } from "../workbook/office/sizes";

/** Excel on the web drops a result that is over its limit on one request, and the cell would stay `#BUSY!`. */
export function deliverable(cells: unknown[][]): unknown[][] {
  if (Office.context.platform === Office.PlatformType.OfficeOnline && bytesOf(cells) > REQUEST_BYTES) {
    throw new Refusal("This result is too large for a formula in Excel on the web. Use Solve in the pane.");
  }
  return cells;
}
