// What was chosen in a view is what the project keeps.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { fromDisk } from "./hosts.js";
import { art, blankProject, boat, cell, drop, giveName, openTab } from "./steps.js";
import { pictureFile, press, see, studioTests } from "./steps.js";
import { sourcePath } from "./studio.js";

const test = studioTests("chosen");
const testAlone = studioTests("chosen", [fromDisk]);

async function add(studio, button, name) {
  await press(studio.page, button);
  await giveName(studio.page, name);
  await studio.save();
}

async function pick(studio, list, value) {
  await studio.page.locator(list).selectOption(value);
  await studio.idle();
}

const seeValue = (page, list, value) =>
  page.waitForFunction(
    ([list, value]) => document.querySelector(list).value === value,
    [list, value],
  );

const cross = Array.from({ length: 16 }, (_, y) =>
  Array.from({ length: 16 }, (_, x) => (x === y || x + y === 15 ? "#" : ".")).join(""),
);

const valuesOf = (page, list) =>
  page.locator(`${list} option`).evaluateAll((all) => all.map(({ value }) => value));

test(
  "the size shown is stored, and candidates follow the options",
  blankProject,
  async (studio) => {
    const { page } = studio;
    await drop(studio, { "cross.png": await pictureFile(page, cross) });
    const first = page.locator("#image-sizes button").first();
    const size = await first.innerText();
    await first.click();
    await page.locator("[name=slots]").selectOption("1");
    await page.waitForFunction(() =>
      [...document.querySelectorAll("#image-sizes button")].every(({ title }) =>
        /, [01] slot/.test(title),
      ),
    );
    await see(page, "#image-columns-value", size.split("x")[0]);
    await add(studio, "Add as glyph", "cross");
    await drop(studio, { "boat.png": await pictureFile(page, boat) });
    await see(page, "#image-name", "boat.png");
    await add(studio, "Add as glyph", "boat");
    assert.deepEqual((await studio.read()).match(/cells: \w+/g), [`cells: ${size}`, "cells: 2x1"]);
  },
);

/** Two frames of 5x8 pixels, with a dot at the top left and then at the top right. */
function webp(plays) {
  const bytes = Buffer.from(
    "UklGRpIAAABXRUJQVlA4WAoAAAASAAAABAAABwAAQU5JTQYAAAD/////AABBTk1GMgAAAAAAAAAAAAQAAAcAAGQAAAJW" +
      "UDhMGgAAAC8EwAEADzD/8z//8x94EAgkJu3vOURE/0MHQU5NRiwAAAAAAAAAAAAEAAAAAABkAAAAVlA4TBQAAAAvBAAA" +
      "EBcw//M///MfgIcViOh/BA==",
    "base64",
  );
  bytes.writeUInt16LE(plays, 42);
  return bytes;
}

test("a WebP and pasted JSON play as often as they did", blankProject, async (studio) => {
  const { page } = studio;
  for (const [name, plays] of Object.entries({ "once.webp": 1, four: 4 })) {
    await drop(studio, { [name]: webp(plays) });
    await see(page, "#image-name", name);
    await add(studio, "Add as animation", name.slice(0, 4));
  }
  const json = JSON.stringify(await studio.build());
  await openTab(page, "Paste");
  await page.locator("#paste").fill(json);
  await see(page, "#paste-count", "2 animations");
  await press(page, "Add all");
  await studio.save();
  const { once, four, once_2, four_2 } = (await studio.build()).animations;
  assert.deepEqual([once.plays, four.plays, once_2.plays, four_2.plays], [1, 4, 1, 4]);
  assert.deepEqual(once.frames.map(art), [cell("#...."), cell("....#")]);
});

testAlone("an SVG has the proportions of its outermost element", null, async (studio) => {
  const square =
    '<symbol id="s" viewBox="0 0 9 9"><path d="M0 0h9v9H0z"/></symbol><use href="#s"/>';
  const drawings = [
    ["", 'width="80" height="20"', "640x160"],
    ["", 'width="2in" height="1in" viewBox="0 0 9 9"', "640x320"],
    [
      `<!-- <svg viewBox="0 0 1 1"> ${" ".repeat(9000)}-->`,
      'width="100%" viewBox="0,0,8,32"',
      "160x640",
    ],
    ["", "", "640x320"],
  ];
  for (const [index, [before, size, expected]] of drawings.entries()) {
    const name = `${index}.svg`;
    await drop(studio, {
      [name]: `${before}<svg xmlns="http://www.w3.org/2000/svg" ${size}>${square}</svg>`,
    });
    await see(studio.page, "#image-name", name);
    const shown = await studio.page.locator("#image-source").evaluate(async (image) => {
      await image.decode();
      return `${image.naturalWidth}x${image.naturalHeight}`;
    });
    assert.equal(shown, expected);
  }
});

test("a ROM stays with its kind of module", "display: {size: 16x2, rom: ru}\n", async (studio) => {
  const { page } = studio;
  assert.deepEqual(await valuesOf(page, "#project-rom"), ["jp", "a02", "et", "he", "ru", "any"]);
  await pick(studio, "#project-module", "NHD-0216CW");
  assert.deepEqual(await valuesOf(page, "#project-rom"), ["us2066-a", "us2066-b", "us2066-c"]);
  await pick(studio, "#project-rom", "us2066-b");
  const steps = {
    "NHD-0420CW": "us2066-b",
    "16x2": "ru",
    "generic-40x4": "ru",
    "CFAH1604B-TMI-ET": "et",
    "20x4": "ru",
  };
  for (const [module, rom] of Object.entries(steps)) {
    await pick(studio, "#project-module", module);
    assert.equal(await page.locator("#project-rom").inputValue(), rom, module);
  }
  await studio.save();
  assert.equal(await studio.read(), "display: {size: 20x4, rom: ru}\n");
});

