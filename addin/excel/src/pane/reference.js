// The searchable list of functions and block types.

import { byId, element } from "./dom.js";
import { blockButton, formulaBox } from "./sheet.js";

/** @import { BlockEntry, Catalogue, Entry, FunctionEntry } from "./server.js" */

/** @param {Catalogue} catalogue */
export function showReference({ functions, blocks }) {
  const items = [
    ...functions.map((entry) => item(entry, entry.group, functionBody(entry))),
    ...blocks.map((entry) => item(entry, `${entry.group} blocks`, blockBody(entry))),
  ];
  const search = /** @type {HTMLInputElement} */ (byId("search"));
  search.oninput = () => {
    const words = searchable(search.value).split(" ");
    const found = items.filter(({ text }) => words.every((word) => text.includes(word)));
    const named = found.filter(({ name }) => words.every((word) => name.includes(word)));
    const ranked = [...new Set([...named, ...found])];
    const groups = [...new Set(ranked.map(({ group }) => group))].flatMap((group) => [
      element("h2", {}, group),
      element("div", { className: "list" }, ...ranked.filter((item) => item.group === group).map(({ node }) => node)),
    ]);
    const nothing = element("p", { className: "empty" }, `Nothing matches “${search.value}”.`);
    byId("entries").replaceChildren(...(groups.length ? groups : [nothing]));
  };
  search.dispatchEvent(new Event("input"));
}

/**
 * @param {Entry} entry
 * @param {string} group
 * @param {Node[]} body
 * @returns {{group: string, name: string, text: string, node: HTMLElement}}
 */
function item({ name, summary, fields }, group, body) {
  const node = element(
    "details",
    {},
    element("summary", {}, element("code", {}, name), element("span", {}, summary)),
    element("div", { className: "body" }, ...body),
  );
  const text = [name, summary, group, ...fields.map((field) => field.name)].join(" ");
  return { group, name: searchable(name), text: searchable(text), node };
}

/**
 * @param {string} text
 * @returns {string} with the same indifference to case, hyphens and underscores as keywords have
 */
function searchable(text) {
  return text.toLowerCase().replace(/[\s=_-]+/g, " ");
}

/**
 * @param {FunctionEntry} entry
 * @returns {Node[]}
 */
function functionBody(entry) {
  return [
    element("code", { className: "signature" }, entry.signature),
    fieldList(entry),
    element("p", {}, entry.details),
    formulaBox(entry.example),
  ];
}

/**
 * @param {BlockEntry} entry
 * @returns {Node[]}
 */
function blockBody(entry) {
  return [fieldList(entry), blockButton(entry.template)];
}

/**
 * @param {Entry} entry
 * @returns {Node}
 */
function fieldList({ fields }) {
  return element(
    "dl",
    { className: "fields" },
    ...fields.flatMap(({ name, description, optional }) => [
      element("dt", {}, optional ? `[${name}]` : name),
      element("dd", {}, description),
    ]),
  );
}
