// The ways to open a studio: served by `glyphc studio`, or as studio.html.
// The environment variable GLYPHC_PAGE names that file, if it is not the one that CI builds.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { glyphc, idle, sourcePath, writeFiles } from "./studio.js";

const pageFile = process.env.GLYPHC_PAGE ?? sourcePath("build-release/out/studio.html");
export const pageUrl = pathToFileURL(pageFile).href;

export async function served(studio) {
  const file = join(studio.folder, "ui.yaml");
  let url;
  // Starting again uses the same port.
  studio.serve = async (project = file) => {
    const port = url ? new URL(url).port : "0";
    const server = spawn(glyphc, ["studio", project, "--port", port, "--no-open"]);
    const closed = once(server, "close");
    studio.stop = () => (server.kill(), closed);
    let messages = "";
    server.stderr.on("data", (text) => (messages += text));
    [url] = await Promise.race([once(createInterface(server.stdout), "line"), closed]);
    if (typeof url !== "string") throw new Error(`glyphc studio ended: ${messages}`);
  };
  studio.write = (text) => {
    writeFileSync(`${file}.new`, text);
    renameSync(`${file}.new`, file);
  };
  await studio.serve();
  await studio.page.goto(url);
}

/** A first visit to the file, with no network. The project's files are left to be opened. */
export async function fromDisk({ page, faults }) {
  await page.context().setOffline(true);
  page.context().on("request", (request) => {
    const url = request.url();
    if (!url.startsWith(pageUrl) && !/^(blob|data):/.test(url)) faults.push(`Asked for ${url}`);
  });
  await page.goto(pageUrl);
}

/** studio.html as a host on the local network gives it. Such a page is not a secure context. */
export async function plainHttp({ page }) {
  const url = "http://studio.test/studio.html";
  // The browser is handed the file, so that no request leaves it.
  await page.context().route(url, (route) => route.fulfill({ path: pageFile }));
  await page.goto(url);
}

/** A page from the loopback address is a secure context, which private storage needs. */
async function fromLoopback(studio) {
  const headers = { "Content-Type": "text/html", Connection: "close" };
  const server = createServer((_, reply) =>
    reply.writeHead(200, headers).end(readFileSync(pageFile)),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  studio.stop = () => server.close();
  await studio.page.goto(`http://127.0.0.1:${server.address().port}/studio.html`);
  await idle(studio.page);
}

/**
 * Runs in each page. No test can work the system's folder picker, so this stands in for it with the
 * browser's private storage. Like the real one it gives leave to read, asks for leave to write, and
 * forgets both at a reload. Setting `picker.refuses` makes the user say no.
 */
function standInPicker() {
  if (!isSecureContext) return; // a new tab, before it goes to the page
  const granted = new Set();
  const files = FileSystemFileHandle.prototype;
  const { getFile, createWritable } = files;
  const folder = async () =>
    (await navigator.storage.getDirectory()).getDirectoryHandle("lamp", { create: true });
  const picker = (window.picker = { refuses: false, folder, getFile, createWritable });
  const guarded = (method, mode) =>
    async function () {
      if (!granted.has(mode)) throw new DOMException("Not allowed.", "NotAllowedError");
      return method.call(this);
    };
  files.getFile = guarded(getFile, "read");
  files.createWritable = guarded(createWritable, "readwrite");
  window.showDirectoryPicker = () => (granted.add("read"), folder());
  Object.assign(FileSystemHandle.prototype, {
    queryPermission: async ({ mode }) => (granted.has(mode) ? "granted" : "prompt"),
    requestPermission: async ({ mode }) =>
      picker.refuses ? "denied" : (granted.add("read").add(mode), "granted"),
  });
}

async function putInBrowser(files) {
  for (const [path, bytes] of files) {
    const names = path.split("/");
    let folder = await window.picker.folder();
    for (const name of names.slice(0, -1)) {
      folder = await folder.getDirectoryHandle(name, { create: true });
    }
    const file = await folder.getFileHandle(names.at(-1), { create: true });
    const stream = await window.picker.createWritable.call(file);
    await new Blob([Uint8Array.from(bytes)]).stream().pipeTo(stream);
  }
}

async function takeFromBrowser() {
  const files = [];
  async function walk(folder, path) {
    for await (const [name, handle] of folder) {
      const file = handle.kind === "file" && (await window.picker.getFile.call(handle));
      if (file) files.push([path + name, new Uint8Array(await file.arrayBuffer())]);
      else await walk(handle, `${path}${name}/`);
    }
  }
  await walk(await window.picker.folder(), "");
  return Object.fromEntries(files);
}

/** The page with a folder that it saves to. */
export async function inPlace(studio, files) {
  const { page } = studio;
  studio.put = (some) =>
    page.evaluate(
      putInBrowser,
      Object.entries(some).map(([path, bytes]) => [path, [...Buffer.from(bytes)]]),
    );
  studio.write = (text) => studio.put({ "ui.yaml": text });
  studio.sync = async () => writeFiles(studio.folder, await page.evaluate(takeFromBrowser));
  await page.context().addInitScript(standInPicker);
  await fromLoopback(studio);
  await studio.put(files);
  await page.locator("#open").click();
  await page.locator("#open-folder").click();
  await page.locator("#save-state", { hasText: "Saved" }).waitFor();
}

export const inFirefox = (host) => ({ name: `${host.name}, in Firefox`, host, browser: "firefox" });

/** For the main tests. */
export const everywhere = [served, inPlace, inFirefox(served), inFirefox(inPlace)];