test("a trial of a module ends", "display: NHD-0216CW\n", async (studio) => {
  const { page } = studio;
  await openTab(page, "Live LCD");
  const ends = [
    ["NHD-0216CW", () => press(page, "Back to the project's")],
    ["NHD-0216CW", () => pick(studio, "#live-module", "NHD-0216CW")],
    ["DOGM162", () => pick(studio, "#project-module", "DOGM162")],
  ];
  for (const [module, end] of ends) {
    await seeValue(page, "#live-rom", "us2066-a");
    await pick(studio, "#live-module", "16x2");
    await seeValue(page, "#live-rom", "jp");
    await end();
    await page.locator("#live-use[aria-disabled=true]").waitFor();
    assert.equal(await page.locator("#live-module").inputValue(), module);
  }
});

testAlone("another project starts with nothing from the last", null, async (studio) => {
  const { page } = studio;
  await drop(studio, { "boat.png": await pictureFile(page, boat) });
  await see(page, "#image-name", "boat.png");
  await openTab(page, "Paste");
  await page.locator("#paste").fill("0 10 31 31 14 4 0 0");
  await openTab(page, "Live LCD");
  await pick(studio, "#live-module", "WEH001602");
  await seeValue(page, "#live-rom", "ws0010-jp");
  await press(page, "Open");
  await press(page, "Start from the sample");
  await page.locator("#view-edit").waitFor();
  await openTab(page, "Live LCD");
  await seeValue(page, "#live-module", "16x2");
  await openTab(page, "Image");
  await page.locator("#image-add").waitFor({ state: "hidden" });
  assert.equal(await page.locator("#paste").inputValue(), "");
});

test("Paste takes files, and has a control for what it advises", blankProject, async (studio) => {
  const { page } = studio;
  await openTab(page, "Paste");
  const sketch =
    "byte ledPins[8] = {2, 3, 4, 5, 6, 7, 8, 9};\nbyte \xE6[8] = {TOP, 0x01, 0, 0, 0, 0, 0, 0};";
  await drop(studio, { "a.ino": Buffer.from(sketch, "latin1"), "b.h": "#define TOP 0x11\n" });
  await page.getByLabel("Code page").selectOption("windows-1251");
  await see(page, "#pasted", "ж");
  await see(page, "#paste-findings", "ledPins");
  assert.doesNotMatch(await page.locator("#paste-findings").innerText(), /--|glyphc i/);
  await press(page, "Take ledPins");
  await see(page, "#paste-count", "2 glyphs");
  await press(page, "Add all");
  await studio.save();
  const { glyphs } = await studio.build();
  assert.deepEqual(art(glyphs["ж"].frames[0]), cell("#...#", "....#"));
  assert.equal(art(glyphs.ledPins.frames[0])[7], ".#..#");

  await page.getByLabel("Also take").fill("");
  for (const [code, advice] of [
    ["byte font5x8[] = {0xFF, 0xA0, 0xA0, 0xC0, 0x01};", "font5x8"],
    ["nothing", "no glyphs"],
  ]) {
    await page.locator("#paste").fill(code);
    await see(page, "#paste-findings .error", advice);
    assert.doesNotMatch(await page.locator("#paste-findings").innerText(), /--|glyphc i/);
  }
});

testAlone("the buttons that add are in view on a laptop", null, async (studio) => {
  const { page } = studio;
  async function isInView(id) {
    const [box, room] = await Promise.all(
      [id, "#views"].map((each) => page.locator(each).boundingBox()),
    );
    assert.ok(box.y + box.height <= room.y + room.height, id);
  }
  await drop(studio, { "badge.png": readFileSync(sourcePath("tests/reported/badge.png")) });
  await page.locator("#image-inks").waitFor();
  await isInView("#image-add");
  await openTab(page, "Paste");
  const pins = Array.from({ length: 30 }, (_, n) => `byte ledPins${n}[8] = {2,3,4,5,6,7,8,9};\n`);
  await page.locator("#paste").fill(`${pins.join("")}byte dot[8] = {0x10,0,0,0,0,0,0,0};`);
  await see(page, "#paste-count", "1 glyph");
  await isInView("#paste-add");
});

testAlone(
  "on a phone the save state can be read, and all of a wide glyph can be drawn on",
  null,
  async (studio) => {
    const { page } = studio;
    await pick(studio, "#columns", "16");
    await see(page, "#save-state", "Unsaved");
    const [state, undo] = await Promise.all(
      ["#save-state", "#undo"].map((id) => page.locator(id).boundingBox()),
    );
    assert.ok(
      state.x + state.width <= undo.x ||
        state.y + state.height <= undo.y ||
        undo.y + undo.height <= state.y,
    );
    const slider = page.getByLabel("Scroll");
    await slider.fill(await slider.getAttribute("max"));
    await page.locator("#grid-stage").scrollIntoViewIfNeeded();
    const grid = await page.locator("#grid").boundingBox();
    await page.touchscreen.tap(grid.x + grid.width - 16, grid.y + 18);
    await see(page, "#bytes dd:last-child", /^0x01, 0x00/);
  },
  { viewport: { width: 390, height: 844 }, hasTouch: true },
);
