#include <fmt/core.h>

#include <algorithm>

#include "base/limits.h"
#include "base/strings.h"
#include "base/text_file.h"
#include "base/utf8.h"
#include "read/catalog/formats.h"

namespace glyphc::read {
namespace {

// A fault throws Refusal, which costs only its own entry.
class PoEntryReader {
 public:
  PoEntryReader(const SourcePtr& source, const std::string& charset, Diagnostics& diagnostics)
      : source_(source), charset_(charset), diagnostics_(diagnostics), rest_(source->text()) {}

  std::vector<PoEntry> all() {
    std::vector<PoEntry> entries;
    std::vector<LocatedText> domains;
    while (!diagnostics_.isFull()) {
      PoEntry entry = readComments();
      if (rest_.empty()) break;
      try {
        if (nextWord() == "domain") {
          readField("domain", domains);
          continue;
        }
        entry.domain = domains.size();
        readFields(entry);
        entries.push_back(std::move(entry));
      } catch (const Refusal& refusal) {
        diagnostics_.add(refusal.diagnostic);
        skipFaultyEntry();
      }
      limits::messages.check(entries.size(), here());
    }
    return entries;
  }

 private:
  PoEntry readComments() {
    PoEntry entry;
    for (skipSpace(); rest_.starts_with('#'); skipSpace()) {
      const std::string_view line = takeLine();
      if (line.starts_with("#,") || line.starts_with("#!"))
        entry.flags +=
            " " + replaceAll(replaceAll(std::string(line.substr(2)), ",", " "), "\t", " ");
      if (line.size() > 2 && line[1] != ':' && line[1] != '|') entry.notes.push_back(line);
      if (line.starts_with("#~")) entry = {};  // the comments so far were the obsolete entry's
    }
    return entry;
  }

  void readFields(PoEntry& entry) {
    if (nextWord() == "msgctxt") readField("msgctxt", entry.context);
    entry.location = here();
    readField("msgid", entry.ids);
    if (nextWord() != "msgid_plural") return readField("msgstr", entry.translations);
    readField("msgid_plural", entry.ids);
    do {
      const std::string wanted = fmt::format("msgstr[{}]", entry.translations.size());
      readField(wanted, entry.translations);
    } while (nextWord().starts_with("msgstr"));
  }

  void readField(const std::string& keyword, std::vector<LocatedText>& fields) {
    const size_t length = std::min(rest_.find_first_of("\"\n"), rest_.size());
    std::string found(trim(rest_.substr(0, length)));
    std::erase(found, ' ');  // as in msgstr [ 0 ]
    if (found != keyword && nextWord() != keyword) {
      fail("expected " + keyword + " here",
           R"(an entry is msgid and then msgstr; write a quote inside a string as \")");
    }
    rest_.remove_prefix(found == keyword ? length : keyword.size());
    skipSpace();
    if (!rest_.starts_with('"'))
      fail("expected a string after " + keyword, "put it in straight \"quotes\"");
    LocatedText& field = fields.emplace_back();
    for (; rest_.starts_with('"'); skipSpace()) {
      if (field.text.empty()) field.location = here().plus(1);
      readString(field.text);
    }
  }

  void readString(std::string& text) {
    const std::string_view start = rest_;
    rest_.remove_prefix(1);
    while (!rest_.empty() && rest_[0] != '"' && rest_[0] != '\n') {
      if (rest_[0] != '\\') {
        text += rest_[0];
        rest_.remove_prefix(1);
      } else {
        readEscapes(text);
      }
    }
    if (rest_.empty()) {
      rest_ = start;
      fail("the file ends inside this string", "check that the file is complete");
    }
    // Some translation tools let this pass, so published catalogs have it.
    if (rest_.starts_with('\n')) {
      diagnostics_.warning(Topic::catalogSyntax, Location::of(source_, start),
                           "this string is not closed, and is read to the end of its line",
                           "end each line of a string with a quote");
    }
    rest_.remove_prefix(1);
  }

  // One escape, or a run of those that give bytes, since it may take several to make a character.
  void readEscapes(std::string& text) {
    constexpr std::string_view letters = "abfnrtv\\'\"?\n";
    constexpr std::string_view meanings = "\a\b\f\n\r\t\v\\'\"?";  // the last only joins lines
    if (const size_t index = rest_.size() > 1 ? letters.find(rest_[1]) : letters.npos;
        index != letters.npos) {
      text += meanings.substr(index, 1);
      return rest_.remove_prefix(2);
    }
    std::string bytes;
    std::string_view after = rest_;
    while (after.starts_with('\\')) {
      const bool isHex = after.starts_with("\\x");
      std::string_view digits = isHex ? after.substr(2) : after.substr(1, 3);
      digits =
          digits.substr(0, digits.find_first_not_of(isHex ? "0123456789abcdefABCDEF" : "01234567"));
      const int byte = parseDigits(digits, isHex ? 16 : 8).value_or(0);
      if (byte == 0 || byte > 0xFF) break;
      bytes += static_cast<char>(byte);
      after.remove_prefix(digits.size() + (isHex ? 2 : 1));
    }
    if (bytes.empty()) {
      fail("this is not a valid escape", R"(write the character itself, or a backslash as \\)");
    }
    const auto converted = convertText(bytes, charset_);
    if (!converted || !converted->complete || findInvalidUtf8(converted->text) != bytes.npos) {
      fail(fmt::format("these escapes are not {} text", charset_),
           "write the character itself, not its code in the display's ROM");
    }
    text += converted->text;
    rest_ = after;
  }

  std::string_view nextWord() const { return rest_.substr(0, rest_.find_first_of(" \t\n\"")); }

  std::string_view takeLine() {
    const std::string_view line = rest_.substr(0, rest_.find('\n'));
    rest_.remove_prefix(std::min(line.size() + 1, rest_.size()));
    return line;
  }

  void skipSpace() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\n"), rest_.size()));
  }

  void skipFaultyEntry() {
    while (!rest_.empty() && !rest_.starts_with('#') && !isListed(nextWord(), "msgid msgctxt")) {
      takeLine();
      skipSpace();
    }
  }

  [[noreturn]] void fail(const std::string& message, const std::string& fix) const {
    throw Refusal({Severity::error, here(), message, fix});
  }

  Location here() const { return Location::of(source_, rest_); }

  const SourcePtr& source_;
  const std::string& charset_;
  Diagnostics& diagnostics_;
  std::string_view rest_;
};

}  // namespace

std::vector<PoEntry> readPoEntries(const SourcePtr& source, const std::string& charset,
                                   Diagnostics& diagnostics) {
  return PoEntryReader(source, charset, diagnostics).all();
}

}  // namespace glyphc::read
