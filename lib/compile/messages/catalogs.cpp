#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "base/limits.h"
#include "base/strings.h"
#include "base/utf8.h"
#include "compile/messages/messages.h"
#include "text/printf.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

// The upper part of the private use area, since users' own icon fonts start at U+E000.
constexpr char32_t firstPrivate = 0xF000;
constexpr char32_t lastPrivate = 0xF8FF;
constexpr size_t mostLanguages = 255;  // generated code counts them in a byte

// Whether the key is like "files.few" or "files_many", which an English catalog rightly lacks.
bool namesRarePluralForm(std::string_view key) {
  return isListed(key.substr(key.find_last_of("._") + 1), "zero two few many");
}

std::string plainSourceOf(const Message& message) {
  const std::string context = message.context.value_or("");
  return text::composedName(context.empty() ? message.key : context + "|" + message.key);
}

// The sources that two messages of one catalog share, as the key "menu|Open" does with "Open" in
// the context "menu".
std::set<std::string> contestedSources(const std::vector<Catalog>& catalogs) {
  std::set<std::string> contested;
  for (const Catalog& catalog : catalogs) {
    std::set<std::string> seen;
    for (const Message& message : catalog.messages) {
      const auto [source, isNew] = seen.insert(plainSourceOf(message));
      if (!isNew) contested.insert(*source);
    }
  }
  return contested;
}

// The code has the variant only if the language has another catalog: uz@cyrillic.po is "uz-cyrl"
// beside uz.po, and "uz" by itself.
std::string codeOf(const Catalog& catalog, const std::vector<Catalog>& all) {
  const auto isRival = [&](const Catalog& other) {
    return other.language == catalog.language && other.variant != catalog.variant;
  };
  return !catalog.variant.empty() && std::ranges::any_of(all, isRival)
             ? catalog.language + "-" + catalog.variant
             : catalog.language;
}

class CatalogMerger {
 public:
  CatalogMerger(const ResolvedItems& items, Diagnostics& diagnostics)
      : items_(items), diagnostics_(diagnostics) {}

  MessageTable merge(const Project& project) {
    addSourceLanguage(project);
    contested_ = contestedSources(project.catalogs);
    for (const Catalog& catalog : project.catalogs) {
      const size_t language = languageIndex(catalog, codeOf(catalog, project.catalogs));
      if (language >= mostLanguages) {
        throw Refusal(Diagnostic{.location = catalog.file,
                                 .message = "a project holds at most 255 languages"});
      }
      for (const Message& message : catalog.messages) {
        add(message, language);
        limits::messages.check(table_.rows.size() * table_.languages.size(), catalog.file);
      }
    }
    for (MessageRow& row : table_.rows) complete(row);
    markMessagesInScreens(project);
    return std::move(table_);
  }

 private:
  void markMessagesInScreens(const Project& project) {
    const auto mark = [&](const std::string& name) {
      for (const MessageRow* row : messagesNamed(table_, name))
        table_.rows[row - table_.rows.data()].isInScreen = true;
    };
    for (const ScreenDef& screen : project.screens) {
      for (const MarkedLine& line : screen.lines) {
        for (const Piece& piece : line) {
          if (isMessage(piece, table_, items_)) mark(piece.written.text);
        }
      }
    }
    for (const auto& field : project.fields) {
      for (const LocatedText& name : field.second.messages) mark(name.text);
    }
  }

  // The first language is that of the msgids, or of the catalog that `source_language` names.
  // Failing both, it is the first catalog's.
  void addSourceLanguage(const Project& project) {
    const auto& named = project.sourceLanguage;
    isSourceNamed_ = named.has_value();
    const auto hasSources = [](const Catalog& catalog) {
      return !catalog.messages.empty() && !catalog.messages.front().sources.empty();
    };
    const auto isNamed = [&](const Catalog& catalog) { return catalog.language == named->text; };
    if (std::ranges::any_of(project.catalogs, hasSources) ||
        (named && std::ranges::any_of(project.catalogs, isNamed))) {
      table_.languages.push_back({named ? named->text : "en", {}});
    } else if (named && !project.catalogs.empty()) {
      diagnostics_.warning(Topic::catalogLanguage, named->location,
                           "no catalog is in this language, so the first leads",
                           "add its catalog, or remove 'source_language'");
    }
  }

