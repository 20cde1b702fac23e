// The most that glyphc accepts. Each is far above real use, and is checked where input comes in or
// before slow work starts, so that a refusal is quick. docs/figures.md lists them for users.
#pragma once

#include "base/budget.h"

namespace glyphc::limits {

// One picture or font file, or one request to the studio.
inline constexpr Ceiling fileBytes{64 * mebibyte, "MiB for a file"};
// One file of any kind of text, or standard input.
inline constexpr Ceiling textBytes{4 * mebibyte, "MiB for text"};
// Of anything that nests: YAML, JSON, brackets in code, and glyphs that are made from others.
inline constexpr Ceiling nesting{32, "levels"};
// The nodes of one YAML or JSON file, or the cells with content of one sheet.
inline constexpr Ceiling values{250'000, "values, with aliases expanded"};
// One picture that is read or drawn, or one frame of it. A 24-megapixel photo fits.
inline constexpr Ceiling imagePixels{25'000'000, "pixels", "crop it or scale it down"};
// All frames of all picture files of a project. A file that several glyphs use counts once.
inline constexpr Ceiling projectPixels{60'000'000, "pixels in all pictures",
                                       "scale the largest pictures down, or use fewer frames"};
// The frames or tiles of one animation.
inline constexpr Ceiling frames{10'000, "frames", "use fewer frames"};
// All frames of a project's glyphs and animations, or all that one run imports or encodes.
inline constexpr Ceiling projectCells{500'000, "cells in all frames of a project",
                                      "use fewer frames or cells"};
// All catalogs of a project.
inline constexpr Ceiling messages{200'000, "messages, counting each in every language"};
// All frames of everything in one preview, where with lag each step of a fade is a frame. Every
// build previews all its screens, in each language, to check them.
inline constexpr Ceiling previewCells{
    2'000'000, "cells in all frames of a preview",
    "show one thing, leave out --lag, or give animations on one screen the same 'ms'"};

// These are on their way out.
inline constexpr Ceiling fontBytes{32 * mebibyte, "MiB for a font"};
inline constexpr Ceiling yamlBytes{2 * mebibyte, "MiB for YAML"};
inline constexpr Ceiling importBytes{2 * mebibyte, "MiB for an import"};
inline constexpr Ceiling projectTextBytes{32 * mebibyte, "MiB of text, with the files before it"};
inline constexpr Ceiling requestBytes{16 * mebibyte, "MiB"};
inline constexpr Ceiling brackets{values.most, "commas and brackets"};
inline constexpr Ceiling nameBytes{200, "bytes"};
inline constexpr Ceiling names{60'000, "names"};
inline constexpr Ceiling fonts{64, "fonts"};
inline constexpr Ceiling imageSide{16'384, "pixels a side", "crop it or scale it down"};
inline constexpr Ceiling deepPixels{imagePixels.most / 2, "pixels at 16 bits a channel",
                                    "save it with 8 bits a channel"};
inline constexpr Ceiling framePixels{8'300'000, "pixels for a frame of an animation",
                                     imagePixels.fix};
inline constexpr Ceiling clipPixels{50'000'000, "pixels over all frames",
                                    "scale it down or shorten it"};
inline constexpr Ceiling jpegScans{100, "scans", "save it as PNG"};
inline constexpr Ceiling frameMs{400'000, "ms", "give that frame less time"};
inline constexpr Ceiling convertedPixels{
    200'000'000, "pixels to convert, counting each use of a picture",
    "give each glyph its own part with crop, or with tile and pick"};
inline constexpr Ceiling tiles{frames.most, "tiles",
                               "tile is a size in pixels and sheet a number of tiles"};
inline constexpr Ceiling setCells{projectCells.most, "cells in all"};
inline constexpr Ceiling importedCells{30'000, "cells", "import a part of the file"};
inline constexpr Ceiling fittedFrames{
    7'000, "frames to fit in a project",
    "choose frames with pick, or use no more cells than there are slots"};
inline constexpr Ceiling symbols{60'000, "different cells and characters"};
inline constexpr Ceiling screenFrames{
    50'000, "frames in all",
    "give the animations of a screen the same 'ms', so that they repeat sooner"};
inline constexpr Ceiling textCells{5'000, "cells"};
inline constexpr Ceiling lineBytes{20'000, "bytes", "break it into shorter ones"};
inline constexpr Ceiling encodedLines{100'000, "lines"};
inline constexpr Ceiling messageGrowth{4 * mebibyte,
                                       "bytes of glyphs and placeholders in all messages"};
inline constexpr Ceiling messageCells{2'304, "different cells of glyphs in messages"};
inline constexpr Ceiling languages{255, "languages"};
inline constexpr Ceiling literals{200'000, "strings",
                                  "name only the files that print to the display"};
inline constexpr Ceiling previewFrames{200'000, "frames"};
inline constexpr Ceiling previewFrameCells{2'000'000, "cells in all its frames"};
inline constexpr Ceiling gifPixels{4'000'000'000, "moving pixels in all frames of a GIF file"};
inline constexpr Ceiling svgChanges{5'000'000, "changes of a dot in an SVG file"};

}  // namespace glyphc::limits
