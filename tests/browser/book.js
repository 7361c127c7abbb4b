// The built book, served gzipped from a subfolder and opened in Chromium.
import assert from "node:assert/strict";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { after } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";

export const project = fileURLToPath(new URL("../..", import.meta.url));
export const folder = join(project, "target/book");
export const pages = readdirSync(folder).filter((name) => name.endsWith(".html"));
export const chapters = pages.filter((name) => !["index.html", "print.html"].includes(name));

const types = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml" };
const server = createServer((request, response) => {
  const file = join(folder, request.url.replace("/some/folder/", ""));
  const found = request.url.startsWith("/some/folder/") && existsSync(file);
  response.writeHead(found ? 200 : 404, { "content-type": types[extname(file)] ?? "application/octet-stream", "content-encoding": "gzip" });
  response.end(gzipSync(found ? readFileSync(file) : ""));
});
await new Promise((listening) => server.listen(0, "127.0.0.1", listening));

export const hosted = `http://127.0.0.1:${server.address().port}/some/folder/`;
export const onDisk = `${pathToFileURL(folder)}/`;
export const phone = { viewport: { width: 360, height: 740 } };
export const phoneOnDisk = { ...phone, base: onDisk };

const onPath = process.env.PATH.split(delimiter).map((directory) => join(directory, "chromium"));
const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
assert(executablePath, "install Chromium, or name it in CHROMIUM");
const browser = await chromium.launch({ executablePath });
after(() => Promise.all([browser.close(), server.close()]));

/** Hands `use` a way to open pages, and fails on any error or outside request. */
export async function reading({ base = hosted, ...options }, use) {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  await context.route(
    (url) => !url.href.startsWith(base),
    (route) => {
      problems.push(`outside request: ${route.request().url()}`);
      return route.abort();
    },
  );
  const open = async (name) => {
    await page.goto(base + name);
    if (options.javaScriptEnabled === false) return page;
    if (name !== "print.html") await page.waitForFunction(() => !document.querySelector(":is(.opening, [data-stepper]):not(.is-live)"));
    await page.evaluate(() => document.fonts.ready.then(() => new Promise(requestAnimationFrame)));
    return page;
  };
  try {
    await use(open);
    assert.deepEqual(problems, []);
  } finally {
    await context.close();
  }
}

/** Makes one of the reader's choices, by the words beside its button. */
export async function choose(page, name) {
  await page.getByRole("button", { name: "Choices" }).click();
  await page.getByRole("radio", { name, exact: true }).check();
  await page.keyboard.press("Escape");
}

export async function press(page, control) {
  await control.focus();
  await page.keyboard.press("Enter");
}

/** Waits until the box of try.html has answered all that was typed. */
export const answered = (page) => page.locator(".answers[aria-busy=false]").waitFor({ state: "attached" });
