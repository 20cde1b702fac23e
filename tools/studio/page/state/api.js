// Requests to glyphc, whether it serves this page or runs inside it.
/** @import {Host} from "../types.js" */

/** @typedef {(route: string, body?: object) => Promise<any>} Ask */

const retryMs = 500;

/** The project cannot be reached just now. */
export class Unreachable extends Error {}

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

/** @type {Host} */
export let host;

/** @param {Host} chosen */
export function useHost(chosen) {
  host = chosen;
}

/**
 * Posts the body, or without one gets.
 * @type {Ask}
 */
export async function ask(route, body) {
  const { status, reply } = await host.answer(route, body);
  if (status !== 200) throw new Refusal(status, reply);
  return reply;
}

/**
 * Asks until there is an answer, so that an edit outlasts a stopped server.
 * @param {Ask} askOnce
 * @param {() => Promise<unknown>} [pause]
 * @returns {Ask}
 */
export function patiently(askOnce, pause = () => new Promise((go) => setTimeout(go, retryMs))) {
  return async (route, body) => {
    for (;;) {
      try {
        return await askOnce(route, body);
      } catch (error) {
        if (!(error instanceof Unreachable)) throw error;
        await pause();
      }
    }
  };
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
