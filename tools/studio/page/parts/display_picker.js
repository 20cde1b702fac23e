// A pair of lists for choosing a module, and a ROM that it can have.
import { select, setOptions } from "./dom.js";
import { onOpen } from "./opened.js";
import { store } from "../state/store.js";
/** @import {Display, Meta} from "../types.js" */

/**
 * @typedef {object} DisplayChoice Only what the user has changed.
 * @property {string} [display]
 * @property {string} [moduleRom] The ROM that goes with `display`, if the file must say it.
 * @property {string} [rom]
 */

const commonSizes = ["8x1", "8x2", "16x1", "16x2", "16x4", "20x2", "20x4", "24x2", "40x2"];

const sizeOf = (/** @type {Display} */ { columns, rows }) => `${columns}x${rows}`;

/** The preset's name, or else the size. */
export const moduleName = (/** @type {Display} */ display) => display.name || sizeOf(display);

/**
 * Entries of a list of ROMs, each with what it holds.
 * @param {string[]} names
 * @returns {[string, string][]}
 */
export function romOptions(names) {
  return names.map((name) => {
    const about = store.meta.roms.find((rom) => rom.name === name)?.description;
    return [name, about ? `${name} – ${about}` : name];
  });
}

/** @param {string} module */
function romsOf(module) {
  const { presets, roms } = store.meta;
  const names = roms.map(({ name }) => name);
  const usualRoms = names.slice(0, names.indexOf("any"));
  const own = presets.find(({ name }) => name === module)?.roms ?? usualRoms;
  // `any` is what the usual ROMs have in common.
  const isUsual = own.every((rom) => usualRoms.includes(rom));
  return names.filter((rom) => own.includes(rom) || (rom === "any" && isUsual));
}

/** @param {Display} display A size with another controller's ROM has that controller. */
function romsOffered({ name, rom }) {
  const own = romsOf(name);
  const related = store.meta.presets.filter(
    ({ roms }) => !name && !own.includes(rom) && roms.includes(rom),
  );
  return [...new Set([...own, ...related.flatMap(({ roms }) => roms), rom])];
}

/**
 * @param {string} prefix Of the lists' ids.
 * @param {Meta} meta
 * @param {(choice: DisplayChoice) => unknown} choose
 * @returns {(display: Display | undefined) => void} Sets the lists, or blanks them.
 */
export function displayPicker(prefix, meta, choose) {
  const [modules, roms] = [select(`${prefix}-module`), select(`${prefix}-rom`)];
  const presets = new Map(meta.presets.map((preset) => [preset.name, preset]));
  /** @type {Map<string, string>} The last ROM of each kind of module, for when the user returns. */
  const lastRoms = new Map();
  onOpen(() => lastRoms.clear());
  /** @type {Display | undefined} */
  let shown;

  /** @param {string} module */
  function romFor(module) {
    const [own, preset] = [romsOf(module), presets.get(module)];
    const last = lastRoms.get(String(own));
    if (preset) return last === preset.rom ? undefined : last;
    if (!shown?.name) return undefined; // only the size changes
    return last ?? (own.includes(shown.rom) ? shown.rom : own[0]);
  }

  modules.onchange = () => choose({ display: modules.value, moduleRom: romFor(modules.value) });
  roms.onchange = () => choose({ rom: roms.value });

  return (display) => {
    shown = display;
    modules.disabled = roms.disabled = !display;
    if (!display) {
      modules.selectedIndex = roms.selectedIndex = -1;
      return;
    }
    const current = moduleName(display);
    const names = [...new Set([...commonSizes, ...presets.keys(), current])];
    const label = (/** @type {string} */ name, preset = presets.get(name)) =>
      preset ? `${name} (${sizeOf(preset)})` : name;
    setOptions(
      modules,
      names.map((name) => [name, label(name)]),
      current,
    );
    const own = romsOf(current);
    if (own.includes(display.rom)) lastRoms.set(String(own), display.rom);
    setOptions(roms, romOptions(romsOffered(display)), display.rom);
    roms.title = roms.selectedOptions[0].text;
  };
}
