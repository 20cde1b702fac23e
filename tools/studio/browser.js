// Starts a browser that is on PATH, for the tests and the screenshot.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import playwright from "playwright-core";

const browsers = {
  chromium: { driver: playwright.chromium, programs: ["chromium", "chromium-browser"] },
  // Playwright's `firefox` needs a patched build. This driver works with the one that users have.
  firefox: { driver: playwright._bidiFirefox, programs: ["firefox-esr", "firefox"] },
};

/** @param {keyof browsers} [name] */
export function launchBrowser(name = "chromium") {
  const { driver, programs } = browsers[name];
  const executablePath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => programs.map((program) => join(folder, program)))
    .find(existsSync);
  if (!executablePath) throw new Error(`There is no ${name} on PATH.`);
  return driver.launch({ executablePath });
}
