// Draws a ROM's chart, and looks typed text up in the table that glyphc wrote into the page.

/**
 * @typedef {{dots: number[], characters: string, names: string[], note: string}} Entry
 * @typedef {number | number[]} Cell A ROM code, or the dot rows of a slot.
 * @typedef {[kind: string, caption: string, cells: Cell[]]} Mapping
 * @typedef {object} RomData
 * @property {string} name
 * @property {string} description
 * @property {string[]} aliases
 * @property {[unlit: string, lit: string, backlight: string]} colours
 * @property {Entry[]} entries One for each code.
 * @property {Record<string, Mapping | undefined>} mappings By character.
 * @property {string} spelled The characters that are spelled in Latin letters.
 */

const SIDE = 16;
const FIRST_ROM_CODE = 0x10;
const SLOTS = 8;
const CELL_WIDTH = 5;
const CELL_HEIGHT = 8;
const SVG = "http://www.w3.org/2000/svg";

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * Strings become text, never markup.
 * @param {string} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** @type {RomData} */
const rom = JSON.parse(byId("data").textContent ?? "");
const input = /** @type {HTMLInputElement} */ (byId("text"));

/** @param {number} value */
const hex = (value, digits = 2) => value.toString(16).toUpperCase().padStart(digits, "0");
/** @param {string} character */
const codePoint = (character) => `U+${hex(character.codePointAt(0) ?? 0, 4)}`;

/** @param {number[]} rows */
function dotsPicture(rows) {
  const outlines = ["", ""];
  for (const [y, row] of rows.entries()) {
    for (let x = 0; x < CELL_WIDTH; x++) {
      outlines[(row >> (CELL_WIDTH - 1 - x)) & 1] += `M${10 + x * 10} ${10 + y * 11}h9v10h-9z`;
    }
  }
  const picture = document.createElementNS(SVG, "svg");
  picture.setAttribute("viewBox", `0 0 69 ${rows.length * 11 + 19}`);
  picture.setAttribute("aria-hidden", "true");
  picture.style.background = rom.colours[2];
  for (const [lit, outline] of outlines.entries()) {
    const path = picture.appendChild(document.createElementNS(SVG, "path"));
    path.setAttribute("d", outline);
    path.setAttribute("fill", rom.colours[lit]);
  }
  return picture;
}

/**
 * @param {Entry} entry
 * @param {number} code
 */
function codeButton(entry, code) {
  const button = element("button", "");
  const name = code < FIRST_ROM_CODE ? `slot ${code % SLOTS}` : (entry.names[0] ?? "");
  if (entry.characters || entry.dots.some(Boolean)) button.append(dotsPicture(entry.dots));
  if (code < FIRST_ROM_CODE) button.append(element("span", "quiet", name));
  else if ([...name].length === 1) button.append(name);
  button.dataset.code = hex(code);
  button.setAttribute("aria-label", `0x${hex(code)} ${name}`);
  button.addEventListener("click", () => select(code));
  button.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: -SIDE, ArrowRight: SIDE, ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step || event.altKey) return;
    event.preventDefault();
    const row = (code % SIDE) + (step % SIDE);
    if (row < 0 || row >= SIDE) return;
    buttons[code + step]?.click();
    buttons[code + step]?.focus();
  });
  return button;
}

/** @type {HTMLElement[]} */
const buttons = rom.entries.map(codeButton);

function drawChart() {
  const digits = Array.from({ length: SIDE }, (_, digit) => digit);
  const heads = digits.map((upper) => element("th", "", `${hex(upper, 1)}_`));
  const rows = digits.map((lower) => {
    const cells = digits.map((upper) => element("td", "", buttons[upper * SIDE + lower]));
    return element("tr", "", element("th", "", `_${hex(lower, 1)}`), ...cells);
  });
  byId("chart").append(element("tr", "", element("th", ""), ...heads), ...rows);
}

/** @param {number} code */
function select(code) {
  for (const [other, button] of buttons.entries()) {
    button.setAttribute("aria-pressed", String(other === code));
    button.tabIndex = other === code ? 0 : -1;
  }
  const entry = rom.entries[code];
  const characters = [...entry.characters].map((one) => `${one} ${codePoint(one)}`).join(", ");
  const octal = code.toString(8).padStart(3, "0");
  /** @type {[string, string, string][]} */
  const facts = [
    ["Shows", "span", code < FIRST_ROM_CODE ? `slot ${code % SLOTS}` : characters],
    ["In a C string", "code", `\\x${hex(code)}`],
    ["Before a digit or A to F", "code", `\\${octal}`],
    ["In a glyphc screen", "code", code < FIRST_ROM_CODE ? "" : `{0x${hex(code)}}`],
    ["Note", "span", code === 0 ? "This ends a C string; 0x08 is the same slot." : entry.note],
  ];
  byId("code").textContent = `Code 0x${hex(code)} (${code})`;
  byId("large").replaceChildren(dotsPicture(entry.dots));
  byId("facts").replaceChildren();
  for (const [term, tag, value] of facts) {
    if (!value) continue;
    byId("facts").append(element("dt", "", term), element("dd", "", element(tag, "", value)));
  }
}

/**
 * @param {string} character
 * @param {Mapping} mapping
 */
function mappedItem(character, [kind, caption, cells]) {
  const pictures = cells.map((cell) =>
    dotsPicture(typeof cell === "number" ? rom.entries[cell].dots.slice(0, CELL_HEIGHT) : cell),
  );
  const item = element("li", kind, element("bdi", "", character.trim() || "␣"));
  item.append(element("span", "cells", ...pictures), element("small", "", caption));
  item.title = codePoint(character);
  return item;
}

/**
 * @param {string} character
 * @returns {Mapping}
 */
function mappingOf(character) {
  if (rom.spelled.includes(character)) return ["spelled", "spelled in Latin", []];
  return rom.mappings[character] ?? ["missing", "missing", []];
}

function showText() {
  const characters = [...input.value.normalize("NFC")];
  const mappings = characters.map(mappingOf);
  byId("mapped").replaceChildren(...characters.map((one, i) => mappedItem(one, mappings[i])));
  const cells = mappings.flatMap((mapping) => mapping[2]);
  for (const [code, button] of buttons.entries()) {
    button.classList.toggle("used", cells.includes(code));
  }
  const slots = new Set(cells.filter(Array.isArray).map(String)).size;
  /** @param {string} kind */
  const count = (kind) => mappings.filter((mapping) => mapping[0] === kind).length;
  const excess = slots > SLOTS ? " Shown together, some letters fall back to plainer ones." : "";
  byId("summary").textContent = characters.length
    ? `${count("rom")} in ROM, ${count("replaced")} replaced, ${count("spelled")} spelled, ` +
      `${count("missing")} missing; needs ${slots} of ${SLOTS} slots.${excess}`
    : "";
}

document.title = `ROM ${rom.name}`;
byId("name").textContent = document.title;
byId("description").textContent = rom.description;
byId("aliases").textContent = rom.aliases.length ? `Also named ${rom.aliases.join(", ")}` : "";
drawChart();
select("A".charCodeAt(0));
input.addEventListener("input", showText);
showText();
