// Lays out screens, sets and plain text.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "compile/compile.h"
#include "compile/messages/messages.h"
#include "compile/render/renderer.h"

namespace glyphc::compile {

// Whether a renderer holds text of this size, with the room that transliteration may take.
bool fitsRenderer(Size size);

// Each row of the result is as long as its own text.
std::optional<CompiledItem> compilePlainText(const PlainText& plain, const Encoding& encoding,
                                             Diagnostics& diagnostics);

// Counts what takes the slots, to explain why something does not fit.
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
  const Compiled& project;  // only its encoding and widgets are compiled yet
  const Options& options;
  Budget& budget;  // of all screens
  const std::map<std::string, FieldDef>& fields;

  // Null if the project has no widget of this name.
  const CompiledWidget* widget(const std::string& name) const;
};

// Also reports what is substituted, in every language.
CompiledScreen compileScreen(const ScreenDef& definition, const ScreenContext& context,
                             Diagnostics& diagnostics);

// Gives each glyph of the set its slots.
CompiledSet compileSet(const SetDef& definition, const ResolvedItems& items,
                       const Encoding& encoding, Diagnostics& diagnostics);

}  // namespace glyphc::compile
