// Glyphs and animations as the editor sees them: with the strokes that are still on their way.
import { selection } from "./navigation.js";
import { change, store } from "./store.js";
/** @import {Edit, Item, Picture, Section} from "../types.js" */

/**
 * @param {Item} item
 * @returns {Picture | undefined} Nothing if the item's errors leave no dots.
 */
export function pictureOf(item) {
  const frames = (item.sourceFrames ?? item.frames)?.map(({ ms, dots }) => ({ ms, dots }));
  return frames?.length ? { frames, play: item.play ?? "loop" } : undefined;
}

/**
 * @param {Section} section
 * @param {string} name
 * @param {Picture} picture
 * @returns {Edit}
 */
export function pictureEdit(section, name, { frames, play }) {
  if (section === "glyphs") return { op: "glyph", name, dots: frames[0].dots };
  return { op: "animation", name, play, frames: frames.map(({ ms, dots }) => ({ ms, dots })) };
}

export function selectedPicture() {
  const item = selection()?.item;
  let picture = item && pictureOf(item);
  for (const { drawing } of store.jobs) {
    if (picture && drawing && drawing.item === item?.name) picture = drawing.apply(picture);
  }
  return picture;
}

/**
 * Changes the selected picture. `apply` runs again for each redraw, so it must have no effects.
 * @param {(picture: Picture) => Picture} apply
 * @param {string} [field] The field that it was typed into.
 */
export async function changePicture(apply, field) {
  const selected = selection();
  if (!selected) return;
  const { section } = selected;
  const { name } = selected.item;
  await change(
    (project) => {
      const item = project[section].find((other) => other.name === name);
      const before = item && pictureOf(item);
      if (!before) throw new Error(`“${name}” can no longer be drawn on.`);
      const after = apply(before);
      const same = JSON.stringify(after) === JSON.stringify(before);
      return same ? [] : [pictureEdit(section, name, after)];
    },
    { drawing: { item: name, apply }, field },
  );
}
