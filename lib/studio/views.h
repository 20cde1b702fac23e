// Compiled values as the JSON that the page draws.
#pragma once

#include "compile/compiled.h"
#include "emit/json.h"
#include "read/yaml/yaml.h"

namespace glyphc::studio {

using emit::Json;

// One string of '#' and '.' for each dot row.
Json dotsView(const Picture& picture);
// The reverse. Throws Refusal unless they are whole cells.
Picture pictureOf(const Json& dots, int cellHeight);

Json resultView(const compile::CompiledItem& item);
// Adds what the editor draws on: "sourceFrames", and for an animation "play" and "ms".
Json sourceView(const ItemDef& definition, const compile::CompiledItem& unfitted);
Json displayView(const Display& display, int slots);
Json findingsView(const Diagnostics& diagnostics);
Json romView(const Rom& rom);

// The project's glyphs, animations and screens, including those that did not compile.
Json projectView(const Project& project, const read::Node& root, const compile::Compiled* compiled);

}  // namespace glyphc::studio
