// Takes a project or its files from the Open dialog, a drop or a link.
import { download } from "../page/parts/bytes.js";
import { button, count, dialog, element, input } from "../page/parts/dom.js";
import { notify } from "../page/parts/notice.js";
import { enqueue, store } from "../page/state/store.js";
import { fromDrop, fromFiles, fromHandle, isSetAside, readAll } from "./gathering.js";
import { copyLink, takeLinkedProject } from "./link.js";
import { findWanted, folderOf } from "./placing.js";
import { addFile, draft } from "./project.js";
import { openOrResume, showChoices, showDrafts, switchTo, unsavedDraft } from "./switching.js";
/** @import {Files} from "./compiler.js" */
/** @import {Entry} from "./gathering.js" */

/** Files that a project can name, other than pictures. */
const projectPart = /\.(pot?|json|ya?ml|[ct]sv|rom|bdf|pcf|gz|[ot]tf|yaff|ino|c|cpp|h|py|rs)$/i;
const projectKey = /^\W?(display|glyphs|animations|screens|languages|catalogs|library)\W?:/m;

/** @param {Files} files A lone YAML file is taken at its word. */
function projectsAmong(files) {
  const yaml = [...files].filter(([path]) => /\.ya?ml$/i.test(path));
  const likely = yaml.filter(([, bytes]) => projectKey.test(new TextDecoder().decode(bytes)));
  return (likely.length > 0 ? likely : yaml).map(([path]) => path).sort();
}

/** @param {Entry[]} given */
async function openProjectAmong(given) {
  const folder = given.length === 1 && given[0].inside ? given[0] : undefined;
  const entries = (await folder?.inside?.()) ?? given;
  const files = await readAll(entries.filter((entry) => !folder || !isSetAside(entry)));
  const open = async (/** @type {string} */ path) => {
    const found = await findWanted({ path, files }, entries, !folder);
    for (const [place, { bytes }] of found) files.set(place, bytes);
    const place = (folder ?? entries.find(({ name }) => name === path))?.place;
    const origin = folder ? `the folder ${folder.name}` : undefined;
    await openOrResume({ path, origin, files, added: [], place });
  };
  const paths = projectsAmong(files);
  if (paths.length === 0) throw new Error("There is no YAML project file in that folder.");
  if (paths.length === 1) return open(paths[0]);
  const choices = paths.map((path) => ({ label: path, open: () => open(path) }));
  return showChoices("Which is the project?", choices);
}

/**
 * Opens a project, or adds files to the open one.
 * @param {Entry[]} entries
 * @param {boolean} isDrop Dropped pictures are left to the Image view, unless the project lacks them.
 */
async function take(entries, isDrop) {
  const isFolder = entries.some(({ inside }) => inside);
  const found = isFolder
    ? new Map()
    : await findWanted({ ...draft, text: store.text }, entries, true);
  const named = [...found.values()].map(({ from }) => from);
  const others = entries.filter(({ name }) => !named.includes(name));
  if (isFolder || others.some(({ name }) => /\.ya?ml$/i.test(name))) {
    await openProjectAmong(entries);
    return true;
  }
  const isMissed = [...found.keys()].some((path) => !draft.files.has(path));
  if (isDrop && !isMissed && !entries.some(({ name }) => projectPart.test(name))) return false;
  dialog("open-dialog").close();
  const run = async () => {
    for (const [path, { bytes }] of found) await addFile(path, bytes);
    for (const [name, bytes] of await readAll(others))
      await addFile(folderOf(draft.path) + name, bytes);
    await store.compile();
  };
  await enqueue({ run });
  notify(`The project can now use ${count(entries.length, "more file")}.`);
  return true;
}

/** @param {DataTransfer} dropped */
export async function takeDrop(dropped) {
  return take(await fromDrop(dropped), true);
}

/**
 * The browser's picker gives a place to save to. Without one, an input gives only copies.
 * @param {string} id
 * @param {string} picker
 * @param {object} options
 */
function offerChoice(id, picker, options) {
  const field = input(`${id}-input`);
  field.onchange = async () => {
    const entries = fromFiles([...(field.files ?? [])]);
    field.value = "";
    await take(entries, false);
  };
  button(id).onclick = async () => {
    /** @type {any} */
    const handles = await Promise.resolve()
      .then(() => Reflect.get(window, picker).call(window, options))
      .catch((error) => error.name !== "AbortError" && field.click());
    if (handles) await take([handles].flat().map(fromHandle), false);
  };
}

export function startOpening() {
  button("open").hidden = button("link").hidden = false;
  button("open").onclick = showDrafts;
  button("link").onclick = () => enqueue({ run: () => copyLink(draft.path, store.text) });
  offerChoice("open-files", "showOpenFilePicker", { multiple: true });
  offerChoice("open-folder", "showDirectoryPicker", {});
  button("open-sample").onclick = () =>
    switchTo(() => unsavedDraft("the sample", { text: store.meta.sample }));
  button("open-licences").onclick = () =>
    download("glyphc-licences.txt", JSON.parse(element("licences").textContent ?? ""));
  addEventListener("hashchange", async () => {
    const linked = await takeLinkedProject();
    if (linked) await switchTo(() => unsavedDraft("a link", linked));
  });
}
