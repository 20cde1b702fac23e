#include "compile/screens/contents.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <functional>
#include <map>

#include "base/strings.h"
#include "base/utf8.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

std::u32string orderedLine(const std::string& line) {
  std::u32string ordered;
  for (const text::Cluster& cluster : text::inDisplayOrder(text::clustersOf(line)))
    ordered += cluster.text;
  return ordered;
}

// A bar as long as its field, from the left or the bottom, or for `side` 1 from the far end.
Content barContent(const Holder& holder, int dots, size_t side = 0) {
  const std::vector<Cell>& levels = holder.widget->parts[side];
  const int perCell = static_cast<int>(levels.size()) - 1;
  const bool isFlat = holder.widget->definition.kind == WidgetKind::hbar;
  Content bar{.size = isFlat ? Size{holder.area.width, 1} : Size{1, holder.area.height}};
  for (int i = 0; i < bar.size.cells(); ++i)
    bar.cells.push_back(levels[std::clamp(dots - i * perCell, 0, perCell)]);
  if (isFlat == (side > 0)) std::ranges::reverse(bar.cells);
  return bar;
}

int dotsOfFullBar(const Holder& holder) {
  return barContent(holder, 0).size.cells() *
         (static_cast<int>(holder.widget->parts.front().size()) - 1);
}

Content bigContent(const Holder& holder, const std::u32string& text, const Encoding& encoding) {
  BigText big = bigTextOf(*holder.widget, toUtf8(text), encoding);
  return {.size = big.size, .cells = std::move(big.cells)};
}

class HolderBuilder {
 public:
  HolderBuilder(const NamedField& field, const ScreenContext& context, Diagnostics& diagnostics)
      : context_(context),
        encoding_(*context.project.encoding),
        diagnostics_(diagnostics),
        holder_{.name = field.name, .area = field.field},
        size_{field.field.width, field.field.height},
        renderer_(encoding_, size_) {}

  std::optional<Holder> build(const FieldDef& definition, size_t language) {
    if (definition.widget) {
      addWidget(definition);
    } else if (definition.messages.empty()) {
      addCharacters(definition);
    } else {
      addMessages(definition.messages, language);
    }
    if (holder_.choices.empty()) return std::nullopt;
    // Where it makes no difference to the slots, a preview shows digits.
    std::stable_partition(holder_.choices.begin(), holder_.choices.end(), [](const Content& each) {
      return !each.text.empty() && each.text[0] >= '0' && each.text[0] <= '9';
    });
    return std::move(holder_);
  }

 private:
  void addPicture(Content picture) {
    picture.name = holder_.widget->definition.name;
    picture.patterns = patternsOf(picture.cells, picture.size.columns, holder_.area.row, encoding_);
    holder_.choices.push_back(std::move(picture));
  }

  void addWidget(const FieldDef& definition) {
    const LocatedText& name = *definition.widget;
    const auto found = std::ranges::find_if(context_.project.widgets, [&](const auto& each) {
      return each.definition.name.text == name.text;
    });
    if (found == context_.project.widgets.end()) return;  // left out, to measure its size
    holder_.widget = &*found;
    const WidgetKind kind = holder_.widget->definition.kind;
    if (kind == WidgetKind::bigFont) return addBigFont(name, bigCharacters(definition));
    holder_.kind = Holder::Kind::bar;
    holder_.room = kind == WidgetKind::sparkline ? size_.columns : 1;
    for (size_t side = 0; side < holder_.widget->parts.size(); ++side) {
      for (int dots = dotsOfFullBar(holder_); dots > 0; --dots)
        addPicture(barContent(holder_, dots, side));
    }
  }

  // Those that are listed, as the font has them. None stands for all.
  std::set<char32_t> bigCharacters(const FieldDef& definition) {
    const auto& shapes = holder_.widget->definition.font.characters;
    std::set<char32_t> listed;
    for (char32_t one : text::composed(toUtf32(definition.characters))) {
      if (!shapes.contains(one) && one >= 'a' && one <= 'z') one -= 'a' - 'A';
      if (shapes.contains(one)) {
        listed.insert(one);
      } else {
        diagnostics_.error(definition.name.location,
                           quote(definition.widget->text) + " has no " + quote(toUtf8(one)));
      }
    }
    return listed;
  }

