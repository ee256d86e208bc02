import { amount, figure } from "../../tables/message";

/** An amount inside a sentence, in the user's currency: `£43,279.50` or `CHF 13,420`. */
export const money = (value: number, currency = ""): string =>
  `${value < 0 ? "-" : ""}${currency}${/\p{L}$/u.test(currency) ? " " : ""}${amount(Math.abs(value))}`;

/** A quantity inside a sentence: `1,250 L`. */
export const quantity = (value: number, unit: string | undefined, decimals = 2): string =>
  `${figure(value, decimals)}${unit ? ` ${unit}` : ""}`;

/** A header with the user's unit: `Lot (L)`. The word "units" tells nothing, and is left out. */
export const withUnit = (header: string, unit: string | undefined): string =>
  unit && !/^units?$/i.test(unit) ? `${header} (${unit})` : header;
