// A small project, packed into the part of a link that a browser never sends to a host.
import { bytesOf, fromBase64, toBase64 } from "../page/parts/bytes.js";
import { copy, notify } from "../page/parts/notice.js";
import { ask } from "../page/state/api.js";
import { folderOf, nameOf } from "./placing.js";

const mark = "#project=";
/** Longer links are cut by mail and chat programs. */
const longestLink = 16_000;

/**
 * @param {BlobPart} bytes
 * @param {CompressionStream | DecompressionStream} filter
 */
const filtered = (bytes, filter) =>
  new Response(new Blob([bytes]).stream().pipeThrough(filter)).blob();

/**
 * @param {string} path
 * @param {string} text
 * @param {string[][]} files The path of each, and its bytes in base64.
 */
async function linkTo(path, text, files) {
  const packed = await filtered(
    JSON.stringify({ path, text, files }),
    new CompressionStream("deflate"),
  );
  const digits = toBase64(await bytesOf(packed))
    .replaceAll("+", "-")
    .replaceAll("/", "_");
  if (digits.length > longestLink)
    throw new Error("This project is too large for a link. Save it, and send the file.");
  return location.href.split("#")[0] + mark + digits.replaceAll("=", "");
}

/**
 * @param {string} path
 * @param {string} wholeText
 */
export async function copyLink(path, wholeText) {
  /** @type {{text: string, files: {name: string, data: string}[]}} */
  const { text, files } = await ask("link", { text: wholeText });
  const others = files.map(({ name, data }) => [folderOf(path) + name, data]);
  await copy(await linkTo(path, text, others));
  notify(
    `Copied a link that holds ${[nameOf(path), ...files.map(({ name }) => name)].join(", ")}.`,
  );
}

/** The project in the page's address, which is then taken out so that a reload keeps later edits. */
export async function takeLinkedProject() {
  if (!location.hash.startsWith(mark)) return undefined;
  const digits = location.hash.slice(mark.length).replaceAll("-", "+").replaceAll("_", "/");
  history.replaceState(null, "", location.href.split("#")[0]);
  try {
    const json = await filtered(fromBase64(digits), new DecompressionStream("deflate"));
    /** @type {{path: string, text: string, files: string[][]}} */
    const { path, text, files } = JSON.parse(await json.text());
    if (typeof path !== "string" || typeof text !== "string") throw new TypeError();
    return { path, text, files: new Map(files.map(([name, data]) => [name, fromBase64(data)])) };
  } catch {
    throw new Error("The project in this link is damaged. The link may have been cut short.");
  }
}
