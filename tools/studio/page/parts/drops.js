// Files that are dropped or pasted anywhere on the page.
import { host } from "../state/api.js";
import { element } from "./dom.js";

/** @type {(files: File[]) => unknown} */
let openCode;

/** Systems do not all know the types of the plain formats. */
const isPicture = (/** @type {File} */ { name, type }) =>
  type.startsWith("image/") || /\.(p[bgpn]m|xbm)$/i.test(name);

/** @param {DataTransfer} given */
const isForPaste = ({ files, items }) =>
  !element("view-paste").hidden &&
  ![...files].some(isPicture) &&
  ![...items].some((item) => item.webkitGetAsEntry()?.isDirectory);

/** @param {(files: File[]) => unknown} open Gets all but pictures, while the Paste view is open. */
export function acceptCode(open) {
  openCode = open;
}

/** @param {(files: File[]) => unknown} openPictures */
export function acceptDrops(openPictures) {
  const hasFiles = (/** @type {DragEvent} */ event) => event.dataTransfer?.types.includes("Files");
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  addEventListener("drop", async (event) => {
    if (!event.dataTransfer || !hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("dropping");
    const files = [...event.dataTransfer.files];
    if (isForPaste(event.dataTransfer)) await openCode(files);
    else if (!(await host.takeDrop?.(event.dataTransfer))) await openPictures(files);
  });
  addEventListener("paste", ({ clipboardData }) => {
    if (!clipboardData || clipboardData.types.includes("text/plain")) return;
    (isForPaste(clipboardData) ? openCode : openPictures)([...clipboardData.files]);
  });
}
