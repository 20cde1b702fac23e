// An open project: its text, what that compiles to, and the queue of work on it. It has no DOM.
//
// Each change is worked out from the text that the one before it left, so none can be lost however
// slowly glyphc answers.
import { patiently, Refusal } from "./api.js";
import { Saving } from "./saving.js";
/** @import {Ask} from "./api.js" */
/** @import {DiskFile, Edit, Meta, Picture, Project, Work} from "../types.js" */

/**
 * @typedef {object} Job
 * @property {() => Promise<unknown>} run
 * @property {boolean} [edits] Whether it is the user's change to the text.
 * @property {boolean} [opens] Whether it goes to another project, which the host does first.
 * @property {string} [field] The field that it was typed into.
 * @property {{item: string, apply: (picture: Picture) => Picture}} [drawing] Shown at once.
 */

/** The field that holds the whole text. */
export const wholeText = "the YAML";
const typingPauseMs = 1000;
const changedOnDisk = 409;

export class Session {
  meta = /** @type {Meta} */ (/** @type {unknown} */ (null));
  project = /** @type {Project} */ (/** @type {unknown} */ (null));
  saving = new Saving({ text: "", base: { text: "", version: "" }, undoesALoad: false });
  /** Counts the projects that have been opened, so that a view can tell when to start afresh. */
  opened = 0;
  /** @type {Job[]} The running job, then those that wait. */
  jobs = [];
  /** @type {(() => void)[]} */
  listeners = [];

  /**
   * What fields show in place of the project's text: typing that is on its way, was refused, or
   * was the last change. The last matters since a space that ends a row is not kept.
   * @type {Map<string, {text: string, state: "waiting" | "refused" | "taken"}>}
   */
  #typed = new Map();
  #burst = { field: "", until: 0 };
  /** @type {Promise<unknown>} */
  #lastJob = Promise.resolve();
  #isLoading = false;
  #ask;
  #askPatiently;

  /**
   * @param {Ask} ask
   * @param {() => Promise<unknown>} [pause] Between tries, while glyphc does not answer.
   */
  constructor(ask, pause) {
    this.#ask = ask;
    this.#askPatiently = patiently(ask, pause);
  }

  get text() {
    return this.saving.now.page;
  }

  /** Whether the user has made changes that are not in the text yet. */
  get isEditing() {
    return this.jobs.some((job) => job.edits) || this.hasRefusedTyping;
  }

  get hasRefusedTyping() {
    return this.#refusedFields().length > 0;
  }

  get status() {
    const { status } = this.saving;
    if (status === "conflict") return this.#isLoading && !this.isEditing ? "loading" : status;
    return this.isEditing ? "unsaved" : status;
  }

  changed() {
    for (const listener of this.listeners) listener();
  }

