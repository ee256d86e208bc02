/** A seeded source of numbers (Park and Miller's generator), so that a seed always gives the same input. */
function createRandom(seed) {
  const modulus = 2 ** 31 - 1;
  let state = (seed % (modulus - 1)) + 1;
  const next = () => (state = (state * 48271) % modulus) / modulus;
  // Neighbouring seeds begin with neighbouring values.
  for (let skipped = 0; skipped < 10; skipped++) next();
  return {
    next,
    between: (low, high) => low + (high - low) * next(),
    /** Both ends included. */
    integer: (low, high) => low + Math.floor((high - low + 1) * next()),
  };
}

module.exports = { createRandom };
