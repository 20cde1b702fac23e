// An LCD to type on, with any module and ROM, which leaves the project as it is.
import { ask, oneAtATime } from "../state/api.js";
import { displayPicker, moduleName, romOptions } from "../parts/display_picker.js";
import {
  button,
  element,
  select,
  setAvailable,
  setOptions,
  setText,
  textarea,
} from "../parts/dom.js";
import { goToFinding, isInTypedText, showFindings } from "../parts/findings.js";
import { addItem } from "../state/items.js";
import { Module } from "../parts/module.js";
import { onOpen } from "../parts/opened.js";
import { openView, whileOpen } from "../state/navigation.js";
import { change, edited, onChange, store } from "../state/store.js";
/** @import {Display, Edit, Meta} from "../types.js" */

/** @type {Edit[]} Changes to the display that are being tried, and are not yet the project's. */
let trial = [];
/** The project and display that the trial started from. */
let triedOn = "";

const describe = (/** @type {Display} */ display) => `${moduleName(display)} ${display.rom}`;

function dropStaleTrial() {
  const present = `${store.opened} ${describe(store.project.display)}`;
  if (present !== triedOn) trial = [];
  triedOn = present;
}

/** @param {string} markup Goes in at the caret. */
export function typeOnLcd(markup) {
  const area = textarea("live-source");
  area.setRangeText(markup, area.selectionStart, area.selectionEnd, "end");
  openView("live");
  area.focus();
}

/** @param {() => Promise<void>} refresh */
function startButtons(refresh) {
  const area = textarea("live-source");
  button("live-keep").onclick = () =>
    addItem("screens", "screen", (name) => [...trial, { op: "screen", name, source: area.value }]);
  button("live-use").onclick = () => change(() => trial);
  button("live-cancel").onclick = () => {
    trial = [];
    return refresh();
  };
}

/** @param {Meta} meta */
export function startLiveView(meta) {
  const area = textarea("live-source");
  const on = select("live-on");
  const module = new Module(element("live-stage"), 230);
  const showDisplay = displayPicker("live", meta, (choice) => {
    trial = [...trial, { op: "display", ...choice }];
    return refresh();
  });
  const refresh = oneAtATime(async () => {
    const asked = trial;
    const text = store.project.readable ? await edited(store.text, asked) : store.text;
    const answer = await ask("live", { text, source: area.value, on: on.value });
    const display = answer.display ?? store.project.display;
    if (asked === trial) {
      if (describe(display) === describe(store.project.display)) trial = [];
      showDisplay(store.project.readable ? display : undefined);
    }
    setAvailable("live-use", trial.length > 0);
    setAvailable("live-cancel", trial.length > 0);
    setText(
      button("live-keep"),
      trial.length > 0 ? "Keep as screen, with this module" : "Keep as screen",
    );
    area.rows = Math.max(2, display.rows);
    module.show(answer.result, display);
    showFindings(
      element("live-findings"),
      answer.findings,
      (at) => goToFinding(area, at),
      isInTypedText,
    );
  });

  const realRoms = meta.roms.map((rom) => rom.name).filter((name) => name !== "any");
  setOptions(on, [["", "The same ROM"], ...romOptions(realRoms)], "");
  area.oninput = on.onchange = refresh;
  element("live-stage").onclick = (event) => {
    if (event.target instanceof HTMLCanvasElement) area.focus();
  };
  startButtons(refresh);
  onChange(dropStaleTrial);
  onOpen(() => {
    area.value = area.defaultValue;
    on.value = "";
    module.clear();
  });
  whileOpen("live", refresh);
}
