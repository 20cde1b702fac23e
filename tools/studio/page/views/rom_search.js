// Finds codes in a ROM by their number, their characters or what they are called.
/** @import {RomCode} from "../types.js" */

/** Signs that are hard to type. The tables have notes for only some codes. */
const signNames = Object.entries({
  "degree celsius": "°℃",
  "micro mu": "µμ",
  "ohm omega": "\u2126Ω",
  arrow: "←↑→↓",
  "block full": "█",
  "euro currency": "€",
  "pound currency": "£",
  "yen currency": "¥",
  "divide division": "÷",
  "multiply times": "×",
  "plus minus": "±",
  "square root": "²√",
  infinity: "∞",
  heart: "♥",
  "music note": "♪",
  backslash: "\\",
  tilde: "~",
});

/** @type {[RegExp, number][]} How firmware and datasheets write a code, and in which base. */
const notations = [
  [/^(?:0x|\\x)?([\da-f]{2})$/i, 16],
  [/^([1-9]\d{1,2})$/, 10],
  [/^(?:\\|0)([0-7]{2,3})$/, 8],
  [/^(?:0?b)?([01]{8})$/i, 2],
];

/**
 * Two digits may be hexadecimal or decimal, and then give both codes.
 * @param {string} query
 */
function codesIn(query) {
  const bare = query.replace(/^(["'])(\\.+)\1$/, "$2");
  return notations.flatMap(([notation, base]) => {
    const digits = notation.exec(bare)?.[1];
    return digits ? [parseInt(digits, base)] : [];
  });
}

/**
 * A query of three or more plain letters is a name. Any other has no words.
 * @param {string} query
 */
function wordsIn(query) {
  const words = /^[a-z][a-z -]{2,}$/i.test(query) ? query.toLowerCase().split(/[ -]+/) : [];
  // Anything may be called a sign, and the word may be only half typed.
  const isFiller = (/** @type {string} */ word) =>
    ["signs", "symbols", "characters", "marks"].some((filler) => filler.startsWith(word));
  return words.filter((word, index) => index === 0 || !isFiller(word));
}

/**
 * @param {string} text
 * @param {string[]} words
 */
function hasWords(text, words) {
  const own = text.toLowerCase().split(/[^a-z]+/);
  return words.every((word) => own.some((one) => one.startsWith(word) || word === `${one}s`));
}

/** @param {RomCode} entry */
function namesOf({ characters }) {
  const named = signNames.filter(([, signs]) => characters.some((one) => signs.includes(one)));
  return named.map(([name]) => name).join(" ");
}

/**
 * Those with a code, a name, or any of the query's own characters.
 * @param {RomCode[]} codes
 * @param {string} query
 */
export function searchRom(codes, query) {
  if (!query) return codes;
  const numbers = codesIn(query);
  if (numbers.length > 0) return numbers.flatMap((at) => codes.filter(({ code }) => code === at));
  const words = wordsIn(query);
  if (words.length > 0) {
    return codes.filter((entry) => hasWords(`${entry.note} ${namesOf(entry)}`, words));
  }
  const named = /^U\+([\da-f]{0,5})$/i.exec(query);
  const wanted = named
    ? String.fromCodePoint(parseInt(`0${named[1]}`, 16))
    : query + query.normalize();
  return codes.filter(({ characters }) => characters.some((one) => wanted.includes(one)));
}

/**
 * The sign that the query names, if the ROM lacks it. A note may still speak of it.
 * @param {RomCode[]} codes
 * @param {string} query
 */
export function lackingSign(codes, query) {
  const words = wordsIn(query);
  if (words.length === 0 || codes.some((entry) => hasWords(namesOf(entry), words))) return "";
  return signNames.find(([name]) => hasWords(name, words))?.[1][0] ?? "";
}