  void addBigFont(const LocatedText& name, const std::set<char32_t>& listed) {
    const CompiledWidget& widget = *holder_.widget;
    const int gap = widget.definition.font.spacing;
    holder_.kind = Holder::Kind::bigText;
    holder_.room = size_.columns + gap;
    size_t index = 0;
    for (const auto& entry : widget.definition.font.characters) {
      const Size size = widget.sizes[index];
      const std::vector<Cell>& cells = widget.parts[index++];
      if (!listed.empty() && !listed.contains(entry.first)) continue;
      if (size.columns > size_.columns || size.rows > size_.rows) continue;
      // A point stands in the gap between its neighbours.
      const bool isPoint = entry.first == '.' || entry.first == ':' || entry.first == ',';
      addPicture({.text = {entry.first},
                  .size = size,
                  .cells = cells,
                  .width = isPoint ? std::max(0, size.columns - gap) : size.columns + gap});
    }
    if (!holder_.choices.empty()) return;
    const Size size = widget.sizes.front();
    diagnostics_.error(holder_.name.location,
                       fmt::format("this field is {} cells, but a character of {} takes {}",
                                   toString(size_), quote(name.text), toString(size)),
                       fmt::format("give it more room, as in {{{}:{}x{}}}", holder_.name.text,
                                   std::max(size_.columns, size.columns), size.rows));
  }

  Patterns patternsOfText(std::u32string_view text, int row) {
    renderer_.canvas().clear();
    renderer_.print(text, {});
    return patternsOf(renderer_.cells(), size_.cells(), holder_.area.row + row, encoding_);
  }

  // An Arabic letter stands for each of its joined forms.
  void addCharacters(const FieldDef& definition) {
    holder_.kind = Holder::Kind::characters;
    holder_.room = size_.cells();
    const std::u32string listed = text::composed(toUtf32(definition.characters));
    std::set<char32_t> characters(listed.begin(), listed.end());
    for (const auto& entry : encoding_.tables.cellsOfCharacter) {
      if (characters.contains(text::unjoined(entry.first))) characters.insert(entry.first);
    }
    for (const char32_t character : characters) {
      Content one{.name = definition.name, .text = {character}};
      one.width = encoding_.widthOf(one.text);
      if (isControl(character) || one.width == 0) continue;
      for (const int row : {0, size_.rows - 1}) one.patterns.merge(patternsOfText(one.text, row));
      holder_.choices.push_back(std::move(one));
    }
  }

  void addMessages(const std::vector<LocatedText>& names, size_t language) {
    holder_.kind = Holder::Kind::messages;
    for (const LocatedText& name : names) {
      const MessageRow* row = findMessage(context_.messages, name, diagnostics_);
      if (row == nullptr) continue;
      const Translation& translation = translationIn(*row, language);
      for (const LocatedText& form : translation.forms) {
        const bool isFormat = translation.message->isFormat;
        addMessage(name, {isFormat ? withLeastValues(form.text) : form.text, form.location},
                   context_.messages.languages[language].code);
      }
    }
    std::ranges::stable_sort(holder_.choices, std::greater(),
                             [](const Content& each) { return each.size.cells(); });
  }

  // One row is for fill(), and more are for wrap().
  void addMessage(const LocatedText& name, const LocatedText& form, const std::string& language) {
    const bool isOneRow = size_.rows == 1;
    const std::vector<std::string> lines = isOneRow ? std::vector{replaceAll(form.text, "\n", " ")}
                                                    : renderer_.wrapped(form.text, size_.columns);
    Content message{.name = name, .size = {0, static_cast<int>(lines.size())}};
    for (const std::string& line : lines) {
      const int row = static_cast<int>(message.lines.size());
      const std::u32string& ordered = message.lines.emplace_back(orderedLine(line));
      message.size.columns = std::max(message.size.columns, encoding_.widthOf(ordered));
      message.patterns.merge(patternsOfText(ordered, row));
    }
    if (message.size.columns <= size_.columns && message.size.rows <= size_.rows)
      return holder_.choices.push_back(std::move(message));
    diagnostics_.add(
        {Severity::error, holder_.name.location,
         fmt::format(
             "in {}, {} takes {}, but this field has {}", language, quote(name.text),
             isOneRow ? counted(message.size.columns, "cell") : counted(lines.size(), "row"),
             isOneRow ? size_.columns : size_.rows),
         "shorten it at " + toString(form.location) + ", or give the field more room",
         isOneRow ? Topic::tooWide : Topic::tooTall});
  }

