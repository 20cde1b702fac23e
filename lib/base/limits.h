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

}  // namespace glyphc::limits
