// Shows whether the project is saved, and lets the user save it or settle a conflict.
import { host } from "../state/api.js";
import { button, element, setText } from "./dom.js";
import { messageOf, notify } from "./notice.js";
import { onChange, store } from "../state/store.js";

const pollMs = 1000;
const labels = {
  new: "New file",
  saved: "Saved",
  unsaved: "Unsaved",
  loading: "Loading",
  conflict: "Changed on disk",
};

/** A dropped file waits to be saved too. */
const status = () => (store.status === "saved" && host.hasNewFiles?.() ? "unsaved" : store.status);

export const isDirty = () => status() === "unsaved" || status() === "conflict";

export async function save() {
  // Leaving a field whose number is not valid puts the project's own back, and says so.
  if (document.activeElement?.matches("input:invalid")) button("save").focus();
  await store.save();
  if (status() === "conflict") element("conflict").focus();
}

async function poll() {
  try {
    if (await store.watch()) notify("Loaded a change that was made elsewhere.");
    setText(element("trouble"), "");
  } catch (error) {
    setText(element("trouble"), messageOf(error));
  }
  setTimeout(poll, pollMs);
}

function render() {
  const { disk } = store.saving;
  setText(element("save-state"), (status() === "saved" && disk.savedAs) || labels[status()]);
  document.body.classList.toggle("dirty", status() !== "saved");
  document.title = `${isDirty() ? "• " : ""}${store.meta.file} – glyphc studio`;
  element("conflict").hidden = status() !== "conflict";
  setText(element("conflict-text"), status() === "conflict" ? disk.text : "");
}

/** @param {Promise<void>} choice */
async function settle(choice) {
  await choice;
  if (status() !== "conflict") button("save").focus();
}

export function startSaveState() {
  button("save").onclick = save;
  button("conflict-load").onclick = () => settle(store.takeDisk());
  button("conflict-keep").onclick = () => settle(store.save(store.saving.disk));
  addEventListener("beforeunload", (event) => {
    if (store.isEditing || (isDirty() && !host.isKept?.())) event.preventDefault();
  });
  onChange(render);
  onChange(() => store.jobs[0]?.opens || host.keep?.(store.saving.work));
  setTimeout(poll, pollMs);
}
