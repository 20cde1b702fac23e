// Short messages at the foot of the window.
import { element, setText } from "./dom.js";

let timer = 0;

/** @param {string} text */
export function notify(text, isError = false) {
  const notice = element("notice");
  setText(notice, text);
  notice.classList.toggle("error", isError);
  clearTimeout(timer);
  timer = window.setTimeout(() => setText(notice, ""), isError || text.length > 30 ? 8000 : 2500);
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * The older way, for a page from plain HTTP, which has no `navigator.clipboard`.
 * @param {string} text
 */
function copyByCommand(text) {
  const fill = (/** @type {ClipboardEvent} */ event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const isCopied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  if (!isCopied) throw new Error("The browser did not let the page copy. Try again.");
}

/** @param {string} text */
export async function copy(text) {
  if (navigator.clipboard) await navigator.clipboard.writeText(text);
  else copyByCommand(text);
  notify("Copied.");
}
