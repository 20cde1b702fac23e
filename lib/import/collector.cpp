#include "import/collector.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/limits.h"
#include "base/strings.h"
#include "read/project/project_file.h"

namespace glyphc::importer {
namespace {

// A project must build, so its times and number of plays are brought into range.
Motion withinLimits(Motion motion, size_t frames) {
  if (motion.ms.size() != 1 && motion.ms.size() != frames) motion.ms.clear();
  for (int& ms : motion.ms) ms = std::clamp(ms, 1, read::longestFrameMs);
  if (motion.play) motion.play->times = std::clamp(motion.play->times, 0, Play::mostTimes);
  return motion;
}

}  // namespace

Collector::Collector(const std::vector<SourcePtr>& sources, const ImportOptions& options,
                     Diagnostics& diagnostics)
    : sources_(sources),
      source_(sources.front()),
      diagnostics_(diagnostics),
      rom_(builtin::builtInRom(Display().rom)) {
  if (!options.rom.empty()) setRom({options.rom});
  const auto named = std::ranges::find(layouts(), options.layout, &Layout::name);
  if (named != layouts().end()) layout_ = &*named;
  if (layout_ == nullptr && !options.layout.empty())
    throw Refusal("there is no layout " + quote(options.layout));
  for (const std::string& name : options.take) wanted_[name] = false;
  for (const SourcePtr& source : sources) {
    for (const Marker& marker : markers_[source.get()] = readMarkers(source)) {
      if (marker.kind != Marker::Kind::display) continue;
      setSize(marker.size);
      if (!marker.rom.empty()) setRom({marker.rom, marker.name.location});
      tall_ = marker.tall;
    }
  }
}

bool Collector::hasFile(const std::string& name) const {
  return std::ranges::any_of(sources_, [&](const SourcePtr& source) {
    return ("/" + source->name()).ends_with("/" + name);
  });
}

bool Collector::takes(const std::string& name) {
  const auto found = wanted_.find(name);
  return found != wanted_.end() && (found->second = true);
}

const Marker* Collector::markerAt(const Location& place) const {
  if (!place.hasLine()) return nullptr;
  const std::vector<Marker>& markers = markers_.at(place.source.get());
  const auto next = std::partition_point(markers.begin(), markers.end(), [&](const Marker& each) {
    return each.name.location.offset < place.offset;
  });
  return next == markers.begin() ? nullptr : &*(next - 1);
}

bool Collector::isUnder(Marker::Kind kind, const Location& place) const {
  const Marker* marker = markerAt(place);
  return marker != nullptr && marker->kind == kind;
}

void Collector::setSize(Size size) {
  const bool sane =
      std::min(size.columns, size.rows) > 0 && std::max(size.columns, size.rows) <= maxDisplayCells;
  if (sane && (fitsOneController(size) || takesTwoControllers(size, hd44780))) size_ = size;
}

void Collector::setRom(const LocatedText& name) {
  const builtin::RomPtr rom = builtin::builtInRom(name.text);
  if (!rom) {
    return report(Severity::warning, name.location,
                  fmt::format("the ROM {} is not built in, so its codes are read as those of {}",
                              quote(name.text), rom_->name));
  }
  if (rom != rom_) romIndexes_.clear();
  rom_ = rom;
}

void Collector::spendCells(size_t cells) { limits::projectCells.check(cells_ += cells, {source_}); }

void Collector::report(Severity severity, const Location& place, std::string message, Topic topic,
                       std::string fix) {
  diagnostics_.add({severity, place, std::move(message), std::move(fix), topic});
}

void Collector::skip(const Location& place, const std::string& what, const std::string& why,
                     Severity severity, std::string fix) {
  if (isHidden(place)) return;
  report(severity, place, "skipped " + what + ": " + why, Topic::importSkipped, std::move(fix));
}

Collector::Id Collector::addCell(LocatedText name, const Pattern& pattern, int height) {
  return addPicture(std::move(name), {{1, 1}, height, {pattern}});
}

Collector::Id Collector::addPicture(LocatedText name, Picture picture) {
  const bool kept = !isHidden(name.location);
  spendCells(picture.cells.size());
  fruitful_.insert(name.location.source.get());
  finds_.push_back({std::move(name)});
  if (kept) finds_.back().frames.push_back(std::move(picture));
  return finds_.size() - 1;
}

std::optional<Picture> Collector::decode(const CodedFrame& frame, Size size) const {
  Picture picture = Picture::blank(size, cellHeight());
  for (size_t row = 0; row < frame.rows.size(); ++row) {
    for (size_t column = 0; column < frame.rows[row].size(); ++column) {
      const int code = frame.rows[row][column];
      const auto slot = frame.slots.find(code % 8 / (tall_ ? 2 : 1));
      if (code >= firstRomCode && code < codeCount) {
        picture.cell(column, row) = rom_->pattern(code, cellHeight());
      } else if (code >= 0 && code < firstRomCode && slot != frame.slots.end()) {
        picture.cell(column, row) = slot->second;
      } else {
        return std::nullopt;
      }
    }
  }
  return picture;
}

void Collector::addCoded(const LocatedText& name, const std::vector<CodedFrame>& frames,
                         std::optional<Motion> motion) {
  const auto refuse = [&](const std::string& why) {
    skip(name.location, quote(name.text), why, Severity::warning);
  };
  Size size;
  for (const CodedFrame& frame : frames) {
    size.rows = std::max<int>(size.rows, frame.rows.size());
    for (const auto& row : frame.rows) size.columns = std::max<int>(size.columns, row.size());
  }
  if (size.columns == 0) return refuse("it has no cells");
  if (const auto problem = checkPictureSize(size)) return refuse(*problem);
  if (frames.size() > limits::frames.most) return refuse("it has too many frames");
  spendCells(frames.size() * size.cells());
  fruitful_.insert(name.location.source.get());
  Find find{name};
  for (const CodedFrame& frame : frames) {
    auto picture = decode(frame, size);
    if (!picture)
      return refuse("one of its codes is neither in the ROM nor a slot that it defines");
    find.frames.push_back(std::move(*picture));
  }
  if (motion) find.motion = withinLimits(std::move(*motion), frames.size());
  finds_.push_back(std::move(find));
}

std::vector<Pattern> Collector::slotPatterns(const Picture& picture) {
  if (picture.cells.size() == 1) return picture.cells;
  const int height = picture.cellHeight;
  const RomIndex& rom = romIndexes_.try_emplace(height, *rom_, height).first->second;
  std::vector<Pattern> patterns;
  std::set<Pattern> seen;
  for (const Pattern& cell : picture.cells) {
    if (!rom.codeOf(cell) && seen.insert(cell).second) patterns.push_back(cell);
  }
  return patterns;
}

void Collector::pin(const std::string& set, Id glyph, int slot) {
  pins_.push_back({set, glyph, slot});
}

void Collector::addSet(const LocatedText& name, const std::map<int, Pattern>& slots) {
  for (; indexed_ < finds_.size(); ++indexed_) {
    const Find& find = finds_[indexed_];
    if (find.motion || find.frames.empty()) continue;
    const auto patterns = slotPatterns(find.frames.front());
    if (!patterns.empty()) byFirstPattern_.emplace(patterns.front(), indexed_);
  }
  std::set<Id> members;
  int covered = 0;
  for (const auto& [slot, pattern] : slots) {
    if (slot < covered) continue;
    const auto known = byFirstPattern_.find(pattern);
    std::vector<Pattern> wanted;
    if (known != byFirstPattern_.end()) wanted = slotPatterns(finds_[known->second].frames.front());
    bool matches = !wanted.empty() && members.insert(known->second).second;
    for (int i = 0; matches && i < static_cast<int>(wanted.size()); ++i) {
      matches = slots.contains(slot + i) && slots.at(slot + i) == wanted[i];
    }
    covered = slot + (matches ? wanted.size() : 1);
    const LocatedText own{fmt::format("{}_{}", name.text, slot), name.location};
    pin(name.text, matches ? known->second : addCell(own, pattern, cellHeight()), slot);
  }
}

std::optional<Collector::Find> Collector::assemble(const Marker& marker,
                                                   const std::vector<Id>& parts) {
  if (checkPictureSize(marker.size) || marker.size.cells() == 0) return std::nullopt;
  const int height = parts.empty() ? cellHeight() : finds_[parts[0]].frames[0].cellHeight;
  const size_t count = marker.cells.empty() ? parts.size() : marker.cells.size();
  const size_t perFrame = marker.size.cells();
  const size_t mostFrames = marker.motion ? limits::frames.most : 1;
  if (count == 0 || count % perFrame != 0 || count / perFrame > mostFrames) return std::nullopt;
  spendCells(count - std::min(count, parts.size()));
  Find whole{marker.name};
  for (size_t i = 0; i < count; ++i) {
    const MarkedCell cell =
        marker.cells.empty() ? MarkedCell{static_cast<int>(i)} : marker.cells[i];
    if (!cell.isRomCode && cell.value >= static_cast<int>(parts.size())) return std::nullopt;
    if (cell.isRomCode && cell.value < firstRomCode) return std::nullopt;
    if (i % perFrame == 0) whole.frames.push_back({marker.size, height, {}});
    whole.frames.back().cells.push_back(cell.isRomCode
                                            ? rom_->pattern(cell.value, height)
                                            : finds_[parts[cell.value]].frames[0].cells[0]);
  }
  if (marker.motion) whole.motion = withinLimits(*marker.motion, whole.frames.size());
  whole.pinnable = count == 1 && !marker.motion;
  return whole;
}

void Collector::applyMarkers(const SourcePtr& source) {
  if (markers_.at(source.get()).empty()) return;
  std::map<const Marker*, std::vector<Id>> owned;
  for (Id id = 0; id < finds_.size(); ++id) {
    const Find& find = finds_[id];
    if (find.frames.size() != 1 || find.frames[0].cells.size() != 1) continue;
    owned[markerAt(find.name.location)].push_back(id);
  }
  for (const Marker& marker : markers_.at(source.get())) {
    if (marker.kind == Marker::Kind::skip || marker.kind == Marker::Kind::display) continue;
    const std::vector<Id>& parts = owned[&marker];
    auto whole = marker.kind == Marker::Kind::item ? assemble(marker, parts) : std::nullopt;
    if (!whole) {
      report(Severity::warning, marker.name.location,
             fmt::format("this comment does not describe the {} after it, and is ignored",
                         counted(parts.size(), "pattern")));
      continue;
    }
    for (const Id part : parts) finds_[part].frames.clear();
    (parts.empty() ? finds_.emplace_back() : finds_[parts.front()]) = std::move(*whole);
  }
}

// A display has one cell height. Unless the source says 5x10, that is 5x8 if any glyph is.
void Collector::settleCellHeight() {
  const auto anyOfHeight = [&](int height) {
    return std::any_of(finds_.begin(), finds_.end(), [&](const Find& find) {
      return !find.frames.empty() && find.frames[0].cellHeight == height;
    });
  };
  tall_ = anyOfHeight(tallCell) && (tall_ || !anyOfHeight(shortCell));
  for (Find& find : finds_) {
    std::string why;
    for (Picture& frame : find.frames) {
      if (frame.cellHeight > cellHeight()) why = "it is 5x10, and the other glyphs are 5x8";
      frame.cellHeight = cellHeight();
      const int needed = slotPatterns(frame).size();
      if (needed > slotCount()) why = fmt::format("it needs {} slots", needed);
    }
    if (why.empty()) continue;
    skip(find.name.location, quote(find.name.text), why, Severity::warning);
    find.frames.clear();
  }
}

std::vector<SetDef> Collector::makeSets() {
  struct Filling {
    size_t index = 0;
    unsigned taken = 0;  // a bit for each slot
    std::map<Id, int> members;
  };
  std::vector<SetDef> sets;
  std::map<std::string, Filling> filling;
  DistinctNames names;
  for (const auto& [setName, id, slot] : pins_) {
    const Find& find = finds_[id];
    if (find.frames.empty() || !find.pinnable) continue;
    const int needed = slotPatterns(find.frames.front()).size();
    if (slot < 0 || slot > slotCount() - needed) {
      skip(find.name.location, fmt::format("slot {} of {}", slot, quote(find.name.text)),
           "the display has no such slot", Severity::warning);
      continue;
    }
    const unsigned bits = ((1U << needed) - 1) << slot;
    Filling& set = filling[setName];
    if (set.members.contains(id) && set.members[id] == slot) continue;
    if (set.members.empty() || set.members.contains(id) || (set.taken & bits) != 0) {
      set = {sets.size()};
      sets.push_back({{names.take(setName), find.name.location}});
    }
    set.taken |= bits;
    set.members[id] = slot;
    sets[set.index].members.push_back({find.name, slot});
  }
  return sets;
}

void Collector::settleNames() {
  DistinctNames names;
  std::set<std::u32string> bound;
  for (Find& find : finds_) {
    if (find.frames.empty()) continue;
    const std::u32string letter = letterNamed(find.name.text);
    if (!find.motion && find.frames[0].cells.size() == 1 && bound.insert(letter).second)
      find.character = letter;
    const std::string name = names.take(find.name.text);
    if (!find.name.text.empty() && name != find.name.text) {
      report(Severity::note, find.name.location,
             fmt::format("this {} is imported as {}", quote(find.name.text), quote(name)));
    }
    find.name.text = name;
  }
}

Imported Collector::finish() {
  for (const SourcePtr& source : sources_) applyMarkers(source);
  settleCellHeight();
  settleNames();
  for (const auto& [name, wasMet] : wanted_) {
    if (!wasMet)
      diagnostics_.error({}, "no list of numbers is named " + quote(name),
                         "give --take the name of an array");
  }
  if (layout_ != nullptr && !isLayoutUsed_)
    report(Severity::warning, {},
           fmt::format("--layout {} fits no table, and is ignored", layout_->name));
  Imported imported{.sets = makeSets()};
  // 5x10 cells work on one row only.
  imported.display = {.size = {size_.columns, tall_ ? 1 : size_.rows},
                      .rom = rom_->name,
                      .cellHeight = cellHeight()};
  for (Find& find : finds_) {
    if (find.frames.empty()) continue;
    if (find.motion) {
      imported.animations.push_back({find.name, std::move(find.frames), *find.motion});
    } else {
      imported.glyphs.push_back({find.name, std::move(find.frames[0]), find.character});
    }
  }
  return imported;
}

}  // namespace glyphc::importer
