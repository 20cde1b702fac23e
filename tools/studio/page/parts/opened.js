// Lets a view start afresh for another project.
import { onChange, store } from "../state/store.js";

/**
 * Calls `reset` whenever another project has been opened. Give it before the view's own listener.
 * @param {() => void} reset
 */
export function onOpen(reset) {
  let { opened } = store;
  onChange(() => {
    if (opened === store.opened) return;
    opened = store.opened;
    reset();
  });
}
