// Findings, names and searches that a user can act on.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { inPlace } from "./hosts.js";
import { drop, giveName, openTab, press, see, studioTests } from "./steps.js";
import { glyphc } from "./studio.js";

const test = studioTests("findings");
const pageTest = studioTests("findings of dropped files", [inPlace]);

test(
  "names are refused if no screen can use them, and Undo follows a rename",
  "glyphs: {one: [1], two: [2]}\nlibrary: [bell]\n",
  async ({ page }) => {
    await press(page, "bell");
    await page.locator("#rename").waitFor({ state: "hidden" });
    await press(page, "two");
    await press(page, "Rename");
    for (const name of ["a:b", "a}", "@a", "0x41"]) {
      await page.locator("#name").fill(name);
      await page.keyboard.press("Enter");
      await see(page, "#name-problem", `{${name}}`);
    }
    await giveName(page, "pair");
    for (const [keys, name] of [
      ["Control+z", "two"],
      ["Control+y", "pair"],
    ]) {
      await page.keyboard.press(keys);
      await see(page, "#item-name", name);
    }
  },
);

test(
  "the sketch shows the screen that was chosen last",
  "glyphs: {one: [1]}\nscreens: {home: Hello, menu: Menu}\n",
  async ({ page }) => {
    await press(page, "menu");
    await press(page, "one");
    await openTab(page, "Code");
    assert.equal(await page.getByLabel("Screen to show").inputValue(), "menu");
    const download = page.waitForEvent("download");
    await press(page, "Download sketch");
    const sketch = execFileSync("unzip", ["-p", await (await download).path(), "*.ino"]);
    assert.match(String(sketch), /print\(ui::screens::menu\)/);
  },
);

test(
  "a finding names its catalog, and a sample keeps its semicolon",
  {
    "ui.yaml": 'catalogs: [po/pl.po]\nscreens: {home: "{time:4}"}\n',
    "po/pl.po": '#. c=4\nmsgid "Open"\nmsgstr "Otwieraj"\n',
  },
  async ({ page }) => {
    await see(page, "#findings .hint", /^po\/pl\.po, line 3$/);
    await openTab(page, "Languages");
    await see(page, "#languages-findings .error", "po/pl.po, line 3");
    await page.getByLabel("Sample values").fill("time=12;30; 1=2;");
    await see(page, "#languages-findings .warning", "'12;30'");
  },
);

pageTest(
  "the ROM view takes a dropped table, and is searched by name and by number",
  "display: {rom: my.rom}\n",
  async (studio) => {
    const { page } = studio;
    const find = async (query, selector, text) => {
      await page.getByLabel("Search the ROM").fill("A");
      await see(page, "#rom-code", "0x41");
      await page.getByLabel("Search the ROM").fill(query);
      await see(page, selector, text);
    };
    await openTab(page, "ROM");
    await find("degree sign", "#rom-code", "0xDF");
    const table = join(studio.folder, "my.rom");
    execFileSync(glyphc, ["rom", "et", "-o", table]);
    await drop(studio, { "my.rom": await studio.read("my.rom") });
    await see(page, "#rom-code", "0xB2");
    for (const query of ["223", "\\337", '"\\xDF"', "0b11011111", "df"]) {
      await find(query, "#rom-code", "0xDF");
    }
    await page.locator("#rom-choice").selectOption("a02");
    await find("Degrees symbol", "#rom-code", "0xB0");
    await page.locator("#rom-choice").selectOption("ws0010-ru");
    await find("degree sign", "#rom-description", "°");
  },
);
