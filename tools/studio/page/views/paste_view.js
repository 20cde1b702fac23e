// Showing the glyphs in pasted source code, and adding them to the project.
import { ask, oneAtATime } from "../state/api.js";
import { button, count, element, select, setText, textarea } from "../parts/dom.js";
import { goToFinding, showFindings } from "../parts/findings.js";
import { addItem } from "../state/items.js";
import { freeName } from "../state/names.js";
import { whileOpen } from "../state/navigation.js";
import { notify } from "../parts/notice.js";
import { pictureEdit } from "../state/picture.js";
import { change, store } from "../state/store.js";
import { Tiles } from "../parts/tiles.js";
/** @import {Dots, Finding, Meta, Picture, Section} from "../types.js" */

/** @type {({name: string, section: Section} & Picture)[]} */
let found = [];
let chosen = 0;
/** @type {Tiles} */
let tiles;

function render() {
  chosen = Math.max(0, Math.min(chosen, found.length - 1));
  tiles.show(
    found.map(({ name, frames }, index) => ({
      label: name,
      dots: frames[0].dots,
      current: index === chosen,
    })),
    store.project.display,
  );
  element("paste-found").hidden = found.length === 0;
  button("paste-add-all").hidden = found.length < 2;
  const moving = found.filter(({ section }) => section === "animations").length;
  const animations = moving > 0 ? ` and ${count(moving, "animation")}` : "";
  setText(element("paste-count"), `${count(found.length - moving, "glyph")}${animations} found`);
}

const read = oneAtATime(async () => {
  const area = textarea("paste");
  const code = area.value;
  /** @type {{glyphs: {name: string, dots: Dots}[], animations: ({name: string} & Picture)[], findings: Finding[]}} */
  const answer = code.trim()
    ? await ask("import", { code, layout: select("paste-layout").value })
    : { glyphs: [], animations: [], findings: [] };
  found = [];
  for (const { name, dots } of answer.glyphs)
    found.push({ name, section: "glyphs", frames: [{ ms: 0, dots }], play: "loop" });
  for (const animation of answer.animations) found.push({ ...animation, section: "animations" });
  // The notes that draw each layout are for a terminal; here the tiles show the chosen one.
  const findings = answer.findings.filter(
    ({ severity, line }) => severity !== "note" || line > 0 || found.length > 0,
  );
  showFindings(element("paste-findings"), findings, (at) => goToFinding(area, at));
  render();
});

async function addAll() {
  const all = found;
  /** @type {string[]} */
  const names = [];
  await change(() => {
    for (const { name } of all) names.push(freeName(name, names));
    return all.map((item, index) => pictureEdit(item.section, names[index], item));
  });
  notify(`Added ${count(names.length, "item")}.`);
}

/** @param {Meta} meta */
export function startPasteView({ layouts }) {
  tiles = new Tiles(element("pasted"), { width: 96, height: 96 }, (index) => {
    chosen = index;
    render();
  });
  textarea("paste").oninput = read;
  const layout = select("paste-layout");
  layout.append(new Option("Automatic", ""), ...layouts.map((name) => new Option(name)));
  layout.onchange = read;
  button("paste-add-all").onclick = addAll;
  button("paste-add").onclick = () => {
    const item = found[chosen];
    return addItem(item.section, item.name, (name) => pictureEdit(item.section, name, item));
  };
  whileOpen("paste", render);
}
