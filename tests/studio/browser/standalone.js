// studio.html on its own: opened from disk, with no server and no network.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import { inflateSync } from "node:zlib";
import { fromDisk } from "./hosts.js";
import { art, boat, cell, clickDot, downloaded, drawOnBlank, drop, dropPaths } from "./steps.js";
import { giveName, openTab, openTabBeside, pictureFile, press, see } from "./steps.js";
import { seeTopRow, studioTests } from "./steps.js";
import { buildJson, glyphc } from "./studio.js";

const test = studioTests("studio.html", [fromDisk]);

test("what is drawn and dropped is what the downloaded sketch shows", null, async (studio) => {
  const { page } = studio;
  await press(page, "New glyph");
  await giveName(page, "mine");
  await clickDot(page, 0, 0);
  await clickDot(page, 3, 1);
  await drop(studio, { "boat.png": await pictureFile(page, boat) });
  await press(page, "Add as glyph");
  await giveName(page, "boat");
  await press(page, "home");
  await page.locator("#screen-source").fill("{mine}{boat}");
  await openTab(page, "Code");
  await page.locator("#wiring").selectOption("parallel");
  const sketch = join(await downloaded(studio, "Download sketch"), "ui_sketch");

  const shown = execFileSync(join(dirname(glyphc), "simulate"), [sketch, "--ms", "300", "--art"], {
    encoding: "utf8",
  });
  const expected = cell("#....", "...#.").map((row, y) => (row + boat[y]).padEnd(80, "."));
  assert.deepEqual(shown.replaceAll(" ", "").trim().split(/\n+/), [
    ...expected,
    ...Array(8).fill(".".repeat(80)),
  ]);
  assert.deepEqual(art(buildJson(join(sketch, "ui.yaml")).glyphs.boat.frames[0]), boat);
});

test("work outlasts a reload and a crash", null, async ({ page }) => {
  await drawOnBlank(page, 1);
  await page.reload();
  await seeTopRow(page, "0x08");
  await see(page, "#save-state", "Unsaved");
  await drawOnBlank(page, 2);
  // A transaction waits for the writes that came before it.
  await press(page, "Open");
  await page.locator("#open-dialog").waitFor();
  const session = await page.context().newCDPSession(page);
  await Promise.all([page.waitForEvent("crash"), void session.send("Page.crash").catch(() => {})]);
  await seeTopRow(await openTabBeside(page), "0x04");
});

test("two tabs each keep their own work", null, async ({ page }) => {
  await drawOnBlank(page, 0);
  const other = await openTabBeside(page);
  await seeTopRow(other, "0x10");
  await drawOnBlank(other, 1);
  await drawOnBlank(page, 2);
  await Promise.all([page.reload(), other.reload()]);
  await seeTopRow(other, "0x08");
  await seeTopRow(page, "0x04");
  await press(page, "Open");
  await see(page, "#open-list li", "unsaved");
});

test(
  "a link carries a project, and one that is cut short says so",
  null,
  async ({ page }) => {
    await drawOnBlank(page, 3);
    await press(page, "Link");
    await see(page, "#notice", "Copied");
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await drawOnBlank(page, 0);
    await seeTopRow(await openTabBeside(page, link), "0x02");
    await see(await openTabBeside(page, link.slice(0, -20)), "#notice", "cut short");
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

test(
  "a link from a folder holds only what the project uses",
  {
    "mine/ui.yaml": "glyphs: {mark: art/mark.pbm}\nsources: main.ino\n",
    "mine/art/mark.pbm": `P1 5 8 0 0 0 1 0 ${"0 ".repeat(35)}`,
    "mine/main.ino": 'auto key = "hunter2 ż";',
    "mine/secrets.h": "hunter2",
  },
  async ({ page, folder }) => {
    await dropPaths(page, [join(folder, "mine")]);
    await seeTopRow(page, "0x02");
    await press(page, "Link");
    await see(page, "#notice", "ui.yaml, art/mark.pbm.");
    const link = await page.evaluate(() => navigator.clipboard.readText());
    const { text, files } = JSON.parse(inflateSync(Buffer.from(link.split("=")[1], "base64url")));
    assert.equal(files.length, 1);
    assert.match(text, /ż/);
    assert.doesNotMatch(text, /hunter2/);
    await seeTopRow(await openTabBeside(page, link), "0x02");
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);
