// Showing the glyphs in pasted or dropped source code, and adding them to the project.
import { ask, oneAtATime } from "../state/api.js";
import { bytesOf } from "../parts/bytes.js";
import { romOptions } from "../parts/display_picker.js";
import {
  button,
  count,
  element,
  input,
  make,
  select,
  setOptions,
  setText,
  textarea,
} from "../parts/dom.js";
import { acceptCode } from "../parts/drops.js";
import { goToFinding, showFindings } from "../parts/findings.js";
import { addItem } from "../state/items.js";
import { freeName } from "../state/names.js";
import { whileOpen } from "../state/navigation.js";
import { notify } from "../parts/notice.js";
import { onOpen } from "../parts/opened.js";
import { pictureEdit } from "../state/picture.js";
import { change, store } from "../state/store.js";
import { Tiles } from "../parts/tiles.js";
/** @import {Dots, Finding, Meta, Picture, Section} from "../types.js" */

/** The importer reads no more. */
const mostBytes = 4 * 1024 * 1024;
const codePages =
  "utf-8 windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1255 windows-1256 windows-1257 iso-8859-2 koi8-r ibm866 shift_jis gbk big5 euc-kr";
/** @type {[RegExp, string][]} What the importer says of the command, and the same for this view. */
const ownWords = [
  [/, use --take (\S+)/, ", take it"],
  [/give --take the name of an array/, "correct “Also take”"],
  [/with --take/, "under “Also take”"],
  [/(give )?the --layout/, "choose the bit order"],
  [/--layout/, "the bit order"],
  [/ into 'glyphc import'/, " here"],
  [/'glyphc image'/, "the Image view"],
];

const nothing = () => [{ name: "pasted", code: "" }];

/** @type {{name: string, code: string, bytes?: Uint8Array}[]} The text area shows one of them. */
let sources = nothing();
/** @type {({name: string, section: Section} & Picture)[]} */
let found = [];
let chosen = 0;
/** @type {Tiles} */
let tiles;

