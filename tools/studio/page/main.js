// Loads the project and starts each part of the page.
import { host, useHost } from "./state/api.js";
import { startCodeView } from "./views/code_view.js";
import { displayPicker } from "./parts/display_picker.js";
import { button, element, setAvailable, setText } from "./parts/dom.js";
import { startEditView } from "./editor/edit_view.js";
import { startImageView } from "./views/image_view.js";
import { startLanguageView } from "./views/language_view.js";
import { startLibraryView } from "./views/library_view.js";
import { startLiveView } from "./views/live_view.js";
import { startNavigation } from "./state/navigation.js";
import { messageOf, notify } from "./parts/notice.js";
import { startPasteView } from "./views/paste_view.js";
import { startRomView } from "./views/rom_view.js";
import { save, startSaveState } from "./parts/save_state.js";
import { startSidebar } from "./parts/sidebar.js";
import { change, changed, onChange, store } from "./state/store.js";
import { startYamlView } from "./views/yaml_view.js";
/** @import {Host, Meta} from "./types.js" */

/** @param {KeyboardEvent} event */
function useShortcut(event) {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const key = event.key.toLowerCase();
  const focused = document.activeElement;
  // Text fields that are no part of the project keep the browser's own undo.
  const ownUndo = focused?.matches(
    "textarea:not([data-field]), input:not([type]), input[type=search]",
  );
  if (key === "s") save();
  else if (key === "z" && !ownUndo && !event.shiftKey) store.undo();
  else if ((key === "z" || key === "y") && !ownUndo) store.redo();
  else return;
  event.preventDefault();
}

/** @param {Meta} meta */
function startHeader(meta) {
  button("undo").onclick = () => store.undo();
  button("redo").onclick = () => store.redo();
  const showDisplay = displayPicker("project", meta, (choice) =>
    change(() => [{ op: "display", ...choice }]),
  );
  onChange(() => {
    setText(element("file"), store.meta.file);
    element("file").title = store.meta.id;
    setAvailable("undo", store.saving.past.length > 0 || store.isEditing);
    setAvailable("redo", store.saving.future.length > 0);
    document.body.dataset.busy = String(store.jobs.length > 0);
    if (store.jobs.length === 0)
      showDisplay(store.project.readable ? store.project.display : undefined);
  });
}

/**
 * The second click of a double click would repeat an action, often on the next item.
 * @param {MouseEvent} event
 */
function dropSecondClick(event) {
  const pressed = event.target instanceof Element && event.target.closest("button");
  if (event.detail < 2 || !pressed || pressed.closest("[data-repeats]")) return;
  event.stopPropagation();
  event.preventDefault();
}

async function startParts() {
  await store.open(host.kept?.());
  element("app").hidden = false;
  const parts = [
    startHeader,
    startSaveState,
    startNavigation,
    startSidebar,
    startEditView,
    startLiveView,
    startLanguageView,
    startImageView,
    startPasteView,
    startLibraryView,
    startRomView,
    startCodeView,
    startYamlView,
  ];
  for (const startPart of parts) startPart(store.meta);
  addEventListener("click", dropSecondClick, { capture: true });
  addEventListener("keydown", useShortcut);
  addEventListener("resize", changed);
  changed();
}

/** @param {Host | Promise<Host>} chosen */
export async function start(chosen) {
  // Every action is a promise, so this is where any that fails is reported.
  addEventListener("unhandledrejection", (event) => {
    notify(messageOf(event.reason), true);
    // Only a fault of the page, such as a TypeError, also belongs in the console.
    if (event.reason?.name === "Error") event.preventDefault();
  });
  try {
    useHost(await chosen);
    await startParts();
  } catch (error) {
    setText(element("trouble"), `${messageOf(error)} Reload to try again.`);
  }
}
