// The views beside the editor: images, pasted code, the live LCD, the library, the ROM and code.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { art, blankProject, boat, cell, drop, giveName, openTab } from "./steps.js";
import { pictureFile, press, see, studioTests } from "./steps.js";

const test = studioTests("views");

test(
  "a dropped image becomes the same dots, and follows its options",
  blankProject,
  async (studio) => {
    const { page } = studio;
    await drop(studio, { "my boat.png": await pictureFile(page, boat) });
    await press(page, "Add as glyph");
    assert.equal(await page.locator("#name:visible").inputValue(), "my_boat");
    await giveName(page, "boat");
    await openTab(page, "Image");
    await page.locator("[name=slots]").selectOption("1");
    await see(page, "#image-stage", /1 of 8 slots.*wrong dot/);
    await page.locator("[name=slots]").selectOption("");
    await page.locator("[name=ink]").selectOption("light");
    await press(page, "Add as glyph");
    await giveName(page, "negative");
    await studio.save();
    const { glyphs } = await studio.build();
    assert.deepEqual(art(glyphs.boat.frames[0]), boat);
    const negative = boat.map((row) => row.replace(/./g, (dot) => (dot === "#" ? "." : "#")));
    assert.deepEqual(art(glyphs.negative.frames[0]), negative);

    await openTab(page, "Image");
    const notes = { name: "notes.png", mimeType: "image/png", buffer: Buffer.from("no picture") };
    await page.locator("#image-file").setInputFiles(notes);
    await page.locator("#image-findings .error").waitFor();
  },
);

test("pasted arrays are added without replacing a glyph", blankProject, async (studio) => {
  const { page } = studio;
  await openTab(page, "Paste");
  await page
    .locator("#paste")
    .fill("byte mark[8] = {B10001, 0x0A, 0,0,0,0,0,0};\nbyte dot[8] = {16,1,0,0,0,0,0,0};");
  await see(page, "#paste-count", "2 glyphs");
  await press(page, "Add all");
  await studio.save();
  const { glyphs } = await studio.build();
  assert.deepEqual(Object.keys(glyphs).sort(), ["dot", "mark", "mark_2"]);
  assert.deepEqual(art(glyphs.mark_2.frames[0]), cell("#...#", ".#.#."));
});

test("the live LCD follows typing, the ROM and the module", blankProject, async (studio) => {
  const { page } = studio;
  await openTab(page, "Live LCD");
  await page.locator("#live-source").fill("Ж{nonesuch}");
  await see(page, "#live-findings", "nonesuch");
  await page.locator("#live-source").fill("ЖДЩ ☃");
  await see(page, "#live-stage .meter", "3 of 8 slots");
  await see(page, "#live-stage .chips", "☃ → ?");
  await page.getByLabel("Try a ROM").selectOption("ru");
  await see(page, "#live-stage .meter", "0 of 8 slots");
  await page.getByLabel("Try a module").selectOption("CFAH1602B-TMC-JP");
  await page.waitForFunction(() => {
    const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("#live-stage canvas"));
    const [red, green, blue] = canvas.getContext("2d")?.getImageData(0, 0, 1, 1).data ?? [];
    return blue > red && blue > green;
  });
  await see(page, "#save-state", /^Saved/);

  await page.locator("#live-source").fill("Hi");
  await press(page, "Use in project");
  await press(page, "Keep as screen");
  await giveName(page, "home");
  await page.keyboard.press("Control+End");
  await page.keyboard.type(" ");
  await studio.idle();
  await page.keyboard.type("{{\nyou");
  await studio.save();
  const { rows } = (await studio.build()).screens.home.frames[0];
  assert.deepEqual(
    rows.map((/** @type {number[]} */ codes) => String.fromCharCode(...codes).trimEnd()),
    ["Hi {", "you"],
  );
  assert.match(await studio.read(), /CFAH1602B-TMC-JP/);
});

