// Adding, renaming, duplicating and removing glyphs, animations and screens.
import { element } from "../parts/dom.js";
import { askName, freeName, requireUsable } from "./names.js";
import { openItem } from "./navigation.js";
import { notify } from "../parts/notice.js";
import { pictureEdit, pictureOf } from "./picture.js";
import { change } from "./store.js";
/** @import {Edit, Item, Section} from "../types.js" */

export const nouns = { glyphs: "glyph", animations: "animation", screens: "screen" };

/**
 * Asks for a free name, makes the edit with it, and opens the result.
 * @param {Section} section
 * @param {string} suggestion
 * @param {(name: string) => Edit | Edit[] | Promise<Edit>} edit
 */
export async function addItem(section, suggestion, edit) {
  const name = await askName(`New ${nouns[section]}`, freeName(suggestion), (name) =>
    change(async () => {
      requireUsable(section, name);
      return [await edit(name)].flat();
    }),
  );
  if (name === undefined) return;
  openItem(section, name);
  element(section === "screens" ? "screen-source" : "grid").focus();
}

/**
 * @param {Section} section
 * @param {Item} item
 */
export async function renameItem(section, { name }) {
  const to = await askName(`Rename ${nouns[section]}`, name, (to) =>
    change(() => {
      if (to === name) return [];
      requireUsable(section, to);
      return [{ op: "rename", section, name, to }];
    }),
  );
  if (to !== undefined) openItem(section, to);
}

/**
 * @param {Section} section
 * @param {Item} item
 */
export async function duplicateItem(section, item) {
  let name = "";
  await change(() => {
    name = freeName(item.name);
    const picture = item.origin === "library" && pictureOf(item);
    if (picture) return [pictureEdit(section, name, picture)];
    if (section === "screens") return [{ op: "screen", name, source: item.source }];
    return [{ op: "duplicate", section, name: item.name, to: name }];
  });
  openItem(section, name);
}

/**
 * @param {Section} section
 * @param {Item} item
 */
export async function removeItem(section, { name }) {
  await change(() => [{ op: "remove", section, name }]);
  notify(`Removed “${name}”. Undo brings it back.`);
}
