/** Coefficients, the constant first. */
export type Polynomial = readonly number[];

const BISECTIONS = 50;

export function valueAt(polynomial: Polynomial, x: number): number {
  let value = 0;
  for (let power = polynomial.length - 1; power >= 0; power--) value = value * x + polynomial[power];
  return value;
}

export function integralOf(polynomial: Polynomial): Polynomial {
  return [0, ...polynomial.map((coefficient, power) => coefficient / (power + 1))];
}

/** a + factor · b, for lists of any two lengths. */
export function addScaled(a: readonly number[], b: readonly number[], factor = 1): number[] {
  const total = [...a];
  b.forEach((value, index) => (total[index] = (a.at(index) ?? 0) + factor * value));
  return total;
}

/** The two ends and the turning points between them, ascending: all the places where an extreme can be. */
export function extremePlaces(polynomial: Polynomial, low: number, high: number): number[] {
  const slope = polynomial.slice(1).map((coefficient, power) => coefficient * (power + 1));
  return [low, ...signChanges(slope, low, high), high];
}

export function signChanges(polynomial: Polynomial, low: number, high: number): number[] {
  if (polynomial.length < 2) return [];
  const places = extremePlaces(polynomial, low, high);
  const roots = [];
  for (let index = 1; index < places.length; index++) {
    let [left, right] = [places[index - 1], places[index]];
    const negative = valueAt(polynomial, left) < 0;
    if (negative === valueAt(polynomial, right) < 0) continue;
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (left + right) / 2;
      if (negative === valueAt(polynomial, middle) < 0) left = middle;
      else right = middle;
    }
    roots.push(left);
  }
  return roots;
}
