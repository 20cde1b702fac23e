// Saving, and noticing that something else has changed the file.
import { ask, host, Refusal } from "./api.js";
import { button, element, setText } from "../parts/dom.js";
import { messageOf, notify } from "../parts/notice.js";
import { commit, compile, enqueue, heldFields, onChange, setHeld, store } from "./store.js";
/** @import {DiskFile} from "../types.js" */

const pollMs = 1000;

/** @type {DiskFile} The file that the page's text grew from. */
let base = { text: "", version: "" };
/** @type {DiskFile | null} A newer file that clashes with unsaved edits. */
let newer = null;
/** The changes made elsewhere that a text must take in, or else be saved only when asked twice. */
let loadsToKeep = 0;

const isEditing = () => store.jobs.some((job) => job.edits) || heldFields().length > 0;
export const isDirty = () => store.text !== base.text || isEditing();
const undoesALoad = () => store.loads < loadsToKeep && store.text !== base.text;
const conflict = () => newer ?? (undoesALoad() ? base : null);

/** Starts afresh with the host's project, and any work on it that the host has kept. */
export async function load() {
  store.meta = await ask("meta");
  const kept = host.kept?.();
  base = kept?.base ?? (await ask("project"));
  store.opened++;
  newer = null;
  loadsToKeep = kept?.undoesALoad ? 1 : 0;
  for (const field of heldFields()) setHeld(field, false);
  const text = kept?.text ?? base.text;
  Object.assign(store, { text, loads: 0, field: "", past: [], future: [], compiledText: null });
  await compile();
}

/** @param {DiskFile} file */
async function adopt(file) {
  const isNews = file.text !== store.text;
  base = file;
  newer = null;
  await commit(file.text);
  if (isNews) store.loads = loadsToKeep = Math.max(store.loads, loadsToKeep) + 1;
}

/** @param {string} version The only version that may be replaced. */
async function write(version) {
  const { text } = store;
  try {
    base = { text, ...(await ask("save", { text, version })) };
    newer = null;
    if (store.loads < loadsToKeep) loadsToKeep = 0;
  } catch (error) {
    if (!(error instanceof Refusal) || error.status !== 409) throw error;
    newer = error.body;
    showConflict();
  }
}

function showConflict() {
  render();
  element("conflict").focus();
}

export function save() {
  // A number counts only once its field is left.
  for (const field of heldFields()) field.dispatchEvent(new Event("change"));
  const run = async () => {
    const [held] = heldFields();
    held?.focus();
    if (held) throw new Error("Nothing was saved. Correct what you typed first.");
    if (undoesALoad()) showConflict();
    else await write(base.version);
  };
  return enqueue({ run });
}

async function reconcile() {
  /** @type {DiskFile} Asked again, since a save of ours may have come in between. */
  const file = await ask("project");
  if (file.version === base.version) {
    newer = null;
  } else if (!file.exists) {
    // The page now has the only copy, so it counts as unsaved.
    base = { text: "", version: file.version };
    newer = null;
  } else if (isDirty() && file.text !== store.text) {
    newer = file;
  } else {
    if (file.text !== store.text) notify("Loaded a change that was made elsewhere.");
    await adopt(file);
  }
}

async function poll() {
  try {
    const { version } = await ask("project");
    if (version !== (newer ?? base).version) await enqueue({ run: reconcile });
    setText(element("trouble"), "");
  } catch (error) {
    setText(element("trouble"), messageOf(error));
  }
  setTimeout(poll, pollMs);
}

function render() {
  const dirty = isDirty();
  const clean = base.version ? (base.savedAs ?? "Saved") : "New file";
  const unsaved = conflict() ? "Changed on disk" : "Unsaved";
  setText(element("save-state"), dirty ? unsaved : clean);
  document.body.classList.toggle("dirty", dirty || !base.version);
  document.title = `${dirty ? "• " : ""}${store.meta.file} – glyphc studio`;
  element("conflict").hidden = !conflict();
  setText(element("conflict-text"), conflict()?.text ?? "");
}

/** @param {(file: DiskFile) => Promise<void>} choice */
async function settle(choice) {
  const file = conflict();
  if (file) await enqueue({ run: () => choice(file) });
  if (!conflict()) button("save").focus();
}

export function startDisk() {
  button("save").onclick = save;
  button("conflict-load").onclick = () => settle(adopt);
  button("conflict-keep").onclick = () => settle((file) => write(file.version));
  addEventListener("beforeunload", (event) => {
    if (isEditing() || (isDirty() && !host.isKept?.())) event.preventDefault();
  });
  onChange(render);
  onChange(() => host.keep?.({ text: store.text, base, undoesALoad: undoesALoad() }));
  setTimeout(poll, pollMs);
}
