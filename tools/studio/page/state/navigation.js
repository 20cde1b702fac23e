// Which view is open, and which glyph, animation or screen is chosen.
import { element } from "../parts/dom.js";
import { changed, onChange, store } from "./store.js";
import { chooseWithArrows } from "../parts/tiles.js";
/** @import {Item, Project, Section} from "../types.js" */

/** @type {Section[]} */
export const sections = ["glyphs", "animations", "screens"];

let view = "edit";
let chosenSection = sections[0];
/** The name that was last chosen in each section. */
const chosen = { glyphs: "", animations: "", screens: "" };
/** The last readable project, and which opening it belongs to. */
let known = { opened: 0, project: /** @type {Project | null} */ (null) };

/** A name that goes as another comes is a rename, whether by Undo, Redo or an edit of the text. */
function followRenames() {
  const { opened, project } = store;
  if (project === known.project || !project.readable) return;
  const isSameProject = opened === known.opened;
  if (!isSameProject) chosenSection = sections[0];
  for (const section of sections) {
    const [before, now] = [known.project, project].map((each) =>
      (each?.[section] ?? []).map(({ name }) => name),
    );
    if (!isSameProject) chosen[section] = "";
    else if (before.includes(chosen[section]) && !now.includes(chosen[section])) {
      chosen[section] = now.find((name) => !before.includes(name)) ?? chosen[section];
    }
  }
  known = { opened, project };
}

/** @param {string} name */
export function openView(name) {
  view = name;
  changed();
}

/**
 * Chooses an item, and stays in the view that is open.
 * @param {Section} section
 * @param {string} name
 */
export function chooseItem(section, name) {
  followRenames();
  chosenSection = section;
  chosen[section] = name;
  changed();
}

/**
 * @param {Section} section
 * @param {string} name
 */
export function openItem(section, name) {
  view = "edit";
  chooseItem(section, name);
}

/**
 * The item that was last chosen in a section, or if that is gone its first.
 * @param {Section} section
 * @returns {Item | undefined}
 */
export function chosenIn(section) {
  followRenames();
  const items = store.project[section] ?? [];
  return items.find(({ name }) => name === chosen[section]) ?? items[0];
}

/**
 * The chosen item, or if that is gone the first that there is.
 * @returns {{section: Section, item: Item} | undefined}
 */
export function selection() {
  followRenames();
  for (const section of [chosenSection, ...sections]) {
    const item = chosenIn(section);
    if (item) return { section, item };
  }
  return undefined;
}

/**
 * Calls `render` after every change for as long as a view is open.
 * @param {string} name
 * @param {() => unknown} render
 */
export function whileOpen(name, render) {
  onChange(() => view === name && render());
}

export function startNavigation() {
  const tabs = [...element("tabs").querySelectorAll("button")];
  chooseWithArrows(element("tabs"));
  for (const tab of tabs) {
    const name = tab.id.replace("tab-", "");
    tab.onclick = () => openView(name);
    onChange(() => {
      tab.setAttribute("aria-selected", String(name === view));
      tab.tabIndex = name === view ? 0 : -1;
      element(`view-${name}`).hidden = name !== view;
    });
  }
}
