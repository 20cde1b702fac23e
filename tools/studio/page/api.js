// Requests to the glyphc process that serves this page.

/** A request that the server understood and turned down. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {any} body
   */
  constructor(status, body) {
    super(body.error ?? `The server answered ${status}.`);
    this.status = status;
    this.body = body;
  }
}

/**
 * Posts the body, or without one gets.
 * @param {string} path
 * @param {object} [body]
 * @returns {Promise<any>}
 */
export async function ask(path, body) {
  const post = body && {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  };
  const response = await fetch(`api/${path}`, { cache: "no-store", ...post }).catch(() => {
    throw new Error("glyphc studio does not answer. Is it still running?");
  });
  if (!response.ok) throw new Refusal(response.status, await response.json().catch(() => ({})));
  return response.json();
}

/**
 * Runs a task one at a time, so that answers cannot overtake one another. Calls made meanwhile
 * share one more run, and their promise waits for it.
 * @param {() => Promise<void>} task
 */
export function oneAtATime(task) {
  /** @type {Promise<void> | undefined} */
  let running;
  let wanted = false;
  async function run() {
    while (wanted) {
      wanted = false;
      await task().catch((error) => {
        if (!wanted) throw error;
      });
    }
  }
  return () => {
    wanted = true;
    running ??= run().finally(() => (running = undefined));
    return running;
  };
}
