// A display in its bezel, which plays a result and says what it costs.
import { count, make, setText } from "./dom.js";
import { drawLcd } from "./lcd.js";
/** @import {Display, Frame, Result} from "../types.js" */

/** Room that the stage's padding and the bezel take, in CSS pixels. */
const surround = 44;
const leastFrameMs = 20;
const stillness = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * Fills an element with a pip for each slot, and the same in words.
 * @param {HTMLElement} meter
 * @param {Frame[]} frames
 * @param {number} slots
 */
export function showSlots(meter, frames, slots) {
  const most = (/** @type {"slots" | "slotsNeeded" | "wrongDots"} */ key) =>
    Math.max(0, ...frames.map((frame) => frame[key] ?? 0));
  const [used, needed, wrong] = [most("slots"), most("slotsNeeded"), most("wrongDots")];
  const words = [`${used} of ${count(slots, "slot")}`];
  if (needed > slots) words.push(`${needed} needed`);
  if (wrong > 0) words.push(count(wrong, "wrong dot"));
  const pips = Array.from({ length: slots }, (_, slot) => make("i", slot < used ? "used" : ""));
  meter.classList.toggle("over", needed > slots);
  meter.replaceChildren(...pips, make("span", "", words.join(", ")));
}

export class Module {
  #canvas = make("canvas");
  #meter = make("p", "meter");
  #substitutions = make("ul", "chips");
  #pause = make("button", "small");
  #paused = stillness.matches;
  #timer = 0;
  #index = 0;
  #passes = 0;
  #stage;
  #height;
  /** @type {{result: Result, display: Display} | undefined} */
  #shown;

  /**
   * @param {HTMLElement} stage
   * @param {number} height The most that the glass may take, in CSS pixels.
   */
  constructor(stage, height) {
    this.#stage = stage;
    this.#height = height;
    const bezel = make("div", "bezel");
    const facts = make("div", "facts");
    this.#canvas.setAttribute("role", "img");
    this.#substitutions.setAttribute("aria-label", "Substitutions");
    this.#pause.onclick = () => {
      this.#paused = !this.#paused && !this.#hasEnded();
      if (this.#hasEnded()) this.#index = this.#passes = 0;
      this.#draw();
    };
    bezel.append(this.#canvas);
    facts.append(this.#meter, this.#substitutions, this.#pause);
    stage.append(bezel, facts);
    stage.classList.add("empty");
  }

  /**
   * Without a result, the last one stays, dimmed: text is often wrong only while half typed.
   * @param {Result | null} result
   * @param {Display} display
   */
  show(result, display) {
    this.#stage.classList.toggle("stale", !result);
    if (result) {
      this.#stage.classList.remove("empty");
      if (result !== this.#shown?.result) this.#index = this.#passes = 0;
      this.#shown = { result, display };
      this.#canvas.setAttribute("aria-label", `Preview: ${result.summary}`);
      showSlots(this.#meter, result.frames, display.slots);
      this.#substitutions.replaceChildren(
        ...result.substitutions.map(({ from, to }) => make("li", "", `${from} → ${to}`)),
      );
    }
    this.#draw();
  }

  clear() {
    this.#shown = undefined;
    this.#stage.classList.add("empty");
  }

  #hasEnded() {
    const result = this.#shown?.result;
    if (!result || result.plays === 0) return false;
    return this.#passes + 1 >= result.plays && this.#index === result.frames.length - 1;
  }

  #draw() {
    clearTimeout(this.#timer);
    if (!this.#shown || !this.#stage.offsetParent) return;
    const { result, display } = this.#shown;
    const frame = result.frames[this.#index];
    drawLcd(this.#canvas, frame.dots, {
      display,
      cellHeight: result.cellHeight,
      width: this.#stage.clientWidth - surround,
      height: this.#height,
      marked: frame.substituted,
    });
    this.#pause.hidden = result.frames.length < 2;
    const isStill = this.#paused || this.#hasEnded();
    setText(this.#pause, isStill ? "Play" : "Pause");
    if (isStill || result.frames.length < 2) return;
    const advance = () => {
      this.#index = (this.#index + 1) % result.frames.length;
      if (this.#index === 0) this.#passes += 1;
      this.#draw();
    };
    this.#timer = window.setTimeout(advance, Math.max(frame.ms, leastFrameMs));
  }
}
