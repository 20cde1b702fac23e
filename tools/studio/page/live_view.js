// An LCD to type on, with any module and ROM, which leaves the project as it is.
import { ask, oneAtATime } from "./api.js";
import { displayPicker } from "./display_picker.js";
import { button, element, setAvailable, textarea } from "./dom.js";
import { goToFinding, showFindings } from "./findings.js";
import { addItem } from "./items.js";
import { Module } from "./module.js";
import { openView, whileOpen } from "./navigation.js";
import { change, store } from "./store.js";
/** @import {DisplayChoice} from "./display_picker.js" */
/** @import {Meta} from "./types.js" */

/** @type {DisplayChoice | undefined} The display being tried in place of the project's. */
let trial;

/** @param {string} markup Goes in at the caret. */
export function typeOnLcd(markup) {
  const area = textarea("live-source");
  area.setRangeText(markup, area.selectionStart, area.selectionEnd, "end");
  openView("live");
  area.focus();
}

/** @param {Meta} meta */
export function startLiveView(meta) {
  const area = textarea("live-source");
  const module = new Module(element("live-stage"), 230);
  const showDisplay = displayPicker("live", meta, (choice) => {
    trial = choice;
    return refresh();
  });
  const refresh = oneAtATime(async () => {
    const asked = trial;
    const answer = await ask("live", { text: store.text, source: area.value, ...asked });
    const display = answer.display ?? store.project.display;
    if (asked === trial) showDisplay(display);
    setAvailable("live-use", Boolean(trial));
    area.rows = Math.max(2, display.rows);
    module.show(answer.result, display);
    showFindings(element("live-findings"), answer.findings, (at) => goToFinding(area, at));
  });

  area.oninput = refresh;
  element("live-stage").onclick = (event) => {
    if (event.target instanceof HTMLCanvasElement) area.focus();
  };
  button("live-keep").onclick = () =>
    addItem("screens", "screen", (name) => ({ op: "screen", name, source: area.value }));
  button("live-use").onclick = () => {
    const choice = trial;
    trial = undefined;
    return choice && change(() => [{ op: "display", ...choice }]);
  };
  whileOpen("live", refresh);
}
