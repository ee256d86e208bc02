import { formatAddress, SHEET_COLUMNS } from "../../../src/tables/address";
import { demand } from "./errors";
import { oneOf, settable } from "./range";

/** A worksheet's members for printing. They fill `sheet.page`, and the two names that Excel keeps for it. */
export function pageMembers(book, sheet) {
  const define = (name, area) => {
    const entry = book.findName(name, sheet.name) ?? book.addName(name, "", sheet.name);
    entry.formula = `=${formatAddress(area, true)}`;
  };
  const checks = {
    Orientation: oneOf("Portrait", "Landscape"),
    Zoom: (zoom) => "scale" in zoom !== "horizontalFitToPages" in zoom,
  };
  return {
    PageLayout: settable(checks, (name, value) => (sheet.page[name] = value), {
      SetPrintArea: ({ area }) => define("Print_Area", area),
      SetPrintTitleRows({ area }) {
        demand(area.columns === SHEET_COLUMNS, "InvalidArgument", "Title rows are whole rows.");
        define("Print_Titles", area);
      },
    }),
    HorizontalPageBreaks: {
      RemovePageBreaks: () => void (sheet.page.breaks = []),
      Add({ area }) {
        demand(area.row > 0, "InvalidArgument");
        return { _Id: sheet.page.breaks.push(area.row) };
      },
    },
  };
}
