// Keeps a text field in step with the project, without disturbing what is being typed.
import { store } from "../state/store.js";

/**
 * @param {HTMLTextAreaElement} area
 * @param {string} field
 * @param {string} projectText
 */
export function syncField(area, field, projectText) {
  const { text, locked } = store.shown(field, projectText);
  area.readOnly = locked;
  area.dataset.field = field;
  if (area.value !== text) area.value = text;
}
