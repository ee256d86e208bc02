import { intersect } from "../../../src/tables/address";
import { demand } from "./errors";

const CHECKS = {
  Rule: ({ list, decimal, wholeNumber }) =>
    list ? list.source.length <= 255 : Number.isFinite((decimal ?? wholeNumber).formula1),
  Prompt: ({ title, message }) => title.length <= 32 && message.length <= 255,
  ErrorAlert: ({ style, message }) => ["Stop", "Warning"].includes(style) && message.length <= 225,
};

/** The data validation of an area. Clearing takes away the whole of each that it touches. */
export function validationObject(sheet, area) {
  const members = {
    Clear() {
      demand(!sheet.protected, "AccessDenied");
      sheet.validations = sheet.validations.filter((each) => !intersect(each.area, area));
    },
  };
  for (const [name, check] of Object.entries(CHECKS)) {
    const set = (value) => {
      demand(check(value), "InvalidArgument", `${name} cannot be ${JSON.stringify(value)}.`);
      if (!sheet.validations.some((each) => intersect(each.area, area))) sheet.validations.push({ area });
      sheet.validations.find((each) => intersect(each.area, area))[name] = value;
    };
    Object.defineProperty(members, name, { set });
  }
  return members;
}
