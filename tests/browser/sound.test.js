import assert from "node:assert/strict";
import { test } from "node:test";
import { phoneOnDisk, press, reading } from "./book.js";

/** Notes each voice as the page schedules it, and each syllable as it is lit. */
const listen = (page) =>
  page.evaluate(() => {
    Object.assign(window, { voices: [], lit: [] });
    const { start, stop } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (from) {
      window.voices.push((this.noted = { from, hertz: this.frequency.value }));
      start.call(this, from);
    };
    OscillatorNode.prototype.stop = function (to = 0) {
      this.noted[to ? "to" : "cut"] = to || true;
      stop.call(this, to);
    };
    new MutationObserver(() => {
      const node = document.querySelector(".sounding");
      if (node && node !== window.lit.at(-1)) window.lit.push(node);
    }).observe(document.body, { subtree: true, attributeFilter: ["class"] });
  });

/** What was scheduled, in beats of the tempo shown: G or L for a note, and a dot for each silent beat. */
async function heard(page) {
  const beat = 60 / Number(await page.getByRole("slider", { name: "Tempo" }).inputValue());
  const voices = await page.evaluate(() => window.voices.splice(0));
  const beats = (seconds) => Number((seconds / beat).toFixed(3));
  const rest = (i) => ".".repeat(i && beats(voices[i].from - voices[i - 1].to));
  return voices.map(({ from, to }, i) => rest(i) + ({ 1: "L", 2: "G" }[beats(to - from)] ?? `(${beats(to - from)})`)).join("");
}

test("a heavy syllable gets two beats, a caesura a breath, and a line's end a rest", () =>
  reading(phoneOnDisk, async (open) => {
    const cases = [["mandakranta", "GGGG.LLLLLG.GLGGLGG"], ["GLG\nLLG", "GLG..LLG"], ["3 7", "GLL"]];
    for (const [typed, expected] of cases) {
      const page = await open("try.html");
      await page.locator("#typed").fill(typed);
      await listen(page);
      await press(page, page.locator(".card .play"));
      assert.equal(await heard(page), expected);
    }
  }));

test("nothing sounds unasked; then each syllable is lit in turn, and the button is released", () =>
  reading(phoneOnDisk, async (open) => {
    const page = await open("index.html");
    assert.equal(await page.evaluate("typeof sound"), "undefined");
    await listen(page);
    await press(page, page.locator(".opening .play"));
    assert.match(await page.locator(".sound-bar").innerText(), /rhythm alone, not a recitation/);
    await page.locator(".opening .play[aria-pressed=false]").waitFor();
    const order = await page.evaluate(() => window.lit.map((node) => [...document.querySelectorAll(".syllable > :is(.g, .l)")].indexOf(node)));
    // A busy machine may skip a frame, and with it a syllable.
    assert(order.length > 3 && order.every((place, i) => place > (order[i - 1] ?? -1)), `${order}`);
    assert.equal(await page.locator(".sounding").count(), 0);
    assert.equal(await heard(page), "GGLGGLLGLGG");
  }));

test("the tempo is set by keyboard and remembered, and a second press stops the sound", () =>
  reading({}, async (open) => {
    let page = await open("index.html");
    await press(page, page.locator(".opening .play"));
    await page.keyboard.press("Tab");
    await page.keyboard.press("Home");
    page = await open("verse.html");
    await listen(page);
    const button = page.locator(".scansion .play").first();
    await press(page, button);
    await press(page, button);
    const voices = await page.evaluate(() => window.voices);
    assert.equal((voices[0].to - voices[0].from).toFixed(3), "1.200");
    assert(voices.length === 17 && voices.every(({ cut }) => cut));
  }));

test("closing the bar lets go of the audio, and the next press takes it again", () =>
  reading({}, async (open) => {
    const page = await open("index.html");
    for (let round = 0; round < 2; round++) {
      await press(page, page.locator(".opening .play"));
      const audio = await page.evaluateHandle("sound.audio");
      await page.waitForFunction((audio) => audio.state === "running", audio);
      await page.getByRole("button", { name: "Stop the sound and close" }).click();
      await page.waitForFunction((audio) => audio.state === "closed", audio);
    }
  }));

test("a new answer in the box takes the bar away, and lets go of the audio too", () =>
  reading(phoneOnDisk, async (open) => {
    const page = await open("try.html#q=GLG");
    await press(page, page.locator(".card .play"));
    const audio = await page.evaluateHandle("sound.audio");
    await page.locator("#typed").fill("LLG");
    await page.waitForFunction((audio) => audio.state === "closed", audio);
    assert.equal(await page.locator(".sound-bar, .has-sound-bar").count(), 0);
    assert.equal(await page.evaluate("document.activeElement.id"), "typed");
  }));

test("notes of any length and pitch can be played", () =>
  reading({}, async (open) => {
    const page = await open("verse.html");
    await listen(page);
    await page.evaluate(() => {
      const notes = document.querySelector("main").appendChild(document.createElement("p"));
      notes.innerHTML = '<b data-beats="0.5">o</b><b data-beats="3">P</b><b data-pitch="12">sa</b>';
      notes.append(window.playButton(notes, "notes"));
    });
    await press(page, page.getByRole("button", { name: "Hear it: notes" }));
    const [first, , last] = await page.evaluate(() => window.voices);
    assert.equal(last.hertz, 2 * first.hertz);
    assert.equal(await heard(page), "(0.5)(3)L");
  }));

test("where a line is drawn to be heard, a heavy syllable is twice as wide as a light", () =>
  reading(phoneOnDisk, async (open) => {
    for (const name of ["index.html", "gallery.html", "try.html#q=GLG"]) {
      const page = await open(name);
      // Both at once, since a page may redraw its example when the library answers.
      const [heavy, light] = await page.evaluate(() => [".g", ".l"].map((mark) => document.querySelector(`.timed ${mark}`).getBoundingClientRect().width));
      assert(light > 0 && Math.abs(heavy - 2 * light) < 0.1, `${name}: ${heavy}, ${light}`);
    }
  }));
