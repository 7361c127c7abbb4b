// try.html: one box, answered as the reader types, and kept in the address.

/** Stated in try.md too. */
const MOST_CHARACTERS = 500_000;
/** Longer addresses do not survive being sent. */
const MOST_CHARACTERS_IN_A_LINK = 4_000;
/** How many cards are drawn in full, and how many of anything a sentence names. */
const FEW = 4;
const CARDS_AT_A_TIME = 50;

/** @param {Card} card */
function needsALook(card) {
  return hasFaults(card) || !(card.metre || card.isRegular) || Boolean(card.notes?.length);
}

/**
 * One line of a long list. Its card is drawn only when it is unfolded.
 * @param {Card} card
 */
function foldedCard(card) {
  const summary = element(
    "summary",
    card.line && needsALook(card) ? { class: "needs-a-look" } : {},
    card.line ? element("span", { class: "line-number" }, `line ${card.line}`) : "",
    element("b", {}, ...verdict(card, String)),
    card.opening ? inOwnScript(card.opening) : "",
  );
  const folded = element("details", {}, summary);
  folded.addEventListener("toggle", async () => folded.append(await drawCard(card)), { once: true });
  return folded;
}

/** @param {Card[]} cards */
function drawList(cards) {
  const list = element("div", { class: "cards" });
  const more = element("button", {}, "Show more");
  const filter = element("input", { type: "checkbox" });
  const doubtful = cards.filter((card) => card.line && needsALook(card));
  const extend = () => {
    const wanted = filter.checked ? doubtful : cards;
    const added = wanted.slice(list.childElementCount, list.childElementCount + CARDS_AT_A_TIME).map(foldedCard);
    list.append(...added);
    more.hidden = list.childElementCount === wanted.length;
    return added;
  };
  more.addEventListener("click", () => extend()[0].querySelector("summary")?.focus());
  filter.addEventListener("change", () => {
    list.replaceChildren();
    extend();
  });
  extend()[0].open = true;
  return [doubtful.length > 0 ? element("label", {}, filter, ` Only the ${doubtful.length} to look at`) : "", list, more];
}

/**
 * The whole answer in a sentence, which a screen reader speaks as it changes.
 * @param {Reading} reading
 */
function summarise({ kind, cards, taken }) {
  if (taken) return taken;
  const lines = cards[0].lines ?? [];
  if (kind === "row") return `Read as a length, ${lines[0].pattern.length}, and a row, ${withCommas(lines[0].row)}.`;
  if (kind === "pattern") return "Read as a pattern.";
  if (kind === "name") return cards.length > 1 ? `${cards.length} metres go by this name.` : "Read as the name of a metre.";
  if (cards.length === 1) return `Read as ${cards[0].scheme}: ${verdict(cards[0], String).join("")}.`;
  const tally = new Map();
  for (const card of cards) {
    const kind = card.metre ? `${card.isGuess ? "probably " : ""}in ${card.metre}` : card.isVerse ? "in no named metre" : "not understood";
    tally.set(kind, (tally.get(kind) ?? 0) + 1);
  }
  const byMetre = [...tally].sort((a, b) => b[1] - a[1]);
  const counts = byMetre.slice(0, FEW).map(([kind, count]) => `${withCommas(count)} ${kind}`);
  return `${withCommas(cards.length)} verses: ${counts.join(", ")}${byMetre.length > FEW ? ", and others" : ""}.`;
}

/** @param {Reading} reading */
async function drawReading({ cards, asides, like, advice, mayBeVedic }) {
  const limits = element("a", { href: "scanning.html#what-it-leaves-out" }, "the scanner leaves out");
  const guesses = like.map((name) => element("a", { href: tryAddress(name) }, name));
  const shown = asides.slice(0, FEW).map((words) => `“${words}”`);
  const others = asides.length > shown.length ? `, and ${asides.length - shown.length} more` : "";
  return [
    advice ? element("p", { class: "notice" }, advice) : "",
    mayBeVedic ? element("p", { class: "remark" }, "A Vedic mantra or a song follows other rules, most of which ", limits, ".") : "",
    guesses.length > 0 ? element("p", { class: "notice" }, "Did you mean ", ...separated(guesses, ", "), "?") : "",
    ...(cards.length > FEW ? drawList(cards) : await Promise.all(cards.map(drawCard))),
    shown.length > 0 ? element("p", { class: "remark" }, `Set aside as not verse: ${shown.join(", ")}${others}.`) : "",
  ];
}

/** The text in the address, if it holds one. A percent sign that begins no escape stands for itself. */
function linkedText() {
  if (!location.hash.startsWith("#q=")) return undefined;
  return new URLSearchParams(location.hash.slice(1).replaceAll("&", "%26")).get("q") ?? "";
}

