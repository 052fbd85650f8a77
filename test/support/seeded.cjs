/** Random choices that a seed repeats. It is plain JavaScript, so that the programs which tests start can load it too. */
exports.seeded = (seed) => {
  let state = seed;
  const next = () => {
    // A counter, stirred so that neighbouring seeds have nothing in common.
    let bits = (state = (state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
  const below = (limit) => Math.floor(next() * limit);
  return { below, chance: (odds) => next() < odds, pick: (from) => from[below(from.length)] };
};
