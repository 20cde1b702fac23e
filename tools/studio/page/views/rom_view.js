// Browsing and searching a character ROM.
import { ask, oneAtATime } from "../state/api.js";
import {
  button,
  canvas,
  element,
  input,
  select,
  setAvailable,
  setOptions,
  setText,
} from "../parts/dom.js";
import { cellWidth, hex, resize } from "../parts/dots.js";
import { addItem } from "../state/items.js";
import { drawLcd } from "../parts/lcd.js";
import { typeOnLcd } from "./live_view.js";
import { whileOpen } from "../state/navigation.js";
import { copy } from "../parts/notice.js";
import { onOpen } from "../parts/opened.js";
import { lackingSign, searchRom } from "./rom_search.js";
import { store } from "../state/store.js";
import { Tiles } from "../parts/tiles.js";
/** @import {Meta, Project, RomCode} from "../types.js" */

let rom = { name: "", description: "", codes: /** @type {RomCode[]} */ ([]) };
/** @type {string | Project} What `rom` belongs to. A project is new after any of its files changes. */
let shown = "";
/** @type {RomCode[]} */
let matches = [];
let chosenCode = 0x41;
/** @type {Tiles} */
let tiles;

const chosen = () => matches.find(({ code }) => code === chosenCode) ?? matches[0];
const dotsOf = (/** @type {RomCode} */ { dots }) =>
  resize(dots, cellWidth, store.project.display.cellHeight);

/** @param {string} character May look just like its neighbours, as Latin and Cyrillic A do. */
function withCodePoint(character) {
  const digits = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return `${character} U+${digits.padStart(4, "0")}`;
}

/** @param {number} code Octal ends after three digits, where hexadecimal would swallow a "C". */
const escapeOf = (code) => `\\${code.toString(8).padStart(3, "0")}`;

/**
 * A code means something else in the project's ROM, so from another only the character carries over.
 * @param {RomCode} entry
 */
function markupOf({ code, characters }) {
  if (!select("rom-choice").value) return `{${hex(code)}}`;
  return characters[0]?.replace(/[{}]/, "$&$&");
}

/** @param {RomCode} entry */
function showDetail(entry) {
  const { display } = store.project;
  drawLcd(canvas("rom-preview"), dotsOf(entry), { display, width: 200, height: 120 });
  setText(element("rom-code"), `${hex(entry.code)} (${entry.code})`);
  setText(element("rom-characters"), entry.characters.map(withCodePoint).join("\n") || "none");
  setText(element("rom-markup"), markupOf(entry) ?? "only as a copy");
  setAvailable("rom-try", Boolean(markupOf(entry)));
  setText(element("rom-escape"), `"${escapeOf(entry.code)}"`);
  setText(element("rom-note"), entry.note ?? "");
}

async function render() {
  const { display } = store.project;
  const picked = select("rom-choice").value;
  const wanted = picked || store.project;
  if (shown !== wanted)
    rom = await (picked ? ask(`rom/${picked}`) : ask("rom", { text: store.text }));
  shown = wanted;
  setText(select("rom-choice").options[0], `The project's (${display.rom})`);
  const query = input("rom-search").value.trim();
  matches = searchRom(rom.codes, query);
  const current = chosen();
  tiles.show(
    matches.map((entry) => ({
      label: hex(entry.code).slice(2),
      spoken: [hex(entry.code), ...entry.characters].join(" "),
      dots: dotsOf(entry),
      current: entry === current,
    })),
    display,
  );
  const lacking = lackingSign(rom.codes, query);
  const outcome = current ? rom.description : "Nothing in this ROM matches.";
  setText(
    element("rom-description"),
    lacking ? `This ROM has no ${lacking}. Type it in Live LCD to see what glyphc shows.` : outcome,
  );
  element("rom-detail").hidden = !current;
  if (current) showDetail(current);
}

/** @param {Meta} meta */
export function startRomView(meta) {
  const names = meta.roms.map(({ name }) => name);
  const refresh = oneAtATime(render);
  tiles = new Tiles(element("rom"), { width: 36, height: 48 }, (index) => {
    chosenCode = matches[index].code;
    refresh();
  });
  setOptions(
    select("rom-choice"),
    ["", ...names].map((name) => [name, name]),
    "",
  );
  select("rom-choice").onchange = refresh;
  input("rom-search").oninput = refresh;
  button("rom-try").onclick = () => {
    const markup = markupOf(chosen());
    if (markup) typeOnLcd(markup);
  };
  button("rom-copy-escape").onclick = () => copy(escapeOf(chosen().code));
  button("rom-copy").onclick = () => {
    const entry = chosen();
    const suggestion = `${rom.name}_${hex(entry.code).slice(2).toLowerCase()}`;
    return addItem("glyphs", suggestion, (name) => ({ op: "glyph", name, dots: dotsOf(entry) }));
  };
  onOpen(() => (select("rom-choice").value = ""));
  whileOpen("rom", refresh);
}
