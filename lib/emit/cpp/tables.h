// What a C++ header keeps in flash: the tables, their sizes, and the functions that hold them.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "compile/compiled.h"

namespace glyphc::emit {

// How the code declares and reaches an array. A near one lies in the 64 KB that an AVR's pointer
// reaches, and a far one anywhere. Only look-ups and widgets, which are small, are near.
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

// The definition of a function that holds one array in flash, and returns its address.
std::string arrayFunction(const std::string& name, const std::string& type,
                          const std::string& array, const std::string& lines, Storage storage);

struct FrameFunction {
  std::string code;
  size_t flashBytes = 0;
};

// An inline function that gives the bytes of a frame. Equal frames are stored once.
FrameFunction frameFunction(const std::string& name,
                            const std::vector<std::vector<uint8_t>>& frames, Storage storage);

// The bytes of data that a header puts in flash, if firmware reads all of it.
struct FlashUse {
  std::vector<std::pair<size_t, std::string>> parts;  // so many bytes, and what they hold

  size_t total() const;
};

// Measures the header that the `cpp` format writes for a project.
struct StoredProject {
  explicit StoredProject(const compile::Compiled& compiled);

  FlashUse use;
};

// "    812  what", and a newline.
std::string sizeLine(size_t bytes, std::string_view what);
// A heading, a line for each part that takes any bytes, and the total.
std::string describe(const FlashUse& use);

// The `Tables` class, and the bytes of its patterns and look-ups.
std::string cppTables(const compile::Encoding& encoding);
size_t cppTableBytes(const compile::Tables& tables);
// Those of its members that suit a display of any size.
std::string cppTableMembers(const compile::Tables& tables);
// The members that run-time glyphs add: the code of the full block, and the dots for inverse().
std::string cppSolidCode(const compile::Tables& tables);
std::string cppRomDots(const compile::Encoding& encoding);

}  // namespace glyphc::emit
