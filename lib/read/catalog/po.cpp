// Reads a gettext .po or .pot file.
#include <fmt/core.h>

#include <algorithm>

#include "base/strings.h"
#include "base/text_file.h"
#include "base/utf8.h"
#include "read/catalog/catalog_file.h"
#include "read/catalog/formats.h"
#include "text/printf.h"

namespace glyphc::read {
namespace {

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

bool looksLikeLabel(std::string_view word) {
  constexpr std::string_view allowed = "ABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789";
  return word.find_first_not_of(allowed) == std::string_view::npos && word[0] > '9';
}

// Takes the label and limits from a comment like "#. MSG_FOO c=20 r=2".
void readPoNote(std::string_view note, Message& message, Diagnostics& diagnostics) {
  const std::vector<std::string_view> words = splitWords(note.substr(2));
  const size_t limitCount =
      readLimits(note, Location::of(message.location.source, note), message, diagnostics);
  if (!note.starts_with("#.") || words.empty() || !message.label.empty()) return;
  // A capitalised word alone may be prose, such as TODO.
  const bool named = words[0].find('_') != std::string_view::npos;
  const bool alone = words.size() == limitCount + 1;
  if (looksLikeLabel(words[0]) && (limitCount > 0 ? named || alone : named && alone)) {
    message.label = words[0];
  }
}

Message toMessage(PoEntry entry, Diagnostics& diagnostics) {
  Message message{.key = entry.ids[0].text,
                  .location = entry.location,
                  .fuzzy = isListed("fuzzy", entry.flags)};
  if (!entry.context.empty()) message.context = entry.context[0].text;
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
  // Legacy text is next to never valid UTF-8, so an editor has converted this file.
  if (declared && *text != bytes && findInvalidUtf8(bytes) == bytes.npos) {
    diagnostics.warning(Topic::charset, used.location,
                        "this file seems to be UTF-8, but is read as " + used.text,
                        "write charset=UTF-8");
  }
  Catalog catalog{.file = {source}};
  bool soundRule = true;
  UniqueKeys keys;
  for (PoEntry& entry :
       readPoEntries(source, used.text.empty() ? "UTF-8" : used.text, diagnostics)) {
    // Each domain has a header, but their messages are one catalog.
    const std::string scope = entry.isHeader()        ? '\0' + std::to_string(entry.domain) + '\0'
                              : entry.context.empty() ? ""
                                                      : entry.context[0].text + '\0';
    if (!keys.add(scope + entry.ids[0].text, entry.location,
                  "remove one, or tell them apart with msgctxt; all domains are one catalog",
                  diagnostics))
      continue;
    if (entry.isHeader()) {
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
