// What a C++ header keeps in flash: the tables, their sizes, and the functions that hold them.
#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "compile/compiled.h"

namespace glyphc::emit {

// How a table is spelled: as one that a pointer reaches, or as one that may lie anywhere. Only
// look-ups and widgets, which are small, are near.
struct Storage {
  bool isFar = false;

  std::string attribute() const { return isFar ? "GLYPHC_FAR_FLASH" : "GLYPHC_FLASH"; }
  std::string pointerTo(const std::string& type) const {
    return isFar ? "::glyphc::FarPointer<" + type + ">" : "const " + type + "*";
  }
  std::string addressOf(const std::string& array) const {
    return isFar ? "GLYPHC_FAR(" + array + ")" : array;
  }
};
constexpr Storage nearStorage{false};
constexpr Storage farStorage{true};

// The bytes of each frame, with equal frames stored once.
class FrameTable {
 public:
  explicit FrameTable(const std::vector<std::vector<uint8_t>>& frames);

  size_t flashBytes() const;
  // A function that gives the bytes of a frame.
  std::string function(const std::string& name, Storage storage) const;

 private:
  size_t bytesPerStart() const { return size_ > 0xFFFF ? 4 : 2; }

  std::map<size_t, std::vector<uint8_t>> distinct_;  // by the number of their first frame
  std::vector<uint32_t> starts_;                     // for each frame
  size_t size_ = 0;
};

struct StoredPicture {
  FrameTable cells;  // for a Screen
  FrameTable dots;   // for upload() and place()
  size_t slots = 0;
  std::vector<uint32_t> ends;  // none if all frames take equally long
};

// The bytes of data that a header puts in flash, if firmware reads all of it.
struct FlashUse {
  size_t patterns = 0;
  size_t lookUps = 0;  // from characters to cells
  size_t cells = 0;    // of glyphs, animations and screens, with the times of frames
  size_t dots = 0;     // of glyphs, animations and sets
  size_t widgets = 0;
  size_t romDots = 0;
  std::vector<std::pair<std::string, size_t>> messages;  // for each language

  size_t messageBytes() const;
  size_t total() const {
    return patterns + lookUps + cells + dots + widgets + romDots + messageBytes();
  }
};

// Each list is in the order of the compiled project's.
struct StoredProject {
  explicit StoredProject(const compile::Compiled& compiled);

  std::vector<StoredPicture> glyphs;
  std::vector<StoredPicture> animations;
  std::vector<FrameTable> screens;  // a frame for each language, if it holds messages
  std::vector<FrameTable> sets;
  std::vector<FrameTable> widgets;
  std::vector<std::vector<std::string>> messages;  // the texts of each, language by language
  FlashUse use;
};

// "    812  what", and a newline.
std::string sizeLine(size_t bytes, std::string_view what);
// A heading, a line for each part that takes any bytes, and the total.
std::string describe(const FlashUse& use);

// The `Tables` class.
std::string cppTables(const compile::Encoding& encoding);
// The parts of it that hold for a display of any size, and the one that run-time glyphs add.
std::string cppTableMembers(const compile::Tables& tables);
std::string cppSolidCode(const compile::Tables& tables);
// The function that holds the ROM's dots, for inverse().
std::string cppRomDots(const compile::Encoding& encoding);

}  // namespace glyphc::emit
