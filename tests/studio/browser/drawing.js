// Drawing glyphs and animations, checked against what `glyphc build` makes of the saved file.
import assert from "node:assert/strict";
import { everywhere } from "./hosts.js";
import { art, blankProject, cell, clickDot, dotAt, giveName, hit } from "./steps.js";
import { press, see, studioTests } from "./steps.js";

const test = studioTests("drawing", everywhere);

/** @param {import("./steps.js").Studio} studio */
async function savedMark(studio) {
  await studio.save();
  return art((await studio.build()).glyphs.mark.frames[0]);
}

test("the mouse draws and erases, and comments are kept", blankProject, async (studio) => {
  const { page } = studio;
  await page.mouse.move(...(await dotAt(page, 0, 0)));
  await page.mouse.down();
  await page.mouse.move(...(await dotAt(page, 4, 4)));
  await page.mouse.up();
  await clickDot(page, 2, 2);
  await clickDot(page, 4, 0);
  await see(page, "#bytes", "0x11, 0x08, 0x00, 0x02, 0x01, 0x00, 0x00, 0x00");
  await see(page, "#slots", "1 of 8 slots");
  assert.equal(await studio.read(), blankProject);
  assert.deepEqual(await savedMark(studio), cell("#...#", ".#...", ".....", "...#.", "....#"));
  assert.ok((await studio.read()).startsWith(blankProject.split("mark")[0]));
});

// Firefox's driver has no touch screen.
studioTests("touch")(
  "a finger draws in a narrow window",
  blankProject,
  async (studio) => {
    const { page } = studio;
    await page.touchscreen.tap(...(await dotAt(page, 0, 0)));
    await page.touchscreen.tap(...(await dotAt(page, 3, 1)));
    assert.deepEqual(await savedMark(studio), cell("#....", "...#."));
    for (const tab of await page.getByRole("tab").all()) {
      await tab.tap();
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 400);
    }
  },
  { hasTouch: true, viewport: { width: 400, height: 800 } },
);

test("the keyboard alone adds, draws, flips and saves a glyph", blankProject, async (studio) => {
  const { page } = studio;
  for (let tabs = 0; !(await page.locator("#add-glyphs:focus").count()); tabs++) {
    assert.ok(tabs < 20, "Tab never reaches the button");
    await hit(page, "Tab");
  }
  await hit(page, "Enter k e y Enter");
  await page.locator("#grid:focus").waitFor();
  await hit(page, "Space Shift+ArrowRight Shift+ArrowRight ArrowDown Enter h s");
  await studio.save();
  assert.deepEqual(
    art((await studio.build()).glyphs.key.frames[0]),
    cell(".....", "..###", "..#.."),
  );
});

test("tools act across the cells of a resized glyph", blankProject, async (studio) => {
  const { page } = studio;
  await clickDot(page, 4, 0);
  await clickDot(page, 0, 1);
  await page.getByLabel("Cells across").selectOption("2");
  for (const tool of ["Shift right", "Flip top to bottom", "Clear", "Undo", "Invert"]) {
    await studio.idle();
    await press(page, tool);
  }
  const expected = [...Array(6).fill("##########"), "#.########", "#####.####"];
  assert.deepEqual(await savedMark(studio), expected);
});

test("frames are added, timed, reordered and played", blankProject, async (studio) => {
  const { page } = studio;
  await press(page, "New animation");
  await giveName(page, "walk");
  await clickDot(page, 0, 0);
  await press(page, "Copy frame");
  await studio.idle();
  await clickDot(page, 3, 1);
  await page.locator("#frame-ms").fill("400");
  await press(page, "Move frame earlier");
  await studio.save();
  const { frames } = (await studio.build()).animations.walk;
  assert.deepEqual(frames.map(art), [cell("#....", "...#."), cell("#....")]);
  assert.deepEqual([frames[0].ms, frames[1].ms], [400, 250]);
  await press(page, "Play");
  await see(page, "#frame-place", "Frame 2 of 2");
  await see(page, "#frame-place", "Frame 1 of 2");
});

const nineCells = Array.from({ length: 8 }, (_, y) =>
  Array.from({ length: 9 }, (_, x) => (y === x % 8 ? (x < 8 ? "#..#." : "##.#.") : ".....")),
).map((row) => row.join(""));

test(
  "an animation that needs too many slots can still be mended",
  `animations:\n  wide:\n    frames:\n      - |\n        ${nineCells.join("\n        ")}\n`,
  async (studio) => {
    const { page } = studio;
    await see(page, "#slots", "Does not fit");
    await page.locator("#grid").focus();
    await hit(page, "ArrowRight Space");
    await see(page, "#slots", "8 of 8 slots");
  },
);
