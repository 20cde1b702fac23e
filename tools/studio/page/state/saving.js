// The one model of saving: the text in the page, the text on disk, and the text as it was loaded.
//
// Whether there is a conflict, or anything to save, is derived from those three and never stored.
/** @import {DiskFile, Work} from "../types.js" */

/**
 * @typedef {object} Step
 * @property {string} page
 * @property {string | null} loaded The disk's text that `page` grew from, if it is known.
 */

const historyLimit = 500;

export class Saving {
  /** @type {Step[]} */
  past = [];
  /** @type {Step[]} */
  future = [];

  /** @param {Work} work */
  constructor({ text, base, undoesALoad }) {
    /** As last seen. A missing file has no version. */
    this.disk = base;
    /** @type {Step} */
    this.now = { page: text, loaded: undoesALoad ? null : base.text };
  }

  /** @returns {Work} What a draft keeps. */
  get work() {
    return { text: this.now.page, base: this.disk, undoesALoad: this.status === "conflict" };
  }

  /** In a conflict, the disk has changes that a save would destroy. */
  get status() {
    const { page, loaded } = this.now;
    if (page === this.disk.text) return this.disk.version ? "saved" : "new";
    return this.disk.version && loaded !== this.disk.text ? "conflict" : "unsaved";
  }

  /**
   * @param {string} page
   * @param {boolean} [joins] Whether Undo takes it back together with the edit before it.
   */
  edit(page, joins = false) {
    if (page === this.now.page) return;
    if (!joins) this.past = [...this.past.slice(1 - historyLimit), this.now];
    this.future = [];
    this.#goTo({ page, loaded: this.now.loaded });
  }

  undo() {
    this.#travel(this.past, this.future);
  }

  redo() {
    this.#travel(this.future, this.past);
  }

  /** Replaces the page's text, as a step that Undo takes back. */
  takeDisk() {
    this.edit(this.disk.text);
  }

  /**
   * Notes what the disk holds, after a look or a save.
   * @param {DiskFile} file
   * @returns {boolean} Whether the page has nothing of its own, and so may take a change unasked.
   */
  see(file) {
    const { page, loaded } = this.now;
    const before = this.status;
    this.disk = file;
    if (page === file.text && file.version) {
      // The steps that led here are our own edits, so undoing them destroys nobody's change.
      for (const step of [...this.past, this.now, ...this.future]) {
        if (step.loaded === loaded) step.loaded = page;
      }
    }
    return page === loaded && before !== "conflict" && this.status === "conflict";
  }

  /**
   * @param {Step[]} from
   * @param {Step[]} to
   */
  #travel(from, to) {
    const step = from.pop();
    if (!step) return;
    to.push(this.now);
    this.#goTo(step);
  }

  /** @param {Step} step */
  #goTo({ page, loaded }) {
    this.now = { page, loaded: page === this.disk.text && this.disk.version ? page : loaded };
  }
}
