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

/** @param {string} text */
export async function copy(text) {
  await navigator.clipboard.writeText(text);
  notify("Copied.");
}