  const ScreenContext& context_;
  const Encoding& encoding_;
  Diagnostics& diagnostics_;
  Holder holder_;
  Size size_;
  Renderer renderer_;
};

// Choices that stand side by side, as one content. Spare room is filled with the first choices.
Content joinedContent(const Holder& holder, std::vector<const Content*> picks,
                      const Encoding& encoding) {
  int used = 0;
  for (const Content* pick : picks) used += pick->width;
  for (const Content& choice : holder.choices) {
    if (used + std::max(choice.width, 1) > holder.room) break;
    if (std::ranges::count(picks, &choice) > 0) continue;
    picks.push_back(&choice);
    used += choice.width;
  }
  if (picks.empty()) return {};
  std::ranges::sort(picks);
  Content all = *picks.front();
  for (size_t i = 1; i < picks.size(); ++i) {
    all.text += picks[i]->text;
    all.patterns.insert(picks[i]->patterns.begin(), picks[i]->patterns.end());
  }
  if (holder.kind == Holder::Kind::characters) {
    all.lines = {{}};
    for (const Content* pick : picks) {
      const bool isFull = encoding.widthOf(all.lines.back()) + pick->width > holder.area.width;
      (isFull ? all.lines.emplace_back() : all.lines.back()) += pick->text;
    }
  } else if (holder.kind == Holder::Kind::bigText) {
    const Content big = bigContent(holder, all.text, encoding);
    all.size = big.size;
    all.cells = big.cells;
  } else if (picks.size() > 1) {  // the columns of a sparkline
    all.size.columns = static_cast<int>(picks.size());
    all.cells.clear();
    for (int row = 0; row < all.size.rows; ++row) {
      for (const Content* pick : picks) all.cells.push_back(pick->cells[row]);
    }
  }
  return all;
}

// Tries each choice on every set of patterns that the choices before it can reach.
class WorstSearch {
 public:
  explicit WorstSearch(const Patterns& still) : still_(still) {}

  void add(const Holder& holder) {
    for (auto& entry : reached_) {
      entry.second.used = 0;
      entry.second.picks.emplace_back();
    }
    int largest = 0;
    int narrowest = holder.room;
    for (const Content& choice : holder.choices) {
      const int slots = slotsBeyond(choice.patterns, still_);
      if (slots == 0) continue;
      largest = std::max(largest, slots);
      narrowest = std::min(narrowest, std::max(choice.width, 1));
      all_.insert(choice.patterns.begin(), choice.patterns.end());
      add(choice, holder.room);
    }
    bound_ += largest * (holder.room / narrowest);
  }

  // After sets have been dropped, only a bound is sure.
  int slots() const {
    return isWhole_ ? slotsBeyond(best()->first, still_)
                    : std::min(bound_, slotsBeyond(all_, still_));
  }
  const std::vector<const Content*>& picksOf(size_t holder) const {
    return best()->second.picks[holder];
  }

 private:
  struct Way {
    int used = 0;  // of the last holder's room
    std::vector<std::vector<const Content*>> picks;
  };
  using Reached = std::map<Patterns, Way>;

  static constexpr size_t mostSets = size_t{1} << maxSlots;

  void add(const Content& choice, int room) {
    std::vector<std::pair<Patterns, Way>> further;
    for (const auto& [patterns, way] : reached_) {
      if (way.used + choice.width > room) continue;
      auto& [more, longer] = further.emplace_back(patterns, way);
      for (const auto& pattern : choice.patterns) {
        if (!still_.contains(pattern)) more.insert(pattern);
      }
      longer.used += choice.width;
      longer.picks.back().push_back(&choice);
    }
    for (const auto& [patterns, way] : further) {
      Way& known = reached_.try_emplace(patterns, way).first->second;
      if (way.used < known.used) known = way;
    }
    if (reached_.size() > mostSets) thinOut();
  }

  // Keeps one set for each count of patterns and of cells.
  void thinOut() {
    isWhole_ = false;
    std::set<std::pair<size_t, int>> seen;
    std::erase_if(reached_, [&](const auto& entry) {
      return !seen.emplace(entry.first.size(), entry.second.used).second;
    });
  }

  Reached::const_iterator best() const {
    return std::ranges::max_element(
        reached_, {}, [&](const auto& entry) { return slotsBeyond(entry.first, still_); });
  }

