// The generated code, in any format.
import { ask, oneAtATime } from "./api.js";
import { button, element, select, setAvailable, setOptions, setText } from "./dom.js";
import { showFindings } from "./findings.js";
import { whileOpen } from "./navigation.js";
import { copy } from "./notice.js";
import { store } from "./store.js";
/** @import {Finding, Meta} from "./types.js" */

/** @param {Meta} meta */
export function startCodeView({ formats }) {
  const format = select("format");
  /** @type {string | null} */
  let code = null;
  const refresh = oneAtATime(async () => {
    /** @type {{code: string | null, findings: Finding[]}} */
    const answer = await ask("export", { text: store.text, format: format.value });
    code = answer.code;
    setText(element("code"), code ?? "There is no code until the errors are mended.");
    setAvailable("copy-code", code !== null);
    // The project's own findings are listed below every view.
    const known = new Set(store.project.findings.map(({ message }) => message));
    const others = answer.findings.filter(({ message }) => !known.has(message));
    showFindings(element("code-findings"), others);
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
  whileOpen("code", refresh);
}
