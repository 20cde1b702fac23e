// The project file's own text, and the findings about it.
import { count, element, setText, textarea } from "../parts/dom.js";
import { syncField } from "../parts/field.js";
import {
  bySeverity,
  goToFinding,
  isInProject,
  severities,
  showFindings,
} from "../parts/findings.js";
import { openView, whileOpen } from "../state/navigation.js";
import { wholeText } from "../state/session.js";
import { onChange, store } from "../state/store.js";
/** @import {Finding} from "../types.js" */

let hadProblems = false;

/** @param {Finding} finding */
function visit(finding) {
  openView("yaml");
  goToFinding(textarea("yaml"), finding);
}

function showProjectFindings() {
  const { findings } = store.project;
  const groups = bySeverity(findings);
  const totals = groups.map(
    (group, index) => group.length && count(group.length, severities[index]),
  );
  const panel = element("findings-panel");
  panel.hidden = findings.length === 0;
  // It opens for problems but not for notes, and otherwise stays as the user left it.
  const hasProblems = groups[0].length + groups[1].length > 0;
  if (hasProblems !== hadProblems) panel.toggleAttribute("open", hasProblems);
  hadProblems = hasProblems;
  setText(element("findings-total"), totals.filter(Boolean).join(", "));
  setText(element("error-count"), String(groups[0].length || ""));
  showFindings(element("findings"), findings, visit, isInProject);
}

function render() {
  const area = textarea("yaml");
  syncField(area, wholeText, store.text);
  const numbers = area.value.split("\n").map((_, index) => index + 1);
  setText(element("line-numbers"), numbers.join("\n"));
}

export function startYamlView() {
  const area = textarea("yaml");
  area.oninput = () => store.type(wholeText, area.value);
  area.onscroll = () => (element("line-numbers").scrollTop = area.scrollTop);
  whileOpen("yaml", render);
  onChange(showProjectFindings);
}
