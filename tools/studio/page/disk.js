// Saving, and noticing that something else has changed the file.
import { ask, Refusal } from "./api.js";
import { button, element, setText } from "./dom.js";
import { messageOf } from "./notice.js";
import { commit, compile, enqueue, onChange, store } from "./store.js";
/** @import {DiskFile} from "./types.js" */

const pollMs = 1000;

/** @type {DiskFile} The file that the page's text grew from. */
let base = { text: "", version: "" };
/** @type {DiskFile | null} A newer file that clashes with unsaved edits. */
let conflict = null;

const isDirty = () => store.text !== base.text || store.jobs.some((job) => job.edits);

export async function load() {
  base = await ask("project");
  store.text = base.text;
  await compile();
}

/** @param {DiskFile} file */
async function adopt(file) {
  base = file;
  conflict = null;
  await commit(file.text);
}

/** @param {string} version The only version that may be replaced. */
async function write(version) {
  const { text } = store;
  try {
    base = { text, version: (await ask("save", { text, version })).version };
    conflict = null;
  } catch (error) {
    if (!(error instanceof Refusal) || error.status !== 409) throw error;
    conflict = error.body;
    render();
    element("conflict").focus();
  }
}

export const save = () => enqueue({ run: () => write(base.version) });

async function reconcile() {
  /** @type {DiskFile} Asked again, since a save of ours may have come in between. */
  const file = await ask("project");
  if (file.version === base.version) {
    conflict = null;
  } else if (!file.exists) {
    // The page now has the only copy, so it counts as unsaved.
    base = { text: "", version: file.version };
    conflict = null;
  } else if (isDirty() && file.text !== store.text) {
    conflict = file;
  } else {
    await adopt(file);
  }
}

async function poll() {
  try {
    const { version } = await ask("project");
    if (version !== (conflict ?? base).version) await enqueue({ run: reconcile });
    setText(element("trouble"), "");
  } catch (error) {
    setText(element("trouble"), messageOf(error));
  }
  setTimeout(poll, pollMs);
}

function render() {
  const dirty = isDirty();
  const clean = base.version ? "Saved" : "New file";
  const unsaved = conflict ? "Changed on disk" : "Unsaved";
  setText(element("save-state"), dirty ? unsaved : clean);
  document.body.classList.toggle("dirty", dirty || !base.version);
  document.title = `${dirty ? "• " : ""}${element("file").textContent} – glyphc studio`;
  element("conflict").hidden = !conflict;
  setText(element("conflict-text"), conflict?.text ?? "");
}

/** @param {(file: DiskFile) => Promise<void>} choice */
async function settle(choice) {
  const file = conflict;
  if (file) await enqueue({ run: () => choice(file) });
  if (!conflict) button("save").focus();
}

export function startDisk() {
  button("save").onclick = save;
  button("conflict-load").onclick = () => settle(adopt);
  button("conflict-keep").onclick = () => settle((file) => write(file.version));
  addEventListener("beforeunload", (event) => {
    if (isDirty()) event.preventDefault();
  });
  onChange(render);
  setTimeout(poll, pollMs);
}
