// Reads the files and folders that a user chooses or drops.
import { bytesOf } from "../page/parts/bytes.js";
/** @import {Files} from "./compiler.js" */
/** @import {Place} from "./place.js" */

/**
 * @typedef {object} Entry A file or a folder, in whichever way the browser gave it.
 * @property {string} name
 * @property {() => Promise<File>} [file]
 * @property {() => Promise<Entry[]>} [inside]
 * @property {Place} [place]
 */

const mostFiles = 5000;
const mostBytes = 200 * 1024 * 1024;

/** @param {Entry} entry Such things are large or private, so they are read only when named. */
export const isSetAside = ({ name, inside }) =>
  name.startsWith(".") ||
  (inside && /^(node_modules|__pycache__|target|_?build([-_].*)?)$/.test(name));

/**
 * @param {Entry[]} entries
 * @returns {Promise<Files>} All that they hold, by paths that start with the entries' names.
 */
export async function readAll(entries) {
  /** @type {Files} */
  const files = new Map();
  let bytes = 0;
  /** @type {(entry: Entry, path: string) => Promise<void>} */
  async function read(entry, path) {
    for (const inner of (await entry.inside?.()) ?? []) {
      if (!isSetAside(inner)) await read(inner, `${path}/${inner.name}`);
    }
    const file = await entry.file?.();
    if (!file) return;
    if (files.size === mostFiles || (bytes += file.size) > mostBytes) {
      throw new Error("That is over 5,000 files or 200 MiB. Choose the project's own folder.");
    }
    files.set(path, await bytesOf(file));
  }
  for (const entry of entries) await read(entry, entry.name);
  return files;
}

/**
 * @param {Entry[]} entries
 * @param {string} path Of a file or folder among them, even one that is set aside.
 */
export async function readNamed(entries, path) {
  /** @type {Entry | undefined} */
  let found = { name: "", inside: async () => entries };
  for (const name of path.split("/")) {
    found = /** @type {Entry[] | undefined} */ (await found?.inside?.())?.find(
      (entry) => entry.name === name,
    );
  }
  return readAll(found ? [{ ...found, name: path }] : []);
}

/**
 * @param {any} handle Of a file or folder that the page may be allowed to write.
 * @returns {Entry}
 */
export function fromHandle(handle) {
  const entry = { name: handle.name, place: handle };
  if (handle.kind === "file") return { ...entry, file: () => handle.getFile() };
  async function inside() {
    const entries = [];
    for await (const inner of handle.values()) entries.push(fromHandle(inner));
    return entries;
  }
  return { ...entry, inside };
}

/**
 * @param {any} dropped In browsers that give a dropped folder only for reading.
 * @returns {Entry}
 */
function fromDropped(dropped) {
  /** @type {(target: any, method: string) => Promise<any>} */
  const called = (target, method) => new Promise((done, fail) => target[method](done, fail));
  if (dropped.isFile) return { name: dropped.name, file: () => called(dropped, "file") };
  async function inside() {
    const reader = dropped.createReader();
    const entries = [];
    for (let more; (more = await called(reader, "readEntries")).length > 0;) entries.push(...more);
    return entries.map(fromDropped);
  }
  return { name: dropped.name, inside };
}

/**
 * @param {File[]} files From an input element, which lists all that a folder holds.
 * @returns {Entry[]}
 */
export function fromFiles(files, depth = 0) {
  const partsOf = (/** @type {File} */ file) => (file.webkitRelativePath || file.name).split("/");
  /** @type {Map<string, File[]>} */
  const groups = new Map(files.map((file) => [partsOf(file)[depth], []]));
  for (const file of files) groups.get(partsOf(file)[depth])?.push(file);
  return [...groups].map(([name, group]) =>
    partsOf(group[0]).length === depth + 1
      ? { name, file: async () => group[0] }
      : { name, inside: async () => fromFiles(group, depth + 1) },
  );
}

/**
 * @param {DataTransfer} dropped It is empty after the first wait.
 * @returns {Promise<Entry[]>}
 */
export async function fromDrop(dropped) {
  const files = [...dropped.files];
  const items = [...dropped.items].filter(({ kind }) => kind === "file");
  const entries = items.map((item) => item.webkitGetAsEntry());
  // Chromium ends a tab that asks for a handle in a page from plain HTTP.
  const handleOf = (/** @type {any} */ item) =>
    isSecureContext && item.getAsFileSystemHandle?.().catch(() => null);
  const handles = await Promise.all(items.map(handleOf));
  if (handles.every(Boolean)) return handles.map(fromHandle);
  return entries.some((entry) => entry?.isDirectory) ? entries.map(fromDropped) : fromFiles(files);
}
