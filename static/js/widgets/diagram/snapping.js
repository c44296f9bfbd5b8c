// Round numbers for drags: 2.5 and 40, or with symbols 3qL/8. They depend on the scale alone.

const PARTS = [48, 24, 16, 8, 4, 2];

const divisor = (a, b) => (b ? divisor(b, a % b) : a);

/** The first of 1, 2, 5, 10… times a power of ten that is at least this. */
function roundUp(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5, 10].find((digit) => digit * power >= least * 0.999) * power;
}

/** The round number nearest to `number` as {number, text}, on steps of at least `fineness`, moved by `steps` of them. */
export function snapped(number, fineness, { term, worth }, steps = 0) {
  const parts = term && PARTS.find((count) => worth / count >= fineness);
  const step = parts ? 1 / parts : roundUp(fineness / worth);
  const count = Math.round(number / worth / step) + steps;
  const multiple = Number((count * step).toPrecision(12));
  if (!term || !count) return { number: multiple, text: String(multiple) };
  const common = parts ? divisor(Math.abs(count), parts) : 1;
  const [above, below] = parts ? [Math.abs(count) / common, parts / common] : [Math.abs(multiple), 1];
  return { number: multiple * worth, text: `${count < 0 ? "-" : ""}${above === 1 ? "" : above}${term}${below === 1 ? "" : `/${below}`}` };
}
