// Turning a dropped, pasted or chosen image into a glyph or animation.
import { ask, oneAtATime } from "../state/api.js";
import { bytesOf, toBase64 } from "../parts/bytes.js";
import { readable } from "../parts/decoding.js";
import { acceptDrops } from "../parts/drops.js";
import {
  button,
  choose,
  element,
  image,
  input,
  make,
  setAvailable,
  setText,
} from "../parts/dom.js";
import { showFindings } from "../parts/findings.js";
import { addItem, nouns } from "../state/items.js";
import { Module } from "../parts/module.js";
import { onOpen } from "../parts/opened.js";
import { Tiles } from "../parts/tiles.js";
import { openView, whileOpen } from "../state/navigation.js";
import { changed, store } from "../state/store.js";
/** @import {Meta, Result, Section} from "../types.js" */

/** Base64 makes this just less than the 16 MiB that the server takes. */
const mostBytes = 11 * 1024 * 1024;

/** @type {{name: string, files: {name: string, data: string}[]} | undefined} */
let source;
/** @type {Result | null} */
let result = null;
/** @type {Result[]} The sizes that are worth a look, best first. */
let candidates = [];
/** @type {(Result & {ink: string})[]} The readings of a colour picture, best first. */
let readings = [];
/** @type {Record<string, string>} The options that give the result. */
let settings = {};
/** @type {Tiles} */
let tiles;
/** @type {Tiles} */
let inkTiles;
/** @type {Module} */
let module;
/** @type {Section} */
let section = "glyphs";
let lastRequest = "";
/** The request that gave the candidates, but for its size. */
let candidatesFor = "";

const sizeOf = (/** @type {Result} */ { size }) => `${size.columns}x${size.rows}`;

const form = () => /** @type {HTMLFormElement} */ (element("image-options"));

/** @param {string} name */
const list = (name) => /** @type {HTMLSelectElement} */ (form().elements.namedItem(name));

function forgetPicture() {
  source = undefined;
  result = null;
  candidates = [];
  readings = [];
  lastRequest = candidatesFor = "";
  URL.revokeObjectURL(image("image-source").src);
  image("image-source").hidden = true;
  setText(element("image-name"), "Drop an image anywhere");
  module.clear();
  form().reset();
}

/** @param {File[]} files Several are the frames of an animation, in the order of their names. */
async function open(files) {
  if (files.length === 0) return;
  files.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  const frames = (await Promise.all(files.map(readable))).flat();
  const title = files.length > 1 ? `${files[0].name} and ${files.length - 1} more` : files[0].name;
  if (frames.reduce((bytes, { file }) => bytes + file.size, 0) > mostBytes) {
    throw new Error(`${title} is over 11 MiB. Make it smaller first.`);
  }
  const encoded = frames.map(async ({ file }) => ({
    name: file.name,
    data: toBase64(await bytesOf(file)),
  }));
  const opened = { name: files[0].name, files: await Promise.all(encoded) };
  forgetPicture();
  source = opened;
  image("image-source").src = URL.createObjectURL(frames[0].file);
  setText(element("image-name"), title);
  if (frames.every(({ ms }) => ms)) input("image-ms").value = frames.map(({ ms }) => ms).join(",");
  choose(list("play"), frames[0].play ?? "");
  openView("image");
}

/** Empty fields are left for the server to decide. */
function options() {
  const entries = [...new FormData(form())].map(([key, value]) => [key, String(value).trim()]);
  const chosen = Object.fromEntries(entries.filter((entry) => entry[1]));
  const size = `${input("image-columns").value}x${input("image-rows").value}`;
  if (!input("size-auto").checked) chosen.cells = size;
  if (!input("threshold-auto").checked) chosen.threshold = input("threshold").value;
  return chosen;
}

function showSliders() {
  const { columns, rows } = store.project.display;
  // A slider would change a size that is beyond its end.
  const sizes = [...candidates, ...(result ? [result] : [])].map(({ size }) => size);
  const most = (/** @type {"columns" | "rows"} */ key, /** @type {number} */ least) =>
    String(Math.max(least, input(`image-${key}`).valueAsNumber, ...sizes.map((size) => size[key])));
  input("image-columns").max = most("columns", columns);
  input("image-rows").max = most("rows", rows);
  if (result && input("size-auto").checked) {
    input("image-columns").value = String(result.size.columns);
    input("image-rows").value = String(result.size.rows);
  }
  for (const id of ["image-columns", "image-rows", "threshold"]) {
    setText(element(`${id}-value`), input(id).value);
  }
  if (input("threshold-auto").checked) setText(element("threshold-value"), "–");
}

