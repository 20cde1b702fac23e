// The page's session, and the calls on it that most views need.
import { ask } from "./api.js";
import { Session } from "./session.js";

export const store = new Session(ask);

/** @param {() => void} listener */
export function onChange(listener) {
  store.listeners.push(listener);
}

export const changed = store.changed.bind(store);
export const enqueue = store.enqueue.bind(store);
export const change = store.change.bind(store);
export const edited = store.edited.bind(store);
