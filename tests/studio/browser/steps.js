// What the browser tests share: a test with its own studio, and things that a user does.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { inPlace, served } from "./hosts.js";
import { idle, launchBrowser, openStudio, writeFiles } from "./studio.js";

export const blankProject = `# A comment to keep.
display: 16x2   # and another

glyphs:
  mark: [0, 0, 0, 0, 0, 0, 0, 0]
`;

/**
 * Makes a group of tests that share one browser. Each runs on every host, in a studio of its own.
 * @returns A function that takes a name, the project, the test and the browser's options.
 */
export function studioTests(title, hosts = [served, inPlace]) {
  const cases = [];
  for (const each of hosts) {
    const host = each.host ?? each;
    test(`${title}: ${each.name}`, async (group) => {
      const browser = await launchBrowser(each.browser);
      try {
        for (const [name, files, run, options] of cases) {
          await group.test(name, async () =>
            runCase(await openStudio(host, browser, files, options), run),
          );
        }
      } finally {
        await browser.close();
      }
    });
  }
  return (...parameters) => void cases.push(parameters);
}

async function runCase(studio, run) {
  try {
    await run(studio);
    assert.deepEqual(studio.faults, []);
  } finally {
    await studio.close();
  }
}

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

export const openTab = (page, name) => page.getByRole("tab", { name }).click();

export const see = (page, selector, text) => page.locator(selector, { hasText: text }).waitFor();

export async function hit(page, keys) {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

/** Answers the dialog that asks for a name. */
export async function giveName(page, name) {
  await page.locator("#name").fill(name);
  await page.keyboard.press("Enter");
  await page.locator("#name-dialog").waitFor({ state: "hidden" });
}

/** Where a dot of a single cell is in the window. The canvas's margin is less than half a dot. */
export async function dotAt(page, x, y) {
  await page.locator("#grid").scrollIntoViewIfNeeded();
  const box = await page.locator("#grid").boundingBox();
  assert.ok(box);
  return [box.x + (box.width * (x + 0.8)) / 5.6, box.y + (box.height * (y + 0.8)) / 8.6];
}

export async function clickDot(page, x, y) {
  await page.mouse.click(...(await dotAt(page, x, y)));
}

/** A frame of `glyphc build --format json` as pixel art. Every cell must be in a slot. */
export function art({ cgram, rows }) {
  const bits = (row) => row.toString(2).padStart(5, "0");
  return rows
    .flatMap((codes) => cgram[0].map((_, y) => codes.map((code) => bits(cgram[code][y])).join("")))
    .map((row) => row.replaceAll("1", "#").replaceAll("0", "."));
}

/** Rows of a cell, with blank ones below. */
export const cell = (...rows) => [...rows, ...Array(8 - rows.length).fill(".....")];

/** Runs in the page: a picture file with one black pixel for each lit dot. */
async function paint([dots, type]) {
  const canvas = new OffscreenCanvas(dots[0].length, dots.length);
  const pen = canvas.getContext("2d");
  dots.forEach((row, y) =>
    [...row].forEach((dot, x) => {
      pen.fillStyle = dot === "#" ? "black" : "white";
      pen.fillRect(x, y, 1, 1);
    }),
  );
  return new Uint8Array(await (await canvas.convertToBlob({ type, quality: 1 })).arrayBuffer());
}

export const pictureFile = (page, dots, type = "image/png") => page.evaluate(paint, [dots, type]);

/** Drops files and folders, as from a file manager. */
export async function dropPaths(page, files) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", { type, x: 300, y: 20, data });
  }
}

/** Drops new files, which are given by their names. */
export async function drop({ page, folder }, files) {
  const source = join(folder, ".dropped");
  writeFiles(source, files);
  await dropPaths(
    page,
    Object.keys(files).map((name) => join(source, name)),
  );
}

/** @returns The folder of the download. A zip is unpacked there. */
export async function downloaded({ page, folder }, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  const path = join(folder, "downloads", download.suggestedFilename());
  await download.saveAs(path);
  if (path.endsWith(".zip")) execFileSync("unzip", ["-q", path], { cwd: dirname(path) });
  return dirname(path);
}

export async function drawOnBlank(page, x) {
  await press(page, "Clear");
  await clickDot(page, x, 0);
  await idle(page);
}

export const seeTopRow = (page, byte) => see(page, "#bytes", `${byte}, ${"0x00, ".repeat(6)}`);

export async function openTabBeside(page, url = page.url()) {
  const other = await page.context().newPage();
  await other.goto(url);
  await idle(other);
  return other;
}

export const boat = [
  "....#.....",
  "....##....",
  "....###...",
  "....####..",
  "....#.....",
  "#########.",
  ".#######..",
  "..........",
];
