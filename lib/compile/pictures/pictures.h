// Takes glyphs, animations and widgets from their definitions to their cells.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/budget.h"
#include "compile/compiled.h"
#include "compile/tables/build_tables.h"
#include "model/project.h"
#include "picture/convert.h"

namespace glyphc::compile {

// The pictures that a project's names stand for.
struct ResolvedItem {
  LocatedText name;
  const ItemDef* definition = nullptr;
  std::vector<Picture> frames;  // none if the item has an error
  std::vector<int> ms;          // for each frame; 0 for a glyph
  std::vector<int> wrongDots;   // for each frame
  int plays = 0;                // 0 is for ever
  std::optional<Decision> decision;

  bool isFaulty() const { return frames.empty(); }
  Size size() const { return frames.front().size; }
  bool isAnimation() const {
    const auto& motion = definition->motion;
    return motion && (motion->move || !definition->stillIfOneFrame || ms.size() != 1);
  }
};

// An item that is made from others gets their frames as they are after fitting.
class ResolvedItems {
 public:
  // The project and options must outlive this. Throws Refusal if the project is over a limit.
  ResolvedItems(const Project& project, const Options& options, Diagnostics& diagnostics);

  const std::vector<ResolvedItem>& all() const { return items_; }
  const ResolvedItem* lookUp(std::string_view name) const;
  // Null if it is unknown, which is reported, or faulty, which already was.
  const ResolvedItem* find(const LocatedText& name, Diagnostics& diagnostics) const;

 private:
  enum class State { waiting, inProgress, done };

  void resolve(size_t index, uint64_t depth, Diagnostics& diagnostics);
  bool gatherFrames(ResolvedItem& item, uint64_t depth, Diagnostics& diagnostics);
  void addImage(const ImageSource& image, ResolvedItem& item, Diagnostics& diagnostics);
  void addOther(const LocatedText& name, ResolvedItem& item, uint64_t depth,
                Diagnostics& diagnostics);
  void convert(const ImageSource& image, const ItemDef& definition, Diagnostics& diagnostics);

  const Project& project_;
  const Options& options_;
  std::vector<ResolvedItem> items_;
  std::vector<State> states_;
  std::map<std::string, size_t> byName_;  // in NFC
  std::map<const ImageSource*, std::optional<picture::Conversion>> converted_;
  Budget budget_;
};

constexpr int defaultFrameMs = 250;  // about what liquid crystal can follow

// Plays a glyph or animation through the runtime. Nothing if it is faulty.
std::optional<CompiledItem> compileItem(const ResolvedItem& resolved, const Encoding& encoding);

// How its picture file was read, and how well it fits. Nothing for drawn dots that all show.
std::optional<Diagnostic> noteOnFit(const CompiledItem& item);

// Adds that note with advice, and for an animation one on its flash and bus time.
void reportItem(const ResolvedItem& resolved, const CompiledItem& item, const Encoding& encoding,
                const Options& options, Diagnostics& diagnostics);

// Asks for the patterns of bars, sparklines and big fonts.
void requestWidgets(const std::vector<WidgetDef>& widgets, const ResolvedItems& items,
                    const text::Repertoire& repertoire, TableRequest& request,
                    Diagnostics& diagnostics);

std::vector<CompiledWidget> compileWidgets(const std::vector<WidgetDef>& widgets,
                                           const ResolvedItems& items, const Encoding& encoding,
                                           Diagnostics& diagnostics);

struct BigText {
  Size size;
  std::vector<Cell> cells;
  bool isWhole = true;  // the font has every character
};

// Lays text out in a big font, as the runtime does.
BigText bigTextOf(const CompiledWidget& font, const std::string& text, const Encoding& encoding);

}  // namespace glyphc::compile
