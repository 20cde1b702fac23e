#include "compile/messages/messages.h"

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <map>

#include "base/limits.h"
#include "base/strings.h"
#include "base/utf8.h"
#include "compile/render/renderer.h"
#include "glyphc/message.h"
#include "text/printf.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

// While a format is broken into lines, these two noncharacters stand for the first cell of a value
// and for its others, so that no break falls within a placeholder.
constexpr char32_t valueStart = 0xFDD0;
constexpr char32_t valueRest = 0xFDD1;

// Orders a line as if each value were a digit, and then puts its placeholder back. It takes those
// from the front of `placeholders`.
std::string lineInDisplayOrder(const std::string& line, bool isFormat,
                               std::deque<std::string>& placeholders) {
  std::vector<text::Cluster> clusters = text::clustersOf(line);
  std::erase_if(clusters, [](const text::Cluster& each) { return each.text[0] == valueRest; });
  std::map<size_t, std::string> spelled;  // by offset
  for (text::Cluster& cluster : clusters) {
    if (isFormat && cluster.text == U"%") spelled[cluster.offset] = "%%";
    if (cluster.text[0] != valueStart || placeholders.empty()) continue;
    spelled[cluster.offset] = placeholders.front();
    placeholders.pop_front();
    cluster.text = U"0";
  }
  std::string shown;
  for (const text::Cluster& cluster : text::inDisplayOrder(clusters))
    shown += spelled.contains(cluster.offset) ? spelled[cluster.offset] : toUtf8(cluster.text);
  return shown;
}

class MessageChecker {
 public:
  MessageChecker(const Encoding& encoding, bool strict, Diagnostics& diagnostics)
      : encoding_(encoding),
        size_(encoding.target.display.size),
        renderer_(encoding, size_),
        strict_(strict),
        diagnostics_(diagnostics) {}

  // The text as the firmware stores it.
  std::string stored(const LocatedText& form, const Message& message) {
    std::string text = form.text;
    if (!isAscii(text) && text::hasRightToLeft(toUtf32(text)))
      text = reordered(text, message.isFormat, wrapWidthOf(message));
    // The runtime would take this byte for a missing translation, and could only show it as '?'.
    if (text.starts_with(static_cast<char>(detail::untranslated))) text[0] = '?';
    return text;
  }

  // Reports and counts the text. Returns a note if print() would clip it.
  std::optional<Diagnostic> check(const std::string& text, const Location& location,
                                  const Message& message, const std::string& opening,
                                  MessageCounts& counts, const TextCheck& ownCheck) {
    opening_ = opening;
    const std::string sample = message.isFormat ? withLeastValues(text) : text;
    const int width = widthOf(message);
    const std::vector<std::string> lines = wrapped(sample, wrapWidthOf(message), encoding_);
    checkSize(lines, width, message, location);
    const Rendering result =
        ownCheck ? ownCheck({sample, location}, opening) : substitutionsIn(sample, width, location);
    if (!ownCheck)
      reportSubstitutions(result, encoding_.target.slots, strict_, diagnostics_, opening);
    const auto has = [&](Substitution::Reason reason) {
      return std::ranges::count(result.substitutions, reason, &Substitution::reason) > 0;
    };
    ++(has(Substitution::Reason::noShape)  ? counts.unshowable
       : has(Substitution::Reason::noSlot) ? counts.degraded
       : result.substitutions.empty()      ? counts.exact
                                           : counts.equivalent);
    return checkLength(sample, location, message);
  }

  void checkSlots(const LocatedText& literal) {
    const Rendering result = substitutionsIn(literal.text, size_.columns, literal.location);
    reportSubstitutions(slotShortagesIn(result, literal.location), encoding_.target.slots, strict_,
                        diagnostics_);
  }

 private:
  int widthOf(const Message& message) const {
    return std::min(message.columns.value_or(size_.columns), size_.columns);
  }

  int wrapWidthOf(const Message& message) const {
    const bool isOneLine = message.rows.value_or(message.columns ? 1 : 0) == 1;
    return isOneLine ? unwrapped : widthOf(message);
  }

  // Most messages hold only ASCII that the ROM has. The runtime sends that as it is, and reading it
  // back from the simulator would be most of the work of a check.
  Rendering substitutionsIn(const std::string& text, int width, const Location& location) {
    const auto showsItself = [&](char byte) {
      return byte == '\n' || renderer_.canvas().tables().isOwnCode(byte);
    };
    if (std::ranges::all_of(text, showsItself)) return {};
    const std::vector<std::string> lines = wrapped(text, width, encoding_);
    limits::frames.check(lines.size() / size_.rows, location,
                         "with a frame for each page, this is");
    return renderer_.showPages(lines, location);
  }

  std::optional<Diagnostic> checkLength(const std::string& text, const Location& location,
                                        const Message& message) {
    if (message.length) {
      int all = 0;
      for (const std::string_view line : splitLines(text)) all += widestLine(line, encoding_);
      if (all > *message.length) {
        reportTooWide(all, *message.length, location);
        return std::nullopt;
      }
    }
    if (message.columns || message.rows) return std::nullopt;
    const int widest = widestLine(text, encoding_);
    if (widest <= size_.columns) return std::nullopt;
    return Diagnostic{
        Severity::note, location,
        fmt::format("{}this is {} cells wide, and print() clips it at {}", opening_, widest,
                    size_.columns),
        "shorten it, show it with wrap() or marquee(), or give it rows with r=", Topic::clipped};
  }