  size_t languageIndex(const Catalog& catalog, const std::string& code) {
    auto& all = table_.languages;
    const auto isSame = [&](const CatalogLanguage& each) { return each.code == code; };
    const auto found = std::find_if(all.begin(), all.end(), isSame);
    // The source language has English plurals only until its own catalog says otherwise.
    if (found != all.end() && catalog.plural.expression != PluralRule().expression)
      found->plural = catalog.plural;
    if (found != all.end()) return found - all.begin();
    if (catalog.language.empty() && !all.empty()) return 0;
    all.push_back({code, catalog.plural});
    return all.size() - 1;
  }

  // Braces are text here, unless they hold the name of a glyph that is one row high.
  std::string withGlyphs(const LocatedText& form) {
    const std::string& text = form.text;
    std::string result;
    size_t start = 0;
    for (size_t close = text.find('}'); close != text.npos; close = text.find('}', close + 1)) {
      const size_t open = std::string_view(text).substr(start, close - start).rfind('{');
      const ResolvedItem* item =
          open == text.npos
              ? nullptr
              : items_.lookUp(text.substr(start + open + 1, close - start - open - 1));
      const bool isGlyph =
          item != nullptr && item->frames.size() == 1 && item->frames.front().size.rows == 1;
      result += text.substr(start, isGlyph ? open : close + 1 - start);
      start = close + 1;
      if (!isGlyph) continue;
      for (const Pattern& pattern : item->frames.front().cells)
        result += toUtf8(characterOf(pattern, form.location));
    }
    return result + text.substr(start);
  }

  char32_t characterOf(const Pattern& pattern, const Location& location) {
    grow(1, location);
    const char32_t character =
        privateOf_.emplace(pattern, firstPrivate + privateOf_.size()).first->second;
    if (character > lastPrivate) {
      throw Refusal(Diagnostic{.location = location,
                               .message = "messages hold at most 2,304 different cells of glyphs"});
    }
    table_.glyphs[character] = pattern;
    return character;
  }

  // Counts towards the limit on text, since a few bytes can stand for a wide glyph or placeholder.
  void grow(size_t cells, const Location& location) {
    budget_.spend(limits::textBytes, cells, location,
                  "with their glyphs and placeholders filled in, the messages are");
  }

  std::vector<LocatedText> composedForms(const Message& message, std::vector<LocatedText> forms) {
    for (LocatedText& form : forms) {
      form.text = withGlyphs(form);
      for (const Placeholder& each : findPlaceholders(message.isFormat ? form.text : ""))
        grow(each.width.number + each.precision.value_or(Placeholder::Amount()).number,
             form.location);
      if (isAscii(form.text)) continue;
      std::string composed;
      for (const text::Cluster& cluster : text::joined(text::clustersOf(form.text)))
        composed += toUtf8(cluster.text);
      form.text = composed;
    }
    return forms;
  }

  MessageRow& rowOf(const Message& message) {
    const std::string plain = plainSourceOf(message);
    const std::string source = message.context && contested_.contains(plain)
                                   ? text::composedName(*message.context + "||" + message.key)
                                   : plain;
    const auto [found, isNew] = rowIndex_.emplace(source, table_.rows.size());
    if (isNew) {
      const std::string name = message.sources.empty() ? plain : lowerAscii(plain);
      table_.rows.push_back({{message.label.empty() ? name : message.label, message.location},
                             source,
                             message.sources.size() > 1});
      firstMessages_.push_back(&message);
    }
    return table_.rows[found->second];
  }

  void add(const Message& message, size_t language) {
    MessageRow& row = rowOf(message);
    row.translations.resize(std::max(row.translations.size(), language + 1));
    Translation& translation = row.translations[language];
    if (!message.unreadable.empty()) translation.unread = &message;
    if (message.forms.empty() && language == 0) emptyInFirst_.insert(row.source);
    if (message.forms.empty()) return;
    const size_t expected = row.isPlural ? table_.languages[language].plural.forms : 1;
    const auto opening = [&] { return openingFor(row.source, table_.languages[language].code); };
    if (message.fuzzy) {
      diagnostics_.add({Severity::warning, message.location,
                        opening() + "this translation is fuzzy, and is not used",
                        "review it, and remove the fuzzy flag", Topic::fuzzy});
    } else if (message.forms.size() != expected) {
      diagnostics_.add({Severity::error, message.location,
                        fmt::format("{}this has {}, but needs {}", opening(),
                                    counted(message.forms.size(), "form"), expected),
                        "check it against the Plural-Forms header and the other catalogs",
                        Topic::plural});
    } else if (const Message* other = translation.message) {
      diagnostics_.error(message.location,
                         fmt::format("{} is already translated at {}", quote(message.key),
                                     toString(other->location)));
    } else {
      translation.message = &message;
      translation.forms = composedForms(message, message.forms);
    }
  }

