// Changes from one project to another, and lists the drafts that there are to go back to.
import { dialog, element, make, setText } from "../page/parts/dom.js";
import { notify } from "../page/parts/notice.js";
import { isDirty } from "../page/parts/save_state.js";
import { openView } from "../page/state/navigation.js";
import { enqueue, store } from "../page/state/store.js";
import { draftsInUse, forgetDraft, isOwnDraft, isUnsaved } from "./drafts.js";
import { leaveDraft, listDrafts, resumeDraft } from "./drafts.js";
import { draft, keepNow, settled, useDraft } from "./project.js";
/** @import {Files} from "./compiler.js" */
/** @import {Draft, Stored} from "./drafts.js" */

/**
 * A project that is in no file yet.
 * @param {string} origin
 * @param {{text: string, path?: string, files?: Files}} contents
 * @returns {Draft}
 */
export function unsavedDraft(origin, { text, path = "ui.yaml", files = new Map() }) {
  const work = { text, base: { text, version: "" }, undoesALoad: false };
  return { path, origin, files, added: [], work };
}

/** @param {() => Draft | Promise<Draft | undefined>} next If it cannot be read, nothing changes. */
async function replaceProject(next) {
  const left = draft;
  try {
    leaveDraft();
    useDraft((await next()) ?? left);
    await store.open(draft.work);
  } catch (error) {
    leaveDraft();
    useDraft(left);
    throw error;
  } finally {
    await keepNow();
  }
}

/** @param {() => Draft | Promise<Draft | undefined>} next */
export async function switchTo(next) {
  dialog("open-dialog").close();
  const run = async () => {
    const isKept = (await settled()) && !store.hasRefusedTyping;
    const [{ path }, text, wasDirty] = [draft, store.text, isDirty()];
    if (!isKept && wasDirty && !confirm("Your unsaved edits will be lost. Go on?")) return;
    await replaceProject(next);
    if (isKept && wasDirty && store.text !== text)
      notify(`Your unsaved edits to ${path} are kept. Open lists them.`);
  };
  // An edit that was meant for one project must not reach the next.
  element("app").inert = true;
  await enqueue({ run, opens: true }).finally(() => (element("app").inert = false));
  openView("edit");
}

/**
 * @param {string} title
 * @param {{label: string, hint?: string, open: () => unknown, forget?: () => unknown}[]} choices
 */
export function showChoices(title, choices) {
  setText(element("open-list-title"), choices.length > 0 ? title : "");
  const entries = choices.map(({ label, hint, open, forget }) => {
    const [entry, choice] = [make("li"), make("button", "grow", label)];
    if (hint) choice.append(make("br"), make("span", "hint", hint));
    entry.append(Object.assign(choice, { onclick: open }));
    if (forget) entry.append(Object.assign(make("button", "small", "Forget"), { onclick: forget }));
    return entry;
  });
  element("open-list").replaceChildren(...entries);
  if (!dialog("open-dialog").open) dialog("open-dialog").showModal();
}

/** @param {Stored} stored */
const hintOf = ({ about, time }) =>
  [new Date(time).toLocaleString(), about].filter(Boolean).join(": ");

export async function showDrafts() {
  const others = (await listDrafts().catch(() => [])).filter(({ id }) => !isOwnDraft(id));
  const inUse = await draftsInUse();
  const choices = others.map((stored) => {
    const { id, path, origin } = stored;
    const name = origin ? `${path} from ${origin}` : path;
    const states = [isUnsaved(stored) && "unsaved", inUse.has(id) && "open in another tab"];
    const forget = () =>
      confirm(`Remove this copy of ${name} from the browser?`) &&
      forgetDraft(id).finally(showDrafts);
    return {
      label: [name, ...states].filter(Boolean).join(", "),
      hint: hintOf(stored),
      open: () => switchTo(() => resumeDraft(id)),
      forget: inUse.has(id) ? undefined : forget,
    };
  });
  showChoices("Kept in this browser", choices);
}

/**
 * Goes on with a draft's edits over the files as they are now.
 * @param {string} id
 * @param {Draft} fresh
 */
async function resumeOver(id, fresh) {
  const old = (await resumeDraft(id)) ?? fresh;
  const added = [...old.files].filter(([path]) => old.added.includes(path));
  return { ...old, place: fresh.place, files: new Map([...old.files, ...fresh.files, ...added]) };
}

/** @param {Draft} fresh Only the user knows whether a folder of the same name is the same. */
export async function openOrResume(fresh) {
  await settled();
  const isSame = (/** @type {Stored} */ { path, origin, place }) =>
    path === fresh.path && (origin === fresh.origin || (place && place.name === fresh.place?.name));
  const edited = (await listDrafts().catch(() => [])).filter(isUnsaved).filter(isSame);
  if (edited.length === 0) return switchTo(() => fresh);
  return showChoices(`This browser has unsaved edits to ${fresh.path}`, [
    ...edited.map((stored) => ({
      label: "Go on with my edits",
      hint: hintOf(stored),
      open: () => switchTo(() => resumeOver(stored.id, fresh)),
    })),
    {
      label: "Open it as it is on disk",
      hint: "The edits stay here.",
      open: () => switchTo(() => fresh),
    },
  ]);
}
