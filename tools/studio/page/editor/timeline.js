// An animation's frames: choosing, timing, ordering and playing them.
import { button, choose, element, input, select, setAvailable, setText } from "../parts/dom.js";
import { clear } from "../parts/dots.js";
import { notify } from "../parts/notice.js";
import { changePicture, selectedPicture } from "../state/picture.js";
import { changed } from "../state/store.js";
import { Tiles } from "../parts/tiles.js";
/** @import {Display, Picture, SourceFrame} from "../types.js" */

let index = 0;
/** Set while playing. */
let timer = 0;
/** Set while the time field holds no valid number yet, which a redraw must not wipe. */
let isTyping = false;
/** @type {Tiles} */
let tiles;

/** @param {Picture} picture */
export const frameIndex = (picture) => Math.min(index, picture.frames.length - 1);

export function stop() {
  clearTimeout(timer);
  timer = 0;
}

export function rewind() {
  stop();
  index = 0;
}

/** @param {number} to */
function goTo(to) {
  stop();
  index = to;
  changed();
}

/** @param {number} by */
export function stepFrame(by) {
  const picture = selectedPicture();
  if (picture) goTo((frameIndex(picture) + by + picture.frames.length) % picture.frames.length);
}

/** @param {number} step Counts frames from the start, and on through the repeats. */
function playFrom(step) {
  const picture = selectedPicture();
  const total = picture?.frames.length ?? 0;
  const times = picture?.play === "once" ? 1 : Number(picture?.play) || Infinity;
  if (!picture || !element("timeline").offsetParent || step >= times * total) {
    goTo(index);
    return;
  }
  const period = picture.play === "ping-pong" ? Math.max(1, 2 * total - 2) : total;
  index = step % period < total ? step % period : period - (step % period);
  timer = window.setTimeout(() => playFrom(step + 1), picture.frames[index].ms);
  changed();
}

export const togglePlaying = () => (timer ? goTo(index) : playFrom(0));

/**
 * The frame before this one, to draw over.
 * @param {Picture} picture
 */
export function onionSkin(picture) {
  const at = frameIndex(picture);
  if (timer || !input("onion").checked || (at === 0 && picture.play !== "loop")) return undefined;
  return picture.frames.at(at - 1)?.dots;
}

/**
 * @param {(frames: SourceFrame[], at: number) => unknown} rearrange Changes a copy in place.
 * @param {number} [step] Where the selection goes from there.
 * @param {string} [field] The field that it was typed into.
 */
function changeFrames(rearrange, step = 0, field) {
  const picture = selectedPicture();
  if (!picture) return undefined;
  const at = frameIndex(picture);
  stop();
  index = Math.max(0, at + step);
  return changePicture(({ frames, play }) => {
    const copy = [...frames];
    if (at < copy.length) rearrange(copy, at);
    return { frames: copy, play };
  }, field);
}

/** @param {1 | -1} by */
function moveFrame(by) {
  return changeFrames((frames, at) => {
    if (frames[at + by]) frames.splice(at + by, 0, ...frames.splice(at, 1));
  }, by);
}

/** @param {boolean} all */
function setTime(all) {
  const { valueAsNumber: ms, validity } = input("frame-ms");
  if (!validity.valid) return undefined;
  /** @type {(frames: SourceFrame[], at: number) => void} */
  const retime = (frames, at) =>
    frames.forEach((frame, other) => {
      if (all || other === at) frames[other] = { ...frame, ms };
    });
  return changeFrames(retime, 0, all ? undefined : "a frame's time");
}

/** Each valid number was taken as it was typed, so only one that is not valid is left to settle. */
function leaveTime() {
  const field = input("frame-ms");
  if (!isTyping) return;
  isTyping = false;
  changed();
  notify(
    `A frame's time is from ${field.min} to ${field.max} ms, so it stays ${field.value}.`,
    true,
  );
}

/**
 * @param {Picture} picture
 * @param {Display} display
 */
export function showTimeline(picture, display) {
  const { frames } = picture;
  const at = frameIndex(picture);
  tiles.show(
    frames.map(({ ms, dots }, frame) => ({
      label: `${ms} ms`,
      spoken: `Frame ${frame + 1}, ${ms} ms`,
      dots,
      current: frame === at,
    })),
    display,
  );
  setText(element("frame-place"), `Frame ${at + 1} of ${frames.length}`);
  setText(button("play"), timer ? "Pause" : "Play");
  const time = input("frame-ms");
  if (!isTyping && time.valueAsNumber !== frames[at].ms) time.valueAsNumber = frames[at].ms;
  choose(select("play-mode"), picture.play);
  setAvailable("frame-earlier", at > 0);
  setAvailable("frame-later", at < frames.length - 1);
  setAvailable("frame-remove", frames.length > 1);
}

export function startTimeline() {
  tiles = new Tiles(element("frames"), { width: 96, height: 52 }, goTo);
  button("play").onclick = togglePlaying;
  button("frame-add").onclick = () =>
    changeFrames(
      (frames, at) => frames.splice(at + 1, 0, { ...frames[at], dots: clear(frames[at].dots) }),
      1,
    );
  button("frame-copy").onclick = () =>
    changeFrames((frames, at) => frames.splice(at, 0, frames[at]), 1);
  button("frame-remove").onclick = () =>
    changeFrames((frames, at) => frames.length > 1 && frames.splice(at, 1));
  button("frame-earlier").onclick = () => moveFrame(-1);
  button("frame-later").onclick = () => moveFrame(1);
  input("frame-ms").onfocus = () => goTo(index);
  input("frame-ms").oninput = () => {
    isTyping = !input("frame-ms").validity.valid;
    return setTime(false);
  };
  input("frame-ms").onblur = leaveTime;
  button("frame-ms-all").onclick = () => setTime(true);
  input("onion").onchange = changed;
  select("play-mode").onchange = () => {
    const play = select("play-mode").value;
    return changePicture(({ frames }) => ({ frames, play }));
  };
}
