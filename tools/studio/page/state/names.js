// Asking for names, and finding free ones.
import { button, dialog, element, input, setText } from "../parts/dom.js";
import { sections } from "./navigation.js";
import { messageOf } from "../parts/notice.js";
import { store } from "./store.js";
/** @import {Section} from "../types.js" */

/** @type {[RegExp, string][]} What has a meaning of its own between a screen's braces. */
const markup = [
  [/:/g, "a colon makes a field"],
  [/[{}]/g, "a brace ends the name"],
  [/^@(?=.)/g, "“@” starts a message"],
  [/^(?=0x)/gi, "“0x” starts a ROM code"],
];

// A letter is the same name whether or not its accent is a character of its own.
function takenNames() {
  return sections
    .flatMap((section) => store.project[section] ?? [])
    .map((item) => item.name.normalize());
}

/**
 * A name like the wanted one that is not in use, and that a screen can use.
 * @param {string} wanted
 * @param {string[]} [alsoTaken]
 */
export function freeName(wanted, alsoTaken = []) {
  const taken = new Set([...takenNames(), ...alsoTaken]);
  const stem = markup.reduce((name, [sign]) => name.replace(sign, "_"), wanted);
  let name = stem;
  for (let number = 2; taken.has(name.normalize()); number++) name = `${stem}_${number}`;
  return name;
}

/**
 * Refuses a name that is in use, as adding would replace its owner, and a picture's name that no
 * screen could use.
 * @param {Section} section
 * @param {string} name
 */
export function requireUsable(section, name) {
  if (takenNames().includes(name.normalize())) {
    throw new Error(`The name “${name}” is already in use.`);
  }
  const reason = section !== "screens" && markup.find(([sign]) => name.search(sign) >= 0)?.[1];
  if (reason) {
    throw new Error(`No screen could show {${name}}, since ${reason}. Try “${freeName(name)}”.`);
  }
}

/**
 * The dialog stays open, with the reason, until `use` accepts a name.
 * @param {string} title
 * @param {string} suggestion
 * @param {(name: string) => Promise<unknown>} use
 * @returns {Promise<string | undefined>} Nothing if the user cancels.
 */
export function askName(title, suggestion, use) {
  const [box, field, problem] = [dialog("name-dialog"), input("name"), element("name-problem")];
  setText(element("name-title"), title);
  setText(problem, "");
  field.value = suggestion;
  box.showModal();
  field.select();
  let isBusy = false;
  return new Promise((resolve) => {
    box.oncancel = () => resolve(undefined);
    button("name-cancel").onclick = () => {
      box.close();
      resolve(undefined);
    };
    element("name-form").onsubmit = async (event) => {
      event.preventDefault();
      const name = field.value.trim();
      if (isBusy) return;
      isBusy = true;
      try {
        await use(name);
        box.close();
        resolve(name);
      } catch (error) {
        setText(problem, messageOf(error));
      }
      isBusy = false;
    };
  });
}
