// How projects get into studio.html: folders, loose files, drafts and links, also over plain HTTP.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fromDisk, inFirefox, plainHttp } from "./hosts.js";
import { downloaded, drawOnBlank, dropPaths, hit, openTab, openTabBeside, press } from "./steps.js";
import { see, seeTopRow, studioTests } from "./steps.js";
import { buildJson, sourcePath } from "./studio.js";

const test = studioTests("opening", [fromDisk]);
const testBoth = studioTests("opening", [fromDisk, inFirefox(fromDisk)]);
const testInsecure = studioTests("opening", [plainHttp]);

/** What the first release of the studio stored. */
function stored(name) {
  const cwd = sourcePath("tests/compat/v3/studio");
  execFileSync("sha256sum", ["--check", "--quiet", "SHA256SUMS"], { cwd });
  return readFileSync(join(cwd, name), "utf8").trim();
}

const noErrors = async (page) => assert.equal(await page.locator("#findings .error").count(), 0);

const whole = {
  "mine/ui.yaml":
    "display: {size: 16x2, rom: build_1.rom}\nglyphs:\n  dot: {image: build_art/é 1.pbm}\ncatalogs: [po/pl.po]\n",
  "mine/build_art/é 1.pbm": `P1 5 8 ${"1 ".repeat(3)}${"0 ".repeat(37)}`,
  "mine/build_1.rom": readFileSync(sourcePath("fonts/roms/jp.rom")),
  "mine/po/pl.po": Buffer.from(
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
  await noErrors(page);
});

test("files that a project lacks can be dropped after it", whole, async ({ page, folder }) => {
  const [project, ...others] = Object.keys(whole).map((path) => join(folder, path));
  await dropPaths(page, [project]);
  await see(page, "#findings", "build_1.rom");
  await dropPaths(page, others);
  await seeTopRow(page, "0x1C");
  await noErrors(page);
});

testBoth("chosen files go where the project looks for them", whole, async ({ page, folder }) => {
  await page
    .locator("#open-files-input")
    .setInputFiles(Object.keys(whole).map((path) => join(folder, path)));
  await seeTopRow(page, "0x1C");
  await noErrors(page);
});

const twins = {
  "ui.yaml": "catalogs: {pl: pl/ui.json, de: de/ui.json}\n",
  "pl/ui.json": '{"day": "Dzień"}',
};

test("a file that could be either of two is not guessed at", twins, async ({ page, folder }) => {
  await dropPaths(
    page,
    Object.keys(twins).map((path) => join(folder, path)),
  );
  await see(page, "#notice", "ui.json could be de/ui.json or pl/ui.json");
});

const legacy = { "ui.yaml": Buffer.from("screens: {home: caf\xE9}\n", "latin1") };

test(
  "a project that cannot be read leaves the open one alone",
  legacy,
  async ({ page, folder }) => {
    await drawOnBlank(page, 1);
    await dropPaths(page, [join(folder, "ui.yaml")]);
    await see(page, "#notice", "UTF-8");
    await page.reload();
    await seeTopRow(page, "0x08");
  },
);

testBoth(
  "a link of version 1 opens in a running tab, and outlasts a reload",
  null,
  async ({ page }) => {
    await page.evaluate((hash) => (location.hash = hash), stored("link.txt"));
    await seeTopRow(page, "0x1C");
    await page.waitForSelector("body[data-busy=false]");
    await page.reload();
    await seeTopRow(page, "0x1C");
    await noErrors(page);
  },
);

/** Runs in the page. */
async function storeDraft({ files, ...draft }) {
  const done = (request) => new Promise((go) => (request.onsuccess = () => go(request.result)));
  const stores = (await done(indexedDB.open("glyphc-studio"))).transaction(
    ["drafts", "files"],
    "readwrite",
  );
  const bytes = Object.entries(files).map(([path, text]) => [path, new TextEncoder().encode(text)]);
  stores.objectStore("files").put(new Map(bytes), draft.id);
  await done(stores.objectStore("drafts").put(draft, draft.id));
}

testBoth("a draft of version 1 opens whole", null, async ({ page }) => {
  await page.evaluate(storeDraft, JSON.parse(stored("draft.json")));
  await press(page, "Open");
  await page.getByRole("button", { name: "mine/ui.yaml, unsaved" }).click();
  await seeTopRow(page, "0x1C");
  await see(page, "#screens", "typed");
  await see(page, "#save-state", "Changed on disk");
  await noErrors(page);
});

testBoth("a draft that another tab is using cannot be forgotten", null, async ({ page }) => {
  await drawOnBlank(page, 0);
  const other = await openTabBeside(page);
  await drawOnBlank(other, 1);
  await press(other, "Open");
  await see(other, "#open-list li", "open in another tab");
  assert.equal(await other.getByRole("button", { name: "Forget" }).count(), 0);
});

testInsecure(
  "where tabs have no locks, a forgotten draft is kept again",
  null,
  async ({ page }) => {
    await drawOnBlank(page, 0);
    const other = await openTabBeside(page);
    await drawOnBlank(other, 1);
    const draftId = () => page.evaluate(() => sessionStorage.getItem("glyphc-draft"));
    const first = await draftId();
    await press(other, "Open");
    other.once("dialog", (question) => question.accept());
    await press(other, "Forget");
    await page.waitForFunction((old) => sessionStorage.getItem("glyphc-draft") !== old, first);
    await page.reload();
    await seeTopRow(page, "0x10");
  },
);

testInsecure("a dropped folder opens, and Link and Copy work", whole, async ({ page, folder }) => {
  async function pasted() {
    await see(page, "#notice", "Copied");
    await openTab(page, "Paste");
    await page.locator("#paste").selectText();
    await hit(page, "Control+v");
    return page.locator("#paste").inputValue();
  }
  assert.equal(await page.evaluate("isSecureContext"), false);
  await dropPaths(page, [join(folder, "mine")]);
  await seeTopRow(page, "0x1C");
  await page.locator("#copy-bytes").click();
  assert.match(await pasted(), /^{0x1C, 0x00/);
  await press(page, "Link");
  await see(page, "#notice", "a link");
  await seeTopRow(await openTabBeside(page, await pasted()), "0x1C");
});
