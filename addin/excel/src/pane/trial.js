// The try-it panel: prices a model and a product, and shows how the price converges.

import { convergenceChart } from "./chart.js";
import { byId, element, messageOf } from "./dom.js";
import { call } from "./server.js";
import { formulaBox } from "./sheet.js";

/** @import { BlockEntry, Catalogue, Cell } from "./server.js" */

/** Excel refuses a formula with a longer text in one pair of quotes. */
const TEXT_PIECES = /[^]{1,255}/gu;

/** @type {AbortController | null} */
let running = null;

/** @param {Catalogue} catalogue */
export function showTrial({ blocks }) {
  const model = blockForm("model", blocks);
  const product = blockForm("product", blocks);
  const settings = /** @type {HTMLInputElement} */ (byId("settings"));
  // A price must never stand beside inputs that did not give it.
  byId("inputs").oninput = reset;
  byId("inputs").onsubmit = (event) => {
    event.preventDefault();
    if (running) {
      reset();
    } else {
      price([model(), product(), settings.value.trim()].filter((block) => block !== ""));
    }
  };
  reset();
}

function reset() {
  running?.abort();
  finish(element("p", { className: "empty" }, "Press Price to simulate, and to see how the estimate converges."));
}

/** @param {Node} outcome */
function finish(outcome) {
  running = null;
  byId("price").textContent = "Price";
  byId("outcome").replaceChildren(outcome);
}

/**
 * Draws a choice of type, with a box for each of its keys.
 * @param {string} kind
 * @param {BlockEntry[]} blocks
 * @returns {() => string} reads the block as text
 */
function blockForm(kind, blocks) {
  const types = blocks.filter((block) => block.group === kind);
  const choice = element("select", {}, ...types.map(({ name }) => element("option", {}, name)));
  const keys = element("div", { className: "keys" });
  choice.onchange = () => {
    const { fields, template } = types[choice.selectedIndex];
    keys.replaceChildren(
      ...fields.map(({ name, description }) => {
        const value = String(template.find((row) => row[0] === name)?.[1] ?? "");
        const className = value.length > 14 ? "wide" : "";
        return element("label", { title: description, className }, name, element("input", { name, value }));
      }),
    );
  };
  choice.dispatchEvent(new Event("change"));
  byId(kind).replaceChildren(element("label", { className: "type" }, element("span", {}, kind), choice), keys);
  return () => {
    const filled = [...keys.querySelectorAll("input")].filter(({ value }) => value.trim() !== "");
    return [`type=${choice.value}`, ...filled.map(({ name, value }) => `${name}=${value.trim()}`)].join("; ");
  };
}

/** @param {string[]} blocks */
async function price(blocks) {
  running = new AbortController();
  const { signal } = running;
  byId("price").textContent = "Stop";
  byId("outcome").replaceChildren(element("p", { className: "empty" }, "Simulating…"));
  /** @type {(error: unknown) => Node} */
  const problem = (error) => element("p", { className: "problem" }, messageOf(error));
  let outcome;
  try {
    const [[value, error]] = await call("price", blocks, signal);
    const convergence = await call("convergence", blocks, signal).then(convergenceView, problem);
    const formula = formulaBox(`=MC.PRICE(${blocks.map(quoted).join(", ")})`);
    outcome = element("div", { className: "card" }, headline(Number(value), Number(error)), convergence, formula);
  } catch (error) {
    outcome = problem(error);
  }
  if (!signal.aborted) {
    finish(outcome);
    byId("outcome").scrollIntoView({ block: "nearest" });
  }
}

/**
 * @param {number} value
 * @param {number} error
 * @returns {Node} the price to the second digit of its standard error, since further digits are noise
 */
function headline(value, error) {
  const decimals = error > 0 ? Math.min(12, Math.max(2, 1 - Math.floor(Math.log10(error)))) : 6;
  return element(
    "p",
    { className: "headline" },
    element("strong", { title: String(value) }, value.toFixed(decimals)),
    element("span", { className: "muted" }, ` ± ${error.toFixed(decimals)} standard error`),
  );
}

/**
 * @param {Cell[][]} table what MC.CONVERGENCE gives
 * @returns {Node}
 */
function convergenceView([header, ...rows]) {
  const [value, error] = [header.indexOf("value"), header.indexOf("standard_error")];
  const points = rows
    .map((row) => ({ label: row[0].toLocaleString("en"), value: Number(row[value]), error: Number(row[error]) }))
    .filter((point) => Number.isFinite(point.value + point.error));
  return element(
    "figure",
    {},
    points.length ? convergenceChart(points) : "",
    element("figcaption", { className: "muted" }, `Value by ${header[0]}, with two standard errors either side`),
  );
}

/**
 * @param {string} text
 * @returns {string} an expression for it in a formula
 */
function quoted(text) {
  return (text.match(TEXT_PIECES) ?? []).map((piece) => `"${piece.replace(/"/g, '""')}"`).join("&");
}
