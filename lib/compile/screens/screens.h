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

// The room that a message takes in a screen, which is the same in every language.
struct MessageBox {
  Size size;
  std::vector<std::u32string> rows;  // in display order, and indented to their alignment
  Location location;                 // of the translation
};

// Without a width of its own, the piece is as wide as the widest translation. Nothing after an
// error.
std::optional<MessageBox> messageBoxOf(const Piece& piece, const MessageTable& table,
                                       size_t language, Renderer& renderer,
                                       const Encoding& encoding, Diagnostics& diagnostics);

// Cut and indented as fill() does it.
std::u32string alignedText(std::u32string text, int width, Align align, const Encoding& encoding);

// Whether a renderer holds text of this size, with the room that transliteration may take.
bool fitsRenderer(Size size);

// Each row of the result is as long as its own text.
std::optional<CompiledItem> compilePlainText(const PlainText& plain, const Encoding& encoding,
                                             Diagnostics& diagnostics);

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
  const std::map<std::string, FieldDef>& fields;
};

// Also reports what is substituted, in every language.
CompiledScreen compileScreen(const ScreenDef& definition, const ScreenContext& context,
                             Diagnostics& diagnostics);

CompiledSet compileSet(const SetDef& definition, const ResolvedItems& items,
                       const Encoding& encoding, Diagnostics& diagnostics);

}  // namespace glyphc::compile