test(
  "the Code view names the line to add for the project's text",
  "screens: {home: Łódź 21°C}",
  async ({ page }) => {
    await openTab(page, "Code");
    await press(page, "Copy the line");
    await see(page, "#notice", "Copied");
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    assert.equal(copied, "#define GLYPHC_ROM_JP\n#include <glyphc_pl.h>\n");
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

test(
  "the library and the ROM are searched, and code is copied",
  blankProject,
  async ({ page }) => {
    await openTab(page, "ROM");
    await page.getByLabel("Search the ROM").fill("°");
    await see(page, "#rom-code", "0xDF");
    await openTab(page, "Library");
    await page.getByLabel("Search the library").fill("battery full");
    await press(page, "battery_full");
    await press(page, "Add to project");
    await see(page, "#glyphs", "battery_full");
    await openTab(page, "Code");
    await page.getByLabel("Format").selectOption("json");
    await press(page, "Copy code");
    await see(page, "#notice", "Copied");
    const copied = JSON.parse(await page.evaluate(() => navigator.clipboard.readText()));
    assert.deepEqual(Object.keys(copied.glyphs).sort(), ["battery_full", "mark"]);
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

// A ring of 16 pixels, which three cells and their two gaps can hold.
const ring = Array.from({ length: 16 }, (_, y) =>
  Array.from({ length: 16 }, (_, x) =>
    Math.abs(Math.hypot(x - 7.5, y - 7.5) - 6.5) < 1.4 ? "#" : ".",
  ).join(""),
);

test("an icon starts at its best size, beside the others", blankProject, async (studio) => {
  const { page } = studio;
  await drop(studio, { "ring.png": await pictureFile(page, ring) });
  const chosen = "#image-sizes [aria-current=true]";
  await see(page, chosen, "3x2");
  const other = page.locator("#image-sizes button").nth(1);
  const size = await other.innerText();
  await other.click();
  await see(page, chosen, size);
  await press(page, "Add as glyph");
  await giveName(page, "ring");
  await studio.save();
  const { rows } = (await studio.build()).glyphs.ring.frames[0];
  assert.equal(`${rows[0].length}x${rows.length}`, size);
});

test(
  "a colour picture shows its other readings, and keeps the one that is chosen",
  blankProject,
  async (studio) => {
    const { page } = studio;
    const badge = await readFile(new URL("../../reported/badge.png", import.meta.url));
    await drop(studio, { "badge.png": badge });
    const chosen = "#image-inks [aria-current=true]";
    await see(page, chosen, "parts");
    await page.locator("#image-inks button", { hasText: "mark" }).click();
    await see(page, chosen, "mark");
    await press(page, "Add as glyph");
    await giveName(page, "badge");
    await studio.save();
    assert.match(await studio.read(), /ink: mark/);
  },
);

test(
  "a screen is shown in all languages or in one, with the values that are given",
  {
    "ui.yaml": 'display: 16x2\ncatalogs: [texts.csv]\nscreens:\n  home: "{@OFF}\\n{name:8}"\n',
    "texts.csv": "id,en,pl,de\nOFF,Turn off,Wyłącz,Ausschalten\n",
  },
  async ({ page }) => {
    await openTab(page, "Languages");
    const card = (index) => `#languages-cards .card:nth-child(${index})`;
    await see(page, `${card(1)} .meter`, "0 of 8 slots");
    await see(page, `${card(2)} .meter`, "2 of 8 slots");
    await see(page, `${card(3)} h2`, "de");
    await page.locator("#languages-code").selectOption("pl");
    await page.locator(card(2)).waitFor({ state: "detached" });
    await page.getByLabel("Sample values").fill("name=Щ");
    await see(page, "#languages-findings", "the firmware has no shape for this");
    await page.getByLabel("Sample values").fill("name=ął");
    await page.locator("#languages-findings .warning").waitFor({ state: "detached" });
  },
);
