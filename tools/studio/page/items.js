// Adding, renaming, duplicating and removing glyphs, animations and screens.
import { element } from "./dom.js";
import { askName, freeName, requireFree } from "./names.js";
import { openItem } from "./navigation.js";
import { notify } from "./notice.js";
import { pictureEdit, pictureOf } from "./picture.js";
import { change } from "./store.js";
/** @import {Edit, Item, Section} from "./types.js" */

export const nouns = { glyphs: "glyph", animations: "animation", screens: "screen" };

/**
 * Asks for a free name, makes the edit with it, and opens the result.
 * @param {Section} section
 * @param {string} suggestion
 * @param {(name: string) => Edit} edit
 */
export async function addItem(section, suggestion, edit) {
  const name = await askName(`New ${nouns[section]}`, freeName(suggestion), (name) =>
    change(() => {
      requireFree(name);
      return [edit(name)];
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
      requireFree(to);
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
  await change((project) => {
    const original = project[section].find((other) => other.name === item.name) ?? item;
    name = freeName(item.name);
    if (original.source !== undefined) return [{ op: "screen", name, source: original.source }];
    const picture = pictureOf(original);
    if (!picture) throw new Error(`Mend the errors in “${item.name}” first.`);
    return [pictureEdit(section, name, picture)];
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
