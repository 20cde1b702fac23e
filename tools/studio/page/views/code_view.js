// The generated code, in any format.
import { ask, oneAtATime } from "../state/api.js";
import { download, fromBase64 } from "../parts/bytes.js";
import { button, element, make, select, setAvailable, setOptions, setText } from "../parts/dom.js";
import { showFindings } from "../parts/findings.js";
import { chooseItem, chosenIn, whileOpen } from "../state/navigation.js";
import { copy, notify } from "../parts/notice.js";
import { enqueue, store } from "../state/store.js";
/** @import {Finding, Meta} from "../types.js" */

/** @param {Finding[]} findings The project's own are listed below every view. */
function showOtherFindings(findings) {
  const known = new Set(store.project.findings.map(({ message }) => message));
  showFindings(
    element("code-findings"),
    findings.filter(({ message }) => !known.has(message)),
  );
}

/** @typedef {{code: string, replaces: string | null, missing: string}} AddedLine */

/** @param {AddedLine | null} line For the one-line library, if the project's text needs it. */
function showAddedLine(line) {
  element("added-line").hidden = !line;
  if (!line) return;
  const place = line.replaces ? `in place of ${line.replaces}` : "above the other includes";
  const missing = line.missing ? ` No header has ${line.missing}.` : "";
  setText(element("added-line-code"), line.code);
  setText(
    element("added-line-use"),
    `Install the Arduino library glyphc_dropin, and put this ${place}.${missing}`,
  );
  button("copy-added-line").onclick = () => copy(line.code);
}

/** The list beside the wiring, which follows the screen that was last chosen anywhere. */
function startScreenChoice() {
  const [field, list] = [make("label", "field", "Screen to show"), make("select")];
  list.id = "sketch-screen";
  field.append(list);
  button("download-sketch").before(field);
  list.onchange = () => chooseItem("screens", list.value);
  whileOpen("code", () => {
    const screens = store.project.screens ?? [];
    field.hidden = screens.length === 0;
    setOptions(
      list,
      screens.map(({ name }) => [name, name]),
      chosenIn("screens")?.name ?? "",
    );
  });
}

async function downloadSketch() {
  const wiring = select("wiring").value;
  const screen = chosenIn("screens")?.name;
  const { name, data, findings } = await ask("sketch", { text: store.text, wiring, screen });
  showOtherFindings(findings);
  if (!data) throw new Error("There is no sketch until the errors are mended.");
  download(name, fromBase64(data));
  const shown = screen === undefined ? "the glyphs and animations" : `the screen “${screen}”`;
  notify(`Unpack ${name}, and open the sketch in the Arduino IDE. It shows ${shown}.`);
}

/** @param {Meta} meta */
export function startCodeView({ formats, formatInfo, wirings }) {
  const format = select("format");
  /** @type {string | null} */
  let code = null;
  const refresh = oneAtATime(async () => {
    /** @type {{code: string | null, findings: Finding[], addedLine: AddedLine | null}} */
    const answer = await ask("export", { text: store.text, format: format.value });
    code = answer.code;
    setText(element("code"), code ?? "There is no code until the errors are mended.");
    setAvailable("copy-code", code !== null);
    setAvailable("download-code", code !== null);
    setText(element("format-use"), formatInfo[format.value].description);
    setText(button("download-code"), `Download ${formatInfo[format.value].file}`);
    button("download-runtime").hidden = format.value !== "cpp";
    showOtherFindings(answer.findings);
    showAddedLine(answer.addedLine);
  });
  setOptions(
    format,
    formats.map((name) => [name, name]),
    formats[0],
  );
  format.onchange = refresh;
  button("copy-code").onclick = async () => {
    await refresh();
    if (code !== null) await copy(code);
  };
  button("download-code").onclick = async () => {
    await refresh();
    if (code !== null) download(formatInfo[format.value].file, code);
  };
  button("download-runtime").onclick = async () =>
    download("glyphc.h", (await ask("runtime")).code);
  setOptions(
    select("wiring"),
    wirings.map(({ name, label }) => [name, label]),
    wirings[0].name,
  );
  startScreenChoice();
  // In the queue, so that it has the last stroke.
  button("download-sketch").onclick = () => enqueue({ run: downloadSketch });
  whileOpen("code", refresh);
}