function showCandidates() {
  const shown = candidates.length > 1 ? candidates : [];
  element("image-sizes").hidden = shown.length === 0;
  tiles.show(
    shown.map((each) => ({
      label: sizeOf(each),
      spoken: each.summary,
      dots: each.frames[0].dots,
      cellHeight: each.cellHeight,
      current: result !== null && sizeOf(each) === sizeOf(result),
    })),
    store.project.display,
  );
}

function showReadings() {
  element("image-inks").hidden = readings.length === 0;
  inkTiles.show(
    readings.map((each) => ({
      label: each.ink,
      spoken: each.summary,
      dots: each.frames[0].dots,
      cellHeight: each.cellHeight,
      current: each.ink === settings.ink,
    })),
    store.project.display,
  );
}

/** @param {number} index */
function chooseReading(index) {
  list("ink").value = readings[index].ink;
  changed();
}

/** @param {number} index */
function chooseCandidate(index) {
  input("size-auto").checked = false;
  input("image-columns").value = String(candidates[index].size.columns);
  input("image-rows").value = String(candidates[index].size.rows);
  changed();
}

const refresh = oneAtATime(async () => {
  element("image-work").hidden = button("image-add").hidden = !source;
  element("drop").classList.toggle("filled", Boolean(source));
  if (!source) return;
  const request = { text: store.text, options: options() };
  if (JSON.stringify(request) !== lastRequest) {
    const asked = source;
    result = null;
    // The candidates stay while the user tries sizes.
    const others = JSON.stringify([request.text, { ...request.options, cells: "" }]);
    const wanted = others !== candidatesFor;
    const answer = await ask("image", { ...request, ...asked, candidates: wanted });
    if (asked !== source) return;
    lastRequest = JSON.stringify(request);
    result = answer.result;
    if (wanted) [candidates, candidatesFor] = [answer.candidates, others];
    ({ readings, settings } = answer);
    section = answer.section ?? "glyphs";
    setText(element("image-decision"), answer.decision ?? "");
    showFindings(element("image-findings"), answer.findings);
  }
  module.show(result, store.project.display);
  showSliders();
  showCandidates();
  showReadings();
  setAvailable("image-add", Boolean(result));
  setText(button("image-add"), `Add as ${nouns[section]}`);
});

async function add() {
  await refresh();
  if (!result || !source) return;
  const shown = { cells: sizeOf(result), ...(readings.length > 0 && { ink: settings.ink }) };
  const [{ files }, chosen, into] = [source, { ...options(), ...shown }, section];
  const stem = source.name.replace(/\.[^.]*$/, "").replace(/[^\p{L}\p{N}]+/gu, "_");
  // The project keeps the picture itself, so that it can be fitted again for another ROM.
  await addItem(into, stem || "picture", async (name) => {
    const paths = [];
    for (const file of files) paths.push((await ask("attach", file)).path);
    return { op: "picture", section: into, name, files: paths, options: chosen };
  });
}

/**
 * A text field for each option that has no control of its own.
 * @param {Meta} meta
 */
function addOtherOptions(meta) {
  for (const { name, value, help } of meta.imageKeys) {
    if (["cells", "threshold"].includes(name) || form().elements.namedItem(name)) continue;
    const field = Object.assign(make("input"), { name, placeholder: value || "true", title: help });
    const label = make("label", "field", name[0].toUpperCase() + name.slice(1));
    label.append(field);
    element("image-more").append(label);
  }
}

/** @param {Meta} meta */
export function startImageView(meta) {
  module = new Module(element("image-stage"), 200);
  tiles = new Tiles(element("image-sizes"), { width: 120, height: 64 }, chooseCandidate);
  inkTiles = new Tiles(element("image-inks"), { width: 120, height: 64 }, chooseReading);
  addOtherOptions(meta);
  acceptDrops(open);
  const picker = input("image-file");
  button("image-choose").onclick = () => picker.click();
  picker.onchange = () => open([...(picker.files ?? [])]).finally(() => (picker.value = ""));
  // Browsers cannot show every format that glyphc reads.
  image("image-source").onerror = () => (image("image-source").hidden = true);
  image("image-source").onload = () => (image("image-source").hidden = false);
  for (const id of ["image-columns", "image-rows", "threshold"]) {
    const automatic = input(id === "threshold" ? "threshold-auto" : "size-auto");
    input(id).oninput = () => {
      automatic.checked = false;
      showSliders();
    };
  }
  form().oninput = changed;
  form().onsubmit = (event) => event.preventDefault();
  button("image-add").onclick = add;
  onOpen(forgetPicture);
  whileOpen("image", refresh);
}
