// Gathers what the importers find, and makes of it something that builds.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "builtin/rom_table.h"
#include "import/comments.h"
#include "import/import.h"
#include "import/layouts.h"

namespace glyphc::importer {

// A frame as the display holds it.
struct CodedFrame {
  std::map<int, Pattern> slots;
  std::vector<std::vector<int>> rows;
};

class Collector {
 public:
  using Id = size_t;

  Collector(const std::vector<SourcePtr>& sources, const ImportOptions& options,
            Diagnostics& diagnostics);

  // The file that a reader of whole files is to read.
  void turnTo(SourcePtr source) { source_ = std::move(source); }
  const SourcePtr& source() const { return source_; }
  Diagnostics& diagnostics() const { return diagnostics_; }
  Location at(std::string_view piece) const { return Location::of(source_, piece); }
  // Whether a file of this name is among the sources.
  bool hasFile(const std::string& name) const;
  // The layout that the user names, or null.
  const Layout* layout() const { return layout_; }
  void noteLayoutUsed() { isLayoutUsed_ = true; }
  bool hasFindsHere() const { return fruitful_.contains(source_.get()); }
  // Whether --take names this array, which then counts as found.
  bool takes(const std::string& name);
  // Whether the source says that its cells are 5x10.
  bool tall() const { return tall_; }
  // Whether a marker says that the data at this place are glyphs.
  bool isMarked(const Location& place) const { return isUnder(Marker::Kind::item, place); }
  bool isHidden(const Location& place) const { return isUnder(Marker::Kind::skip, place); }

  // A size that no module has is ignored.
  void setSize(Size size);
  void setRom(const LocatedText& name);
  void setTall() { tall_ = true; }

  // The name must be located at the data, since a marker owns what lies below it.
  Id addCell(LocatedText name, const Pattern& pattern, int cellHeight);
  Id addPicture(LocatedText name, Picture picture);
  // With `motion` it is an animation.
  void addCoded(const LocatedText& name, const std::vector<CodedFrame>& frames,
                std::optional<Motion> motion);
  // Puts the glyph into a set. If the set has used that slot already, a further set starts.
  void pin(const std::string& set, Id glyph, int slot);
  // A set known only by its patterns, which are matched with the glyphs found so far.
  void addSet(const LocatedText& name, const std::map<int, Pattern>& slots);

  // Reports "skipped `what`: `why`".
  void skip(const Location& place, const std::string& what, const std::string& why,
            Severity severity = Severity::note, std::string fix = {});
  void report(Severity severity, const Location& place, std::string message,
              Topic topic = Topic::importGuess, std::string fix = {});

  Imported finish();

 private:
  struct Find {
    LocatedText name;
    std::vector<Picture> frames;  // none once it is dropped
    std::optional<Motion> motion;
    bool pinnable = true;
    std::u32string character;
  };

  struct Pin {
    std::string set;
    Id glyph = 0;
    int slot = 0;
  };

  int cellHeight() const { return tall_ ? tallCell : shortCell; }
  int slotCount() const { return Display{.cellHeight = cellHeight()}.slotCount(); }
  void spendCells(size_t cells);
  bool isUnder(Marker::Kind kind, const Location& place) const;
  const Marker* markerAt(const Location& place) const;
  std::optional<Picture> decode(const CodedFrame& frame, Size size) const;
  // The distinct patterns that take a slot when the picture is pinned.
  std::vector<Pattern> slotPatterns(const Picture& picture);
  std::optional<Find> assemble(const Marker& marker, const std::vector<Id>& parts);
  void applyMarkers(const SourcePtr& source);
  void settleNames();
  void settleCellHeight();
  std::vector<SetDef> makeSets();

  std::vector<SourcePtr> sources_;
  SourcePtr source_;
  Diagnostics& diagnostics_;
  std::map<const Source*, std::vector<Marker>> markers_;
  std::set<const Source*> fruitful_;
  std::map<std::string, bool> wanted_;  // by --take, and whether it was met
  const Layout* layout_ = nullptr;
  bool isLayoutUsed_ = false;
  std::vector<Find> finds_;
  std::vector<Pin> pins_;
  std::map<Pattern, Id> byFirstPattern_;  // of the finds before `indexed_`
  size_t indexed_ = 0;
  Size size_{16, 2};
  builtin::RomPtr rom_;
  std::map<int, RomIndex> romIndexes_;  // by cell height
  bool tall_ = false;
  size_t cells_ = 0;
};

// The kinds of file that can be imported. Each reader hands what it finds to the collector.
// These return false, having reported nothing, if the file is of another kind.
bool importCharlcd(Collector& collector);
bool importCppOutput(Collector& collector);
bool importHexOutput(Collector& collector);
bool importJsonOutput(Collector& collector);
bool importKlipper(Collector& collector);
bool importPasted(Collector& collector);

void importEsphome(Collector& collector);
void importStatements(Collector& collector);

}  // namespace glyphc::importer
