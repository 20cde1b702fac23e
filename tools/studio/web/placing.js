// Puts files where a project looks for them. The compiler says where that is.
import { pathsRead } from "./compiler.js";
import { readNamed } from "./gathering.js";
/** @import {Files} from "./compiler.js" */
/** @import {Entry} from "./gathering.js" */

export const nameOf = (/** @type {string} */ path) => path.slice(path.lastIndexOf("/") + 1);
export const folderOf = (/** @type {string} */ path) => path.slice(0, path.lastIndexOf("/") + 1);

/**
 * @param {string} name Of a file that came without its folder.
 * @param {string[]} wanted
 */
function placeFor(name, wanted) {
  const places = wanted.filter((path) => nameOf(path).normalize() === name.normalize());
  if (places.length < 2) return places.at(0);
  throw new Error(`${name} could be ${places.join(" or ")}. Open the project's whole folder.`);
}

/**
 * Finds what a project reads among the things that the user gave.
 * @param {{path: string, files: Files, text?: string}} project Without a text, its file's is used.
 * @param {Entry[]} entries
 * @param {boolean} areLoose Whether they were picked one by one, so that only their names are known.
 * @returns {Promise<Map<string, {bytes: Uint8Array<ArrayBuffer>, from: string}>>} By the paths
 *   that the project uses.
 */
export async function findWanted({ path, files, text }, entries, areLoose) {
  const found = new Map();
  const all = new Map(files);
  // Reading may stop at one missing file, such as a ROM, before it asks for the next.
  for (let before = -1; found.size > before;) {
    before = found.size;
    const wanted = await pathsRead(all, path, text);
    const sources = new Map(wanted.filter((each) => !all.has(each)).map((each) => [each, each]));
    for (const { name } of entries.filter(({ file }) => file && areLoose)) {
      const place = placeFor(name, wanted);
      if (place) sources.set(place, name);
    }
    for (const [place, from] of sources) {
      for (const [inner, bytes] of await readNamed(entries, from)) {
        found.set(place + inner.slice(from.length), { bytes, from });
        all.set(place + inner.slice(from.length), bytes);
      }
    }
  }
  return found;
}
