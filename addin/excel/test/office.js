// Stands in for Microsoft's office.js in the browser tests: the host objects that the add-in touches, and no more.

const associated = new Map();

/** What has been typed into the sheet, by "row,column", and where the cursor is. */
window.sheet = { cells: {}, row: 0, column: 0 };

window.Office = { onReady: async () => ({ host: "Excel" }) };

window.CustomFunctions = {
  associate: (id, implementation) => associated.set(id, implementation),
  ErrorCode: { invalidValue: "#VALUE!" },
  Error: class {
    constructor(code, message) {
      Object.assign(this, { code, message });
    }
  },
};

window.Excel = {
  async run(work) {
    const loads = [];
    const { cells, row, column } = window.sheet;
    const getResizedRange = (moreRows, moreColumns) => {
      const keys = Array.from({ length: moreRows + 1 }, (_, i) =>
        Array.from({ length: moreColumns + 1 }, (_, j) => `${row + i},${column + j}`),
      );
      const content = keys.map((line) => line.map((key) => cells[key] ?? ""));
      const state = { address: `Sheet1!R${row + 1}C${column + 1}`, formulas: content, values: content };
      // As in Excel, a property can be read only after a load and a sync.
      const loaded = { load: (names) => loads.push(() => names.forEach((name) => (loaded[name] = state[name]))) };
      const type = (typed) => keys.forEach((line, i) => line.forEach((key, j) => (cells[key] = typed[i][j])));
      return new Proxy(loaded, { set: (_, name, typed) => name === "formulas" && loads.push(() => type(typed)) });
    };
    const sync = async () => loads.splice(0).forEach((step) => step());
    return work({ workbook: { getActiveCell: () => ({ getResizedRange }) }, sync });
  },
};

/** The state of each calling cell: its invocation, and then its result or its error. */
window.cells = {};

/** Calls a function as Excel does: from the metadata, with every argument as rows or null, and then the invocation. */
window.calculate = (address, id, args) => {
  const { parameters, options } = window.metadata.functions.find((entry) => entry.id === id);
  const rows = parameters.map((_, i) => (i >= args.length ? null : Array.isArray(args[i]) ? args[i] : [[args[i]]]));
  const invocation = options.requiresAddress ? { address } : {};
  const cell = { cancel: () => options.cancelable && invocation.onCanceled() };
  window.cells[address] = cell;
  return associated
    .get(id)(...rows, invocation)
    .then(
      (result) => (cell.result = result),
      (error) => (cell.error = error instanceof CustomFunctions.Error ? `${error.code} ${error.message}` : "uncaught"),
    );
};

fetch("/xlwings/custom-functions-meta.json")
  .then((response) => response.json())
  .then((metadata) => (window.metadata = metadata));
