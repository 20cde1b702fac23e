#include "read/catalog/catalog_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "base/strings.h"
#include "base/text_file.h"
#include "base/utf8.h"
#include "builtin/builtin.h"
#include "read/source_scan/literals.h"
#include "text/unicode.h"

namespace glyphc::read {
namespace {

std::vector<Catalog> parseByKind(const std::string& name, std::string_view bytes,
                                 const LocatedText& charset, Diagnostics& diagnostics) {
  const std::string extension = extensionOf(toPath(name));
  if (!isOnlyCatalog(toPath(name)) && !isListed(extension, ".json .yaml .yml .txt")) {
    throw Refusal({Severity::error, Location::ofFile(name), "this is not a known kind of catalog",
                   "give a .po or .pot file, JSON, YAML, CSV, or a C or C++ source"});
  }
  if (isListed(extension, ".po .pot")) return parsePo(name, bytes, charset, diagnostics);
  const auto text = fromCharset(name, bytes, charset, diagnostics);
  if (!text) return {};
  // Only the literals of a source have to be UTF-8.
  if (dialectOf(toPath(name)) == Dialect::c)
    return {parseCStrings(std::make_shared<const Source>(name, normalizeText(*text)), diagnostics)};
  const SourcePtr source = decodeText(name, *text, diagnostics, charsetFix);
  if (!source) return {};
  if (extension == ".json") return parseJsonCatalog(source, diagnostics);
  if (isListed(extension, ".yaml .yml")) return parseYamlCatalog(source, diagnostics);
  return parseSpreadsheet(source, diagnostics);
}

void removeZeros(Catalog& catalog, Diagnostics& diagnostics) {
  for (Message& message : catalog.messages) {
    for (LocatedText& form : message.forms) {
      if (std::erase(form.text, '\0') == 0) continue;
      diagnostics.error(form.location, "this text holds a zero character, which would end it",
                        "remove it");
    }
  }
}

// ISO 639-1, less the rare codes that are likelier to be words (io, os, an), and some of 639-2.
constexpr std::string_view knownLanguages =
    " af am ar az be bg bn bo br bs ca cs cy da de el en eo es et eu fa fi fo fr fy ga gd gl gu ha"
    " he hi hr hu hy id ig is it ja jv ka kk kl km kn ko ku ky la lb lo lt lv mg mi mk ml mn mr ms"
    " mt my nb ne nl nn no oc pa pl ps pt rm ro ru rw sc se si sk sl so sq sr sv sw ta te tg th tk"
    " tl tr tt ug uk ur uz vi wa wo xh yi yo zh zu ckb dsb fil fur gsw haw hsb kab nds yue ";
constexpr std::string_view knownScripts = " arab cyrl hans hant latn ";

// Codes, each followed by a name of its language. The English names come from the alphabets.
constexpr std::string_view ownNames =
    "ar العربية be беларуская bg български bs bosanski ca català cs čeština cs česky "
    "cy cymraeg da dansk de deutsch el ελληνικά en english eo esperanto es español es espanol "
    "et eesti eu euskara fa فارسی fi suomi fr français fr francais ga gaeilge gl galego "
    "he עברית hr hrvatski hu magyar id indonesia is íslenska it italiano ja 日本語 kk қазақша "
    "ko korean ko 한국어 lt lietuvių lv latviešu mk македонски nl nederlands no norsk "
    "no norwegian pl polski pt português pt portugues ro română ru русский sk slovenčina "
    "sl slovenščina sq shqip sr српски sv svenska tr türkçe uk українська vi tiếng zh chinese "
    "zh 中文 ";

std::string codeOfName(std::string_view name) {
  static const auto codes = [] {
    std::map<std::string, std::string, std::less<>> all;
    const std::vector<std::string_view> own = splitWords(ownNames);
    for (size_t i = 1; i < own.size(); i += 2) all.emplace(own[i], own[i - 1]);
    for (const Language& language : builtin::drawnAndSpelledLanguages())
      all.emplace(lowerAscii(language.name), lowerAscii(language.code));
    return all;
  }();
  const auto found = codes.find(name);
  return found != codes.end() ? found->second : "";
}

// A language's name, which its region, script or code may follow: "Portuguese (Brazil)".
std::string languageOfName(std::string_view written) {
  std::u32string lower = text::composed(toUtf32(written));
  for (char32_t& each : lower)
    each =
        std::u32string_view(U"-_()[]\n").find(each) != lower.npos ? ' ' : text::lowerCaseOf(each);
  const std::string spaced = toUtf8(lower);
  const std::vector<std::string_view> words = splitWords(spaced);
  // As "Northern Sami".
  if (std::string whole = codeOfName(trim(spaced)); !whole.empty()) return whole;
  std::string code = words.empty() ? "" : codeOfName(words[0]);
  if (code.empty() || words.size() == 1) return code;
  const std::string rest = join({words.begin() + 1, words.end()}, "-");
  if (words[1] == code) return knownLanguageTag(rest);
  if (isListed(rest, "brazil brasil")) return code + "-br";
  if (isListed(rest, "latin cyrillic")) return code + (rest == "latin" ? "-latn" : "-cyrl");
  if (rest == "việt") return code;
  if (isListed(rest, "bokmål nynorsk")) return rest == "bokmål" ? "nb" : "nn";
  return knownLanguageTag(code + "-" + rest);
}

}  // namespace

bool UniqueKeys::add(const std::string& key, const Location& location, const std::string& fix,
                     Diagnostics& diagnostics) {
  const auto [first, isNew] = seen_.emplace(key, location);
  if (isNew) return true;
  diagnostics.error(location,
                    fmt::format("the key {} is repeated; it is first on line {}",
                                quote(key.substr(key.rfind('\0') + 1)), first->second.line()),
                    fix);
  return false;
}

bool isOnlyCatalog(const Path& path) {
  return isListed(extensionOf(path), ".po .pot .csv .tsv") || dialectOf(path) == Dialect::c;
}

std::vector<Catalog> readCatalogs(const Path& path, const Location& wanted, Inputs& files,
                                  Diagnostics& diagnostics,
                                  const std::optional<LocatedText>& charset) {
  const auto bytes = files.bytes(path, wanted, diagnostics, limits::textBytes);
  if (!bytes) return {};
  const size_t errorsBefore = diagnostics.errorCount();
  auto catalogs = parseCatalogs(toText(path), *bytes, diagnostics,
                                charset.value_or(LocatedText{files.charset}));
  if (!catalogs.empty() && catalogs[0].messages.empty() &&
      diagnostics.errorCount() == errorsBefore) {
    diagnostics.warning(Topic::emptyFile, catalogs[0].file, "this catalog has no messages");
  }
  return catalogs;
}

std::vector<Catalog> parseCatalogs(const std::string& name, std::string_view bytes,
                                   Diagnostics& diagnostics, const LocatedText& charset) {
  const Path path = toPath(name);
  auto catalogs =
      unlessRefused(diagnostics, [&] { return parseByKind(name, bytes, charset, diagnostics); });
  for (Catalog& catalog : catalogs) {
    removeZeros(catalog, diagnostics);
    if (catalog.language.empty()) catalog.language = languageOfFile(path);
    if (catalog.variant.empty()) catalog.variant = variantOf(toText(path.stem()));
    if (catalog.variant.empty() && path.parent_path().filename() == "LC_MESSAGES") {
      catalog.variant = variantOf(toText(path.parent_path().parent_path().filename()));
    }
  }
  return catalogs;
}

std::string languageOfHeading(std::string_view heading) {
  std::string tag = knownLanguageTag(heading);
  if (!tag.empty()) return variantOf(heading).empty() ? tag : tag + "-" + variantOf(heading);
  tag = languageOfName(heading);
  // As in "English (United States)".
  return tag.empty() ? languageOfName(heading.substr(0, heading.find_first_of("(["))) : tag;
}

std::string variantOf(std::string_view text) {
  const size_t at = text.find('@');
  std::string variant = at == text.npos ? "" : lowerAscii(trim(text.substr(at + 1)));
  const bool isWord = variant.find_first_not_of("abcdefghijklmnopqrstuvwxyz") == variant.npos;
  if (!isWord || isListed(variant, "latin euro")) return "";
  return variant == "cyrillic" ? "cyrl" : variant;
}

std::string languageTag(std::string_view text) {
  std::string tag = replaceAll(lowerAscii(trim(text)), "@latin", "-latn");
  if (const size_t dot = tag.find('.'); dot != std::string::npos) {
    const size_t script = tag.find("-latn", dot);
    tag.erase(dot, script == std::string::npos ? script : script - dot);
  }
  tag = replaceAll(tag.substr(0, tag.find('@')), "_", "-");
  const size_t first = std::min(tag.find('-'), tag.size());
  const bool plain = tag.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") == tag.npos;
  return plain && (first == 2 || first == 3) ? tag : "";
}

std::string knownLanguageTag(std::string_view text) {
  if (text.find('.') != std::string_view::npos) return "";
  std::string tag = languageTag(text);
  const std::string spaced = replaceAll(tag, "-", " ");
  const std::vector<std::string_view> parts = splitWords(spaced);
  if (parts.empty() || !isListed(parts[0], knownLanguages)) return "";
  size_t next = 1;
  if (next < parts.size() && isListed(parts[next], knownScripts)) ++next;
  if (next < parts.size() && (parts[next].size() == 2 || parseDigits(parts[next]))) ++next;
  return next == parts.size() ? tag : "";
}

bool isSameLanguage(std::string_view a, std::string_view b) {
  a = a.substr(0, a.find('-'));
  b = b.substr(0, b.find('-'));
  for (const char* codes : {"no nb nn", "he iw", "id in", "tl fil", "yi ji"}) {
    if (isListed(a, codes)) return isListed(b, codes);
  }
  return a == b;
}

std::string languageOfFile(const Path& path) {
  const std::string stem = toText(path.stem());
  for (std::string_view rest = stem;;) {
    if (std::string tag = knownLanguageTag(rest); !tag.empty()) return tag;
    if (std::string tag = languageOfName(rest); !tag.empty()) return tag;
    const size_t separator = rest.find_first_of("_-. ");
    if (separator == std::string_view::npos) break;
    rest.remove_prefix(separator + 1);
  }
  const Path folder = path.parent_path();
  if (folder.filename() != "LC_MESSAGES") return "";
  return languageTag(toText(folder.parent_path().filename()));
}

}  // namespace glyphc::read
