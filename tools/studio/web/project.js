// The open project: it answers the page as a server would, from files that are held in memory.
import { bytesOf, download, fromBase64 } from "../page/parts/bytes.js";
import { element, setText } from "../page/parts/dom.js";
import { messageOf, notify } from "../page/parts/notice.js";
import { oneAtATime } from "../page/state/api.js";
import { runRoute } from "./compiler.js";
import { keepDraft } from "./drafts.js";
import { store } from "../page/state/store.js";
import { nameOf } from "./placing.js";
import { mayWrite, readPlace, writePlace } from "./place.js";
/** @import {Host, Work} from "../page/types.js" */
/** @import {Draft} from "./drafts.js" */
/** @import {Place} from "./place.js" */

/** @type {Draft} */
export let draft = { path: "ui.yaml", files: new Map(), added: [] };
/** The size and time of the project file on disk, when it was last read. */
let stamp = "";
let isKept = true;

/** @type {(a: Uint8Array, b: Uint8Array) => boolean} */
const areEqual = (a, b) => a.length === b.length && a.every((byte, at) => byte === b[at]);

/** New items come last, so those tell most about a project. */
function latestItems() {
  const { screens = [], glyphs = [], animations = [] } = store.project ?? {};
  const items = [screens, glyphs, animations].flatMap((section) => section.slice(-2));
  return items.map(({ name }) => name).join(", ");
}

const writeDraft = oneAtATime(async () => {
  const written = draft;
  await keepDraft({ ...written, about: latestItems() });
  isKept = written === draft;
});

/** Resolves once the browser has the draft as it is now, or has refused it. */
export async function keepNow() {
  isKept = false;
  const problem = await writeDraft().then(() => "", messageOf);
  setText(
    element("keeping"),
    problem && `This browser cannot keep your work, so save it before you leave. ${problem}`,
  );
}

/** Whether the draft would outlast the page. */
export async function settled() {
  if (!isKept) await keepNow();
  return isKept;
}

/** @param {Draft} opened */
export function useDraft(opened) {
  draft = opened;
  stamp = "";
  isKept = true;
}

/**
 * @param {string} path
 * @param {Uint8Array<ArrayBuffer> | null} bytes Null takes the file away.
 */
function setFile(path, bytes) {
  const files = new Map(draft.files);
  if (bytes) files.set(path, bytes);
  else files.delete(path);
  draft = { ...draft, files };
}

/**
 * @param {string} path
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
export async function addFile(path, bytes) {
  const before = draft.files.get(path);
  if (before && areEqual(before, bytes)) return;
  if (!draft.added.includes(path)) {
    const replaced = before ? new Map(draft.replaced).set(path, before) : draft.replaced;
    draft = { ...draft, added: [...draft.added, path], replaced };
  }
  setFile(path, bytes);
  await keepNow();
}

async function lookAtDisk() {
  const { place, path } = draft;
  const file = place && (await readPlace(place, path));
  const seen = `${file?.size} ${file?.lastModified}`;
  if (file === undefined || seen === stamp) return;
  const bytes = file && (await bytesOf(file));
  if (place !== draft.place) return;
  setFile(path, bytes);
  stamp = seen;
}

/** @type {(route: string, body?: object) => ReturnType<typeof runRoute>} */
const run = (route, body) => runRoute(draft.files, draft.path, route, body);

/**
 * As for the project's text, a file is replaced unasked only if it is as it was loaded.
 * @param {Place} place
 * @param {string} path
 */
async function saveAddedFile(place, path) {
  const ours = draft.files.get(path) ?? new Uint8Array();
  const file = await readPlace(place, path);
  // A write that failed leaves an empty file.
  const theirs = file?.size ? await bytesOf(file) : undefined;
  if (theirs && areEqual(theirs, ours)) return;
  const isNews = theirs && !areEqual(theirs, draft.replaced?.get(path) ?? new Uint8Array());
  if (isNews && !confirm(`${path} has changed in the folder too. Replace it with this page's?`))
    throw new Error(`${path} has changed in the folder. To use that one, drop it on the page.`);
  await writePlace(place, path, ours);
}

/**
 * @param {Place} place
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
async function saveInPlace(place, bytes) {
  for (const path of draft.added) await saveAddedFile(place, path);
  await writePlace(place, draft.path, bytes);
}

/**
 * @param {object} body
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
async function saveAsDownload(body, bytes) {
  const archive = JSON.parse((await run("archive", body)).json);
  if (archive.error) throw new Error(archive.error);
  const isAlone = archive.files === 1;
  const name = isAlone ? nameOf(draft.path) : archive.name;
  download(name, isAlone ? bytes : fromBase64(archive.data));
  notify(`Downloaded ${name}${isAlone ? "" : ", with the files that the project uses"}.`);
  // The download is now the latest copy, and the file that was opened is not.
  draft = { ...draft, place: undefined };
}

/** @param {object} body */
async function save(body) {
  // A lone file gives no way to put pictures beside it.
  const place = draft.place?.kind === "file" && draft.added.length > 0 ? undefined : draft.place;
  const inPlace = place && (await mayWrite(place));
  await lookAtDisk();
  const { status, json, bytes } = await run("save", body);
  const reply = JSON.parse(json);
  if (!bytes) return { status, reply };
  await (inPlace ? saveInPlace(place, bytes) : saveAsDownload(body, bytes)).catch((error) => {
    throw new Error(`Cannot save: ${messageOf(error)}`);
  });
  setFile(draft.path, bytes);
  draft = { ...draft, added: [], replaced: undefined };
  return { status, reply: { ...reply, savedAs: inPlace ? "Saved" : "Downloaded" } };
}

/** @type {Host} */
export const project = {
  async answer(route, body) {
    if (route === "save" && body) return save(body);
    if (route === "project") await lookAtDisk();
    const { status, json, path, bytes } = await run(route, body);
    if (path && bytes) await addFile(path, bytes);
    return { status, reply: JSON.parse(json) };
  },
  kept: () => draft.work,
  /** @param {Work} work */
  keep(work) {
    const old = draft.work;
    if (old?.text === work.text && old.base === work.base && old.undoesALoad === work.undoesALoad)
      return;
    draft = { ...draft, work };
    keepNow();
  },
  isKept: () => isKept,
  hasNewFiles: () => draft.added.length > 0,
};
