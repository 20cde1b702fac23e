// The shapes of what glyphc sends and takes.

/**
 * @typedef {string[]} Dots One string of '#' and '.' for each row of dots.
 * @typedef {"glyphs" | "animations" | "screens"} Section
 * @typedef {{op: string} & Record<string, unknown>} Edit
 * @typedef {{ms: number, dots: Dots}} SourceFrame
 * @typedef {{frames: SourceFrame[], play: string}} Picture A glyph is a picture of one frame.
 *
 * @typedef {object} Fit
 * @property {number[][]} [rows] The code of each cell.
 * @property {number} [slots]
 * @property {number} [slotsNeeded]
 * @property {number} [wrongDots]
 * @property {boolean[]} [substituted]
 * @typedef {SourceFrame & Fit} Frame
 *
 * @typedef {object} Result
 * @property {string} summary
 * @property {{columns: number, rows: number}} size
 * @property {number} cellHeight
 * @property {Frame[]} frames
 * @property {number} plays How often; 0 is for ever.
 * @property {{from: string, to: string}[]} substitutions
 *
 * @typedef {object} Definition
 * @property {string} name
 * @property {boolean} [broken]
 * @property {string} [origin]
 * @property {string} [play]
 * @property {SourceFrame[]} [sourceFrames]
 * @property {string} [source]
 * @typedef {Definition & Partial<Result>} Item
 *
 * @typedef {object} Finding
 * @property {string} file
 * @property {number} line
 * @property {number} column
 * @property {string} severity
 * @property {string} message
 * @property {string} fix
 *
 * @typedef {object} Display
 * @property {string} name
 * @property {number} columns
 * @property {number} rows
 * @property {string} rom
 * @property {number} cellHeight
 * @property {number} slots
 * @property {boolean} glows Unlit dots do not show.
 * @property {string} lit
 * @property {string} background
 * @property {number[]} dot In millimetres, across and down, like the pitches.
 * @property {number[]} dotPitch
 * @property {number[]} cellPitch
 *
 * @typedef {{readable: boolean, display: Display, findings: Finding[]} & Record<Section, Item[]>}
 *   Project
 *
 * @typedef {object} Meta
 * @property {string} file
 * @property {string} id
 * @property {string} sample
 * @property {(Display & {roms: string[]})[]} presets Each with the ROMs that it can have.
 * @property {{name: string, description: string}[]} roms The HD44780's, then `any`, then others.
 * @property {string[]} layouts
 * @property {string[]} formats
 * @property {Record<string, {description: string, file: string}>} formatInfo
 * @property {{name: string, label: string}[]} wirings
 * @property {{name: string, value: string, help: string}[]} imageKeys
 *
 * @typedef {{text: string, version: string, exists?: boolean, savedAs?: string}} DiskFile
 * @typedef {{text: string, base: DiskFile, undoesALoad: boolean}} Work
 * @typedef {{name: string, category: string, tags: string,  animation: boolean} & Definition & Result}
 *   Icon
 * @typedef {{code: number, dots: Dots, characters: string[], note: string}} RomCode
 *
 * @typedef {object} Host Where glyphc runs. Only one in the page itself keeps work or opens projects.
 * @property {(route: string, body?: object) => Promise<{status: number, reply: any}>} answer
 * @property {() => Work | undefined} [kept]
 * @property {(work: Work) => void} [keep]
 * @property {() => boolean} [isKept] Whether the last work would outlast the page.
 * @property {() => boolean} [hasNewFiles] Whether it holds files that the next save will write.
 * @property {(dropped: DataTransfer) => Promise<boolean>} [takeDrop] False for mere pictures.
 */
export {};
