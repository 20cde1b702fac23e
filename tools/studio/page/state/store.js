// The project's text, its history and what it compiles to.
//
// Every change waits in one queue and is worked out from the text that the one before it left, so
// none can be lost however slowly the server answers.
import { askPatiently } from "./api.js";
/** @import {Edit, Meta, Picture, Project} from "../types.js" */

/**
 * @typedef {object} Job
 * @property {() => Promise<unknown>} run
 * @property {boolean} [edits] Whether it is the user's change to the text.
 * @property {string} [field] The text field that it comes from.
 * @property {{item: string, apply: (picture: Picture) => Picture}} [drawing] Shown at once.
 */

/**
 * @typedef {object} Step
 * @property {string} text
 * @property {number} loads How many changes that were made elsewhere the text takes in.
 */

const historyLimit = 500;
const typingPauseMs = 1000;

export const store = {
  meta: /** @type {Meta} */ (/** @type {unknown} */ (null)),
  /** Counts the projects that this page has opened, so that a view can tell when to start afresh. */
  opened: 0,
  text: "",
  loads: 0,
  project: /** @type {Project} */ (/** @type {unknown} */ (null)),
  /** The text that `project` was compiled from. */
  compiledText: /** @type {string | null} */ (null),
  /** The text field that made the last change, and so already shows it. */
  field: "",
  past: /** @type {Step[]} */ ([]),
  future: /** @type {Step[]} */ ([]),
  /** The running job, then those that wait. */
  jobs: /** @type {Job[]} */ ([]),
};

/** @type {(() => void)[]} */
const listeners = [];
/** @type {Promise<unknown>} */
let lastJob = Promise.resolve();
let changedAt = 0;

/** @param {() => void} listener */
export function onChange(listener) {
  listeners.push(listener);
}

export function changed() {
  for (const listener of listeners) listener();
}

/**
 * The promise is the caller's own, so a failure that nobody handles reaches the user.
 * @param {Job} job
 */
export async function enqueue(job) {
  store.jobs.push(job);
  const done = lastJob.then(async () => {
    try {
      await job.run();
    } finally {
      store.jobs.shift();
      changed();
    }
  });
  lastJob = done.catch(() => {});
  changed();
  await done;
}

export async function compile() {
  const { text } = store;
  if (store.compiledText === text) return;
  const project = await askPatiently("compile", { text });
  // Unreadable YAML says nothing about the display.
  const display = project.readable ? project.display : (store.project ?? project).display;
  store.project = { ...project, display };
  store.compiledText = text;
}

const presentStep = () => ({ text: store.text, loads: store.loads });

/**
 * Makes a step in the history; a burst of typing is one step. Only for a running job.
 * @param {string} text
 */
export async function commit(text, field = "") {
  if (field !== store.field) changedAt = 0;
  // Even if the text is the same: a space that ends a row is not kept, but stays in its field.
  store.field = field;
  if (text === store.text) return;
  const sameBurst = field && Date.now() - changedAt < typingPauseMs;
  if (!sameBurst) store.past = [...store.past.slice(1 - historyLimit), presentStep()];
  Object.assign(store, { text, future: [] });
  changedAt = Date.now();
  await compile();
}

/**
 * @param {string} text
 * @param {Edit[]} edits
 */
export async function edited(text, edits) {
  for (const edit of edits) text = (await askPatiently("edit", { text, edit })).text;
  return text;
}

/**
 * Queues edits as one step. They are planned when their turn comes.
 * @param {(project: Project) => Edit[] | Promise<Edit[]>} plan
 * @param {Job["drawing"]} [drawing]
 */
export function change(plan, drawing) {
  const run = async () => {
    await compile();
    await commit(await edited(store.text, await plan(store.project)));
  };
  return enqueue({ run, edits: true, drawing });
}

/**
 * Queues a text field's new content, in place of its older content if that is still waiting.
 * @param {string} field
 * @param {() => string | Promise<string>} projectText
 */
export async function typeInto(field, projectText) {
  const run = async () => commit(await projectText(), field);
  const waiting = store.jobs.slice(1).at(-1);
  if (waiting?.field === field) waiting.run = run;
  else await enqueue({ run, edits: true, field });
}

/**
 * A field is held while it shows something that the project has not taken. That counts as unsaved.
 * @param {HTMLElement} field
 * @param {boolean} held
 */
export const setHeld = (field, held) => field.toggleAttribute("data-held", held);
export const isHeld = (/** @type {HTMLElement} */ field) => field.hasAttribute("data-held");
export const heldFields = () =>
  /** @type {HTMLElement[]} */ ([...document.querySelectorAll("[data-held]")]);

/**
 * Keeps a text field in step with the project, without disturbing what is being typed.
 * @param {HTMLTextAreaElement} area
 * @param {string} field
 * @param {string} text
 */
export function syncField(area, field, text) {
  // Typing into content that is about to be replaced would undo the changes on their way.
  area.readOnly = store.jobs.some((job) => job.edits && job.field !== field);
  const typed = store.field === field || store.jobs.some((job) => job.field === field);
  if ((typed || isHeld(area)) && area.dataset.field === field) return;
  setHeld(area, false);
  area.dataset.field = field;
  if (area.value !== text) area.value = text;
}

/**
 * @param {"past" | "future"} from
 * @param {"past" | "future"} to
 */
function travel(from, to) {
  const run = async () => {
    const step = store[from].pop();
    if (!step) return;
    store[to].push(presentStep());
    Object.assign(store, step, { field: "" });
    await compile();
  };
  return enqueue({ run, edits: true });
}

export const undo = () => travel("past", "future");
export const redo = () => travel("future", "past");
