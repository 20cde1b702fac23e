// Keeps projects in the browser, so that work outlasts a reload or a crash.
//
// Each draft has one writer. A tab that finds another using its draft goes on in a copy.
/** @import {Work} from "../page/types.js" */
/** @import {Files} from "./compiler.js" */
/** @import {Place} from "./place.js" */

/**
 * @typedef {object} Draft
 * @property {string} path Of the project file, among `files`.
 * @property {Files} files As they were opened, added or last saved. Replaced, never changed.
 * @property {string[]} added Files that have not been saved yet.
 * @property {Files} [replaced] What those of `added` held before, if they were there.
 * @property {string} [origin] Where the project came from, and
 * @property {string} [about] some of its items, to tell it from others in a list.
 * @property {Place} [place] Where it can be saved without a download.
 * @property {Work} [work]
 *
 * @typedef {Omit<Draft, "files"> & {id: string, revision: number, time: number}} Stored
 */

const tabKey = "glyphc-draft";
const lockOf = (/** @type {string} */ id) => `${tabKey} ${id}`;
/** Tells other tabs the id of a draft that was forgotten. */
const forgotten = new BroadcastChannel(tabKey);

/** @type {{id: string, revision: number, files: Files} | undefined} The draft that this tab writes. */
let own;
let claimed = "";
let release = () => {};
/** @type {Promise<IDBDatabase> | undefined} */
let database;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(drafts: IDBObjectStore, files: IDBObjectStore) => Promise<T>} work
 */
async function transact(mode, work) {
  database ??= resultOf(
    Object.assign(indexedDB.open("glyphc-studio"), {
      /** @this {IDBOpenDBRequest} */
      onupgradeneeded() {
        for (const name of ["drafts", "files"]) this.result.createObjectStore(name);
      },
    }),
  );
  const transaction = (await database).transaction(["drafts", "files"], mode);
  const done = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  const result = work(transaction.objectStore("drafts"), transaction.objectStore("files"));
  return (await Promise.all([result, done]))[0];
}

/**
 * Takes a draft for this tab, until it takes another or closes.
 * @param {string} id
 * @returns {Promise<boolean>} False if another tab has it.
 */
function claim(id) {
  if (id === claimed) return Promise.resolve(true);
  release();
  claimed = "";
  // A page from an insecure host has no locks. There, a tab owns only what it had before a reload.
  if (!navigator.locks) return Promise.resolve(id === sessionStorage.getItem(tabKey));
  return new Promise((resolve) => {
    const hold = (/** @type {Lock | null} */ lock) => {
      if (lock) claimed = id;
      resolve(Boolean(lock));
      return lock && new Promise((end) => (release = () => end(undefined)));
    };
    navigator.locks.request(lockOf(id), { ifAvailable: true }, hold).catch(() => resolve(false));
  });
}

/** @returns {Promise<Stored[]>} The latest first. */
export async function listDrafts() {
  const all = await transact("readonly", (drafts) => resultOf(drafts.getAll()));
  return all.sort((a, b) => b.time - a.time);
}

/** @returns {Promise<Set<string>>} The drafts that tabs are writing, where the browser can tell. */
export async function draftsInUse() {
  const locks = await navigator.locks?.query().catch(() => undefined);
  return new Set(locks?.held?.map(({ name = "" }) => name.slice(lockOf("").length)));
}

/** @param {Stored} draft */
export const isUnsaved = ({ work, added }) => work?.text !== work?.base.text || added.length > 0;

export const isOwnDraft = (/** @type {string} */ id) => id === own?.id;

/**
 * @param {string} [id] By default, this tab's before a reload, or else the latest.
 * @returns {Promise<Draft | undefined>}
 */
export async function resumeDraft(id) {
  const all = await listDrafts();
  const stored = all.find((each) => each.id === (id ?? sessionStorage.getItem(tabKey))) ?? all[0];
  if (!stored) return undefined;
  const files = await transact("readonly", (_, store) => resultOf(store.get(stored.id)));
  own = (await claim(stored.id)) ? { id: stored.id, revision: stored.revision, files } : undefined;
  sessionStorage.setItem(tabKey, stored.id);
  return { ...stored, files };
}

/** Makes the next draft that is kept a new one. */
export function leaveDraft() {
  own = undefined;
}

/** @param {Draft} draft */
export async function keepDraft({ files, ...rest }) {
  const before = own;
  const kept = await transact("readwrite", async (drafts, fileStore) => {
    const stored = before && (await resultOf(drafts.get(before.id)));
    const isOurs = before && stored?.revision === before.revision;
    const id = isOurs ? before.id : crypto.getRandomValues(new Uint32Array(4)).join("-");
    const revision = isOurs ? before.revision + 1 : 1;
    drafts.put({ ...rest, id, revision, time: Date.now() }, id);
    if (!isOurs || files !== before.files) fileStore.put(files, id);
    return { id, revision, files };
  });
  own = kept;
  sessionStorage.setItem(tabKey, kept.id);
  if (kept.id !== before?.id) await claim(kept.id);
}

/** @param {string} id */
export async function forgetDraft(id) {
  if ((await draftsInUse()).has(id)) throw new Error("Another tab has that project open.");
  await transact("readwrite", async (drafts, files) => {
    drafts.delete(id);
    files.delete(id);
  });
  forgotten.postMessage(id);
}

/** @param {() => unknown} keepAgain For a draft that this tab shows, but held no lock on. */
export function onDraftForgotten(keepAgain) {
  forgotten.onmessage = ({ data }) => data === sessionStorage.getItem(tabKey) && keepAgain();
}
