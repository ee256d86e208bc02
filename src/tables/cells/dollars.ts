import type { Inputs } from "../grid";

/** `[$$-1009]` or `[$$-en-CA]`: a dollar sign, with the Windows code or the name of its locale. */
const LOCAL_DOLLAR = /\[\$\$-(?:([\da-f]+)|[a-z]+-([a-z]{2}))\]/i;

/** Each currency that is written `$`, with its country and the codes of that country's locales. */
const DOLLARS: readonly (readonly [currency: string, country: string, ...locales: number[]])[] = [
  ["USD", "US", 0x409, 0x540a],
  ["CAD", "CA", 0x1009, 0xc0c],
  ["AUD", "AU", 0xc09],
  ["NZD", "NZ", 0x1409, 0x481],
  ["SGD", "SG", 0x4809, 0x1004],
  ["HKD", "HK", 0x3c09, 0xc04],
  ["MXN", "MX", 0x80a],
  ["ARS", "AR", 0x2c0a],
  ["CLP", "CL", 0x340a],
  ["COP", "CO", 0x240a],
];

function dollarOf(format: string): string | undefined {
  const [, code = "", name = ""] = LOCAL_DOLLAR.exec(format) ?? [];
  // The higher digits of a code choose a calendar and numerals.
  const locale = parseInt(code, 16) & 0xffff;
  return DOLLARS.find(
    ([, country, ...locales]) => country === name.toUpperCase() || locales.includes(locale),
  )?.[0];
}

/**
 * Where number formats show the dollars of several countries, each gets its currency's code. One kind alone stays `$`,
 * since people pick any format that shows the sign.
 */
export function withDollarsNamed(inputs: Inputs): Inputs {
  const dollars = new Map<string, string | undefined>();
  for (const grid of Object.values(inputs)) {
    for (const line of new Set(grid?.formats))
      for (const format of line) if (!dollars.has(format)) dollars.set(format, dollarOf(format));
  }
  if (new Set([...dollars.values()].filter(Boolean)).size < 2) return inputs;
  const named = (format: string) => {
    const dollar = dollars.get(format);
    return dollar ? format.replace(LOCAL_DOLLAR, () => `[$${dollar}]`) : format;
  };
  return Object.fromEntries(
    Object.entries(inputs).map(([table, grid]) => [
      table,
      grid && { ...grid, formats: grid.formats?.map((line) => line.map(named)) },
    ]),
  );
}
