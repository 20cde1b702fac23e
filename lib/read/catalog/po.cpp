// Reads a gettext .po or .pot file.
#include <fmt/core.h>

#include <algorithm>

#include "base/limits.h"
#include "base/strings.h"
#include "base/text_file.h"
#include "base/utf8.h"
#include "read/catalog/catalog_file.h"
#include "text/printf.h"

namespace glyphc::read {
namespace {

struct PoEntry {
  Location location;                    // of msgid
  std::vector<std::string_view> notes;  // comments and flags, in the source
  std::string flags;                    // with spaces between them
  size_t domain = 0;                    // how many were named before it
  std::optional<std::string> context;
  std::vector<LocatedText> ids;  // msgid, then msgid_plural
  std::vector<LocatedText> translations;
};

// Reads the entries that are neither obsolete nor faulty. A fault throws Refusal, which costs only
// its own entry. Escapes such as \351 stand for bytes of `charset`.
class PoEntryReader {
 public:
  PoEntryReader(const SourcePtr& source, std::string charset, Diagnostics& diagnostics)
      : source_(source),
        charset_(std::move(charset)),
        diagnostics_(diagnostics),
        rest_(source->text()) {}

  std::vector<PoEntry> all() {
    std::vector<PoEntry> entries;
    size_t domains = 0;
    while (!diagnostics_.isFull()) {
      PoEntry entry = readComments();
      if (rest_.empty()) break;
      try {
        if (nextWord() == "domain") {
          readField("domain");
          ++domains;
          continue;
        }
        entry.domain = domains;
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
      const std::string_view line = take(rest_.find('\n'));
      if (line.starts_with("#,") || line.starts_with("#!"))
        entry.flags +=
            " " + replaceAll(replaceAll(std::string(line.substr(2)), ",", " "), "\t", " ");
      if (line.size() > 2 && line[1] != ':' && line[1] != '|') entry.notes.push_back(line);
      if (line.starts_with("#~")) entry = {};  // the comments so far were the obsolete entry's
    }
    return entry;
  }

  void readFields(PoEntry& entry) {
    if (nextWord() == "msgctxt") entry.context = readField("msgctxt").text;
    entry.location = here();
    entry.ids = {readField("msgid")};
    if (nextWord() != "msgid_plural") return entry.translations.push_back(readField("msgstr"));
    entry.ids.push_back(readField("msgid_plural"));
    do {
      entry.translations.push_back(readField(fmt::format("msgstr[{}]", entry.translations.size())));
    } while (nextWord().starts_with("msgstr"));
  }

  LocatedText readField(const std::string& keyword) {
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
    LocatedText field;
    for (; rest_.starts_with('"'); skipSpace()) {
      if (field.text.empty()) field.location = here().plus(1);
      readString(field.text);
    }
    return field;
  }

  void readString(std::string& text) {
    const std::string_view start = rest_;
    rest_.remove_prefix(1);
    while (!rest_.empty() && rest_[0] != '"' && rest_[0] != '\n') {
      text += rest_[0] == '\\' ? readEscapes() : std::string(take(1));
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
  std::string readEscapes() {
    constexpr std::string_view letters = "abfnrtv\\'\"?\n";
    constexpr std::string_view meanings = "\a\b\f\n\r\t\v\\'\"?";  // the last only joins lines
    if (rest_.size() > 1 && letters.find(rest_[1]) != letters.npos)
      return std::string(meanings.substr(letters.find(take(2)[1]), 1));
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
    if (bytes.empty())
      fail("this is not a valid escape", R"(write the character itself, or a backslash as \\)");
    const auto converted = convertText(bytes, charset_);
    if (!converted || !converted->complete || findInvalidUtf8(converted->text) != bytes.npos) {
      fail(fmt::format("these escapes are not {} text", charset_),
           "write the character itself, not its code in the display's ROM");
    }
    rest_ = after;
    return converted->text;
  }

  std::string_view nextWord() const { return rest_.substr(0, rest_.find_first_of(" \t\n\"")); }

  // No more than is left.
  std::string_view take(size_t length) {
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  void skipSpace() { take(rest_.find_first_not_of(" \t\n")); }

  void skipFaultyEntry() {
    for (; !rest_.empty() && rest_[0] != '#' && !isListed(nextWord(), "msgid msgctxt"); skipSpace())
      take(rest_.find('\n'));
  }

  [[noreturn]] void fail(const std::string& message, const std::string& fix) const {
    throw Refusal({Severity::error, here(), message, fix});
  }

  Location here() const { return Location::of(source_, rest_); }

  const SourcePtr& source_;
  std::string charset_;
  Diagnostics& diagnostics_;
  std::string_view rest_;
};

std::optional<LocatedText> poHeaderField(const PoEntry& header, const std::string& name) {
  const LocatedText& all = header.translations[0];
  for (const std::string_view line : splitLines(all.text)) {
    if (!lowerAscii(trim(line)).starts_with(lowerAscii(name) + ":")) continue;
    LocatedText field{std::string(trim(trim(line).substr(name.size() + 1))), all.location};
    const size_t at = all.location.source->text().find(name + ":", all.location.offset);
    if (at != std::string::npos) field.location.offset = at;
    return field;
  }
  return std::nullopt;
}

// The header has to be read before the file can be decoded. A template declares nothing.
std::optional<LocatedText> declaredCharset(const SourcePtr& raw) {
  const std::string& all = raw->text();
  const size_t start = all.find("msgstr", all.find("msgid \"\""));
  const std::string header = upperAscii(all.substr(0, all.find("\nmsgid", start)));
  constexpr std::string_view marker = "CHARSET=";
  size_t at = header.find(marker, header.find("CONTENT-TYPE:", start));
  if (at == header.npos) return std::nullopt;
  at += marker.size();
  const std::string name(trim(header.substr(at, header.find_first_of("\\\";\n", at) - at)));
  if (name.empty() || name == "CHARSET") return std::nullopt;
  // ASCII is a part of UTF-8, and UTF-16 is known by its byte order mark.
  return LocatedText{name.starts_with("UTF") || name.ends_with("ASCII") ? "" : name, {raw, at}};
}

// In "100% done", printf sees "% d", and xgettext flags it. People mean a percent sign.
bool isPercentSign(const Placeholder& each, bool isFlagged) {
  if (each.isSized() || each.conversion == '%') return false;
  return (each.hasFlag(" ") && !isFlagged) || (each.hasFlag(" 'I") && each.afterNumber) ||
         (each.hasFlag(" I") && each.beforeWord);
}

// Rewrites what gettext accepts in the form that format() reads, and reports what has no such form.
// Unless the text is flagged as a format, only what cannot be prose is changed.
void rewriteFormat(LocatedText& format, bool isFlagged, Diagnostics& diagnostics) {
  const std::string_view text = format.text;
  const std::vector<Placeholder> filled = findPlaceholders(text);
  std::string result;
  size_t done = 0;
  for (size_t at = text.find('%'); at != text.npos; at = text.find('%', std::max(at + 1, done))) {
    auto found = placeholderAt(text, at);
    if (!found || (found->conversion == '%' && found->length > 2)) continue;
    const std::string_view written = text.substr(at, found->length);
    if (isPercentSign(*found, isFlagged)) {
      if (!isFlagged || filled.empty() || filled.back().offset < at) continue;
      diagnostics.warning(
          Topic::catalogSyntax, format.location,
          quote(written) + " is shown as it is, though printf would take a value for it",
          "write a percent sign as %%, or give a placeholder a width, as in '% 1d'");
    } else if (found->isOneOf("aACmnp") || (found->isOneOf("sc") && found->lengthModifier == "l")) {
      if (!isFlagged) continue;
      diagnostics.error(format.location, "format() cannot fill in " + quote(written),
                        "use a plain placeholder, such as %5d or %s");
    } else {
      // Grouping and local digits do nothing in the C locale. A bare "% d" would pass for prose.
      std::erase_if(found->flags, [](char flag) { return flag == '\'' || flag == 'I'; });
      if (found->hasFlag(" ") && !found->isSized()) found->width.number = 1;
      found->lengthModifier = replaceAll(replaceAll(found->lengthModifier, "q", "ll"), "Z", "z");
      result += std::string(text.substr(done, at - done)) + found->spelled();
      done = at + written.size();
    }
  }
  format.text = result + std::string(text.substr(done));
}

// Takes the label and limits from a comment like "#. MSG_FOO c=20 r=2". A word in capitals may be
// prose, such as TODO. So a label needs two of these: an underscore, a limit, and no other words.
void readPoNote(std::string_view note, Message& message, Diagnostics& diagnostics) {
  const std::vector<std::string_view> words = splitWords(note.substr(2));
  const size_t limitCount =
      readLimits(note, Location::of(message.location.source, note), message, diagnostics);
  if (!note.starts_with("#.") || words.empty() || !message.label.empty()) return;
  const std::string_view word = words[0];
  if (word.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789") != word.npos) return;
  const int signs =
      (word.find('_') != word.npos) + (limitCount > 0) + (words.size() == limitCount + 1);
  if (word[0] > '9' && signs >= 2) message.label = word;
}

Message toMessage(PoEntry entry, Diagnostics& diagnostics) {
  Message message{.key = entry.ids[0].text,
                  .context = entry.context,
                  .location = entry.location,
                  .fuzzy = isListed("fuzzy", entry.flags)};
  for (const std::string_view note : entry.notes) readPoNote(note, message, diagnostics);

  const bool isFlagged =
      isListed("c-format", entry.flags) || isListed("possible-c-format", entry.flags);
  const auto readFormat = [&](LocatedText& text) {
    rewriteFormat(text, isFlagged, diagnostics);
    message.isFormat = message.isFormat || isFlagged || looksLikeFormat(text.text);
  };
  if (isFlagged || !isListed("no-c-format", entry.flags)) {
    std::ranges::for_each(entry.ids, readFormat);
    if (!message.fuzzy) std::ranges::for_each(entry.translations, readFormat);
  }
  for (LocatedText& id : entry.ids) message.sources.push_back(std::move(id.text));

  const auto isBlank = [](const LocatedText& form) { return form.text.empty(); };
  auto& forms = entry.translations;
  if (const auto blank = std::find_if(forms.begin(), forms.end(), isBlank); blank == forms.end()) {
    message.forms = std::move(forms);
  } else if (!std::all_of(forms.begin(), forms.end(), isBlank)) {
    diagnostics.warning(Topic::catalogSyntax, blank->location,
                        "this plural form is empty, so the message counts as untranslated",
                        "translate every form");
  }
  return message;
}

void checkPluralCounts(Catalog& catalog, Diagnostics& diagnostics) {
  const auto wanted = static_cast<size_t>(catalog.plural.forms);
  for (Message& message : catalog.messages) {
    const size_t count = message.forms.size();
    if (message.sources.size() == 1 || count == 0 || count == wanted) continue;
    diagnostics.add({message.fuzzy ? Severity::warning : Severity::error, message.location,
                     fmt::format("this message has {}, but the plural rule has {}",
                                 counted(count, "plural form"), wanted),
                     "give one msgstr[] for each form, or correct Plural-Forms in the header",
                     Topic::catalogSyntax});
    message.forms.clear();
  }
}

// A catalog often starts as a copy of another language's.
void warnOfOtherLanguage(const LocatedText& field, const Catalog& catalog,
                         Diagnostics& diagnostics) {
  const std::string named = toText(toPath(catalog.file.source->name()).stem());
  const bool isOnlyCode = named.size() == 2 && !knownLanguageTag(named).empty();
  if (!isOnlyCode || catalog.language.empty() ||
      isSameLanguage(lowerAscii(named), catalog.language))
    return;
  diagnostics.warning(Topic::catalogLanguage, field.location,
                      fmt::format("the header says {}, but the file's name says {}",
                                  quote(catalog.language), quote(named)),
                      "correct the one that is wrong; the header counts");
}

// Whether the plural rule is sound.
bool readPoHeader(const PoEntry& header, Catalog& catalog, Diagnostics& diagnostics) {
  if (const auto language = poHeaderField(header, "Language")) {
    catalog.language = languageTag(language->text);
    catalog.variant = variantOf(language->text);
    warnOfOtherLanguage(*language, catalog, diagnostics);
  }
  const auto field = poHeaderField(header, "Plural-Forms");
  if (!field || field->text.empty()) return true;
  const auto rule = parsePluralForms(*field, diagnostics);
  if (rule) catalog.plural = *rule;
  return rule.has_value();
}

}  // namespace

std::vector<Catalog> parsePo(const std::string& name, std::string_view bytes,
                             const LocatedText& charset, Diagnostics& diagnostics) {
  const auto declared = declaredCharset(std::make_shared<const Source>(name, normalizeText(bytes)));
  const LocatedText used = declared.value_or(charset);
  const auto text = fromCharset(name, bytes, used, diagnostics);
  const SourcePtr source =
      text ? decodeText(name, *text, diagnostics,
                        "save the file as UTF-8, or give its charset in the header")
           : nullptr;
  if (!source) return {};
  // Legacy text is almost never valid UTF-8, so an editor must have converted this file.
  if (declared && *text != bytes && findInvalidUtf8(bytes) == bytes.npos) {
    diagnostics.warning(Topic::charset, used.location,
                        "this file seems to be UTF-8, but is read as " + used.text,
                        "write charset=UTF-8");
  }
  Catalog catalog{.file = {source}};
  bool soundRule = true;
  UniqueKeys keys;
  for (PoEntry& entry :
       PoEntryReader(source, used.text.empty() ? "UTF-8" : used.text, diagnostics).all()) {
    const bool isHeader = !entry.context && entry.ids[0].text.empty();
    std::string scope = entry.context ? *entry.context + '\0' : "";
    // Each domain has a header, but their messages are one catalog.
    if (isHeader) scope = '\0' + std::to_string(entry.domain) + '\0';
    if (!keys.add(scope + entry.ids[0].text, entry.location,
                  "remove one, or tell them apart with msgctxt; all domains are one catalog",
                  diagnostics))
      continue;
    if (isHeader) {
      soundRule = readPoHeader(entry, catalog, diagnostics);
    } else {
      catalog.messages.push_back(toMessage(std::move(entry), diagnostics));
    }
  }
  // After a faulty rule, every count would seem wrong.
  if (!soundRule || diagnostics.isFull()) return {};
  checkPluralCounts(catalog, diagnostics);
  return {std::move(catalog)};
}

}  // namespace glyphc::read
