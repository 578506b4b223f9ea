// Starts the task pane: its tabs, and the polling that keeps it current.

import { showActivity, showOffline } from "./activity.js";
import { byId } from "./dom.js";
import { showReference } from "./reference.js";
import * as server from "./server.js";
import { connect } from "./sheet.js";
import { showTrial } from "./trial.js";

const POLL_MS = 700;

const tabs = [...document.querySelectorAll("[role=tab]")];
let hasCatalogue = false;

/** @param {Element} chosen */
function select(chosen) {
  for (const tab of tabs) {
    tab.setAttribute("aria-selected", String(tab === chosen));
    byId(tab.getAttribute("aria-controls") ?? "").hidden = tab !== chosen;
  }
}

async function poll() {
  const replies = await Promise.all([
    server.health(),
    server.activity(),
    hasCatalogue ? null : server.catalogue(),
  ]).catch(() => null);
  setTimeout(poll, POLL_MS);
  if (!replies) {
    showOffline();
    return;
  }
  const [health, activity, catalogue] = replies;
  showActivity(health, activity);
  if (catalogue) {
    hasCatalogue = true;
    showReference(catalogue);
    showTrial(catalogue);
  }
}

tabs.forEach((tab) => tab.addEventListener("click", () => select(tab)));
connect().then(poll);
