// The routes that the task pane uses, and the shapes of their replies.

/**
 * @typedef {string | number | boolean} Cell
 * @typedef {{name: string, description: string, optional: boolean}} Field
 * @typedef {{name: string, group: string, summary: string, fields: Field[]}} Entry
 * @typedef {Entry & {signature: string, details: string, example: string}} FunctionEntry
 * @typedef {Entry & {template: Cell[][]}} BlockEntry a template's rows are a key, a value and a note
 * @typedef {{functions: FunctionEntry[], blocks: BlockEntry[]}} Catalogue
 * @typedef {{version: string, threads: number, running: number, computed: number, cached: number}} Health
 * @typedef {{id: number, function: string, cell: string, progress: number, seconds: number}} Job
 * @typedef {{jobs: Job[], errors: {cell: string, message: string}[]}} Activity
 */

/** @returns {Promise<Catalogue>} */
export function catalogue() {
  return request("/catalogue");
}

/** @returns {Promise<Health>} */
export function health() {
  return request("/health");
}

/** @returns {Promise<Activity>} */
export function activity() {
  return request("/activity");
}

/**
 * @param {number} id of a job
 * @returns {Promise<{cancelled: boolean}>}
 */
export function cancel(id) {
  return request("/cancel", { id });
}

/**
 * @param {string} name
 * @param {string[]} args
 * @param {AbortSignal} signal stops the work
 * @returns {Promise<Cell[][]>}
 */
export async function call(name, args, signal) {
  const body = { func_name: name, args, session_id: "task pane", caller_address: "Try it" };
  /** @type {{result: Cell[][]}} */
  const reply = await request("/xlwings/custom-functions-call", body, signal);
  return reply.result;
}

/**
 * @template Reply
 * @param {string} route
 * @param {object} [body] makes it a POST
 * @param {AbortSignal} [signal]
 * @returns {Promise<Reply>} rejected with a message for the user
 */
async function request(route, body, signal) {
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body), signal };
  const response = await fetch(route, body ? post : {}).catch(() => {
    throw new Error("The Montecell server is not running.");
  });
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response.json();
}
