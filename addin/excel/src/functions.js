// The Office.js client. The server appends one CustomFunctions.associate line for each function in the catalogue.

/* exported serverFunction */

const SESSION_ID = crypto.randomUUID();

/**
 * @param {string} name the function's name on the wire, such as "price"
 * @returns {(...args: unknown[]) => Promise<unknown>} what Excel calls: the arguments, and then the invocation
 */
function serverFunction(name) {
  return async (...args) => {
    const invocation = /** @type {CustomFunctions.Invocation} */ (args.pop());
    const response = await fetch("/xlwings/custom-functions-call", {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({
        client: "Office.js",
        func_name: name,
        args,
        caller_address: invocation.address ?? null,
        session_id: SESSION_ID,
      }),
    }).catch(() => {
      throw cellError("The Montecell server is not running. Start it with: montecell serve");
    });
    if (!response.ok) {
      throw cellError(await response.text());
    }
    return /** @type {{result: unknown}} */ (await response.json()).result;
  };
}

/**
 * Only #VALUE! and #N/A can carry a message.
 * @param {string} message
 * @returns {CustomFunctions.Error}
 */
function cellError(message) {
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);
}
