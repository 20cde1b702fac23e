#include "compile/screens/contents.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <functional>

#include "base/strings.h"
#include "base/utf8.h"
#include "text/printf.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

// The lines in display order, and their size.
Content textContent(const std::vector<std::string>& lines, const Encoding& encoding) {
  Content content{.size = {0, static_cast<int>(lines.size())}};
  for (const std::string& line : lines) {
    std::u32string& ordered = content.lines.emplace_back();
    for (const text::Cluster& cluster : text::inDisplayOrder(encoding.clustersOf(line)))
      ordered += cluster.text;
    content.size.columns = std::max(content.size.columns, encoding.widthOf(ordered));
  }
  return content;
}

// Firmware puts text into a field of one row with fill(), and into a taller one with wrap().
Content textIn(const Field& area, const std::string& text, const Encoding& encoding) {
  return textContent(area.height == 1 ? std::vector{replaceAll(text, "\n", " ")}
                                      : wrapped(text, area.width, encoding),
                     encoding);
}

std::string shownText(const Translation& translation, size_t form = 0) {
  const std::string& text = translation.forms[form].text;
  return translation.message->isFormat ? withLeastValues(text) : text;
}

bool takesValues(const Translation& translation) {
  const auto takesOne = [](const Placeholder& each) { return each.conversion != '%'; };
  return !translation.forms.empty() && translation.message->isFormat &&
         std::ranges::any_of(findPlaceholders(translation.forms[0].text), takesOne);
}

// Reports a message that needs more than its room.
void reportMisfit(const LocatedText& name, const std::string& language, Size needed, Size room,
                  const std::string& fix, Diagnostics& diagnostics) {
  const bool isTooWide = room.rows == 1 && needed.columns > room.columns;
  diagnostics.add(
      {Severity::error, name.location,
       fmt::format("in {}, {} takes {}, but has {} here", language, quote(name.text),
                   isTooWide ? counted(needed.columns, "cell") : counted(needed.rows, "row"),
                   isTooWide ? room.columns : room.rows),
       fix, isTooWide ? Topic::tooWide : Topic::tooTall});
}

std::u32string alignedText(std::u32string text, int width, Align align, const Encoding& encoding) {
  text.resize(std::min<size_t>(text.size(), 4 * static_cast<size_t>(width)));  // to bound the loop
  while (encoding.widthOf(text) > width) text.pop_back();
  const int spare = width - encoding.widthOf(text);
  const int indent = align == Align::right ? spare : align == Align::center ? spare / 2 : 0;
  return std::u32string(indent, ' ') + text;
}

// A bar as long as its field. Side 0 grows from the left or the bottom, and side 1 from the far
// end.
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
    holder_.widget = context_.widget(name.text);
    if (holder_.widget == nullptr) return;  // --sizes compiles the project without its widgets
    const WidgetKind kind = holder_.widget->definition.kind;
    if (kind == WidgetKind::bigFont) return addBigFont(name, bigCharacters(definition));
    holder_.kind = Holder::Kind::bar;
    holder_.room = kind == WidgetKind::sparkline ? size_.columns : 1;
    for (size_t side = 0; side < holder_.widget->parts.size(); ++side) {
      for (int dots = dotsOfFullBar(holder_); dots > 0; --dots)
        addPicture(barContent(holder_, dots, side));
    }
  }

  // The listed characters, as capitals where the font has only those. An empty set means all.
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
      for (size_t form = 0; form < translation.forms.size(); ++form) {
        addMessage(name, {shownText(translation, form), translation.forms[form].location},
                   context_.messages.languages[language].code);
      }
    }
    std::ranges::stable_sort(holder_.choices, std::greater(),
                             [](const Content& each) { return each.size.cells(); });
  }

  void addMessage(const LocatedText& name, const LocatedText& form, const std::string& language) {
    Content message = textIn(holder_.area, form.text, encoding_);
    if (message.size.columns > size_.columns || message.size.rows > size_.rows) {
      return reportMisfit(
          {name.text, holder_.name.location}, language, message.size, size_,
          "shorten it at " + toString(form.location) + ", or give the field more room",
          diagnostics_);
    }
    message.name = name;
    for (int row = 0; row < message.size.rows; ++row)
      message.patterns.merge(patternsOfText(message.lines[row], row));
    holder_.choices.push_back(std::move(message));
  }

  const ScreenContext& context_;
  const Encoding& encoding_;
  Diagnostics& diagnostics_;
  Holder holder_;
  Size size_;
  Renderer renderer_;
};

}  // namespace

