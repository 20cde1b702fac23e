// Lays out a screen's text, pictures, messages and fields, and gives a set's glyphs their slots.
#pragma once

#include <set>
#include <string>
#include <vector>
#include "compile/compiled.h"
#include "compile/options.h"
#include "compile/pictures/resolved_items.h"
#include "compile/tables/tables.h"
#include "model/project.h"

namespace glyphc::compile {

// Counts who takes the slots, to explain why something does not fit.
class SlotUse {
 public:
  void add(const std::string& user, const std::vector<Cell>& cells);

  // Reports an error at `name`, listing the users, if they need more than `slots`.
  bool check(const std::string& kind, const LocatedText& name, int slots,
             Diagnostics& diagnostics) const;

 private:
  std::set<Cell> patterns_;
  std::vector<std::string> users_;
};

struct ScreenContext {
  const ResolvedItems& items;
  const MessageTable& messages;
  const Compiled& project;  // so far: its encoding and widgets
  const Options& options;
  Budget& budget;  // of all screens
};

// Also reports what is substituted, in every language.
CompiledScreen compileScreen(const ScreenDef& definition, const ScreenContext& context,
                             Diagnostics& diagnostics);

CompiledSet compileSet(const SetDef& definition, const ResolvedItems& items,
                       const Encoding& encoding, Diagnostics& diagnostics);

}  // namespace glyphc::compile
