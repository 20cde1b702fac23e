// What the browser tests share: a test with its own studio, and things that a user does.
import assert from "node:assert/strict";
import { test } from "node:test";
import { launchBrowser, openStudio } from "./studio.js";
/** @import {Browser, BrowserContextOptions, Page} from "playwright-core" */

/**
 * @typedef {Awaited<ReturnType<typeof openStudio>>} Studio
 * @typedef {(name: string, text: string | null, run: (studio: Studio) => Promise<void>,
 *   options?: BrowserContextOptions) => void} StudioTest
 */

export const blankProject = `# A comment to keep.
display: 16x2   # and another

glyphs:
  mark: [0, 0, 0, 0, 0, 0, 0, 0]
`;

/**
 * Makes a group of tests that share one browser. Each gets a studio of its own.
 * @param {string} title
 * @returns {StudioTest}
 */
export function studioTests(title) {
  /** @type {Parameters<StudioTest>[]} */
  const cases = [];
  test(title, async (group) => {
    const browser = await launchBrowser();
    try {
      for (const [name, ...rest] of cases) await group.test(name, () => runCase(browser, ...rest));
    } finally {
      await browser.close();
    }
  });
  return (...parameters) => void cases.push(parameters);
}

/**
 * @param {Browser} browser
 * @param {string | null} text
 * @param {(studio: Studio) => Promise<void>} run
 * @param {BrowserContextOptions} [options]
 */
async function runCase(browser, text, run, options) {
  const studio = await openStudio(browser, text, options);
  try {
    await run(studio);
    assert.deepEqual(studio.faults, []);
  } finally {
    await studio.close();
  }
}

/** @type {(page: Page, name: string) => Promise<void>} */
export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/** @type {(page: Page, name: string) => Promise<void>} */
export const openTab = (page, name) => page.getByRole("tab", { name }).click();

/** @type {(page: Page, selector: string, text: string | RegExp) => Promise<void>} */
export const see = (page, selector, text) => page.locator(selector, { hasText: text }).waitFor();

/** @type {(page: Page, keys: string) => Promise<void>} */
export async function hit(page, keys) {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

/**
 * Answers the dialog that asks for a name.
 * @type {(page: Page, name: string) => Promise<void>}
 */
export async function giveName(page, name) {
  await page.locator("#name").fill(name);
  await page.keyboard.press("Enter");
  await page.locator("#name-dialog").waitFor({ state: "hidden" });
}

/**
 * Where a dot of a single cell is in the window. The canvas's margin is less than half a dot.
 * @type {(page: Page, x: number, y: number) => Promise<[number, number]>}
 */
export async function dotAt(page, x, y) {
  await page.locator("#grid").scrollIntoViewIfNeeded();
  const box = await page.locator("#grid").boundingBox();
  assert.ok(box);
  return [box.x + (box.width * (x + 0.8)) / 5.6, box.y + (box.height * (y + 0.8)) / 8.6];
}

/** @type {(page: Page, x: number, y: number) => Promise<void>} */
export async function clickDot(page, x, y) {
  await page.mouse.click(...(await dotAt(page, x, y)));
}

/**
 * A frame of `glyphc build --format json` as pixel art. Every cell must be in a slot.
 * @param {{cgram: number[][], rows: number[][]}} frame
 */
export function art({ cgram, rows }) {
  const bits = (/** @type {number} */ row) => row.toString(2).padStart(5, "0");
  return rows
    .flatMap((codes) => cgram[0].map((_, y) => codes.map((code) => bits(cgram[code][y])).join("")))
    .map((row) => row.replaceAll("1", "#").replaceAll("0", "."));
}

/**
 * Rows of a cell, with blank ones below.
 * @param {string[]} rows
 */
export const cell = (...rows) => [...rows, ...Array(8 - rows.length).fill(".....")];
