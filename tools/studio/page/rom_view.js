// Browsing and searching a character ROM.
import { ask, oneAtATime } from "./api.js";
import { button, canvas, element, input, select, setOptions, setText } from "./dom.js";
import { cellWidth, hex, resize } from "./dots.js";
import { addItem } from "./items.js";
import { drawLcd } from "./lcd.js";
import { typeOnLcd } from "./live_view.js";
import { whileOpen } from "./navigation.js";
import { store } from "./store.js";
import { Tiles } from "./tiles.js";
/** @import {Meta, RomCode} from "./types.js" */

let rom = { name: "", description: "", codes: /** @type {RomCode[]} */ ([]) };
/** The ROM that the user picked; until then, the project's is shown. */
let picked = "";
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

/** A code finds itself. Other text finds its characters, unless it is a word in some note. */
function search() {
  const query = input("rom-search").value.trim().normalize();
  if (!query) return rom.codes;
  const code = /^(?:0x|\\x)?([\da-f]{2})$/i.exec(query);
  if (code) return rom.codes.filter((entry) => entry.code === parseInt(code[1], 16));
  const noted = rom.codes.filter(({ note }) => note?.toLowerCase().includes(query.toLowerCase()));
  if (query.length > 2 && noted.length > 0) return noted;
  return rom.codes.filter(({ characters }) => characters.some((one) => query.includes(one)));
}

/** @param {RomCode} entry */
function showDetail(entry) {
  const { display } = store.project;
  drawLcd(canvas("rom-preview"), dotsOf(entry), { display, width: 200, height: 120 });
  setText(element("rom-code"), hex(entry.code));
  setText(element("rom-characters"), entry.characters.map(withCodePoint).join("\n") || "none");
  setText(element("rom-markup"), `{${hex(entry.code)}}`);
  setText(element("rom-escape"), `"\\${hex(entry.code).slice(1)}"`);
  setText(element("rom-note"), entry.note ?? "");
}

/** @param {string[]} names */
async function render(names) {
  const { display } = store.project;
  const name = picked || (names.includes(display.rom) ? display.rom : names[0]);
  select("rom-choice").value = name;
  if (rom.name !== name) rom = await ask(`rom/${encodeURIComponent(name)}`);
  matches = search();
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
  setText(element("rom-description"), current ? rom.description : "Nothing in this ROM matches.");
  element("rom-detail").hidden = !current;
  if (current) showDetail(current);
}

/** @param {Meta} meta */
export function startRomView(meta) {
  const names = meta.roms.map(({ name }) => name);
  const refresh = oneAtATime(() => render(names));
  tiles = new Tiles(element("rom"), { width: 36, height: 48 }, (index) => {
    chosenCode = matches[index].code;
    refresh();
  });
  setOptions(
    select("rom-choice"),
    names.map((name) => [name, name]),
    names[0],
  );
  select("rom-choice").onchange = () => {
    picked = select("rom-choice").value;
    refresh();
  };
  input("rom-search").oninput = refresh;
  button("rom-try").onclick = () => typeOnLcd(`{${hex(chosen().code)}}`);
  button("rom-copy").onclick = () => {
    const entry = chosen();
    const suggestion = `${rom.name}_${hex(entry.code).slice(2).toLowerCase()}`;
    return addItem("glyphs", suggestion, (name) => ({ op: "glyph", name, dots: dotsOf(entry) }));
  };
  whileOpen("rom", refresh);
}