function render() {
  chosen = Math.max(0, Math.min(chosen, found.length - 1));
  tiles.show(
    found.map(({ name, frames, play }, index) => ({
      label: name,
      spoken: frames.length > 1 ? `${name}: ${count(frames.length, "frame")}, play ${play}` : name,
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

/** @param {number} index */
function showSource(index) {
  const list = select("paste-source");
  list.replaceChildren(...sources.map(({ name }) => new Option(name)));
  list.selectedIndex = index;
  textarea("paste").value = sources[index].code;
  showFileControls();
}

function showFileControls() {
  element("paste-source-field").hidden = sources[0].name === "pasted";
  element("paste-charset-field").hidden = !sources.some(({ bytes }) => bytes);
}

/** @param {Finding} finding */
function visit(finding) {
  showSource(
    Math.max(
      0,
      sources.findIndex(({ name }) => name === finding.file),
    ),
  );
  goToFinding(textarea("paste"), finding);
}

const taken = () =>
  input("paste-take")
    .value.split(/[\s,]+/)
    .filter(Boolean);

/** @param {Finding[]} findings */
function showAdvice(findings) {
  const skipped = findings.flatMap(({ fix }) => /use --take (\S+)/.exec(fix)?.[1] ?? []);
  const offers = [...new Set(skipped)].map((name) => {
    const offer = make("button", "small", `Take ${name}`);
    offer.onclick = () => {
      input("paste-take").value = [...taken(), name].join(", ");
      input("paste-take").focus();
      return read();
    };
    return offer;
  });
  element("paste-skipped").replaceChildren(...offers);
  const reword = (text = "") => ownWords.reduce((all, words) => all.replace(...words), text);
  const worded = findings
    // The notes that draw each layout are for a terminal; here the tiles show the chosen one.
    .filter(({ severity, line }) => severity !== "note" || line > 0 || found.length > 0)
    .map((each) => ({ ...each, message: reword(each.message), fix: reword(each.fix) }));
  showFindings(element("paste-findings"), worded, visit);
}

const read = oneAtATime(async () => {
  const files = sources.filter(({ code }) => code.trim()).map(({ name, code }) => ({ name, code }));
  // A listing in hexadecimal has ROM codes, and does not say whose.
  const own = store.meta.roms.find(({ name }) => name === store.project.display.rom);
  const rom = select("paste-rom").value || (own?.name ?? "");
  /** @type {{glyphs: {name: string, dots: Dots}[], animations: ({name: string} & Picture)[], findings: Finding[]}} */
  const answer =
    files.length > 0
      ? await ask("import", { files, rom, take: taken(), layout: select("paste-layout").value })
      : { glyphs: [], animations: [], findings: [] };
  found = [];
  for (const { name, dots } of answer.glyphs)
    found.push({ name, section: "glyphs", frames: [{ ms: 0, dots }], play: "loop" });
  for (const animation of answer.animations) found.push({ ...animation, section: "animations" });
  showAdvice(answer.findings);
  render();
});

/** @param {typeof sources} others The options were chosen for those before, and go with them. */
function useSources(others) {
  sources = others;
  chosen = 0;
  input("paste-take").value = select("paste-layout").value = select("paste-rom").value = "";
  showSource(0);
  return read();
}

/** @param {File} file Keeps its bytes if they are in a code page, which the user may then choose. */
async function sourceOf(file) {
  const bytes = await bytesOf(file);
  const wide = { "255,254": "utf-16le", "254,255": "utf-16be" }[String(bytes.subarray(0, 2))];
  try {
    return { name: file.name, code: new TextDecoder(wide, { fatal: true }).decode(bytes) };
  } catch {
    return { name: file.name, code: decode(bytes), bytes };
  }
}

const decode = (/** @type {Uint8Array} */ bytes) =>
  new TextDecoder(select("paste-charset").value).decode(bytes);

function changeCodePage() {
  for (const source of sources) if (source.bytes) source.code = decode(source.bytes);
  showSource(select("paste-source").selectedIndex);
  return read();
}

/** @param {File[]} files */
async function open(files) {
  if (files.length === 0) return;
  if (files.reduce((bytes, { size }) => bytes + size, 0) > mostBytes) {
    throw new Error("That is over 4 MiB. Give only the files that hold glyphs.");
  }
  await useSources(await Promise.all(files.map(sourceOf)));
}

function startTextArea() {
  const area = textarea("paste");
  // Text that replaces all of a file is no longer in that file's language.
  area.onbeforeinput = () => {
    if (area.value === "" || area.selectionEnd - area.selectionStart < area.value.length) return;
    sources = nothing();
    select("paste-source").replaceChildren(new Option(sources[0].name));
  };
  area.oninput = () => {
    const index = select("paste-source").selectedIndex;
    sources[index] = { name: sources[index].name, code: area.value };
    showFileControls();
    return read();
  };
  select("paste-source").onchange = () => showSource(select("paste-source").selectedIndex);
  showSource(0);
}

/** @param {Meta} meta */
function startOptions({ layouts, roms }) {
  const [layout, rom, charset] = ["layout", "rom", "charset"].map((id) => select(`paste-${id}`));
  layout.append(new Option("Automatic", ""), ...layouts.map((name) => new Option(name)));
  setOptions(rom, [["", "The project's"], ...romOptions(roms.map(({ name }) => name))], "");
  charset.append(...codePages.split(" ").map((name) => new Option(name)));
  layout.onchange = rom.onchange = input("paste-take").oninput = read;
  charset.onchange = changeCodePage;
}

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
export function startPasteView(meta) {
  tiles = new Tiles(element("pasted"), { width: 96, height: 96 }, (index) => {
    chosen = index;
    render();
  });
  startTextArea();
  startOptions(meta);
  acceptCode(open);
  const picker = input("paste-file");
  button("paste-choose").onclick = () => picker.click();
  picker.onchange = () => open([...(picker.files ?? [])]).finally(() => (picker.value = ""));
  button("paste-add-all").onclick = addAll;
  button("paste-add").onclick = () => {
    const item = found[chosen];
    return addItem(item.section, item.name, (name) => pictureEdit(item.section, name, item));
  };
  onOpen(() => useSources(nothing()));
  let romRead = "";
  whileOpen("paste", () => {
    const isRead = romRead === store.project.display.rom;
    romRead = store.project.display.rom;
    return isRead ? render() : read();
  });
}