/** @param {number} length */
function checkLength(length) {
  if (length <= MOST_CHARACTERS) return;
  throw new Error(`that is ${withCommas(length)} characters, past this page’s limit of ${withCommas(MOST_CHARACTERS)}`);
}

/** Brings to life what the press wrote, in `first_pages.rs`. */
class TryBox {
  isAsking = false;
  /** The timer that waits for the reader to stop typing, or 0. */
  pause = 0;
  /** @type {string | undefined} the text last answered; to draw it again would lose the reader's focus, and stop its sound */
  asked;

  /** @param {Element} host */
  constructor(host) {
    const part = (/** @type {string} */ selector) => /** @type {HTMLElement} */ (host.querySelector(selector));
    this.box = /** @type {HTMLTextAreaElement} */ (part("textarea"));
    this.status = part("[role=status]");
    this.share = part("button");
    this.clear = part("button + button");
    this.answer = part(".answers");
    this.loading = libraryLoads();
    this.loading.then((loads) => host.classList.add(loads ? "is-live" : "has-failed"));
    this.box.addEventListener("input", () => {
      clearTimeout(this.pause);
      this.pause = setTimeout(() => this.typed(), 120);
      this.answer.ariaBusy = "true";
      host.classList.toggle("is-settled", host.matches(".is-live"));
    });
    this.box.addEventListener("beforeinput", (event) => this.insertIfLong(event));
    this.clear.addEventListener("click", () => {
      this.box.value = "";
      this.box.focus();
      this.typed();
    });
    this.share.addEventListener("click", () => this.copyLink());
    addEventListener("popstate", () => {
      if (this.restore()) host.scrollIntoView();
    });
    // The reader may have begun before this script came.
    if (this.box.value) this.typed();
    else if (!this.restore()) this.refresh();
  }

  /** Going back brings back even a text that was too long for the address. */
  restore() {
    const text = history.state?.text ?? linkedText() ?? (location.hash ? undefined : "");
    if (text === undefined) return false;
    this.box.value = text;
    this.refresh();
    return true;
  }

  typed() {
    const text = this.box.value;
    const hash = text && text.length <= MOST_CHARACTERS_IN_A_LINK ? new URL(tryAddress(text), location.href).hash : "";
    keepAddress(text.length <= MOST_CHARACTERS ? { text } : null, location.pathname + hash);
    this.refresh();
  }

  /**
   * A phone's keyboard pastes as if typing, and the browser then lays out the box again
   * for every line. So a long text is put in at one go, and a huge one not at all.
   * @param {InputEvent} event
   */
  insertIfLong(event) {
    const { box } = this;
    const text = event.data ?? "";
    if (text.length <= MOST_CHARACTERS_IN_A_LINK || !event.cancelable) return;
    event.preventDefault();
    try {
      checkLength(box.value.length - (box.selectionEnd - box.selectionStart) + text.length);
      box.setRangeText(text, box.selectionStart, box.selectionEnd, "end");
      this.typed();
    } catch (refusal) {
      this.refuse(refusal);
    }
  }

  /** One question at a time: what was typed meanwhile is asked next, and the rest is skipped. */
  async refresh() {
    clearTimeout(this.pause);
    this.pause = 0;
    this.clear.hidden = this.box.value === "";
    this.share.hidden = this.clear.hidden || this.box.value.length > MOST_CHARACTERS_IN_A_LINK;
    if (this.isAsking) return;
    this.isAsking = true;
    this.answer.ariaBusy = "true";
    if (!(await this.loading)) return;
    while (this.asked !== this.box.value) await this.show((this.asked = this.box.value));
    this.isAsking = false;
    this.answer.ariaBusy = String(this.pause !== 0);
  }

  /** @param {string} text */
  async show(text) {
    try {
      checkLength(text.length);
      if (text.length > MOST_CHARACTERS_IN_A_LINK) this.tell("Reading…");
      /** @type {Reading | undefined} */
      const reading = text.trim() ? await askLibrary("read", text) : undefined;
      this.answer.replaceChildren(...(reading ? await drawReading(reading) : []));
      this.tell(reading ? summarise(reading) : "");
    } catch (refusal) {
      this.answer.replaceChildren();
      this.refuse(refusal);
    }
  }

  /** @param {unknown} refusal */
  refuse(refusal) {
    this.tell(asSentence(/** @type {Error} */ (refusal).message), "refusal");
  }

  /** @param {string} words */
  tell(words, kind = "status") {
    this.status.className = kind;
    this.status.textContent = words;
  }

  async copyLink() {
    try {
      await navigator.clipboard.writeText(new URL(tryAddress(this.box.value), location.href).href);
      this.share.textContent = "Copied";
      setTimeout(() => (this.share.textContent = "Copy link"), 1500);
    } catch {
      this.tell("This browser will not copy it for you. The link is in its address bar.");
    }
  }
}

for (const host of document.querySelectorAll(".try")) new TryBox(host);
