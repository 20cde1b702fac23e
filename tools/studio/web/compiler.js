// glyphc in a worker, with the project's files in its memory.
import { element } from "../page/parts/dom.js";

/** @typedef {Map<string, Uint8Array<ArrayBuffer>>} Files By their paths. */

/** @type {Worker | undefined} */
let worker;
/** @type {{resolve: (value: any) => void, reject: (error: Error) => void}[]} In order. */
const waiting = [];
/** @type {Files} What the worker has been given. */
let given = new Map();

/** @param {string} why Its memory cannot be trusted, so the next call starts another. */
function abandon(why) {
  worker?.terminate();
  worker = undefined;
  given = new Map();
  for (const { reject } of waiting.splice(0)) reject(new Error(`The compiler stopped: ${why}`));
}

function startWorker() {
  const script = new Blob([element("worker-script").textContent ?? ""], {
    type: "text/javascript",
  });
  const started = new Worker(URL.createObjectURL(script));
  started.onmessage = ({ data }) =>
    data.failure ? abandon(data.failure) : waiting.shift()?.resolve(data.value);
  started.onerror = (event) => abandon(event.message);
  started.postMessage(element("worker-program").textContent);
  return started;
}

/**
 * @param {string} name Of a function in exports.cpp.
 * @param {unknown[]} values
 */
function call(name, ...values) {
  (worker ??= startWorker()).postMessage({ name, values });
  return new Promise((resolve, reject) => waiting.push({ resolve, reject }));
}

/**
 * @param {Files} files
 * @param {Parameters<typeof call>} what
 * @returns {Promise<any>}
 */
async function callWith(files, ...what) {
  const calls = [];
  if ([...given.keys()].some((path) => !files.has(path))) {
    calls.push(call("clearFiles"));
    given.clear();
  }
  for (const [path, bytes] of files) {
    if (given.get(path) !== bytes) calls.push(call("putFile", path, bytes));
    given.set(path, bytes);
  }
  calls.push(call(...what));
  return (await Promise.all(calls)).at(-1);
}

/**
 * @param {Files} files
 * @param {string} project The path of the project file.
 * @param {string} route
 * @param {object} [body]
 * @returns {Promise<{status: number, json: string, path?: string, bytes?: Uint8Array<ArrayBuffer>}>}
 */
export function runRoute(files, project, route, body) {
  return callWith(files, "answer", project, route, body ? JSON.stringify(body) : "");
}

/**
 * The files that a project asks for, whether or not they are there.
 * @param {Files} files
 * @param {string} project
 * @param {string} [text] In place of the file's own.
 * @returns {Promise<string[]>}
 */
export async function pathsRead(files, project, text) {
  text ??= JSON.parse((await runRoute(files, project, "project")).json).text;
  return callWith(files, "pathsRead", project, text ?? "");
}
