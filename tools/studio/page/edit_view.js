// The view that edits whichever glyph, animation or screen is chosen.
import { button, element, setText, textarea } from "./dom.js";
import { duplicateItem, nouns, removeItem, renameItem } from "./items.js";
import { Module } from "./module.js";
import { openView, selection, whileOpen } from "./navigation.js";
import { selectedPicture } from "./picture.js";
import { showPicture, startPictureEditor } from "./picture_editor.js";
import { edited, store, syncField, typeInto } from "./store.js";
/** @import {Item, Result} from "./types.js" */

/** @type {Module} */
let screen;

/** @param {Item} item */
function showScreen(item) {
  const area = textarea("screen-source");
  const field = `screen ${item.name}`;
  if (area.dataset.field !== field) screen.clear();
  syncField(area, field, item.source ?? "");
  area.rows = Math.max(2, store.project.display.rows);
  screen.show(item.frames ? /** @type {Result} */ (item) : null, store.project.display);
}

async function typeScreen() {
  const name = selection()?.item.name;
  const source = textarea("screen-source").value;
  await typeInto(`screen ${name}`, () => edited(store.text, [{ op: "screen", name, source }]));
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
