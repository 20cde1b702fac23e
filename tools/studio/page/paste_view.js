// Showing the glyphs in pasted source code, and adding them to the project.
import { ask, oneAtATime } from "./api.js";
import { button, count, element, setText, textarea } from "./dom.js";
import { goToFinding, showFindings } from "./findings.js";
import { addItem } from "./items.js";
import { freeName } from "./names.js";
import { openItem, whileOpen } from "./navigation.js";
import { change, store } from "./store.js";
import { Tiles } from "./tiles.js";
/** @import {Dots} from "./types.js" */

/** @type {{name: string, dots: Dots}[]} */
let glyphs = [];
let chosen = 0;
/** @type {Tiles} */
let tiles;

function render() {
  chosen = Math.max(0, Math.min(chosen, glyphs.length - 1));
  tiles.show(
    glyphs.map(({ name, dots }, index) => ({ label: name, dots, current: index === chosen })),
    store.project.display,
  );
  element("paste-found").hidden = glyphs.length === 0;
  button("paste-add-all").hidden = glyphs.length < 2;
  setText(element("paste-count"), `${count(glyphs.length, "glyph")} found`);
}

const read = oneAtATime(async () => {
  const area = textarea("paste");
  const code = area.value;
  const answer = code.trim() ? await ask("import", { code }) : { glyphs: [], findings: [] };
  glyphs = answer.glyphs;
  showFindings(element("paste-findings"), answer.findings, (at) => goToFinding(area, at));
  render();
});

async function addAll() {
  const found = glyphs;
  /** @type {string[]} */
  const names = [];
  await change(() => {
    for (const { name } of found) names.push(freeName(name, names));
    return found.map(({ dots }, index) => ({ op: "glyph", name: names[index], dots }));
  });
  openItem("glyphs", names[0]);
  element("grid").focus();
}

export function startPasteView() {
  tiles = new Tiles(element("pasted"), { width: 96, height: 96 }, (index) => {
    chosen = index;
    render();
  });
  textarea("paste").oninput = read;
  button("paste-add-all").onclick = addAll;
  button("paste-add").onclick = () => {
    const { name, dots } = glyphs[chosen];
    return addItem("glyphs", name, (name) => ({ op: "glyph", name, dots }));
  };
  whileOpen("paste", render);
}
