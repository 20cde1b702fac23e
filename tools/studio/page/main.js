// Loads the project and starts each part of the page.
import { ask } from "./api.js";
import { startCodeView } from "./code_view.js";
import { load, save, startDisk } from "./disk.js";
import { displayPicker } from "./display_picker.js";
import { button, element, setAvailable, setText } from "./dom.js";
import { startEditView } from "./edit_view.js";
import { startImageView } from "./image_view.js";
import { startLibraryView } from "./library_view.js";
import { startLiveView } from "./live_view.js";
import { startNavigation } from "./navigation.js";
import { messageOf, notify } from "./notice.js";
import { startPasteView } from "./paste_view.js";
import { startRomView } from "./rom_view.js";
import { startSidebar } from "./sidebar.js";
import { change, changed, onChange, redo, store, undo } from "./store.js";
import { startYamlView } from "./yaml_view.js";
/** @import {Meta} from "./types.js" */

/** @param {KeyboardEvent} event */
function useShortcut(event) {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const key = event.key.toLowerCase();
  const focused = document.activeElement;
  // Text fields that are no part of the project keep the browser's own undo.
  const ownUndo = focused?.matches(
    "textarea:not([data-field]), input:not([type]), input[type=search]",
  );
  if (key === "s") {
    // A number that is being typed counts only once its field is left.
    if (focused?.matches("input[type=number]")) focused.dispatchEvent(new Event("change"));
    save();
  } else if (key === "z" && !ownUndo) (event.shiftKey ? redo : undo)();
  else if (key === "y" && !ownUndo) redo();
  else return;
  event.preventDefault();
}

/** @param {Meta} meta */
function startHeader(meta) {
  setText(element("file"), meta.file.split(/[/\\]/).at(-1) ?? "");
  element("file").title = meta.file;
  button("undo").onclick = undo;
  button("redo").onclick = redo;
  const showDisplay = displayPicker("project", meta, (choice) =>
    change(() => [{ op: "display", ...choice }]),
  );
  onChange(() => {
    setAvailable("undo", store.past.length > 0);
    setAvailable("redo", store.future.length > 0);
    document.body.dataset.busy = String(store.jobs.length > 0);
    if (store.jobs.length === 0) showDisplay(store.project.display);
  });
}

async function start() {
  /** @type {Meta} */
  const meta = await ask("meta");
  await load();
  store.project.display ??= meta.presets[0];
  element("app").hidden = false;
  const parts = [
    startHeader,
    startDisk,
    startNavigation,
    startSidebar,
    startEditView,
    startLiveView,
    startImageView,
    startPasteView,
    startLibraryView,
    startRomView,
    startCodeView,
    startYamlView,
  ];
  for (const startPart of parts) startPart(meta);
  addEventListener("keydown", useShortcut);
  addEventListener("resize", changed);
  changed();
}

// Every action is a promise, so this is where any that fails is reported.
addEventListener("unhandledrejection", (event) => notify(messageOf(event.reason), true));
start().catch((error) => setText(element("trouble"), `${messageOf(error)} Reload to try again.`));
