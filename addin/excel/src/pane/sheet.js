// Hands a formula or a block to the user: into the sheet in Excel, and onto the clipboard in a plain browser.

import { element, messageOf, toast } from "./dom.js";

/** @import { Cell } from "./server.js" */

let inExcel = false;

/** Office.js is on the page only when Excel asked for it. */
export async function connect() {
  inExcel = typeof Office !== "undefined" && Boolean((await Office.onReady()).host);
}

/**
 * @param {string} formula
 * @returns {HTMLElement} the formula, with a button that delivers it
 */
export function formulaBox(formula) {
  return element(
    "div",
    { className: "formula" },
    element("code", {}, formula),
    button("formula", [[formula]], formula),
  );
}

/**
 * @param {Cell[][]} rows
 * @returns {HTMLElement} a button that delivers them as values
 */
export function blockButton(rows) {
  /** @type {(cell: Cell) => Cell} an apostrophe keeps Excel from reading text as a formula or a date */
  const literal = (cell) => (typeof cell === "string" && cell !== "" ? `'${cell}` : cell);
  const cells = rows.map((row) => row.map(literal));
  return button("block", cells, rows.map((row) => row.join("\t")).join("\n"));
}

/**
 * @param {string} noun
 * @param {Cell[][]} cells as they would be typed
 * @param {string} text for the clipboard
 * @returns {HTMLElement}
 */
function button(noun, cells, text) {
  const copy = () => navigator.clipboard.writeText(text).then(() => "Copied. Paste it into a cell.");
  const onclick = () => (inExcel ? insert(cells) : copy()).then(toast, (error) => toast(messageOf(error)));
  return element("button", { type: "button", onclick }, `${inExcel ? "Insert" : "Copy"} ${noun}`);
}

/**
 * An add-in's changes may not be undoable, so nothing is overwritten.
 * @param {Cell[][]} cells
 * @returns {Promise<string>} what happened
 */
function insert(cells) {
  return Excel.run(async (context) => {
    const range = context.workbook.getActiveCell().getResizedRange(cells.length - 1, cells[0].length - 1);
    range.load(["address", "formulas", "values"]);
    await context.sync();
    if ([...range.formulas, ...range.values].flat().some((cell) => cell !== "")) {
      return `${range.address} is not empty. Select a free cell.`;
    }
    range.formulas = cells;
    await context.sync();
    return `Inserted at ${range.address}.`;
  });
}
