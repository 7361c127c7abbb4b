// What a first visit costs, and what a host must allow.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Linter } from "eslint";
import globals from "globals";
import { chapters, folder, hosted, phone, project, reading } from "./book.js";

const fetched = (page) =>
  page.evaluate(() => ["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type).map((entry) => entry.toJSON())));

test("a first visit to any chapter, with everything live, is under 420 kB", async (t) => {
  const visits = [];
  for (const name of ["index.html", "try.html#q=11%20357", ...chapters]) {
    await reading(phone, async (open) => {
      const page = await open(name);
      await page.evaluate(() => {
        for (const details of document.querySelectorAll("details")) details.open = true;
        document.documentElement.dataset.notation = "strokes";
        return Promise.all([window.libraryLoads?.(), new Promise(requestAnimationFrame).then(() => document.fonts.ready)]);
      });
      visits.push([(await fetched(page)).reduce((sum, { transferSize }) => sum + transferSize, 0), name]);
    });
  }
  const [bytes, name] = visits.sort(([a], [b]) => b - a)[0];
  t.diagnostic(`the heaviest is ${name}: ${bytes} bytes`);
  assert(bytes > 200_000 && bytes < 420_000, `${name}: ${bytes}`);
});

test("a page with nothing live loads nothing for it", () =>
  reading({}, async (open) => {
    const files = (await fetched(await open("sources.html"))).map(({ name }) => name.replace(hosted, ""));
    assert.deepEqual(files.filter((file) => /wasm|library|player|sound|try|stepper|listings|math|digits/.test(file)), []);
  }));

test("a page has every script that its scripts call on", () => {
  const rules = { languageOptions: { sourceType: "script", globals: globals.browser }, rules: { "no-undef": "error" } };
  const read = (file) => readFileSync(join(folder, file), "utf8");
  for (const name of [...chapters, "print.html"]) {
    const scripts = read(name).match(/(?<=<script.* src=")theme[^"]+/g);
    assert.deepEqual(new Linter().verify(scripts.map(read).join("\n"), rules).map(({ message }) => message), [], name);
  }
});

test("no style sheet that a page leaves out has a rule for anything in it", () =>
  reading({}, async (open) => {
    const sheets = readFileSync(join(project, "book/theme/index.hbs"), "utf8").match(/theme\/\w+\.css/g);
    for (const name of [...chapters, "try.html#q=11%20357"]) {
      const page = await open(name);
      const left = await page.evaluate((sheets) => sheets.filter((sheet) => !document.querySelector(`[href="${sheet}"]`)), sheets);
      const wanted = await page.evaluate((texts) => {
        const selectors = ({ cssRules }) => [...(cssRules ?? [])].flatMap((rule) => rule.selectorText ?? selectors(rule));
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(texts.join("\n"));
        return selectors(sheet).filter((selector) => document.querySelector(selector));
      }, left.map((sheet) => readFileSync(join(folder, sheet), "utf8")));
      assert.deepEqual(wanted, [], name);
    }
  }));

test("the live parts work under the Content-Security-Policy that the book gives", () =>
  reading({}, async (open) => {
    const [policy] = readFileSync(join(project, "book/src/making.md"), "utf8").match(/default-src [^`]+/);
    const page = await open("sources.html");
    await page.route(/\.html/, async (route) => {
      const headers = { "content-type": "text/html", "content-security-policy": policy };
      await route.fulfill({ path: join(folder, route.request().url().replace(hosted, "")), headers });
    });
    await (await open("try.html#q=11%20357")).locator(".card", { hasText: "indravajrā" }).waitFor();
    await (await open("nashta.html")).locator(".stepper.is-live").first().waitFor();
  }));
