// The server's status, its running jobs and its recent errors.

import { byId, element, messageOf, toast } from "./dom.js";
import * as server from "./server.js";

/** @import { Activity, Health, Job } from "./server.js" */

/** @type {Map<number, {node: HTMLElement, update: (job: Job) => void}>} rows last, so that no click is lost */
const jobRows = new Map();

let shownErrors = "";

/**
 * @param {Health} health
 * @param {Activity} activity
 */
export function showActivity(health, { jobs, errors }) {
  showStatus("online", `Connected · ${health.version}`);
  byId("badge").textContent = health.running ? String(health.running) : "";
  const counts = { Threads: health.threads, Running: health.running, Computed: health.computed, Cached: health.cached };
  byId("counts").replaceChildren(
    ...Object.entries(counts).map(([name, count]) =>
      element("div", {}, element("dt", {}, name), element("dd", {}, count.toLocaleString("en"))),
    ),
  );
  showJobs(jobs);
  showErrors(errors);
}

export function showOffline() {
  showStatus("offline", "Not running");
  byId("badge").textContent = "";
  showJobs([]);
}

/**
 * @param {"online" | "offline"} state
 * @param {string} text
 */
function showStatus(state, text) {
  if (byId("status").textContent !== text) {
    Object.assign(byId("status"), { className: state, textContent: text });
  }
  byId("offline").hidden = state === "online";
}

/** @param {Job[]} jobs */
function showJobs(jobs) {
  for (const [id, row] of jobRows) {
    if (!jobs.some((job) => job.id === id)) {
      row.node.remove();
      jobRows.delete(id);
    }
  }
  for (const job of jobs) {
    const row = jobRows.get(job.id) ?? addJobRow(job);
    row.update(job);
  }
  byId("no-jobs").hidden = jobs.length > 0;
}

/**
 * @param {Job} job
 * @returns {{node: HTMLElement, update: (job: Job) => void}}
 */
function addJobRow({ id, function: name, cell }) {
  const bar = element("progress", { max: 1, ariaLabel: `Progress of ${name}` });
  const figures = element("span", { className: "muted" });
  const onclick = () => server.cancel(id).catch((error) => toast(messageOf(error)));
  const node = element(
    "li",
    { className: "card job" },
    element("div", {}, element("code", {}, name), " ", element("span", { className: "muted" }, cell)),
    element("button", { onclick }, "Cancel"),
    bar,
    figures,
  );
  /** @param {Job} job */
  const update = ({ progress, seconds }) => {
    bar.value = progress;
    figures.textContent = `${Math.floor(100 * progress)}% · ${Math.floor(seconds)} s`;
  };
  byId("jobs").append(node);
  jobRows.set(id, { node, update });
  return { node, update };
}

/** @param {Activity["errors"]} errors redrawn only on a change, so that a message can be selected and copied */
function showErrors(errors) {
  if (JSON.stringify(errors) !== shownErrors) {
    shownErrors = JSON.stringify(errors);
    byId("errors").replaceChildren(
      ...errors.map(({ cell, message }) =>
        element("li", { className: "problem" }, element("strong", {}, cell), message),
      ),
    );
    byId("no-errors").hidden = errors.length > 0;
  }
}
