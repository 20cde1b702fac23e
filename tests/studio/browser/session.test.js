// The model of saving, with no browser: two tabs on one file, in a seeded storm of events.
//
// A project here is two lines, "a" and "b", like two screens. Every key that is typed, in a tab or
// in another editor, is a word of its own, so a loss is a word that has gone.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Refusal, Unreachable } from "../../../tools/studio/page/state/api.js";
import { Session, wholeText } from "../../../tools/studio/page/state/session.js";

const lines = ["a", "b"];
const wordsOf = (text) => text.match(/w\d+/g) ?? [];
const lineOf = (text, name) => text.split("\n")[lines.indexOf(name)];
const withLine = (text, name, line) =>
  lines.map((each) => (each === name ? line : lineOf(text, each))).join("\n");
const turn = () => new Promise(setImmediate);

/** Park and Miller's generator. Gives a function that picks one of a list. */
function picker(seed) {
  let state = seed * 7919;
  return (list) => list[(state = (state * 48271) % 2147483647) % list.length];
}

/** A server whose every request and answer waits until the test lets it through. */
class World {
  text = "w0\nw1";
  words = 2;
  isUp = true;
  held = [];
  onWrite = () => {};

  word = () => `w${this.words++}`;
  hold = () => new Promise((release) => this.held.push(release));
  file = () => ({ text: this.text ?? "new\nnew", version: this.text ?? "" });

  async ask(tab, route, body) {
    await this.hold();
    if (!this.isUp) throw new Unreachable();
    const answer = this.answer(tab, route, body);
    await this.hold();
    if (!this.isUp) throw new Unreachable();
    if (answer instanceof Refusal) throw answer;
    return answer;
  }

  answer(tab, route, { text, edit, version } = {}) {
    if (route === "compile") return { readable: true, text };
    if (route === "edit" && edit.source.includes("!")) return new Refusal(422, {});
    if (route === "edit") return { text: withLine(text, edit.name, edit.source) };
    if (route !== "save") return this.file();
    if (version !== this.file().version) return new Refusal(409, this.file());
    this.onWrite(tab, text);
    this.text = text;
    return { version: text };
  }

  async settle() {
    this.isUp = true;
    for (await turn(); this.held.length > 0; await turn()) this.held.shift()();
  }
}

/** A session and its user, who remembers what they typed and what they agreed to lose. */
class Tab {
  /** Words that must be in the page. */
  owed = new Set();
  /** Words that this user may remove from the disk: their own, and those that they gave up. */
  mayRemove = new Set();
  faults = [];

  constructor(world) {
    this.world = world;
    this.session = new Session((route, body) => world.ask(this, route, body), world.hold);
  }

  run(promise) {
    promise.catch((error) => {
      const isExpected = error instanceof Unreachable || error instanceof Refusal;
      if (!isExpected && !/is not saved/.test(error.message)) this.faults.push(error);
    });
  }

  field(name) {
    const { session } = this;
    return session.shown(
      name,
      name === wholeText ? session.text : lineOf(session.project.text, name),
    );
  }

  newWord() {
    const word = this.world.word();
    this.owed.add(word);
    this.mayRemove.add(word);
    return word;
  }

  /** Adds a word to whatever the field shows, as a key does. */
  type(name, ending = "") {
    const { text, locked } = this.field(name);
    if (locked) return;
    const source = `${text.replace("!", "")} ${this.newWord()}${ending}`;
    this.run(this.session.type(name, source, name === wholeText ? undefined : { name, source }));
  }

  /** A user whose typing was refused has been told, and does not write that line by other means. */
  hasRefused = () => lines.some((name) => this.field(name).text.includes("!"));

  draw(name) {
    const word = this.newWord();
    const plan = ({ text }) => [{ name, source: `${lineOf(text, name)} ${word}` }];
    this.run(this.session.change(plan));
  }

  /** For undo, redo and loading, by which the user asks for another text. */
  leaveText(promise) {
    this.owed.clear();
    this.run(promise);
  }

  overwrite() {
    const { disk } = this.session.saving;
    for (const word of wordsOf(disk.text)) this.mayRemove.add(word);
    this.run(this.session.save(disk));
  }

  /** Words that the fields show. One that is about to be replaced may still show them. */
  shownWords = () => wordsOf([wholeText, ...lines].map((name) => this.field(name).text).join());
}

function actions(world, tab, pick) {
  const { session } = tab;
  const inConflict = (act) => () => session.status === "conflict" && act();
  const release = () => world.held.splice(pick([...world.held.keys()]), 1)[0]?.();
  return [
    ...Array(22).fill(release),
    () => tab.hasRefused() || tab.type(wholeText),
    () => tab.type(pick(lines)),
    () => tab.type(pick(lines), pick(["", "", "!"])),
    () => tab.hasRefused() || tab.draw(pick(lines)),
    () => tab.leaveText(pick([true, true, false]) ? session.undo() : session.redo()),
    () => tab.run(session.save()),
    () => tab.run(session.watch()),
    () => tab.run(session.watch()),
    inConflict(() => tab.leaveText(session.takeDisk())),
    inConflict(() => tab.overwrite()),
    () => (world.isUp = pick([true, true, true, false])),
    () => {
      const name = pick(lines);
      const { text } = world.file();
      const changed = withLine(text, name, `${lineOf(text, name)} ${world.word()}`);
      world.text = pick([changed, changed, changed, changed, null]);
    },
    () => world.settle(),
  ];
}

/** With the server idle, "Saved" is true exactly when page and disk are equal. */
async function checkAtRest(world, tab) {
  await world.settle();
  // Having been saved, a word is the file's, and follows the changes that others make to that.
  for (const word of tab.owed) assert.ok(tab.shownWords().includes(word), `${word} left the page`);
  tab.run(tab.session.watch());
  await world.settle();
  const { status, text, project, isEditing } = tab.session;
  assert.equal(status === "saved", text === world.text && !isEditing);
  assert.equal(project.text, text);
  assert.equal(tab.faults.join(), "");
}

async function storm(seed, seen) {
  const [world, pick] = [new World(), picker(seed)];
  const tabs = [new Tab(world), new Tab(world)];
  for (const tab of tabs) tab.run(tab.session.open());
  await world.settle();
  world.onWrite = (tab, text) => {
    const lost = wordsOf(world.text ?? "").filter((word) => !wordsOf(text).includes(word));
    tab.faults.push(
      ...lost.filter((word) => !tab.mayRemove.has(word)).map((w) => `${w} left the disk`),
    );
    for (const word of wordsOf(text)) for (const each of tabs) each.owed.delete(word);
  };
  for (let step = 1; step <= 400; step++) {
    const tab = pick(tabs);
    await pick(actions(world, tab, pick))();
    await turn();
    seen.add(tab.session.status);
    if (step % 50 === 0) for (const each of tabs) await checkAtRest(world, each);
  }
}

test("nothing that was typed or is on disk is lost unasked", async () => {
  const seen = new Set();
  for (let seed = 1; seed <= 150; seed++) {
    await storm(seed, seen).catch((error) => assert.fail(`seed ${seed}: ${error.message}`));
  }
  for (const status of ["saved", "unsaved", "conflict", "loading"]) assert.ok(seen.has(status));
});
