// Finding and making elements. Text only ever goes in through textContent.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
function find(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no ${type.name} named ${id}.`);
  return found;
}

export const element = (/** @type {string} */ id) => find(id, HTMLElement);
export const button = (/** @type {string} */ id) => find(id, HTMLButtonElement);
export const canvas = (/** @type {string} */ id) => find(id, HTMLCanvasElement);
export const dialog = (/** @type {string} */ id) => find(id, HTMLDialogElement);
export const image = (/** @type {string} */ id) => find(id, HTMLImageElement);
export const input = (/** @type {string} */ id) => find(id, HTMLInputElement);
export const select = (/** @type {string} */ id) => find(id, HTMLSelectElement);
export const textarea = (/** @type {string} */ id) => find(id, HTMLTextAreaElement);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 */
export function make(tag, className = "", text = "") {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.textContent = text;
  return made;
}

/**
 * Changes text only if it differs, which keeps a selection and spares screen readers a repeat.
 * @param {Element} target
 * @param {string} text
 */
export function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}

/**
 * Like `disabled`, but the button keeps the keyboard's focus. Its action must be harmless.
 * @param {string} id
 * @param {boolean} available
 */
export function setAvailable(id, available) {
  button(id).setAttribute("aria-disabled", String(!available));
}

/**
 * @param {HTMLSelectElement} list
 * @param {[value: string, label: string][]} options
 * @param {string} value
 */
export function setOptions(list, options, value) {
  const same = (/** @type {string[]} */ option, /** @type {number} */ index) =>
    list.options[index].value === option[0];
  if (list.length !== options.length || !options.every(same)) {
    list.replaceChildren(...options.map((option) => new Option(option[1], option[0])));
  }
  list.value = value;
}

/**
 * @param {number} number
 * @param {string} noun
 */
export function count(number, noun) {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

/**
 * Selects a value, after adding it if the list lacks it.
 * @param {HTMLSelectElement} list
 * @param {string} value
 */
export function choose(list, value) {
  if (![...list.options].some((option) => option.value === value)) list.add(new Option(value));
  list.value = value;
}
