import fc from "fast-check";
import { settingsOf } from "../cycle/support";

const SYMBOLS = ["P", "DF", "K0", "KS", "HR", "HF", "f", "x", "I0", "Ts"];

export const PLAIN = { P: 5000, DF: 1000, K0: 10, KS: 100, HR: 2, HF: 4, f: 1, x: 50, I0: 5, Ts: 0.001 };

/** Each product is an object keyed by the paper's symbols. */
export function tablesOf(products, settings = {}) {
  return {
    Rotation_Products: [
      ["Product", ...SYMBOLS],
      ...products.map((product, index) => [`SKU-${index + 1}`, ...SYMBOLS.map((symbol) => product[symbol])]),
    ],
    Rotation_Settings: settingsOf({ Method: "exact", ...settings }),
  };
}

const whole = (min, max) => fc.integer({ min, max });

/** Up to `most` products, each with a production rate between `speeds` times its demand. */
export function productLists(most, speeds) {
  const product = fc
    .record({
      speed: whole(10 * speeds[0], 10 * speeds[1]),
      DF: whole(200, 3000),
      K0: whole(1, 60),
      KS: fc.oneof(whole(0, 20), whole(200, 3000)),
      HR: whole(0, 30),
      HF: whole(1, 20),
      f: fc.constantFrom(0.5, 1, 2.5),
      x: fc.oneof(fc.constant(0), whole(60, 400)),
      I0: whole(0, 59),
      Ts: whole(1, 60).map((count) => count / 10_000),
    })
    .map(({ speed, ...rest }) => ({ ...rest, P: (rest.DF * speed) / 10 }));
  return fc.array(product, { minLength: 1, maxLength: most });
}

export const variants = fc.record({
  "Raw holding": fc.constantFrom("per year", "per cycle"),
  "Whole shipment": fc.constantFrom("yes", "no"),
});