  /**
   * The promise is the caller's own, so a failure that nobody handles reaches the user.
   * @param {Job} job
   */
  async enqueue(job) {
    this.jobs.push(job);
    const done = this.#lastJob.then(async () => {
      try {
        await job.run();
      } finally {
        this.jobs.shift();
        this.changed();
      }
    });
    this.#lastJob = done.catch(() => {});
    this.changed();
    await done;
  }

  /**
   * Starts afresh with the host's project. Only for a running job, or before the first.
   * @param {Work} [kept] Earlier work on it.
   */
  async open(kept) {
    const meta = await this.#ask("meta");
    const base = kept?.base ?? (await this.#ask("project"));
    const saving = new Saving(kept ?? { text: base.text, base, undoesALoad: false });
    const project = await this.#compiled(saving.now.page);
    Object.assign(this, { meta, saving, project, opened: this.opened + 1 });
    this.#typed.clear();
    this.#burst.field = "";
  }

  /** Only for a running job. */
  async compile() {
    this.project = await this.#compiled(this.text);
  }

  /**
   * @param {string} text
   * @param {Edit[]} edits
   */
  async edited(text, edits) {
    for (const edit of edits) text = (await this.#askPatiently("edit", { text, edit })).text;
    return text;
  }

  /**
   * Queues edits as one step. They are planned when their turn comes.
   * @param {(project: Project) => Edit[] | Promise<Edit[]>} plan
   * @param {Pick<Job, "drawing" | "field">} [about]
   */
  change(plan, about) {
    const run = async () =>
      this.#edit(await this.edited(this.text, await plan(this.project)), about?.field);
    return this.enqueue({ run, edits: true, ...about });
  }

  /**
   * Queues a field's new content, in place of its older content if that is still waiting.
   * @param {string} field
   * @param {string} text
   * @param {Edit} [edit] Puts the text into the project. The whole text needs none.
   */
  async type(field, text, edit) {
    /** @type {{text: string, state: "waiting" | "refused" | "taken"}} */
    const typed = { text, state: "waiting" };
    this.#typed.set(field, typed);
    const run = async () => {
      try {
        const whole = edit ? await this.edited(this.text, [edit]) : text;
        typed.state = "taken";
        await this.#edit(whole, field);
      } finally {
        if (typed.state === "waiting") typed.state = "refused";
      }
    };
    const waiting = this.jobs.slice(1).at(-1);
    if (waiting?.field === field) waiting.run = run;
    else await this.enqueue({ run, edits: true, field });
  }

  /**
   * What a field shows. It is locked while changes that may replace its content are on their way,
   * since typing into the old content would undo them.
   * @param {string} field
   * @param {string} projectText Its content according to `text` or `project`.
   */
  shown(field, projectText) {
    const isPart = (/** @type {string | undefined} */ name) => name && name !== wholeText;
    const mayReplace = (/** @type {Job} */ job) =>
      job.edits && job.field !== field && !(isPart(field) && isPart(job.field));
    return {
      text: this.#typed.get(field)?.text ?? projectText,
      locked: this.jobs.some(mayReplace),
    };
  }

  /** Typing that was refused is the first thing that it takes back. */
  undo() {
    return this.#move(() => {
      const refused = this.#refusedFields().at(-1);
      if (refused) this.#typed.delete(refused);
      else this.saving.undo();
    });
  }

  redo() {
    return this.#move(() => this.hasRefusedTyping || this.saving.redo());
  }

  takeDisk() {
    return this.#move(() => {
      if (this.status !== "conflict") return;
      for (const field of this.#refusedFields()) this.#typed.delete(field);
      this.saving.takeDisk();
    });
  }

  /** @param {DiskFile} [overwritten] A version on disk that the user has seen, and gives up. */
  save(overwritten) {
    const run = async () => {
      await this.#write(overwritten);
      const [refused] = this.#refusedFields();
      if (refused)
        throw new Error(`What you typed into ${refused} is not saved. Change or undo it.`);
    };
    return this.enqueue({ run });
  }

  /** @returns {Promise<boolean>} Whether a change that was made elsewhere has been loaded. */
  async watch() {
    if ((await this.#ask("project")).version === this.saving.disk.version) return false;
    let loaded = false;
    // The job looks again, since a save of ours may come in between.
    await this.enqueue({ run: async () => (loaded = await this.#see(await this.#ask("project"))) });
    return loaded;
  }

  /** @param {DiskFile} [overwritten] */
  async #write(overwritten) {
    const { text } = this;
    const { version } = this.saving.disk;
    if (this.saving.status === "conflict" && overwritten?.version !== version) return;
    try {
      this.saving.see({ text, ...(await this.#ask("save", { text, version })) });
    } catch (error) {
      if (!(error instanceof Refusal) || error.status !== changedOnDisk) throw error;
      await this.#see(error.body);
      await this.#write();
    }
  }

  /**
   * Loads a change if the page has none. The text and the project change together, and not at all
   * if the user edits meanwhile.
   * @param {DiskFile} file
   */
  async #see({ text, version }) {
    if (version === this.saving.disk.version || !this.saving.see({ text, version })) return false;
    this.#isLoading = true;
    this.changed();
    const project = await this.#compiled(text).finally(() => (this.#isLoading = false));
    if (this.isEditing) return false;
    this.saving.takeDisk();
    this.project = project;
    this.#endTyping();
    return true;
  }

  /** @param {string} text A burst of typing is one step. */
  async #edit(text, field = "") {
    const joins = field !== "" && field === this.#burst.field && Date.now() < this.#burst.until;
    this.#endTyping(field);
    if (text === this.text) return;
    this.saving.edit(text, joins);
    this.#burst = { field, until: Date.now() + typingPauseMs };
    await this.compile();
  }

  /** @param {() => unknown} step Changes the text by other means than an edit. */
  #move(step) {
    const run = async () => {
      step();
      this.#endTyping();
      await this.compile();
    };
    return this.enqueue({ run, edits: true });
  }

  /** Other fields than this one go back to showing the project. */
  #endTyping(field = "") {
    if (field !== this.#burst.field) this.#burst.field = "";
    for (const [name, { state }] of this.#typed) {
      if (name !== field && state === "taken") this.#typed.delete(name);
    }
  }

  #refusedFields() {
    return [...this.#typed].filter(([, { state }]) => state === "refused").map(([name]) => name);
  }

  /**
   * @param {string} text
   * @returns {Promise<Project>}
   */
  async #compiled(text) {
    const project = await this.#askPatiently("compile", { text });
    // Unreadable YAML says nothing about the display.
    return {
      ...project,
      display: (project.readable ? project : (this.project ?? project)).display,
    };
  }
}