  void reportTooWide(int cells, int limit, const Location& location) {
    diagnostics_.add(
        {Severity::error, location,
         fmt::format("{}this is {} cells wide, but the limit is {}", opening_, cells, limit),
         "shorten it", Topic::tooWide});
  }

  // Right-to-left text must be wrapped before it is reversed, so it is stored with its line breaks.
  std::string reordered(const std::string& text, bool isFormat, int width) {
    std::deque<std::string> placeholders;
    const auto standIn = [&](const Placeholder& each) {
      if (each.conversion == '%') return std::string("%");
      placeholders.push_back(each.spelled());
      constexpr size_t usualValue = 4;  // cells
      const size_t cells = std::max(usualValue, withLeastValues(each.spelled()).size());
      return toUtf8(valueStart + std::u32string(cells - 1, valueRest));
    };
    std::vector<std::string> lines =
        wrapped(isFormat ? replacePlaceholders(text, standIn) : text, width, encoding_);
    for (std::string& line : lines) line = lineInDisplayOrder(line, isFormat, placeholders);
    return join(lines, "\n");
  }

  void checkSize(const std::vector<std::string>& lines, int width, const Message& message,
                 const Location& location) {
    for (const std::string& line : lines) {
      const int cells = encoding_.widthOf(toUtf32(line));
      if (cells > width) reportTooWide(cells, width, location);
    }
    const bool isLimited = message.rows || message.columns;
    const size_t rows = isLimited ? message.rows.value_or(1) : size_.rows;
    if (lines.size() <= rows) return;
    // Without a limit of its own, a long message can still be paged.
    diagnostics_.add(
        {isLimited || strict_ ? Severity::error : Severity::warning, location,
         fmt::format("{}this takes {} rows of {} cells, but {} {}", opening_, lines.size(), width,
                     isLimited ? "the limit is" : "the display has", rows),
         isLimited ? "shorten it" : "shorten it, or show it in pages with wrap()", Topic::tooTall});
  }

  const Encoding& encoding_;
  Size size_;
  Renderer renderer_;
  bool strict_;
  Diagnostics& diagnostics_;
  std::string opening_;  // of the message that is being checked
};

void reportUnread(const Message& message, bool strict, Diagnostics& diagnostics) {
  diagnostics.add(
      {strict ? Severity::error : Severity::warning, message.location,
       fmt::format("{} is not checked{}: {}", quote(message.key),
                   message.forms.empty() ? ", and no build has its text" : "", message.unreadable),
       "", Topic::leftOut});
}

}  // namespace

CompiledMessages compileMessages(const MessageTable& table, const Encoding& encoding, bool strict,
                                 Diagnostics& diagnostics, const TextCheck& ownCheck) {
  CompiledMessages compiled{.languages = table.languages};
  if (table.rows.empty()) return compiled;
  compiled.counts.resize(table.languages.size());
  MessageChecker checker(encoding, strict, diagnostics);
  for (const MessageRow& row : table.rows) {
    if (diagnostics.isFull()) break;
    CompiledMessage message{row.name, row.source, row.isPlural, {}};
    const Translation& original = row.translations.front();
    for (size_t language = 0; language < row.translations.size(); ++language) {
      const Translation& translation = row.translations[language];
      message.texts.emplace_back();
      const Message& rules = *translationIn(row, language).message;
      const int columns = encoding.target.display.size.columns;
      const bool wraps = rules.rows ? *rules.rows > 1 : row.isInScreen && !rules.columns;
      message.widths.push_back(wraps ? std::min(rules.columns.value_or(columns), columns)
                                     : unwrapped);
      message.isFormat = message.isFormat || rules.isFormat;
      CatalogLanguage& found = compiled.languages[language];
      const std::string opening = openingFor(row.source, found.code);
      if (translation.unread != nullptr) {
        reportUnread(*translation.unread, strict, diagnostics);
        ++found.unchecked;
      } else if (translation.forms.empty()) {
        ++compiled.counts[language].untranslated;
      }
      for (const LocatedText& form : translation.forms) {
        const std::string& text = message.texts.back().emplace_back(checker.stored(form, rules));
        if (translation.unread != nullptr) continue;
        if (language > 0 && original.unread == nullptr &&
            (original.message->isFormat || rules.isFormat)) {
          checkPlaceholders(form, original.forms.back().text, row.isPlural, opening, diagnostics);
        }
        const auto note =
            checker.check(text, form.location, rules, opening, compiled.counts[language], ownCheck);
        if (note && !row.isInScreen) found.clipped.push_back(*note);
      }
    }
    compiled.all.push_back(std::move(message));
  }
  return compiled;
}

void reportClipped(const CompiledMessages& messages, Diagnostics& diagnostics) {
  for (const CatalogLanguage& language : messages.languages) {
    for (const Diagnostic& note : language.clipped) diagnostics.add(note);
  }
}

void checkLiteralSlots(const std::vector<LocatedText>& literals, const Encoding& encoding,
                       bool strict, Diagnostics& diagnostics) {
  if (literals.empty()) return;
  MessageChecker checker(encoding, strict, diagnostics);
  for (const LocatedText& literal : literals) {
    const bool mayBeCrowded = std::ssize(toUtf32(literal.text)) > encoding.target.slots;
    if (mayBeCrowded && !diagnostics.isFull()) checker.checkSlots(literal);
  }
}

}  // namespace glyphc::compile
