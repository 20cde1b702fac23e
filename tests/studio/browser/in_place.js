// studio.html saving into a folder: leave to write, other tabs, and the files beside the project.
import assert from "node:assert/strict";
import { join } from "node:path";
import { inPlace } from "./hosts.js";
import { art, blankProject, boat, cell, clickDot, downloaded, drop, giveName } from "./steps.js";
import { hit, openTabBeside, pictureFile, press, see, seeTopRow, studioTests } from "./steps.js";
import { buildJson, idle } from "./studio.js";

const test = studioTests("saving in place", [inPlace]);
const theirs = `${blankProject}  theirs: [1, 2, 3, 4, 5, 6, 7, 8]\n`;

test("a full disk refuses the save, and nothing is lost", blankProject, async (studio) => {
  const { page } = studio;
  const session = await page.context().newCDPSession(page);
  const setQuota = (quotaSize) =>
    session.send("Storage.overrideQuotaForOrigin", {
      origin: new URL(page.url()).origin,
      quotaSize,
    });
  await setQuota(1);
  await clickDot(page, 1, 0);
  await hit(page, "Control+s");
  await see(page, "#notice", "Cannot save");
  await see(page, "#save-state", "Unsaved");
  assert.equal(await studio.read(), blankProject);
  await setQuota(1e9);
  await studio.save();
  assert.deepEqual(art((await studio.build()).glyphs.mark.frames[0]), cell(".#..."));
});

test("without leave to write, a save is a download", blankProject, async (studio) => {
  const { page } = studio;
  await page.evaluate("picker.refuses = true");
  await clickDot(page, 1, 0);
  const copy = buildJson(join(await downloaded(studio, "Save"), "ui.yaml"));
  assert.deepEqual(art(copy.glyphs.mark.frames[0]), cell(".#..."));
  await see(page, "#save-state", "Downloaded");
  assert.equal(await studio.read(), blankProject);
});

test(
  "a change that was made while the page might not look is kept",
  blankProject,
  async (studio) => {
    const { page } = studio;
    await clickDot(page, 1, 0);
    await idle(page);
    await page.reload();
    await seeTopRow(page, "0x08");
    await studio.write(theirs);
    await studio.save();
    await page.locator("#conflict").waitFor();
    assert.equal(await studio.read(), theirs);
  },
);

test(
  "a second tab can save after the first has written a picture",
  blankProject,
  async (studio) => {
    const { page } = studio;
    await drop(studio, { "boat.png": await pictureFile(page, boat) });
    await press(page, "Add as glyph");
    await giveName(page, "boat");
    await idle(page);
    const other = await openTabBeside(page);
    await studio.save();
    await press(other, "mark");
    await press(other, "Save");
    await see(other, "#save-state", /^Saved/);
    await clickDot(other, 1, 0);
    await press(other, "Save");
    await see(other, "#save-state", /^Saved/);
    const { glyphs } = await studio.build();
    assert.deepEqual(
      [art(glyphs.mark.frames[0]), art(glyphs.boat.frames[0])],
      [cell(".#..."), boat],
    );
  },
);

const catalog = (text) => `{"day": "${text}"}`;
const translated = { "ui.yaml": "catalogs: {pl: po/pl.json}\n", "po/pl.json": catalog("Dzień") };

test(
  "a dropped catalog replaces its own, and asks if that has changed",
  translated,
  async (studio) => {
    const { page } = studio;
    await drop(studio, { "pl.json": catalog("Doba") });
    await see(page, "#save-state", "Unsaved");
    await studio.save();
    assert.equal(await studio.read("po/pl.json"), catalog("Doba"));

    await drop(studio, { "pl.json": catalog("Mine") });
    await see(page, "#save-state", "Unsaved");
    await studio.put({ "po/pl.json": catalog("Theirs") });
    page.once("dialog", (question) => question.dismiss());
    await studio.save();
    await see(page, "#notice", "po/pl.json has changed");
    assert.equal(await studio.read("po/pl.json"), catalog("Theirs"));
    page.once("dialog", (question) => question.accept());
    await studio.save();
    assert.equal(await studio.read("po/pl.json"), catalog("Mine"));
  },
);

test("opening a folder again offers its unsaved edits", blankProject, async (studio) => {
  const { page } = studio;
  await clickDot(page, 1, 0);
  await press(page, "Open");
  await press(page, "Start from the sample");
  await see(page, "#notice", "unsaved edits to ui.yaml are kept");
  await press(page, "Open");
  await see(page, "#open-list li", /ui.yaml from the folder lamp, unsaved.*mark/);
  await press(page, "Choose a folder");
  await page.getByRole("button", { name: "Go on with my edits" }).click();
  await seeTopRow(page, "0x08");
  await studio.save();
  assert.deepEqual(art((await studio.build()).glyphs.mark.frames[0]), cell(".#..."));
});
