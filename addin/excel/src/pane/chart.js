// Draws an estimate and its error band as SVG.

/** @typedef {{label: string, value: number, error: number}} Point */

const WIDTH = 340;
const HEIGHT = 190;
const PLOT = { left: 50, right: WIDTH - 28, top: 8, bottom: HEIGHT - 22 };

/**
 * @param {Point[]} points evenly spaced, which puts doubling path counts on a logarithmic axis
 * @returns {SVGElement}
 */
export function convergenceChart(points) {
  const { ticks, decimals } = axis(
    Math.min(...points.map(({ value, error }) => value - 2 * error)),
    Math.max(...points.map(({ value, error }) => value + 2 * error)),
  );
  const [low, high] = [ticks[0], ticks[ticks.length - 1]];
  const last = points.length - 1;
  /** @type {(index: number) => number} */
  const x = (index) => PLOT.left + (PLOT.right - PLOT.left) * (last ? index / last : 0.5);
  /** @type {(value: number) => number} */
  const y = (value) => PLOT.bottom - ((PLOT.bottom - PLOT.top) * (value - low)) / (high - low);
  /** @type {(errors: number) => string[]} */
  const line = (errors) => points.map(({ value, error }, i) => `${x(i)},${y(value + errors * error)}`);
  const labelEvery = Math.ceil(points.length / 4);
  return shape(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": "Convergence of the price" },
    ...ticks.flatMap((tick) => [
      shape("line", { x1: PLOT.left, x2: PLOT.right, y1: y(tick), y2: y(tick) }),
      shape("text", { x: PLOT.left - 6, y: y(tick) + 3, "text-anchor": "end" }, tick.toFixed(decimals)),
    ]),
    shape("polygon", { points: [...line(2), ...line(-2).reverse()].join(" ") }),
    shape("polyline", { points: line(0).join(" ") }),
    ...points.map(({ label, value, error }, i) =>
      shape("circle", { cx: x(i), cy: y(value), r: 2.5 }, shape("title", {}, `${label}: ${value} ± ${error}`)),
    ),
    ...points
      .map(({ label }, i) => shape("text", { x: x(i), y: HEIGHT - 6, "text-anchor": "middle" }, label))
      .filter((_, i) => (last - i) % labelEvery === 0),
  );
}

/**
 * @param {number} low
 * @param {number} high
 * @returns {{ticks: number[], decimals: number}} multiples of 1, 2 or 5 times a power of ten that span the range
 */
function axis(low, high) {
  const roughStep = Math.max(high - low, 1e-6 * Math.abs(high), 1e-9) / 5;
  const power = 10 ** Math.floor(Math.log10(roughStep));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= roughStep) ?? 10);
  const first = Math.floor(low / step);
  const count = Math.max(1, Math.ceil(high / step) - first) + 1;
  return {
    ticks: Array.from({ length: count }, (_, i) => (first + i) * step),
    decimals: Math.max(0, -Math.floor(Math.log10(step) + 1e-9)),
  };
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 * @returns {SVGElement}
 */
function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, String(value)));
  made.append(...children);
  return made;
}
