#include <fmt/core.h>

#include <algorithm>

#include "base/strings.h"
#include "base/utf8.h"
#include "compile/messages/messages.h"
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
    for (const text::Cluster& cluster : text::inDisplayOrder(text::clustersOf(line)))
      ordered += cluster.text;
    box.rows.push_back(alignedText(ordered, box.size.columns, piece.align, encoding));
  }
  return box;
}

}  // namespace glyphc::compile