  // Other languages fall back on the first, so it gets the source text, or another language's.
  void complete(MessageRow& row) {
    row.translations.resize(table_.languages.size());
    Translation& lead = row.translations.front();
    if (lead.message != nullptr) return;
    const Message& first = *firstMessages_[rowIndex_.at(row.source)];
    std::vector<LocatedText> forms;
    for (const std::string& source : first.sources) forms.push_back({source, first.location});
    const auto other = std::ranges::find_if(row.translations, &Translation::message);
    if (forms.empty() && other != row.translations.end()) {
      const Message& message = *other->message;
      const bool isLacking = !emptyInFirst_.contains(row.source);
      if (isLacking && !namesRarePluralForm(message.key))
        warnOfNoSource(message, "lacks " + quote(message.key) + ", and shows this");
      if (isLacking || lead.unread != nullptr) {
        lead = {other->message, other->forms, lead.unread};
        return;
      }
      // An empty text may be meant, as for a suffix that only other languages need.
      if (!isSourceNamed_) warnOfNoSource(message, "leaves " + quote(message.key) + " empty");
    }
    if (forms.empty()) forms.push_back({first.unreadable.empty() ? "" : "?", first.location});
    lead = {&first, composedForms(first, forms), lead.unread};
  }

  void warnOfNoSource(const Message& message, std::string_view state) {
    diagnostics_.add(
        {Severity::warning, message.location,
         fmt::format("the first language, {}, {}", quote(table_.languages.front().code), state),
         "check the key, or name the first language with 'source_language'", Topic::noSource});
  }

  const ResolvedItems& items_;
  Diagnostics& diagnostics_;
  MessageTable table_;
  std::map<std::string, size_t> rowIndex_;
  std::vector<const Message*> firstMessages_;  // the one that made each row
  std::map<Pattern, char32_t> privateOf_;
  std::set<std::string> contested_;
  std::set<std::string> emptyInFirst_;  // by source
  bool isSourceNamed_ = false;
  Budget budget_;
};

}  // namespace

MessageTable mergeCatalogs(const Project& project, const ResolvedItems& items,
                           Diagnostics& diagnostics) {
  return CatalogMerger(items, diagnostics).merge(project);
}

std::vector<const MessageRow*> messagesNamed(const MessageTable& table, const std::string& name) {
  const std::string wanted = text::composedName(name);
  std::vector<const MessageRow*> found;
  for (const MessageRow& row : table.rows) {
    if (row.source == wanted) return {&row};
  }
  for (const MessageRow& row : table.rows) {
    const std::string identifier = text::asciiIdentifier(row.name.text);
    if (row.name.text == wanted || identifier == wanted || identifier == wanted + "_")
      found.push_back(&row);
  }
  return found;
}

bool isMessage(const Piece& piece, const MessageTable& table, const ResolvedItems& items) {
  const std::string& name = piece.written.text;
  if (piece.kind != Piece::Kind::name) return piece.kind == Piece::Kind::message;
  return items.lookUp(name) == nullptr && !messagesNamed(table, name).empty();
}

const MessageRow* findMessage(const MessageTable& table, const LocatedText& name,
                              Diagnostics& diagnostics) {
  const std::vector<const MessageRow*> found = messagesNamed(table, name.text);
  if (found.size() == 1) return found[0];
  if (found.empty()) {
    std::vector<std::string> names;
    for (size_t i = 0; i < table.rows.size() && diagnostics.errorCount() < 20; ++i)
      names.push_back(table.rows[i].name.text);
    diagnostics.error(
        name.location, "no catalog has a message " + quote(name.text),
        table.rows.empty() ? "list its file under 'catalogs'" : suggestNearest(name.text, names));
  } else {
    diagnostics.error(
        name.location, "several messages are named " + quote(name.text),
        "write its key, as " + quote(found[0]->source) + " or " + quote(found[1]->source));
  }
  return nullptr;
}

std::string openingFor(const std::string& key, const std::string& language) {
  return quote(key) + (language.empty() ? "" : " in " + language) + ": ";
}

const Translation& translationIn(const MessageRow& row, size_t language) {
  return row.translations[row.translations[language].forms.empty() ? 0 : language];
}

}  // namespace glyphc::compile