int controllerOf(int row, const Encoding& encoding) {
  return encoding.target.display.hasTwoControllers() && row >= 2 ? 1 : 0;
}

Patterns patternsOf(const std::vector<Cell>& cells, int columns, int row,
                    const Encoding& encoding) {
  const HostTables tables(encoding);
  Patterns patterns;
  for (size_t at = 0; at < cells.size(); ++at) {
    if (const auto pattern = patternIn(cells[at], tables))
      patterns.emplace(controllerOf(row + static_cast<int>(at) / columns, encoding), *pattern);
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
  const Size size = item.size();
  Holder holder{.name = placed.name, .area = fieldAt(placed.column, placed.row, size)};
  for (const Picture& frame : item.frames) {
    Content content{.name = placed.name, .size = size, .cells = encoding.cellsOf(frame)};
    content.patterns = patternsOf(content.cells, size.columns, placed.row, encoding);
    holder.choices.push_back(std::move(content));
  }
  return holder;
}

std::optional<Content> messageOf(const Piece& piece, size_t language, const ScreenContext& context,
                                 Diagnostics& diagnostics) {
  const Encoding& encoding = *context.project.encoding;
  const LocatedText& name = piece.written;
  const MessageRow* row = findMessage(context.messages, name, diagnostics);
  if (row == nullptr) return std::nullopt;
  if (row->isPlural || std::ranges::any_of(row->translations, takesValues)) {
    diagnostics.error(name.location, quote(name.text) + " takes values, which only firmware has",
                      "put a field here, and fill() it with format() of the message");
    return std::nullopt;
  }
  if (const Message* unread = row->translations[language].unread; unread && unread->forms.empty()) {
    diagnostics.error(
        name.location,
        fmt::format("the text of {} cannot be read: {}", quote(name.text), unread->unreadable),
        "write it out at " + toString(unread->location));
    return std::nullopt;
  }
  Size room{piece.value, piece.height};
  for (size_t other = 0; piece.value == 0 && other < row->translations.size(); ++other) {
    room.columns = std::clamp(widestLine(shownText(translationIn(*row, other)), encoding),
                              room.columns, encoding.target.display.size.columns);
  }
  const Translation& translation = translationIn(*row, language);
  const std::string text = shownText(translation);
  Content message = textContent(wrapped(text, std::max(1, room.columns), encoding), encoding);
  message.name = {name.text, translation.forms[0].location};
  if (message.size.rows > room.rows) {
    reportMisfit(name, context.messages.languages[language].code,
                 {widestLine(text, encoding), message.size.rows}, room,
                 fmt::format("shorten it at {}, or give it more room, as in {{@{}:{}x2}}",
                             toString(message.name.location), name.text, room.columns),
                 diagnostics);
    message.lines.clear();
  }
  message.size = room;
  return message;
}

Content bigContent(const Holder& holder, const std::u32string& text, const Encoding& encoding) {
  BigText big = bigTextOf(*holder.widget, toUtf8(text), encoding);
  return {.size = big.size, .cells = std::move(big.cells)};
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
  return textIn(holder.area, value, encoding);
}

Field fieldAt(int column, int row, Size size, Align align) {
  const auto byte = [](int value) { return static_cast<uint8_t>(value); };
  return {byte(column), byte(row), byte(size.columns), byte(size.rows), align};
}

void draw(const Content& content, const Field& area, const Location& location, Renderer& renderer,
          const Encoding& encoding) {
  Canvas<HostTables>& canvas = renderer.canvas();
  canvas.setCursor(area.column, area.row);
  renderer.put(std::vector<Cell>(size_t{area.width} * area.height, blankCode),
               {area.width, area.height});
  for (int row = 0; row < std::min<int>(area.height, std::ssize(content.lines)); ++row) {
    canvas.setCursor(area.column, area.row + row);
    renderer.print(alignedText(content.lines[row], area.width, area.align, encoding), location);
  }
  if (content.cells.empty()) return;
  const size_t start = canvas.enterField(area);
  renderer.put(content.cells, content.size);
  canvas.leaveField(start, area.align, false, area.height);
}

}  // namespace glyphc::compile
