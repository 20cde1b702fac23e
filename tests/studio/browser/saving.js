// The file on disk: changes made behind the page's back, and names that look like code.
import assert from "node:assert/strict";
import { everywhere } from "./hosts.js";
import { blankProject, clickDot, giveName, hit, openTab, press } from "./steps.js";
import { see, studioTests } from "./steps.js";

const test = studioTests("saving", everywhere);
const theirs = `${blankProject}  theirs: [1, 2, 3, 4, 5, 6, 7, 8]\n`;

test("a change on disk is picked up when nothing is unsaved", blankProject, async (studio) => {
  await studio.write(theirs);
  await see(studio.page, "#glyphs", "theirs");
  await see(studio.page, "#save-state", /^Saved/);
});

test("a conflicting change is flagged, and can be loaded", blankProject, async (studio) => {
  const { page } = studio;
  await clickDot(page, 1, 0);
  await studio.write(theirs);
  await page.locator("#conflict").waitFor();
  await studio.save();
  assert.equal(await studio.read(), theirs);
  await press(page, "Load the disk's version");
  await see(page, "#glyphs", "theirs");
  await see(page, "#bytes", "0x00, ".repeat(7));
  await press(page, "Undo");
  await see(page, "#bytes", "0x08");
});

test("markup in a name stays text, in the page and the file", blankProject, async (studio) => {
  const { page } = studio;
  const name = `<img id=planted src=x onerror="document.title='x'"> #&*`;
  await press(page, "Rename");
  await giveName(page, name);
  assert.equal(await page.locator("#item-name").textContent(), name);
  assert.equal(await page.locator("#glyphs .label").textContent(), name);
  await studio.save();
  assert.deepEqual(Object.keys((await studio.build()).glyphs), [name]);
  await openTab(page, "Code");
  await see(page, "#code", "namespace");
  await openTab(page, "YAML");
  await page.locator("#yaml").fill("<b id=planted>: 1\n");
  await see(page, "#findings", "<b id=planted>");
  assert.equal(await page.locator("#planted").count(), 0);
});

test("items are duplicated and removed, and no name is used twice", theirs, async (studio) => {
  const { page } = studio;
  await press(page, "theirs");
  await press(page, "Duplicate");
  await see(page, "#item-name", "theirs_2");
  await press(page, "New glyph");
  await page.locator("#name").fill("theirs");
  await press(page, "OK");
  await see(page, "#name-problem", "already in use");
  await press(page, "Cancel");
  await press(page, "mark");
  await press(page, "Remove");
  await studio.save();
  const { glyphs } = await studio.build();
  assert.deepEqual(Object.keys(glyphs), ["theirs", "theirs_2"]);
  assert.deepEqual(glyphs.theirs_2.frames[0].cgram, [[1, 2, 3, 4, 5, 6, 7, 8]]);
});

const windowsProject = blankProject.replaceAll("\n", "\r\n");

test("typed YAML shows its errors and keeps its line ends", windowsProject, async (studio) => {
  const { page } = studio;
  await openTab(page, "YAML");
  await page.locator("#yaml").press("Control+End");
  await page.keyboard.type("  new: [1, 2");
  await page.locator("#findings .error").first().waitFor();
  await page.keyboard.type(", 3]\n");
  await studio.save();
  assert.equal(await studio.read(), `${windowsProject}  new: [1, 2, 3]\r\n`);
  await see(page, "#glyphs", "new");
});

const blinking = "animations:\n  blink: {frames: [[1], [2]], ms: 100}\n";

test(
  "a frame time counts as it is typed, and a bad one blocks nothing",
  blinking,
  async (studio) => {
    const { page } = studio;
    await page.locator("#frame-ms").fill("700");
    await page.locator("#frame-ms").fill("");
    await studio.save();
    await see(page, "#notice", /frame's time.*stays 700/);
    await see(page, "#save-state", /^Saved/);
    assert.equal((await studio.build()).animations.blink.frames[0].ms, 700);
  },
);

test("undoing one's own edit does not hide a change on disk", blankProject, async (studio) => {
  const { page } = studio;
  await clickDot(page, 1, 0);
  await studio.write(theirs);
  await page.locator("#conflict").waitFor();
  await hit(page, "Control+z");
  await see(page, "#bytes", "0x00, ".repeat(7));
  await see(page, "#save-state", "Changed on disk");
});

test("undoing a change from disk is flagged before it is saved", blankProject, async (studio) => {
  const { page } = studio;
  await studio.write(theirs);
  await see(page, "#glyphs", "theirs");
  await hit(page, "Control+z");
  await page.locator("#conflict").waitFor();
  await studio.save();
  assert.equal(await studio.read(), theirs);
  await press(page, "Overwrite it with mine");
  await see(page, "#save-state", /^Saved/);
  assert.equal(await studio.read(), blankProject);
});

// Firefox's driver sends a double click as two single ones.
studioTests("clicks")("a double click acts once", theirs, async (studio) => {
  const { page } = studio;
  await page.locator("#remove").dblclick({ delay: 100 });
  await openTab(page, "Paste");
  await page.locator("#paste").fill("byte a[8] = {1,0,0,0,0,0,0,0}, b[8] = {2,0,0,0,0,0,0,0};");
  await page.locator("#paste-add-all").dblclick({ delay: 100 });
  await studio.save();
  assert.deepEqual(Object.keys((await studio.build()).glyphs).sort(), ["a", "b", "theirs"]);
});
