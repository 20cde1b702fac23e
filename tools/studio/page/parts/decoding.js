// Has the browser turn the pictures that glyphc does not read, such as SVG and WebP, into PNG.
import { bytesOf } from "./bytes.js";
import { notify } from "./notice.js";

/** @typedef {{file: File, ms?: number, play?: string}} Decoded */

/** PNG, GIF, JPEG, BMP and Netpbm. A browser would pass over damage that glyphc reports. */
const ourSignatures = /^(\x89PNG|GIF8|\xFF\xD8\xFF|BM|P[1-6])/;
/** WebP and AVIF with frames. Over plain HTTP no browser has a decoder for those. */
const animatedSignatures = /^RIFF.{4}WEBPVP8X.*ANIM|^.{4}ftypavis/s;
/** For a drawing, which has no pixels of its own. */
const drawingSide = 640;
/** What browsers give a drawing that states no size. */
const unsizedDrawing = [300, 150];
const mostFrames = 500;

/**
 * @param {CanvasImageSource} picture
 * @param {number[]} size
 * @param {string} name
 */
async function asPng(picture, [width, height], name) {
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext("2d")?.drawImage(picture, 0, 0, width, height);
  return new File([await canvas.convertToBlob()], `${name}.png`, { type: "image/png" });
}

/**
 * @param {File} file
 * @param {string} stem
 * @param {string} type
 * @returns {Promise<Decoded[] | undefined>} Nothing for a still, or if the browser cannot tell.
 */
async function decodeFrames(file, stem, type) {
  if (!window.ImageDecoder || !(await ImageDecoder.isTypeSupported(type))) return undefined;
  const decoder = new ImageDecoder({ type, data: await file.arrayBuffer() });
  await Promise.all([decoder.tracks.ready, decoder.completed]);
  const count = decoder.tracks.selectedTrack?.frameCount ?? 1;
  if (count > mostFrames) throw new RangeError(`${file.name} has over ${mostFrames} frames.`);
  const repeats = decoder.tracks.selectedTrack?.repetitionCount ?? Infinity;
  const play = repeats === 0 ? "once" : repeats < 0xffff ? String(repeats + 1) : undefined;
  const frames = [];
  for (let frameIndex = 0; count > 1 && frameIndex < count; frameIndex++) {
    const { image } = await decoder.decode({ frameIndex });
    const size = [image.displayWidth, image.displayHeight];
    const ms = Math.round((image.duration ?? 0) / 1000) || undefined;
    frames.push({ file: await asPng(image, size, `${stem}_${frameIndex + 1}`), ms, play });
    image.close();
  }
  decoder.close();
  return frames.length > 0 ? frames : undefined;
}

/**
 * The proportions that the outermost element of a drawing gives, if only its viewBox has them.
 * @param {string} tag
 */
function shapeOfViewBox(tag) {
  const attribute = (/** @type {string} */ name) =>
    new RegExp(`\\s${name}\\s*=\\s*["']\\s*([^"']*)`).exec(tag)?.[1] ?? "";
  if (["width", "height"].every((name) => /^[\d.][^%]*$/.test(attribute(name)))) return undefined;
  const shape = attribute("viewBox")
    .split(/[\s,]+/)
    .slice(2, 4)
    .map(Number);
  return shape[0] > 0 && shape[1] > 0 ? shape : undefined;
}

/**
 * @param {File} file
 * @param {string} stem
 * @param {string} head The start of the file.
 */
async function decodeStill(file, stem, head) {
  const markup = /^(\xEF\xBB\xBF)?\s*</.test(head) ? await file.text() : "";
  const root = /<(\w+:)?svg\b("[^"]*"|'[^']*'|[^"'>])*>/.exec(markup.replace(/<!-{2}.*?-->/gs, ""));
  const picture = new Image();
  picture.src = URL.createObjectURL(new Blob([file], { type: root ? "image/svg+xml" : "" }));
  await picture.decode().finally(() => URL.revokeObjectURL(picture.src));
  let size = [picture.naturalWidth, picture.naturalHeight];
  if (root) {
    const shape = shapeOfViewBox(root[0]) ?? (size.includes(0) ? unsizedDrawing : size);
    size = shape.map((side) => Math.max(1, Math.round((side * drawingSide) / Math.max(...shape))));
  }
  return [{ file: await asPng(picture, size, stem) }];
}

/**
 * The file's frames as glyphc can read them. If the browser cannot help, glyphc will say why.
 * @param {File} file
 * @returns {Promise<Decoded[]>}
 */
export async function readable(file) {
  const head = String.fromCharCode(...(await bytesOf(file.slice(0, 8192))));
  if (ourSignatures.test(head)) return [{ file }];
  const stem = file.name.replace(/\.[^.]*$/, "");
  const type = /^RIFF.{4}WEBP/s.test(head) ? "image/webp" : file.type;
  try {
    const frames = await decodeFrames(file, stem, type);
    if (!window.ImageDecoder && animatedSignatures.test(head)) {
      notify(
        `Here the browser reads only the first frame of ${file.name}. For all, use a GIF.`,
        true,
      );
    }
    return frames ?? (await decodeStill(file, stem, head));
  } catch (error) {
    if (error instanceof RangeError) throw error;
    return [{ file }];
  }
}
