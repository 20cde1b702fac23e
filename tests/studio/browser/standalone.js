// studio.html on its own: opened from disk, with no server and no network.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inflateSync } from "node:zlib";
import { fromDisk, inPlace, pageUrl } from "./hosts.js";
import { art, blankProject, boat, cell, clickDot, drop, dropPaths, giveName } from "./steps.js";
import { hit, openTab, pictureFile, press, see, studioTests } from "./steps.js";
import { buildJson, glyphc, idle, sourcePath } from "./studio.js";

const test = studioTests("studio.html", [fromDisk]);
const testInPlace = studioTests("studio.html", [inPlace]);

/** @returns The folder of the download. A zip is unpacked there. */
async function downloaded({ page, folder }, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  const path = join(folder, "downloads", download.suggestedFilename());
  await download.saveAs(path);
  if (path.endsWith(".zip")) execFileSync("unzip", ["-q", path], { cwd: dirname(path) });
  return dirname(path);
}

async function drawOnBlank(page, x) {
  await press(page, "Clear");
  await clickDot(page, x, 0);
  await idle(page);
}

const seeTopRow = (page, byte) => see(page, "#bytes", `${byte}, ${"0x00, ".repeat(6)}`);

async function openTabBeside(page, url = pageUrl) {
  const other = await page.context().newPage();
  await other.goto(url);
  await idle(other);
  return other;
}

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

  const shown = execFileSync(join(dirname(glyphc), "watch_sketch"), [sketch], { encoding: "utf8" });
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

const whole = {
  "mine/ui.yaml":
    "display: {size: 16x2, rom: my.rom}\nglyphs:\n  dot: {image: art/é 1.pbm}\ncatalogs: [pl.po]\n",
  "mine/art/é 1.pbm": `P1 5 8 ${"1 ".repeat(3)}${"0 ".repeat(37)}`,
  "mine/my.rom": readFileSync(sourcePath("fonts/roms/jp.rom")),
  "mine/pl.po": Buffer.from(
    'msgid ""\nmsgstr "Language: pl\\nContent-Type: text/plain; charset=ISO-8859-2\\n"\n\n' +
      'msgid "Day"\nmsgstr "Dzie\xF1"\n',
    "latin1",
  ),
};

test("a chosen folder opens whole, and is saved as a download", whole, async (studio) => {
  const { page, folder } = studio;
  await page.locator("#open-folder-input").setInputFiles(join(folder, "mine"));
  await seeTopRow(page, "0x1C");
  const copy = await downloaded(studio, "Save");
  await see(page, "#save-state", "Downloaded");
  assert.deepEqual(buildJson(join(copy, "ui.yaml")), buildJson(join(folder, "mine/ui.yaml")));
});

test("a dropped folder opens", whole, async ({ page, folder }) => {
  await dropPaths(page, [join(folder, "mine")]);
  await seeTopRow(page, "0x1C");
  assert.equal(await page.locator("#findings .error").count(), 0);
});

test("files that a project lacks can be dropped after it", whole, async ({ page, folder }) => {
  const [project, ...others] = Object.keys(whole).map((path) => join(folder, path));
  await dropPaths(page, [project]);
  await see(page, "#findings", "my.rom");
  await dropPaths(page, others);
  await seeTopRow(page, "0x1C");
  assert.equal(await page.locator("#findings .error").count(), 0);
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

testInPlace("a full disk refuses the save, and nothing is lost", blankProject, async (studio) => {
  const { page } = studio;
  const session = await page.context().newCDPSession(page);
  const setQuota = (quotaSize) =>
    session.send("Storage.overrideQuotaForOrigin", { origin: "http://localhost", quotaSize });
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

testInPlace("without leave to write, a save is a download", blankProject, async (studio) => {
  const { page } = studio;
  await page.evaluate("void (FileSystemHandle.prototype.requestPermission = async () => 'denied')");
  await clickDot(page, 1, 0);
  const copy = buildJson(join(await downloaded(studio, "Save"), "ui.yaml"));
  assert.deepEqual(art(copy.glyphs.mark.frames[0]), cell(".#..."));
  await see(page, "#save-state", "Downloaded");
  assert.equal(await studio.read(), blankProject);
});
