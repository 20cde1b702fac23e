// The view that edits whichever glyph, animation or screen is chosen.
import { button, element, setText, textarea } from "../parts/dom.js";
import { syncField } from "../parts/field.js";
import { duplicateItem, nouns, removeItem, renameItem } from "../state/items.js";
import { Module } from "../parts/module.js";
import { openView, selection, whileOpen } from "../state/navigation.js";
import { selectedPicture } from "../state/picture.js";
import { showPicture, startPictureEditor } from "./picture_editor.js";
import { store } from "../state/store.js";
/** @import {Item, Result} from "../types.js" */

/** @type {Module} */
let screen;

const fieldOf = (/** @type {string} */ name) => `the screen “${name}”`;

/** @param {Item} item */
function showScreen(item) {
  const area = textarea("screen-source");
  const field = fieldOf(item.name);
  if (area.dataset.field !== field) screen.clear();
  syncField(area, field, item.source ?? "");
  area.rows = Math.max(2, store.project.display.rows);
  screen.show(item.frames ? /** @type {Result} */ (item) : null, store.project.display);
}

function typeScreen() {
  const name = selection()?.item.name ?? "";
  const source = textarea("screen-source").value;
  return store.type(fieldOf(name), source, { op: "screen", name, source });
}

function render() {
  const selected = selection();
  const isScreen = selected?.item.source !== undefined;
  const picture = isScreen ? undefined : selectedPicture();
  element("item-header").hidden = !selected;
  element("screen-editor").hidden = !isScreen;
  element("picture-editor").hidden = !picture;
  element("edit-empty").hidden = Boolean(selected) || !store.project.readable;
  element("edit-broken").hidden = selected ? isScreen || Boolean(picture) : store.project.readable;
  if (!selected) return;
  const { section, item } = selected;
  setText(element("item-name"), item.name);
  setText(element("item-kind"), nouns[section]);
  button("rename").hidden = item.origin === "library";
  if (isScreen) showScreen(item);
  else if (picture) showPicture(section, item, picture);
}

export function startEditView() {
  screen = new Module(element("screen-stage"), 260);
  startPictureEditor();
  const actions = { rename: renameItem, duplicate: duplicateItem, remove: removeItem };
  for (const [id, action] of Object.entries(actions)) {
    button(id).onclick = () => {
      const selected = selection();
      return selected && action(selected.section, selected.item);
    };
  }
  textarea("screen-source").oninput = typeScreen;
  element("screen-stage").onclick = (event) => {
    if (event.target instanceof HTMLCanvasElement) textarea("screen-source").focus();
  };
  button("open-yaml").onclick = () => {
    openView("yaml");
    textarea("yaml").focus();
  };
  whileOpen("edit", render);
}
