// The Office.js client. The server appends one CustomFunctions.associate line for each function in the catalogue.
//
// Calls are gathered into batches, and the server streams each result back as it ends. Hanging up is what stops work.
// So to cancel some calls of a batch, the rest are sent again first: the server joins them to the work in progress.

/* exported serverFunction */

const SESSION_ID = crypto.randomUUID();

/** Excel makes the calls of one recalculation in quick succession. */
const GATHER_MS = 15;
const RETRY_MS = 400;
const MAX_ATTEMPTS = 3;
const MAX_BATCH_CALLS = 10_000;
const MAX_BATCH_CHARACTERS = 8_000_000;

/** A browser opens six connections to a server. Some must stay free, for new cells and for the task pane. */
const MAX_OPEN_BATCHES = 3;

/** How long a replaced batch stays open if its successor cannot get a connection. */
const HANDOVER_MS = 5000;

const NOT_RUNNING = "The Montecell server is not running. Start it with: montecell serve. Then press Ctrl+Alt+F9.";

/**
 * @typedef {object} Call
 * @property {string} json the request
 * @property {(result: unknown) => void} resolve
 * @property {(error: CustomFunctions.Error) => void} reject
 * @property {number} attempts how often it has failed for a reason that may pass
 * @property {boolean} ended
 * @property {Batch | null} batch the one that is now responsible for it
 */

/**
 * @typedef {object} Batch
 * @property {Call[]} calls
 * @property {AbortController} connection
 * @property {boolean} hasAbandonedCalls
 * @property {boolean} hasResults
 */

/** @typedef {{index: number, result?: unknown[][], error?: string, status?: number}} Answer */

/** @type {Call[]} */
const waiting = [];

/** @type {Set<Batch>} oldest first */
const openBatches = new Set();

let flushIsDue = false;

/**
 * @param {string} name the function's name on the wire, such as "price"
 * @returns {(...args: unknown[]) => Promise<unknown>} what Excel calls: the arguments, and then the invocation
 */
function serverFunction(name) {
  return (...args) =>
    new Promise((resolve, reject) => {
      const invocation = /** @type {CustomFunctions.CancelableInvocation} */ (args.pop());
      const json = JSON.stringify({
        func_name: name,
        args,
        caller_address: invocation.address ?? null,
        date_format: dateFormat(),
      });
      /** @type {Call} */
      const call = { json, resolve, reject, attempts: 0, ended: false, batch: null };
      invocation.onCanceled = () => abandon(call);
      enqueue(call);
    });
}

/** An older Excel cannot take a formatted number, and gets a date's plain serial. */
function dateFormat() {
  return Office.context?.requirements?.isSetSupported("CustomFunctionsRuntime", "1.4") ? "yyyy-mm-dd" : undefined;
}

/** @param {Call} call */
function enqueue(call) {
  waiting.push(call);
  flushSoon();
}

/** @param {Call} call */
function abandon(call) {
  if (!call.ended && call.batch) {
    call.batch.hasAbandonedCalls = true;
    flushSoon();
  }
  fail(call, "The call was cancelled.");
}

function flushSoon() {
  if (!flushIsDue) {
    flushIsDue = true;
    setTimeout(flush, GATHER_MS);
  }
}

/** Sends the waiting calls, and with them the unfinished calls of any batch that has to close. */
async function flush() {
  flushIsDue = false;
  const kept = [...openBatches].filter((batch) => !batch.hasAbandonedCalls).slice(1 - MAX_OPEN_BATCHES);
  const replaced = [...openBatches].filter((batch) => !kept.includes(batch));
  replaced.forEach((batch) => openBatches.delete(batch));
  const calls = [...replaced.flatMap(unfinished), ...waiting.splice(0).filter((call) => !call.ended)];
  const accepted = Promise.all(split(calls).map(send));
  await Promise.race([accepted, new Promise((resolve) => setTimeout(resolve, HANDOVER_MS))]);
  replaced.forEach((batch) => batch.connection.abort());
}

/**
 * @param {Batch} batch
 * @returns {Call[]}
 */
function unfinished(batch) {
  return batch.calls.filter((call) => !call.ended && call.batch === batch);
}

/**
 * @param {Call[]} calls
 * @returns {Call[][]} groups within the server's limits; a call that is too large by itself goes alone
 */
function split(calls) {
  /** @type {Call[][]} */
  const groups = [];
  let characters = Infinity;
  for (const call of calls) {
    characters += call.json.length;
    if (characters > MAX_BATCH_CHARACTERS || groups[groups.length - 1].length === MAX_BATCH_CALLS) {
      groups.push([]);
      characters = call.json.length;
    }
    groups[groups.length - 1].push(call);
  }
  return groups;
}

/**
 * @param {Call[]} calls
 * @returns {Promise<void>} settles once the server has started them, or cannot
 */
async function send(calls) {
  /** @type {Batch} */
  const batch = { calls, connection: new AbortController(), hasAbandonedCalls: false, hasResults: false };
  calls.forEach((call) => (call.batch = batch));
  openBatches.add(batch);
  const response = fetch("/batch/stream", {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: `{"session_id":"${SESSION_ID}","calls":[${calls.map((call) => call.json).join(",")}]}`,
    signal: batch.connection.signal,
  });
  response
    .then((reply) => receive(reply, batch))
    .catch(() => {})
    .then(() => {
      openBatches.delete(batch);
      unfinished(batch).forEach((call) => retry(call, NOT_RUNNING));
    });
  await response.catch(() => {});
}

/**
 * @param {Response} response
 * @param {Batch} batch
 */
async function receive(response, batch) {
  if (!response.ok || !response.body) {
    const error = await response.text();
    batch.calls.forEach((_, index) => settle(batch, { index, error, status: response.status }));
    return;
  }
  const reader = response.body.getReader();
  const decoder = new TextDecoder();
  let partial = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = decoder.decode(chunk.value, { stream: true }).split("\n");
    lines[0] = partial + lines[0];
    partial = lines.pop() ?? "";
    lines.filter((line) => line !== "").forEach((line) => settle(batch, JSON.parse(line)));
  }
}

/**
 * @param {Batch} batch
 * @param {Answer} answer
 */
function settle(batch, { index, result, error = "", status }) {
  const call = batch.calls[index];
  if (result) {
    call.ended = true;
    batch.hasResults = true;
    call.resolve(result.map((row) => row.map(cellValue)));
  } else if (call.batch === batch) {
    (status === 503 ? retry : fail)(call, error);
  }
}

/**
 * @param {Call} call
 * @param {string} message what the cell says if this was the last attempt
 */
function retry(call, message) {
  // Large results may need a batch each, so an attempt does not count if it brought others.
  call.attempts += call.batch?.hasResults ? 0 : 1;
  call.batch = null;
  if (call.attempts < MAX_ATTEMPTS) {
    setTimeout(() => enqueue(call), RETRY_MS * call.attempts);
  } else {
    fail(call, message);
  }
}

/**
 * Only #VALUE! and #N/A can carry a message.
 * @param {Call} call
 * @param {string} message
 */
function fail(call, message) {
  call.ended = true;
  call.reject(new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message));
}

/**
 * @param {unknown} value one cell of a result, where an object stands for an error
 * @returns {unknown}
 */
function cellValue(value) {
  const isError = typeof value === "object" && !(value !== null && "numberFormat" in value);
  return isError ? new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue) : value;
}
