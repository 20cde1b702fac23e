// Lays out text: a message in its box on a screen, and plain lines by themselves.
#include <fmt/core.h>

#include <algorithm>

#include "base/strings.h"
#include "base/utf8.h"
#include "compile/messages/messages.h"
#include "compile/render/renderer.h"
#include "compile/screens/screens.h"
#include "text/printf.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

bool takesValues(const Translation& translation) {
  const auto takesOne = [](const Placeholder& each) { return each.conversion != '%'; };
  return !translation.forms.empty() && translation.message->isFormat &&
         std::ranges::any_of(findPlaceholders(translation.forms[0].text), takesOne);
}

std::string shownText(const Translation& translation) {
  const std::string& text = translation.forms[0].text;
  return translation.message->isFormat ? withLeastValues(text) : text;
}

int widestLine(const std::string& text, const Encoding& encoding) {
  int widest = 0;
  for (const std::string_view line : splitLines(text))
    widest = std::max(widest, encoding.widthOf(toUtf32(line)));
  return widest;
}

template <class Value>
std::vector<Value> leftColumns(const std::vector<Value>& cells, int columns, int kept) {
  std::vector<Value> left;
  for (size_t at = 0; at < cells.size(); ++at) {
    if (static_cast<int>(at % columns) < kept) left.push_back(cells[at]);
  }
  return left;
}

// Cuts off the room that transliteration did not use.
CompiledItem trimmedItem(Frame frame, const std::vector<Cell>& cells,
                         const std::vector<int>& widths) {
  const Size staged = frame.dots.size;
  Size size{0, staged.rows};
  for (size_t row = 0; row < frame.rows.size(); ++row) {
    std::vector<uint8_t>& codes = frame.rows[row];
    trimRow(codes, widths[row]);
    size.columns = std::max(size.columns, static_cast<int>(codes.size()));
  }
  frame.dots.cells = leftColumns(frame.dots.cells, staged.columns, size.columns);
  frame.dots.size = size;
  frame.substituted = leftColumns(frame.substituted, staged.columns, size.columns);
  return {.size = size,
          .frames = {leftColumns(cells, staged.columns, size.columns)},
          .result = {.frames = {std::move(frame)}}};
}

}  // namespace

std::u32string alignedText(std::u32string text, int width, Align align, const Encoding& encoding) {
  text.resize(std::min<size_t>(text.size(), 4 * static_cast<size_t>(width)));
  while (encoding.widthOf(text) > width) text.pop_back();
  const int spare = width - encoding.widthOf(text);
  return std::u32string(align == Align::right    ? spare
                        : align == Align::center ? spare / 2
                                                 : 0,
                        ' ') +
         text;
}

std::optional<MessageBox> messageBoxOf(const Piece& piece, const MessageTable& table,
                                       size_t language, Renderer& renderer,
                                       const Encoding& encoding, Diagnostics& diagnostics) {
  const LocatedText& name = piece.written;
  const MessageRow* row = findMessage(table, name, diagnostics);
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
  const Translation& translation = translationIn(*row, language);
  MessageBox box{{piece.value, piece.height}, {}, translation.forms[0].location};
  const int columns = encoding.target.display.size.columns;
  for (size_t other = 0; piece.value == 0 && other < table.languages.size(); ++other) {
    box.size.columns = std::clamp(widestLine(shownText(translationIn(*row, other)), encoding),
                                  box.size.columns, columns);
  }
  const std::string text = shownText(translation);
  const int cells = widestLine(text, encoding);
  const std::vector<std::string> lines = renderer.wrapped(text, std::max(1, box.size.columns));
  if (std::ssize(lines) > box.size.rows) {
    const bool isTooWide = box.size.rows == 1 && cells > box.size.columns;
    diagnostics.add({Severity::error, name.location,
                     fmt::format("in {}, {} takes {}, but has {} here",
                                 table.languages[language].code, quote(name.text),
                                 isTooWide ? counted(cells, "cell") : counted(lines.size(), "row"),
                                 isTooWide ? box.size.columns : box.size.rows),
                     fmt::format("shorten it at {}, or give it more room, as in {{@{}:{}x2}}",
                                 toString(box.location), name.text, box.size.columns),
                     isTooWide ? Topic::tooWide : Topic::tooTall});
    return box;
  }
  for (const std::string& line : lines) {
    std::u32string ordered;
    for (const text::Cluster& cluster : text::inDisplayOrder(encoding.clustersOf(line)))
      ordered += cluster.text;
    box.rows.push_back(alignedText(ordered, box.size.columns, piece.align, encoding));
  }
  return box;
}

bool fitsRenderer(Size size) {
  return int64_t{size.columns} * size.rows * detail::Letter::longestSpelling <=
         HostTables::capacity;
}

std::optional<CompiledItem> compilePlainText(const PlainText& plain, const Encoding& encoding,
                                             Diagnostics& diagnostics) {
  std::vector<std::vector<text::Cluster>> lines;
  std::vector<int> widths;
  int widest = 1;
  for (const LocatedText& line : plain) {
    lines.push_back(text::inDisplayOrder(encoding.clustersOf(line.text)));
    widths.push_back(0);
    for (const text::Cluster& cluster : lines.back())
      widths.back() += encoding.widthOf(cluster.text);
    widest = std::max(widest, widths.back());
    if (!fitsRenderer({widest, static_cast<int>(lines.size())})) {
      diagnostics.error(line.location, "this text is too long to encode in one piece",
                        "break it into lines, and use --each-line");
      return std::nullopt;
    }
  }
  const int growth = encoding.tables.hasLetters() ? detail::Letter::longestSpelling : 1;
  Renderer renderer(encoding, {widest * growth, static_cast<int>(lines.size())});
  for (size_t row = 0; row < lines.size(); ++row) {
    renderer.canvas().setCursor(0, static_cast<int>(row));
    for (const text::Cluster& cluster : lines[row]) {
      renderer.print(cluster.text, plain[row].location.plus(cluster.offset));
    }
  }
  CompiledItem item = trimmedItem(renderer.flush(), renderer.cells(), widths);
  item.name.location = plain.front().location;
  item.result.rom = encoding.target.rom->name;
  item.result.substitutions = renderer.substitutions();
  return item;
}

}  // namespace glyphc::compile
