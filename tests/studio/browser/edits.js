// An edit changes only what the user changed.
import assert from "node:assert/strict";
import { clickDot, giveName, hit, press, see, studioTests } from "./steps.js";

const test = studioTests("edits");

async function saved(studio) {
  await studio.save();
  return studio.read();
}

const rows = ["#.... .#... ..#.. ...#. ....#", "#.#.# ##..# #..## .###. ##.##"];
const fitted = `glyphs:\n  art:\n    slots: 3\n    dots: |\n${rows.map((row) => `      ${row}\n`.repeat(4)).join("")}`;

test("a click on a fitted glyph changes one dot of its art", fitted, async (studio) => {
  await studio.page.locator("#grid").focus();
  await hit(studio.page, "Space");
  const dots = (text) => text.replace(/[^#.]/g, "");
  assert.equal(dots(await saved(studio)), dots(fitted).replace("#", "."));
  assert.match(await studio.read(), /slots: 3/);
});

const moving = "glyphs:\n  dot: [4]\nanimations:\n  run: {glyph: dot, move: right, ms: 100}\n";

test("timing and playing keep an animation's source", moving, async (studio) => {
  const { page } = studio;
  await press(page, "run");
  await page.locator("#play-mode").selectOption("once");
  await page.locator("#frame-ms").fill("300");
  await press(page, "Use for all");
  assert.equal(await saved(studio), moving.replace("ms: 100", "ms: 300, play: once"));
});

const sized = "display: {preset: CFAH2004A-YYH-JT, size: 16x2}\n";

test("choosing a ROM keeps the size", sized, async (studio) => {
  await studio.page.locator("#project-rom").selectOption("ru");
  assert.equal(await saved(studio), sized.replace("}", ", rom: ru}"));
});

const anchored = "glyphs:\r\n  box: &box [0x1F, 0x11]  # lid\r\n  same: *box\r\n";

test("drawing keeps an anchor, a comment and CRLF", anchored, async (studio) => {
  await clickDot(studio.page, 0, 0);
  assert.match(
    await saved(studio),
    /^glyphs:\r\n {2}box: &box \[0x0F, 0x11(, 0x00){6}\] +# lid\r\n.*\*box\r\n$/,
  );
  assert.equal((await studio.build()).glyphs.same.frames[0].cgram[0][0], 0x0f);
});

const escaped = 'glyphs:\n  fan: [4]\nscreens:\n  a: "21\\u00B0C 25\\u00B0C fan {fan}"\n';

test("renaming changes the glyph and not the word", escaped, async (studio) => {
  await studio.page.locator("#rename").click();
  await giveName(studio.page, "air");
  assert.equal(await saved(studio), escaped.replace("fan:", "air:").replace("{fan}", "{air}"));
});

const translated = {
  "ui.yaml": "glyphs:\n  bell: [4]\ncatalogs: [de.json]\n",
  "de.json": '{"ring": "{bell} Klingel"}',
};

test("a glyph that a catalog uses is not renamed behind its back", translated, async ({ page }) => {
  await press(page, "Rename");
  await page.locator("#name").fill("gong");
  await press(page, "OK");
  await see(page, "#name-problem", "de.json");
});

test("a duplicate keeps its source", moving, async (studio) => {
  await press(studio.page, "run");
  await press(studio.page, "Duplicate");
  assert.equal(await saved(studio), `${moving}  run_2: {glyph: dot, move: right, ms: 100}\n`);
});
