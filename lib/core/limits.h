// The most that glyphc accepts. Each is far above real use, and is checked before the work that it
// bounds, so that a refusal is quick and needs little memory. docs/figures.md lists them for users.
#pragma once

#include <cstddef>
#include <cstdint>

namespace glyphc::limits {

constexpr size_t mebibyte = size_t{1024} * 1024;

// Files
constexpr size_t fileBytes = 64 * mebibyte;  // a picture, and any file at all
constexpr size_t fontBytes = 32 * mebibyte;
constexpr size_t textBytes = 4 * mebibyte;
constexpr size_t yamlBytes = 2 * mebibyte;          // and of a file to import
constexpr size_t projectTextBytes = 32 * mebibyte;  // over all text files that a project names
constexpr size_t requestBytes = 16 * mebibyte;      // sent to the studio

// Structure of YAML and JSON
constexpr size_t yamlDepth = 32;
constexpr size_t yamlNodes = 250'000;  // with aliases expanded
constexpr size_t nameBytes = 200;
constexpr int referenceDepth = 16;  // of glyphs that are made from others
constexpr int requestDepth = 8;

// Pictures
constexpr int imageSide = 16'384;
constexpr size_t imagePixels = 25'000'000;       // a 24-megapixel photo; half at 16 bits a channel
constexpr size_t framePixels = 8'300'000;        // in one frame of several; 3840x2160 fits
constexpr size_t clipPixels = 50'000'000;        // over all frames
constexpr size_t projectPixels = 60'000'000;     // over all picture files, which are held together
constexpr size_t convertedPixels = 200'000'000;  // counted again for each glyph that uses them
constexpr size_t jpegScans = 100;  // each is a pass over the picture; writers use about ten
constexpr int fontPixelSize = 64;
constexpr size_t fonts = 64;

// Previews
constexpr int previewScale = 40;
constexpr size_t previewCells = 60'000;    // more than `imagePixels` can show, so this is for SVG
constexpr size_t previewFrames = 200'000;  // with lag, each step of a fade is one
constexpr size_t previewFrameCells = 2'000'000;  // over all of those
constexpr uint64_t gifPixels = 4'000'000'000;    // in the part that moves, over all frames
constexpr size_t svgChanges = 5'000'000;         // of a dot's level

// Cells and frames
constexpr int pictureSide = 255;  // cells; the runtime stores a side in a byte
constexpr int pictureCells = 4'096;
constexpr size_t projectCells = 500'000;  // over all glyphs and frames; again over all sets
constexpr size_t importedCells = 30'000;
constexpr size_t frames = 10'000;
constexpr size_t fittedFrames = 7'000;  // at eight new patterns each, they stay within `symbols`
constexpr int frameMs = 400'000;        // times `frames`, fits 32 bits
constexpr size_t symbols = 60'000;      // and names in one section
constexpr size_t screenSteps = 1'000;   // after which a screen's animations are followed no further
constexpr size_t projectSteps = 50'000;  // over all screens

// Text
constexpr int lineCells = 5'000;
constexpr size_t lineBytes = 20'000;  // of a message, a screen's row or a line to encode
constexpr size_t encodedLines = 100'000;
constexpr size_t messages = 200'000;            // each counts once in every language
constexpr size_t messageGrowth = 4 * mebibyte;  // by their glyphs and placeholders, over all
constexpr size_t messageCells = 2'304;          // different ones; each is a character up to U+F8FF
constexpr size_t languages = 255;               // of catalogs; generated code counts them in a byte
constexpr size_t literals = 200'000;            // in a project's sources
constexpr int pluralForms = 16;
constexpr size_t pluralRuleBytes = 1'000;  // bounds the parser's depth

// What a run reports
constexpr size_t inputErrors = 500;
constexpr size_t diagnostics = 30'000;

}  // namespace glyphc::limits
