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

/** @param {Finding} finding Its file, from the project's folder. */
function pathOf({ file }) {
  const folder = store.meta.id.replace(/[^/\\]*$/, "");
  return file.startsWith(folder) ? file.slice(folder.length) : file;
}

/** @param {Finding} finding Text from a field of the page has no file name. */
export const isInTypedText = (finding) => !pathOf(finding).includes(".");

/** @param {Finding} finding */
export const isInProject = ({ file }) => file.split(/[/\\]/).at(-1) === store.meta.file;

/**
 * @param {HTMLElement} list
 * @param {Finding[]} findings
 * @param {(finding: Finding) => void} [visit] Goes to a place in the text that the view shows.
 * @param {(finding: Finding) => boolean} [canVisit] Other places are only named.
 */
export function showFindings(list, findings, visit, canVisit = () => Boolean(visit)) {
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
        const isKnown = isInTypedText(finding) || isInProject(finding);
        const label = `${isKnown ? "Line" : `${pathOf(finding)}, line`} ${finding.line}`;
        const place = canVisit(finding)
          ? Object.assign(make("button", "small", label), { onclick: () => visit?.(finding) })
          : make("span", "hint", `${pathOf(finding)}, line ${finding.line}`);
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
