#include "compile/messages/messages.h"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "base/limits.h"
#include "base/strings.h"
#include "base/utf8.h"
#include "compile/messages/lookup.h"
#include "compile/messages/placeholders.h"
#include "compile/render/renderer.h"
#include "compile/render/substitution_report.h"
#include "glyphc/message.h"
#include "text/bidi.h"
#include "text/printf.h"

namespace glyphc::compile {
namespace {

// A placeholder moves as one, like the number that will take its place.
std::string lineInDisplayOrder(const std::string& line, bool isFormat) {
  std::vector<text::Cluster> clusters;
  std::map<size_t, size_t> placeholderLengths;
  if (isFormat) {
    for (const auto& each : findPlaceholders(line)) placeholderLengths[each.offset] = each.length;
  }
  size_t next = 0;
  for (text::Cluster& cluster : text::clustersOf(line)) {
    if (cluster.offset < next) continue;
    if (const auto found = placeholderLengths.find(cluster.offset);
        found != placeholderLengths.end()) {
      next = cluster.offset + found->second;
      if (line[next - 1] != '%') cluster.text = U"0";
    }
    clusters.push_back(cluster);
  }
  std::string shown;
  for (const text::Cluster& cluster : text::inDisplayOrder(clusters)) {
    const auto found = placeholderLengths.find(cluster.offset);
    // A bare percent sign could come to stand before a placeholder, and swallow it.
    if (isFormat && found == placeholderLengths.end() && cluster.text == U"%") shown += '%';
    shown += found != placeholderLengths.end() ? line.substr(cluster.offset, found->second)
                                               : toUtf8(cluster.text);
  }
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

  // The text for the device.
  std::string stored(const LocatedText& form, const Message& message) {
    std::string text = form.text;
    if (!isAscii(text) && text::hasRightToLeft(toUtf32(text)))
      text = reordered(text, message.isFormat, wrapWidthOf(message));
    // It shows as '?' in any case, and the runtime would take it for a missing translation.
    if (text.starts_with(static_cast<char>(detail::untranslated))) text[0] = '?';
    return text;
  }

  // Gives the note on a text that print() would clip.
  std::optional<Diagnostic> check(const std::string& text, const Location& location,
                                  const Message& message, MessageCounts& counts) {
    const std::string sample = message.isFormat ? withLeastValues(text) : text;
    const int width = widthOf(message);
    const std::vector<std::string> lines = renderer_.wrapped(sample, wrapWidthOf(message));
    checkSize(lines, width, message, location);
    const Rendering result = substitutionsIn(sample, width, location);
    reportSubstitutions(result, encoding_.target.slots, strict_, diagnostics_);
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
    Rendering result = substitutionsIn(literal.text, size_.columns, literal.location);
    std::erase_if(result.substitutions, [](const Substitution& each) {
      return each.reason != Substitution::Reason::noSlot;
    });
    reportSubstitutions(result, encoding_.target.slots, strict_, diagnostics_);
  }

 private:
  int widthOf(const Message& message) const {
    return std::min(message.columns.value_or(size_.columns), size_.columns);
  }

  int wrapWidthOf(const Message& message) const {
    const bool isOneLine = message.rows.value_or(message.columns ? 1 : 0) == 1;
    return isOneLine ? std::numeric_limits<int>::max() : widthOf(message);
  }

  // Most messages hold only ASCII that the ROM has. The runtime sends that as it is, and reading it
  // back from the simulator would be most of the work of a check.
  Rendering substitutionsIn(const std::string& text, int width, const Location& location) {
    const auto showsItself = [&](char byte) {
      return byte == '\n' || renderer_.canvas().tables().isOwnCode(byte);
    };
    if (std::ranges::all_of(text, showsItself)) return {};
    const std::vector<std::string> lines = renderer_.wrapped(text, width);
    limits::frames.check(lines.size() / size_.rows, location,
                         "with a frame for each page, this is");
    return renderer_.showPages(lines, location);
  }

  std::optional<Diagnostic> checkLength(const std::string& text, const Location& location,
                                        const Message& message) {
    if (!message.length && (message.columns || message.rows)) return std::nullopt;
    int widest = 0;
    int all = 0;
    for (const std::string_view line : splitLines(text)) {
      const int cells = encoding_.widthOf(toUtf32(line));
      widest = std::max(widest, cells);
      all += cells;
    }
    if (message.length && all > *message.length) {
      reportTooWide(all, *message.length, location);
    } else if (!message.columns && !message.rows && widest > size_.columns) {
      return Diagnostic{
          Severity::note, location,
          fmt::format("{} is {} cells wide, and print() clips it at {}",
                      message.sources.empty() ? quote(message.key) : "this", widest, size_.columns),
          "shorten it, show it with wrap() or marquee(), or give it rows with r=", Topic::clipped};
    }
    return std::nullopt;
  }

  void reportTooWide(int cells, int limit, const Location& location) {
    diagnostics_.add({Severity::error, location,
                      fmt::format("this is {} cells wide, but the limit is {}", cells, limit),
                      "shorten it", Topic::tooWide});
  }

  // Lines must be broken before they are reversed, so the device cannot do it.
  std::string reordered(const std::string& text, bool isFormat, int width) {
    std::vector<std::string> lines =
        renderer_.wrapped(isFormat ? withPositions(text) : text, width);
    for (std::string& line : lines) line = lineInDisplayOrder(line, isFormat);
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
    diagnostics_.add({isLimited || strict_ ? Severity::error : Severity::warning, location,
                      fmt::format("this takes {} rows of {} cells, but {} {}", lines.size(), width,
                                  isLimited ? "the limit is" : "the display has", rows),
                      isLimited ? "shorten it" : "shorten it, or show it in pages with wrap()",
                      Topic::tooTall});
  }

  const Encoding& encoding_;
  Size size_;
  Renderer renderer_;
  bool strict_;
  Diagnostics& diagnostics_;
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
                                 Diagnostics& diagnostics) {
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
      message.widths.push_back(rules.rows.value_or(1) > 1
                                   ? std::min(rules.columns.value_or(columns), columns)
                                   : columns);
      message.isFormat = message.isFormat || rules.isFormat;
      CatalogLanguage& found = compiled.languages[language];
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
          checkPlaceholders(form, original.forms.back().text, row.isPlural, diagnostics);
        }
        const auto note = checker.check(text, form.location, rules, compiled.counts[language]);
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
  std::optional<MessageChecker> checker;
  for (const LocatedText& literal : literals) {
    const bool mayBeCrowded = std::ssize(toUtf32(literal.text)) > encoding.target.slots;
    if (!mayBeCrowded || diagnostics.isFull()) continue;
    if (!checker) checker.emplace(encoding, strict, diagnostics);
    checker->checkSlots(literal);
  }
}

}  // namespace glyphc::compile
