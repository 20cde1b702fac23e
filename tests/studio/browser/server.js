// What only `glyphc studio` meets: a server that is slow, stopped or replaced.
import assert from "node:assert/strict";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { served } from "./hosts.js";
import { art, blankProject, cell, clickDot, hit, press, see, studioTests } from "./steps.js";
import { writeFiles } from "./studio.js";

const test = studioTests("the server", [served]);
const theirs = `${blankProject}  theirs: [1, 2, 3, 4, 5, 6, 7, 8]\n`;

test("a missing file starts a project, and is made on saving", null, async (studio) => {
  await see(studio.page, "#save-state", "New file");
  await assert.rejects(studio.read(), /ENOENT/);
  await studio.save();
  await see(studio.page, "#save-state", /^Saved/);
  assert.ok((await studio.build()).screens);
});

test("a save that meets a change overwrites it only when told", blankProject, async (studio) => {
  const { page } = studio;
  await page.route("**/api/project", () => {}); // so that only the save can find out
  await clickDot(page, 1, 0);
  await studio.write(theirs);
  await studio.save();
  assert.equal(await studio.read(), theirs);
  await press(page, "Overwrite it with mine");
  await see(page, "#save-state", /^Saved/);
  assert.deepEqual(Object.keys((await studio.build()).glyphs), ["mark"]);
  assert.deepEqual(art((await studio.build()).glyphs.mark.frames[0]), cell(".#..."));
});

test("leaving with unsaved edits asks first", blankProject, async ({ page }) => {
  await clickDot(page, 1, 0);
  const asked = page.waitForEvent("dialog");
  await page.evaluate(() => void setTimeout(() => location.reload()));
  assert.equal((await asked).type(), "beforeunload");
  await (await asked).dismiss();
  await see(page, "#bytes", "0x08");
});

test("no stroke or undo is lost while the server is held up", blankProject, async (studio) => {
  const { page } = studio;
  let release = () => {};
  const held = new Promise((resolve) => (release = () => resolve(null)));
  await page.route("**/api/{edit,compile}", (route) => held.then(() => route.continue()));
  await clickDot(page, 0, 0);
  await clickDot(page, 1, 1);
  await see(page, "#bytes", "0x10, 0x08, 0x00");
  await hit(page, "Control+z");
  await clickDot(page, 4, 2);
  await clickDot(page, 3, 3);
  await hit(page, "Control+z Control+Shift+z Control+s");
  release();
  await see(page, "#save-state", /^Saved/);
  const expected = cell("#....", ".....", "....#", "...#.");
  assert.deepEqual(art((await studio.build()).glyphs.mark.frames[0]), expected);
});

const withScreen = `${blankProject}screens:\n  home: Hi\n`;

test("typing and strokes outlast a stopped server", withScreen, async (studio) => {
  const { page } = studio;
  await studio.stop();
  await clickDot(page, 1, 0);
  await press(page, "home");
  await see(page, "#trouble", "does not answer");
  await see(page, "#save-state", "Unsaved");
  await studio.serve();
  await studio.idle();

  await studio.stop();
  await page.locator("#screen-source").fill("Typed meanwhile");
  await see(page, "#trouble", "does not answer");
  await studio.serve();
  await studio.save();
  await see(page, "#save-state", /^Saved/);
  assert.match(await studio.read(), /Typed meanwhile/);
  assert.deepEqual(art((await studio.build()).glyphs.mark.frames[0]), cell(".#..."));
});

const twoScreens = "screens:\n  home: Hi\n  away: Bye\n";

test("a screen shows what was typed while the server is stopped", twoScreens, async (studio) => {
  const { page } = studio;
  await studio.stop();
  await page.locator("#screen-source").fill("One");
  await press(page, "away");
  await page.locator("#screen-source").fill("Two");
  await press(page, "home");
  await page.locator("#screen-source").press("End");
  await page.keyboard.type("!");
  await studio.serve();
  await studio.save();
  assert.match(await studio.read(), /home:\W+One!\s+away:\W+Two\n/);
});

test("a tab never saves into another project on its port", blankProject, async (studio) => {
  const { page, folder } = studio;
  await clickDot(page, 1, 0);
  await studio.idle();
  await studio.stop();
  writeFiles(folder, { "other/ui.yaml": blankProject });
  await studio.serve(join(folder, "other/ui.yaml"));
  await studio.save();
  await see(page, "#notice", "another project");
  await see(page, "#save-state", "Unsaved");
  assert.equal(await studio.read("other/ui.yaml"), blankProject);

  await studio.stop();
  await studio.serve();
  await studio.save();
  assert.deepEqual(art((await studio.build()).glyphs.mark.frames[0]), cell(".#..."));
});

test("a refused save is reported, and can be repeated", null, async (studio) => {
  const { page, folder } = studio;
  rmSync(folder, { recursive: true });
  writeFileSync(folder, "A file is in the way.");
  await studio.save();
  await see(page, "#notice", /cannot/i);
  await see(page, "#save-state", "New file");
  rmSync(folder);
  mkdirSync(folder);
  await studio.save();
  await see(page, "#save-state", /^Saved/);
  assert.ok((await studio.build()).screens);
});
