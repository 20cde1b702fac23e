// Opening a project: chosen, dropped, linked, kept from before, or the sample.
import { download } from "../page/parts/bytes.js";
import { button, count, dialog, element, input, make, setText } from "../page/parts/dom.js";
import { copy, notify } from "../page/parts/notice.js";
import { ask } from "../page/state/api.js";
import { isDirty, load } from "../page/state/disk.js";
import { openView } from "../page/state/navigation.js";
import { compile, enqueue, store } from "../page/state/store.js";
import { forgetDraft, isOwnDraft, leaveDraft, listDrafts, resumeDraft } from "./drafts.js";
import { gatherDrop, gatherFiles, gatherHandles } from "./gathering.js";
import { linkTo, takeLinkedProject } from "./link.js";
import { addFile, draft, settled, useDraft } from "./project.js";
/** @import {Files} from "./compiler.js" */
/** @import {Draft} from "./drafts.js" */
/** @import {Gathered} from "./gathering.js" */

/** Files that a project can name, other than pictures. */
const projectPart = /\.(pot?|json|ya?ml|rom|bdf|pcf|gz|[ot]tf|yaff|ino|c|cpp|h|py|rs)$/i;
const projectKey = /^\W?(display|glyphs|animations|screens|languages|catalogs|library)\W?:/m;

/**
 * A project that is in no file yet.
 * @param {{text: string, path?: string, files?: Files}} contents
 * @returns {Draft}
 */
export function unsavedDraft({ text, path = "ui.yaml", files = new Map() }) {
  return {
    path,
    files,
    added: [],
    work: { text, base: { text, version: "" }, undoesALoad: false },
  };
}

/** @param {() => Draft | Promise<Draft | undefined>} next */
function switchTo(next) {
  dialog("open-dialog").close();
  const run = async () => {
    if (!(await settled()) && isDirty() && !confirm("Your unsaved edits will be lost. Go on?"))
      return;
    leaveDraft();
    useDraft((await next()) ?? draft);
    await load();
    openView("edit");
  };
  return enqueue({ run });
}

/**
 * @param {string} title
 * @param {{label: string, open: () => unknown, forget?: () => unknown}[]} choices
 */
function showChoices(title, choices) {
  setText(element("open-list-title"), choices.length > 0 ? title : "");
  const entries = choices.map(({ label, open, forget }) => {
    const entry = make("li");
    entry.append(Object.assign(make("button", "grow", label), { onclick: open }));
    if (forget) entry.append(Object.assign(make("button", "small", "Forget"), { onclick: forget }));
    return entry;
  });
  element("open-list").replaceChildren(...entries);
  if (!dialog("open-dialog").open) dialog("open-dialog").showModal();
}

async function showDrafts() {
  const others = (await listDrafts().catch(() => [])).filter(({ id }) => !isOwnDraft(id));
  const choices = others.map(({ id, path, time, work }) => ({
    label: `${path}, ${new Date(time).toLocaleString()}${work?.text === work?.base.text ? "" : ", unsaved"}`,
    open: () => switchTo(() => resumeDraft(id)),
    forget: () =>
      confirm(`Remove this copy of ${path} from the browser?`) && forgetDraft(id).then(showDrafts),
  }));
  showChoices("Kept in this browser", choices);
}

/** @param {Files} files A lone YAML file is taken at its word, unless it is a catalog that is missed. */
function projectsAmong(files) {
  const yaml = [...files].filter(([path]) => /\.ya?ml$/i.test(path));
  const likely = yaml.filter(([, bytes]) => projectKey.test(new TextDecoder().decode(bytes)));
  const unnamed = yaml.filter(([path]) => !store.text.includes(path));
  return (likely.length > 0 ? likely : unnamed).map(([path]) => path).sort();
}

/**
 * Where the open project expects a file, if its text names it.
 * @param {string} name
 */
function expectedPath(name) {
  const typed = store.text.split(/[\n:,'"[\]{}]|- /).map((word) => word.trim());
  const path = typed.find((word) => word === name || word.endsWith(`/${name}`));
  return path && draft.path.replace(/[^/]*$/, "") + path;
}

/** @param {Files} files */
async function addToProject(files) {
  dialog("open-dialog").close();
  const folder = draft.path.replace(/[^/]*$/, "");
  for (const [name, bytes] of files) await addFile(expectedPath(name) ?? folder + name, bytes);
  store.compiledText = null;
  await enqueue({ run: compile });
  notify(`The project can now use ${count(files.size, "more file")}.`);
}

/** @param {Gathered} gathered */
async function openGathered({ files, placeOf }) {
  const open = (/** @type {string} */ path) =>
    switchTo(() => ({ path, files, added: [], place: placeOf(path) }));
  const paths = projectsAmong(files);
  if (paths.length === 1) await open(paths[0]);
  else if (paths.length > 1)
    showChoices(
      "Which is the project?",
      paths.map((path) => ({ label: path, open: () => open(path) })),
    );
  else if ([...files.keys()].some((path) => path.includes("/")) || placeOf(""))
    throw new Error("There is no YAML project file in that folder.");
  else await addToProject(files);
}

/** @param {DataTransfer} dropped */
export async function takeDrop(dropped) {
  const names = [...dropped.files].map(({ name }) => name);
  const hasFolder = [...dropped.items].some((item) => item.webkitGetAsEntry()?.isDirectory);
  const isMissed = (/** @type {string} */ name) =>
    !draft.files.has(expectedPath(name) ?? "") && expectedPath(name);
  if (!hasFolder && !names.some((name) => projectPart.test(name) || isMissed(name))) return false;
  await openGathered(await gatherDrop(dropped));
  return true;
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
    const files = [...(field.files ?? [])];
    await openGathered(await gatherFiles(files).finally(() => (field.value = "")));
  };
  button(id).onclick = async () => {
    /** @type {any} */
    const handles = await Promise.resolve()
      .then(() => Reflect.get(window, picker).call(window, options))
      .catch((error) => error.name !== "AbortError" && field.click());
    if (handles) await openGathered(await gatherHandles([handles].flat()));
  };
}

async function copyLink() {
  /** @type {{text: string, files: {name: string, data: string}[]}} */
  const { text, files } = await ask("link", { text: store.text });
  const folder = draft.path.slice(0, draft.path.lastIndexOf("/") + 1);
  const others = files.map(({ name, data }) => [folder + name, data]);
  await copy(await linkTo(draft.path, text, others));
  const names = [draft.path.slice(folder.length), ...files.map(({ name }) => name)];
  notify(`Copied a link that holds ${names.join(", ")}.`);
}

export function startOpening() {
  button("open").hidden = button("link").hidden = false;
  button("open").onclick = showDrafts;
  button("link").onclick = () => enqueue({ run: copyLink });
  offerChoice("open-files", "showOpenFilePicker", { multiple: true });
  offerChoice("open-folder", "showDirectoryPicker", {});
  button("open-sample").onclick = () => switchTo(() => unsavedDraft({ text: store.meta.sample }));
  button("open-licences").onclick = () =>
    download("glyphc-licences.txt", JSON.parse(element("licences").textContent ?? ""));
  addEventListener("hashchange", async () => {
    const linked = await takeLinkedProject();
    if (linked) await switchTo(() => unsavedDraft(linked));
  });
}