  const Patterns& still_;
  Reached reached_{{Patterns(), Way()}};
  Patterns all_;
  int bound_ = 0;
  bool isWhole_ = true;
};

}  // namespace

int controllerOf(int row, const Encoding& encoding) {
  return encoding.target.display.hasTwoControllers() && row >= 2 ? 1 : 0;
}

Patterns patternsOf(const std::vector<Cell>& cells, int columns, int row,
                    const Encoding& encoding) {
  const HostTables tables(encoding.tables, encoding.target.display, encoding.target.slots);
  Patterns patterns;
  for (size_t at = 0; at < cells.size(); ++at) {
    Cell cell = cells[at];
    if (detail::isLetter(tables, cell)) cell = detail::letterOf(tables, cell).shape(false);
    if (cell >= firstSymbol && cell < firstSymbol + tables.patternCount())
      patterns.emplace(controllerOf(row + static_cast<int>(at) / columns, encoding), cell);
  }
  return patterns;
}

int slotsBeyond(const Patterns& patterns, const Patterns& given) {
  std::array<int, 2> counts{};
  for (const auto& pattern : patterns) counts[pattern.first] += given.contains(pattern) ? 0 : 1;
  return std::max(counts[0], counts[1]);
}

std::optional<Holder> holderOf(const NamedField& field, const FieldDef& definition, size_t language,
                               const ScreenContext& context, Diagnostics& diagnostics) {
  return HolderBuilder(field, context, diagnostics).build(definition, language);
}

Holder holderOf(const PlacedAnimation& placed, const ResolvedItem& item, const Encoding& encoding) {
  const auto byte = [](int value) { return static_cast<uint8_t>(value); };
  const Size size = item.size();
  Holder holder{.name = placed.name,
                .area = {byte(placed.column), byte(placed.row), byte(size.columns), byte(size.rows),
                         Align::left}};
  for (const Picture& frame : item.frames) {
    Content content{.name = placed.name, .size = size, .cells = encoding.cellsOf(frame)};
    content.patterns = patternsOf(content.cells, size.columns, placed.row, encoding);
    holder.choices.push_back(std::move(content));
  }
  return holder;
}

WorstCase worstCaseOf(const std::vector<const Holder*>& holders, const Patterns& still,
                      const Encoding& encoding) {
  WorstSearch search(still);
  for (const Holder* holder : holders) search.add(*holder);
  WorstCase worst{search.slots()};
  for (size_t i = 0; i < holders.size(); ++i)
    worst.contents.push_back(joinedContent(*holders[i], search.picksOf(i), encoding));
  return worst;
}

Content sampleOf(const Holder& holder, const std::string& value, const Encoding& encoding) {
  if (holder.kind == Holder::Kind::bigText) return bigContent(holder, toUtf32(value), encoding);
  const auto percent = holder.kind == Holder::Kind::bar ? parseDecimal(value) : std::nullopt;
  if (percent) {
    return barContent(
        holder, static_cast<int>(std::clamp(*percent, 0.0, 100.0) * dotsOfFullBar(holder) / 100));
  }
  for (const Content& choice : holder.choices) {
    if (holder.kind == Holder::Kind::messages && choice.name.text == value) return choice;
  }
  Content sample;
  const std::vector<std::string> lines =
      holder.area.height == 1 ? std::vector{value}
                              : Renderer(encoding, {1, 1}).wrapped(value, holder.area.width);
  for (const std::string& line : lines) sample.lines.push_back(orderedLine(line));
  return sample;
}

void draw(const Content& content, const Holder& holder, Renderer& renderer,
          const Encoding& encoding) {
  const Field& area = holder.area;
  Canvas<HostTables>& canvas = renderer.canvas();
  canvas.setCursor(area.column, area.row);
  renderer.put(std::vector<Cell>(size_t{area.width} * area.height, blankCode),
               {area.width, area.height});
  for (int row = 0; row < std::min<int>(area.height, std::ssize(content.lines)); ++row) {
    canvas.setCursor(area.column, area.row + row);
    renderer.print(alignedText(content.lines[row], area.width, area.align, encoding),
                   holder.name.location);
  }
  if (content.cells.empty()) return;
  const size_t start = canvas.enterField(area);
  renderer.put(content.cells, content.size);
  canvas.leaveField(start, area.align, false, area.height);
}

}  // namespace glyphc::compile
