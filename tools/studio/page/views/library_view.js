// Browsing and searching the bundled icons and spinners.
import { ask, oneAtATime } from "../state/api.js";
import { button, element, input, select, setOptions, setText } from "../parts/dom.js";
import { addItem } from "../state/items.js";
import { typeOnLcd } from "./live_view.js";
import { Module } from "../parts/module.js";
import { whileOpen } from "../state/navigation.js";
import { notify } from "../parts/notice.js";
import { onOpen } from "../parts/opened.js";
import { pictureEdit } from "../state/picture.js";
import { change, store } from "../state/store.js";
import { Tiles } from "../parts/tiles.js";
/** @import {Icon} from "../types.js" */

/** @type {Icon[]} */
let icons = [];
/** @type {Icon[]} */
let matches = [];
/** @type {Icon} */
let chosen;
/** @type {Tiles} */
let tiles;
/** @type {Module} */
let module;

async function load() {
  icons = await ask("library");
  const categories = ["", ...new Set(icons.map((icon) => icon.category))];
  setOptions(
    select("library-category"),
    categories.map((name) => [name, name || "all"]),
    "",
  );
}

async function search() {
  const { names } = await ask("search", { words: input("library-search").value });
  const category = select("library-category").value;
  return icons.filter(
    (icon) => names.includes(icon.name) && (!category || icon.category === category),
  );
}

const render = oneAtATime(async () => {
  if (icons.length === 0) await load();
  matches = await search();
  const { display } = store.project;
  if (!matches.includes(chosen)) chosen = matches[0];
  tiles.show(
    matches.map((icon) => ({
      label: icon.name,
      dots: icon.frames[0].dots,
      cellHeight: icon.cellHeight,
      current: icon === chosen,
    })),
    display,
  );
  setText(element("library-count"), `${matches.length} of ${icons.length}`);
  element("library-detail").hidden = matches.length === 0;
  if (matches.length === 0) return;
  setText(element("library-name"), chosen.name);
  setText(element("library-tags"), [chosen.category, chosen.tags].filter(Boolean).join(": "));
  module.show(chosen, display);
});

export function startLibraryView() {
  module = new Module(element("library-stage"), 120);
  tiles = new Tiles(element("library"), { width: 80, height: 56 }, (index) => {
    chosen = matches[index];
    render();
  });
  input("library-search").oninput = render;
  select("library-category").onchange = render;
  button("library-try").onclick = () => typeOnLcd(`{${chosen.name}}`);
  button("library-add").onclick = async () => {
    const { name } = chosen;
    await change(() => [{ op: "library", name }]);
    notify(`Added “${name}”.`);
  };
  button("library-copy").onclick = () => {
    const section = chosen.animation ? "animations" : "glyphs";
    const picture = { frames: chosen.sourceFrames ?? chosen.frames, play: chosen.play ?? "loop" };
    return addItem(section, chosen.name, (name) => pictureEdit(section, name, picture));
  };
  onOpen(() => (input("library-search").value = select("library-category").value = ""));
  whileOpen("library", render);
}
