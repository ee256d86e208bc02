import { sum } from "../../shared/numbers";
import { dipOf, monthlyQuantities, type Curve } from "./curve";
import { addScaled, type Polynomial } from "./polynomial";

interface Shape {
  readonly smooth: Polynomial;
  readonly months: readonly number[];
}

const dot = (a: readonly number[], b: readonly number[]) => sum(a, (value, index) => value * b[index]);

/** Polynomials up to the degree whose monthly quantities are orthogonal, by Gram and Schmidt's process. */
function orthogonalShapes(degree: number): Shape[] {
  const shapes: Shape[] = [];
  for (let power = 0; power <= degree; power++) {
    let smooth = [...Array<number>(power).fill(0), 1];
    let months = monthlyQuantities({ smooth, steps: [] });
    // The second pass removes what rounding left in the first.
    for (const shape of [...shapes, ...shapes]) {
      const share = dot(months, shape.months) / dot(shape.months, shape.months);
      smooth = addScaled(smooth, shape.smooth, -share);
      months = addScaled(months, shape.months, -share);
    }
    shapes.push({ smooth, months });
  }
  return shapes;
}

/**
 * Least squares on the curve's integral over each month. The months are equal and the curve has a constant, so the
 * errors add up to zero and the yearly total is kept. A fit that dips below zero gives way to the months themselves.
 */
export function fitter(degree: number): (months: readonly number[]) => Curve {
  const shapes = orthogonalShapes(degree);
  return (months) => {
    const smooth = shapes.reduce<Polynomial>(
      (total, shape) =>
        addScaled(total, shape.smooth, dot(months, shape.months) / dot(shape.months, shape.months)),
      [],
    );
    const curve = { smooth, steps: [] };
    return dipOf(curve) ? { smooth: [], steps: months } : curve;
  };
}
