// The benchmarks. Each prints Markdown tables, and throws if it cannot go on.
#pragma once

#include <filesystem>

namespace glyphc::bench {

// Wrong dots in what `glyphc image` shows, beside two baselines.
void reportQuality();
// How like their source scaled pictures are.
void reportWordMarks();
// How many logos are like their own black form. The folder has them in color/ and black/.
void reportColourLogos(const std::filesystem::path& folder);
// Time and memory of whole commands, beside their targets.
void reportSpeed();

}  // namespace glyphc::bench
