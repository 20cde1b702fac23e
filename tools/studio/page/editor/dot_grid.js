// The canvas that is drawn on, by mouse, touch or keyboard.
import { canvas, element, input, setText } from "../parts/dom.js";
import { isLit, line, paint } from "../parts/dots.js";
import { drawLcd } from "../parts/lcd.js";
/** @import {Display, Dots} from "../types.js" */

/** @type {Record<string, number[] | undefined>} */
const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const leastPitch = 9;
const stagePadding = 24;

export class DotGrid {
  #canvas = canvas("grid");
  #cursor = [0, 0];
  /** What Shift with an arrow key paints: the same as the last dot that was changed. */
  #ink = true;
  /** @type {{pointer: number, points: number[][], lit: boolean} | undefined} */
  #stroke;
  /** @type {ReturnType<typeof drawLcd> | undefined} */
  #layout;
  /** @type {{dots: Dots, display: Display, height: number, ghost?: Dots} | undefined} */
  #shown;
  #change;

  /** @param {(apply: (dots: Dots) => Dots) => void} change */
  constructor(change) {
    this.#change = change;
    this.#canvas.onpointerdown = (event) => this.#press(event);
    this.#canvas.onpointermove = (event) => this.#drag(event);
    this.#canvas.onpointerup = (event) => this.#release(event);
    this.#canvas.onpointercancel = (event) => this.#cancel(event);
    this.#canvas.oncontextmenu = (event) => event.preventDefault();
    this.#canvas.onkeydown = (event) => this.#key(event);
    // A finger on the dots draws, and a phone shows no scroll bar to take hold of.
    const [stage, slider] = [element("grid-stage"), input("grid-scroll")];
    slider.oninput = () => (stage.scrollLeft = slider.valueAsNumber);
    stage.onscroll = () => (slider.valueAsNumber = stage.scrollLeft);
  }

  /**
   * @param {Dots} dots
   * @param {Display} display
   * @param {number} height The most that it may take, in CSS pixels.
   * @param {Dots} [ghost]
   */
  show(dots, display, height, ghost) {
    this.#shown = { dots, display, height, ghost };
    this.#draw();
  }

  #draw() {
    if (!this.#shown) return;
    const { display, height, ghost } = this.#shown;
    let { dots } = this.#shown;
    if (this.#stroke) dots = paint(dots, this.#stroke.points, this.#stroke.lit);
    const stage = element("grid-stage");
    const width = stage.clientWidth - stagePadding;
    // A narrow gap between cells still shows where they meet, and leaves more room for dots.
    const cellPitch = [display.dotPitch[0] * 5.35, display.dotPitch[1] * 8.35];
    const look = { display: { ...display, cellPitch }, ghost, width, height, leastPitch };
    this.#layout = drawLcd(this.#canvas, dots, look);
    const beyond = stage.scrollWidth - stage.clientWidth;
    element("grid-scroller").hidden = beyond <= 0;
    Object.assign(input("grid-scroll"), { max: beyond, value: stage.scrollLeft });

    const { across, down } = this.#layout;
    const x = Math.max(0, Math.min(this.#cursor[0], across.dots - 1));
    const y = Math.max(0, Math.min(this.#cursor[1], down.dots - 1));
    this.#cursor = [x, y];
    Object.assign(element("cursor").style, {
      left: `${across.start(x) / devicePixelRatio}px`,
      top: `${down.start(y) / devicePixelRatio}px`,
      width: `${across.dot / devicePixelRatio}px`,
      height: `${down.dot / devicePixelRatio}px`,
    });
  }

  /** @param {PointerEvent} event */
  #pointAt(event) {
    const box = this.#canvas.getBoundingClientRect();
    return [
      this.#layout?.across.indexAt((event.clientX - box.left) / box.width) ?? 0,
      this.#layout?.down.indexAt((event.clientY - box.top) / box.height) ?? 0,
    ];
  }

  #cursorIsLit() {
    return isLit(this.#shown?.dots ?? [], this.#cursor[0], this.#cursor[1]);
  }

  /** @param {PointerEvent} event */
  #press(event) {
    if (this.#stroke || event.button === 1) return;
    this.#canvas.setPointerCapture(event.pointerId);
    this.#cursor = this.#pointAt(event);
    this.#ink = event.button === 0 && !this.#cursorIsLit();
    this.#stroke = { pointer: event.pointerId, points: [this.#cursor], lit: this.#ink };
    this.#draw();
  }

  /** @param {PointerEvent} event */
  #drag(event) {
    if (this.#stroke?.pointer !== event.pointerId) return;
    const { points } = this.#stroke;
    this.#cursor = this.#pointAt(event);
    points.push(...line(points[points.length - 1], this.#cursor));
    this.#draw();
  }

  /** @param {PointerEvent} event */
  #release(event) {
    if (this.#stroke?.pointer !== event.pointerId) return;
    const { points, lit } = this.#stroke;
    this.#stroke = undefined;
    this.#change((dots) => paint(dots, points, lit));
  }

  /** @param {PointerEvent} event The browser has taken it for a gesture, such as two fingers. */
  #cancel(event) {
    if (this.#stroke?.pointer !== event.pointerId) return;
    this.#stroke = undefined;
    this.#draw();
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = arrows[event.key];
    const from = this.#cursor;
    if (arrow) {
      this.#cursor = [from[0] + arrow[0], from[1] + arrow[1]];
      this.#draw();
      const [to, ink] = [this.#cursor, this.#ink];
      if (event.shiftKey) this.#change((dots) => paint(dots, [from, to], ink));
    } else if (event.key === " " || event.key === "Enter") {
      this.#ink = !this.#cursorIsLit();
      this.#change((dots) => paint(dots, [from], !isLit(dots, from[0], from[1])));
    } else {
      return;
    }
    event.preventDefault();
    element("cursor").scrollIntoView({ block: "nearest", inline: "nearest" });
    const [x, y] = this.#cursor;
    const state = this.#cursorIsLit() ? "lit" : "unlit";
    setText(element("cursor-place"), `Column ${x + 1}, row ${y + 1}, ${state}`);
  }
}
