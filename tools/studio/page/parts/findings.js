// Lists of errors, warnings and notes.
import { make } from "./dom.js";
import { store } from "../state/store.js";
/** @import {Finding} from "../types.js" */

/** @type {WeakMap<HTMLElement, string>} */
const listed = new WeakMap();

export const severities = ["error", "warning", "note"];

/** @param {Finding[]} findings */
export function bySeverity(findings) {
  return severities.map((severity) => findings.filter((one) => one.severity === severity));
}

/**
 * Names the file, unless the place is in text that the page itself shows.
 * @param {Finding} finding
 * @param {boolean} canVisit
 */
function placeOf({ file, line }, canVisit) {
  const folder = store.meta.id.replace(/[^/\\]*$/, "");
  const path = file.startsWith(folder) ? file.slice(folder.length) : file;
  const isProject = path.split(/[/\\]/).at(-1) === store.meta.file;
  const isTyped = !path.includes(".");
  return isTyped || (isProject && canVisit) ? `Line ${line}` : `${path}, line ${line}`;
}

/**
 * @param {HTMLElement} list
 * @param {Finding[]} findings
 * @param {(finding: Finding) => void} [visit] Makes each place a button.
 */
export function showFindings(list, findings, visit) {
  const content = JSON.stringify(findings);
  if (listed.get(list) === content) return;
  listed.set(list, content);
  const entries = bySeverity(findings)
    .flat()
    .map((finding) => {
      const entry = make("li", finding.severity);
      const words = make("span", "words", finding.message);
      if (finding.fix) words.append(make("span", "fix", finding.fix));
      entry.append(make("b", "", finding.severity), words);
      if (finding.line > 0) {
        const label = placeOf(finding, Boolean(visit));
        const place = visit ? make("button", "small", label) : make("span", "hint", label);
        if (visit) place.onclick = () => visit(finding);
        entry.append(place);
      }
      return entry;
    });
  list.replaceChildren(...entries);
}

/**
 * Puts the caret where a finding is.
 * @param {HTMLTextAreaElement} area
 * @param {Finding} finding
 */
export function goToFinding(area, { line, column }) {
  const lines = area.value.split("\n");
  const before = [...(lines[line - 1] ?? "")].slice(0, Math.max(0, column - 1)).join("");
  const caret = [...lines.slice(0, line - 1), before].join("\n").length;
  area.focus();
  area.setSelectionRange(caret, caret);
  area.scrollTop = ((line - 1) / lines.length) * area.scrollHeight - area.clientHeight / 2;
}
