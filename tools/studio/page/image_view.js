// Turning a dropped, pasted or chosen image into a glyph or animation.
import { ask, oneAtATime } from "./api.js";
import { button, element, image, input, make, setAvailable, setText } from "./dom.js";
import { showFindings } from "./findings.js";
import { addItem, nouns } from "./items.js";
import { Module } from "./module.js";
import { openView, whileOpen } from "./navigation.js";
import { pictureEdit } from "./picture.js";
import { changed, store } from "./store.js";
/** @import {Meta, Result} from "./types.js" */

/** Base64 makes this just less than the 16 MiB that the server takes. */
const mostBytes = 11 * 1024 * 1024;

/** @type {{name: string, data: string} | undefined} */
let source;
/** @type {Result | null} */
let result = null;
/** @type {Module} */
let module;
let lastRequest = "";

const form = () => /** @type {HTMLFormElement} */ (element("image-options"));
const sectionOf = (/** @type {Result} */ { frames }) =>
  frames.length > 1 ? "animations" : "glyphs";

/** @param {File | undefined} file */
async function open(file) {
  if (!file) return;
  if (file.size > mostBytes) throw new Error(`${file.name} is over 11 MiB. Make it smaller first.`);
  /** @type {string} */
  const url = await new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(new Error(`${file.name} cannot be read.`));
    reader.readAsDataURL(file);
  });
  source = { name: file.name, data: url.split(";base64,")[1] ?? "" };
  lastRequest = "";
  image("image-source").src = url;
  setText(element("image-name"), file.name);
  module.clear();
  form().reset();
  openView("image");
}

/** Empty fields are left for the server to decide. */
function options() {
  const entries = [...new FormData(form())].map(([key, value]) => [key, String(value).trim()]);
  const chosen = Object.fromEntries(entries.filter((entry) => entry[1]));
  if (!input("size-auto").checked) {
    chosen.cells = `${input("image-columns").value}x${input("image-rows").value}`;
  }
  if (!input("threshold-auto").checked) chosen.threshold = input("threshold").value;
  return chosen;
}

function showSliders() {
  const { columns, rows } = store.project.display;
  input("image-columns").max = String(columns);
  input("image-rows").max = String(rows);
  if (result && input("size-auto").checked) {
    input("image-columns").value = String(result.size.columns);
    input("image-rows").value = String(result.size.rows);
  }
  for (const id of ["image-columns", "image-rows", "threshold"]) {
    setText(element(`${id}-value`), input(id).value);
  }
  if (input("threshold-auto").checked) setText(element("threshold-value"), "–");
}

const refresh = oneAtATime(async () => {
  element("image-work").hidden = !source;
  element("drop").classList.toggle("filled", Boolean(source));
  if (!source) return;
  const request = { text: store.text, options: options() };
  if (JSON.stringify(request) !== lastRequest) {
    const asked = source;
    result = null;
    const answer = await ask("image", { ...request, ...asked });
    if (asked !== source) return;
    lastRequest = JSON.stringify(request);
    result = answer.result;
    setText(element("image-decision"), answer.decision ?? "");
    showFindings(element("image-findings"), answer.findings);
  }
  module.show(result, store.project.display);
  showSliders();
  setAvailable("image-add", Boolean(result));
  setText(button("image-add"), `Add as ${nouns[result ? sectionOf(result) : "glyphs"]}`);
});

async function add() {
  await refresh();
  if (!result || !source) return;
  const section = sectionOf(result);
  const picture = { frames: result.frames, play: options().play === "once" ? "once" : "loop" };
  const stem = source.name.replace(/\.[^.]*$/, "").replace(/[^\p{L}\p{N}]+/gu, "_");
  await addItem(section, stem || "picture", (name) => pictureEdit(section, name, picture));
}

/**
 * A text field for each option that has no control of its own.
 * @param {Meta} meta
 */
function addOtherOptions(meta) {
  for (const { name, value, help } of meta.imageKeys) {
    if (["cells", "threshold"].includes(name) || form().elements.namedItem(name)) continue;
    const field = Object.assign(make("input"), { name, placeholder: value || "true", title: help });
    const label = make("label", "field", name);
    label.append(field);
    element("image-more").append(label);
  }
}

function acceptDrops() {
  const hasFiles = (/** @type {DragEvent} */ event) => event.dataTransfer?.types.includes("Files");
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("dropping");
    open(event.dataTransfer?.files[0]);
  });
  addEventListener("paste", ({ clipboardData }) => {
    if (!clipboardData?.types.includes("text/plain")) open(clipboardData?.files[0]);
  });
}

/** @param {Meta} meta */
export function startImageView(meta) {
  module = new Module(element("image-stage"), 260);
  addOtherOptions(meta);
  acceptDrops();
  const picker = input("image-file");
  button("image-choose").onclick = () => picker.click();
  picker.onchange = () => open(picker.files?.[0]).finally(() => (picker.value = ""));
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
  whileOpen("image", refresh);
}
