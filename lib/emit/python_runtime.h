// The runtime of lib/python: folded into a project's module, or as a package with ready tables.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "compile/compiled.h"

namespace glyphc::emit {

// What the runtime's Tables class is made from.
struct PythonTables {
  std::vector<std::pair<std::string, int>> numbers;
  std::vector<std::pair<std::string, std::vector<uint8_t>>> tables;
};

PythonTables pythonTablesOf(const compile::Encoding& encoding);

// Two bytes for each, the low one first.
std::vector<uint8_t> pythonPairs(const std::vector<Cell>& cells);
// A bar's or a sparkline's, from both ends if it has them.
std::vector<uint8_t> pythonLevels(const compile::CompiledWidget& widget);

// The modules that the project needs as one, with the blocks `tables` and `data` still to fill.
std::string foldedPython(const compile::Compiled& compiled);

// By file name. Each of `roms` has the icons and widgets that the package offers.
std::map<std::string, std::string> pythonPackage(const std::vector<compile::Compiled>& roms);

}  // namespace glyphc::emit
