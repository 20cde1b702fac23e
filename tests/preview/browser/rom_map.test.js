// Opens the page that `glyphc rom -o` writes, and its animated SVG sibling, in Chromium.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import test from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { launchBrowser } from "../../studio/browser/studio.js";

const glyphc =
  process.env.GLYPHC ?? fileURLToPath(new URL("../../../build/bin/glyphc", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "glyphc-maps-"));

/**
 * Fails on a script error, or a request for anything but the file itself.
 * @param {import("playwright-core").Browser} browser
 * @param {string[]} words For glyphc, ending in the output's name.
 * @param {(page: import("playwright-core").Page) => Promise<void>} steps
 */
async function visit(browser, words, steps) {
  execFileSync(glyphc, words, { cwd: folder, stdio: "pipe" });
  const url = pathToFileURL(join(folder, words[words.length - 1])).href;
  const page = await browser.newPage();
  /** @type {string[]} */
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url() !== url && faults.push(request.url()));
  await page.goto(url);
  await steps(page);
  await page.close();
  assert.deepEqual(faults, []);
}

/** @param {import("playwright-core").Page} page */
async function typeAndClick(page) {
  await page.getByLabel("Type to see").fill("°z\u0307ガ“漢");
  assert.deepEqual(await page.locator("#mapped small").allTextContents(), [
    "0xDF",
    "needs a slot",
    "0xB6 0xDE",
    'as ": 0x22',
    "missing",
  ]);
  assert.match(await page.innerText("#summary"), /needs 1 of 8 slots/);
  assert.equal(await page.locator("#chart .used").count(), 4);
  await page.click('[data-code="DF"]');
  assert.match(await page.innerText("#facts"), /° U\+00B0.*\\xDF.*\\337.*\{0xDF\}/s);
  for (const key of ["ArrowDown", "ArrowUp", "ArrowLeft"]) await page.keyboard.press(key);
  assert.equal(await page.innerText("#code"), "Code 0xCE (206)");
  await page.setViewportSize({ width: 400, height: 800 });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 400);
}

/** @param {import("playwright-core").Browser} browser */
async function showMarkupAsText(browser) {
  const markup = "</script><b>bold</b> & <!--";
  const table = join(folder, "my.rom");
  execFileSync(glyphc, ["rom", "jp", "-o", table]);
  const text = readFileSync(table, "utf8").replace(/^description:.*/m, `description: ${markup}`);
  writeFileSync(table, text.replace("yen sign", markup));
  await visit(browser, ["rom", "my.rom", "-o", "my.html"], async (page) => {
    await page.click('[data-code="5C"]');
    await page.fill("#text", markup);
    assert.equal(await page.innerText("#description"), markup);
    assert.ok((await page.innerText("#facts")).includes(markup));
    assert.equal(await page.locator("b").count(), 0);
  });
  await visit(browser, ["rom", "my.rom", "-o", "my.svg"], async (page) => {
    assert.equal(await page.locator("svg > text").nth(1).textContent(), markup);
  });
}

/** @param {import("playwright-core").Browser} browser */
async function playSvg(browser) {
  const project = "glyphs: {a: [0], b: [4]}\nanimations: {c: {frames: [a, b], ms: [100, 300]}}";
  writeFileSync(join(folder, "ui.yaml"), project);
  await visit(browser, ["preview", "ui.yaml", "c", "-o", "c.svg"], async (page) => {
    /** @param {number} seconds */
    const isLitAt = (seconds) =>
      page.evaluate(async (time) => {
        const picture = /** @type {SVGSVGElement} */ (document.querySelector("svg"));
        picture.pauseAnimations();
        picture.setCurrentTime(time);
        await new Promise(requestAnimationFrame);
        const paths = [...picture.querySelectorAll("path")];
        return paths.some((path) => getComputedStyle(path).fill === "rgb(28, 42, 16)");
      }, seconds);
    const seen = [await isLitAt(0.05), await isLitAt(0.35), await isLitAt(0.45)];
    assert.deepEqual(seen, [false, true, false]);
  });
}

test("ROM maps and pictures in a browser", async (suite) => {
  const browser = await launchBrowser();
  try {
    await suite.test("typing shows how text maps, and a click or key gives a code", () =>
      visit(browser, ["rom", "jp", "-o", "jp.html"], typeAndClick),
    );
    await suite.test("a user's words stay text", () => showMarkupAsText(browser));
    await suite.test("an SVG plays and loops", () => playSvg(browser));
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
});
