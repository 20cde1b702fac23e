// Makes a catalog of the texts in a C or C++ file, each named by what it defines. An array's
// elements are named by their indices, as menu.1.0, and a text that defines nothing is its own
// name. `#if 0` is skipped, and both sides of any other #if count.
#include <fmt/core.h>

#include <algorithm>
#include <memory>
#include <set>

#include "base/limits.h"
#include "base/strings.h"
#include "read/catalog/catalog_file.h"
#include "read/source_scan/literals.h"
#include "text/printf.h"

namespace glyphc::read {
namespace {

// A text, put together from its literals and macros.
struct JoinedText {
  std::string bytes;
  std::string unreadable;  // why a piece of it is not known
  bool isText = false;     // it has a literal, or a macro that has one
  size_t end = 0;          // the token after it

  void add(const JoinedText& piece) {
    bytes += piece.bytes;
    if (unreadable.empty()) unreadable = piece.unreadable;
    isText = isText || piece.isText;
  }
};

// Apart from these keywords, a name beside a string can only be a macro.
bool mayBeMacro(const Token& token) {
  return token.isName() && !isListed(token.text, "return else case do throw new extern operator");
}

class CStringReader {
 public:
  CStringReader(const SourcePtr& source, Diagnostics& diagnostics)
      : comments_(Comments::ofCode(source)),
        code_(source),
        diagnostics_(diagnostics),
        catalog_{.file = {source}} {
    constants_.add(code_);
    for (size_t i = 0; i < code_.size(); ++i) {
      if (code_[i].isMacro) macros_[code_[i].text].push_back(i);
      if (code_.assigns(i)) defined_.insert(code_[nameBefore(i)].text);
    }
  }

  Catalog read() {
    for (size_t i = 0; i < code_.size();) {
      const bool isBraced =
          code_[i].is("{") && code_[i + (code_[i + 1].is("{") ? 2 : 1)].isLiteral();
      if (!code_.assigns(i) && !isBraced) {
        i = readLoose("", i);
        continue;
      }
      definition_ = nameBefore(i);
      const size_t value = isBraced ? i : i + 1;
      i = valueEnd(value);
      readValue(std::string(code_[definition_].text), {value, i}, 0);
    }
    return std::move(catalog_);
  }

 private:
  // The name that this = or { defines, past sizes and attributes as in `name[2][17] PROGMEM =`.
  size_t nameBefore(size_t index) const {
    size_t at = index - 1;
    for (size_t step = 0; step < limits::nesting.most && !code_[at].isMacro; ++step) {
      const bool isAttribute = code_[at].is("PROGMEM") || code_[at].text.starts_with("__") ||
                               (code_[at].isName() && code_[at - 1].is("]"));
      if (!isAttribute && !isListed(code_[at].text, "] )")) break;
      at = std::min<size_t>(at, code_[at].partner) - 1;
    }
    return at;
  }

  size_t valueEnd(size_t index) const {
    while (index < code_.size() && !code_[index].closes() && !isListed(code_[index].text, "; ,")) {
      if (code_[index].is("{") && code_[index - 1].is(")")) break;  // the body of a lambda
      index = std::max<size_t>(index, code_[index].partner) + 1;
    }
    return index;
  }

  void readValue(const std::string& key, TokenRange value, size_t depth) {
    limits::nesting.check(depth, code_.placeOf(value.first), "this list is");
    const size_t open = code_[value.end - 1].partner;
    if (code_[value.end - 1].is("}") && open >= value.first && open < value.end - 1) {
      for (size_t i = value.first; i < open;) i = readLoose(key, i);
      return readList(key, open, depth);
    }
    const JoinedText text = joinFrom(value.first, 0);
    if (text.end == value.end && (text.isText || (depth > 0 && isMissingString(value))))
      return addMessage(key, text, value.first, depth);
    for (size_t i = value.first; i < value.end;) i = readLoose(key, i, depth);
  }

  // A name in an array of strings that this file does not define.
  bool isMissingString(TokenRange element) const {
    const Token& name = code_[element.end - (code_[element.end - 1].is(")") ? 2 : 1)];
    const size_t type = definition_ - (code_[definition_ - 1].is("const") ? 2 : 1);
    const bool holdsStrings =
        code_.follows(type + 1, "char", "*") || isListed(code_[type].text, "String string PGM_P");
    return holdsStrings && !defined_.contains(name.text) && !isListed(name.text, "NULL nullptr");
  }

  void readList(const std::string& key, size_t open, size_t depth) {
    const std::vector<TokenRange> elements = code_.elements(open);
    const auto isCharacter = [&](TokenRange each) {
      return code_[each.first].kind == Token::Kind::character;
    };
    const auto holdsMore = [&](TokenRange each) {
      return code_[each.end - 1].isString() || code_[each.end - 1].is("}");
    };
    if (std::ranges::any_of(elements, isCharacter) && std::ranges::none_of(elements, holdsMore))
      return addMessage(key, spelledOut(elements), open + 1, depth);
    // As in std::string unit{"Grad"}, and the double braces of a std::array.
    const bool isArray = code_[definition_ + 1].is("[") && !code_[definition_ - 1].is("char");
    if (elements.size() == 1 && depth == 0 && !isArray) {
      if (code_[open + 1].isString()) return readValue(key, elements[0], 0);
      if (code_[open + 1].is("{")) return readList(key, open + 1, 1);
    }
    size_t index = 0;
    for (TokenRange element : elements) {
      std::string label = std::to_string(index);
      // [ECO] = "Spar" or .eco = "Spar"
      const size_t sign =
          code_[element.first].is(".") ? element.first + 2 : code_[element.first].partner + 1;
      if (code_[sign].is("=") && sign + 1 < element.end) {
        label = code_[code_[sign - 1].is("]") ? sign - 2 : sign - 1].text;
        if (const auto number = parseNumber(label, Notation::code)) index = number->value;
        element.first = sign + 1;
      }
      readValue(fmt::format("{}.{}", key, label), element, depth + 1);
      ++index;
    }
  }

  // {'O', 'K', 0}
  JoinedText spelledOut(const std::vector<TokenRange>& elements) {
    JoinedText text{.end = elements.back().end};
    for (const TokenRange element : elements) {
      const auto number = constants_.valueOf(code_, element);
      if (number && number->value == 0) break;
      if (element.size() == 1 && code_[element.first].isLiteral()) {
        text.add(decoded(element));
      } else if (number && number->value >= ' ' && number->value <= '~') {
        text.bytes += static_cast<char>(number->value);
      } else {
        text.add({.unreadable = quote(code_[element.end - 1].text) +
                                (number ? " is a raw ROM code" : " is not a known character")});
      }
    }
    return text;
  }

  // Takes a text that starts at this token and is not the whole of a value. Gives the next token.
  size_t readLoose(const std::string& key, size_t index, size_t depth = 0) {
    if (isListed(code_[index].text,
                 "static_assert _Static_assert asm __asm__ _Pragma __attribute__"))
      return std::max<size_t>(index, code_[index + 1].partner) + 1;
    if (code_[index].is("extern") && code_[index + 1].isString()) return index + 2;
    size_t literal = index;
    while (mayBeMacro(code_[literal]) && !code_[literal + 1].is("(")) ++literal;
    if (!code_[literal].isString()) return std::max(literal, index + 1);
    const JoinedText text = joinFrom(index, 0);
    addMessage(key, text, index, depth);
    return text.end;
  }

  JoinedText decoded(TokenRange literal) {
    const LiteralBytes bytes = code_.decode(literal);
    const std::string_view raw = checkEncoding(code_, bytes, diagnostics_);
    JoinedText text{.bytes = bytes.bytes, .isText = true};
    if (!raw.empty()) text.unreadable = quote(raw) + " is a raw ROM code";
    if (!bytes.badEscape.empty())
      text.unreadable = quote(bytes.badEscape) + " gives no known character";
    return text;
  }

  // Strings, macros, and calls such as F("...") that only wrap a string.
  JoinedText joinFrom(size_t index, size_t depth) {
    JoinedText text;
    while (code_[index].isString() || mayBeMacro(code_[index])) {
      const Token& token = code_[index];
      const size_t close = code_[index + 1].partner;
      if (token.isString()) {
        text.add(decoded(code_.literalAt(index)));
        index = code_.literalAt(index).end;
        // The suffix of "text"s or "text"_F.
        if (code_[index].isName() &&
            code_[index].text.data() == std::to_address(code_[index - 1].text.end()) &&
            (code_[index].is("s") || code_[index].is("sv") || code_[index].text[0] == '_') &&
            !macros_.contains(code_[index].text))
          ++index;
      } else if (code_[index + 1].is("(") && close > index + 1) {
        const JoinedText inner =
            depth < limits::nesting.most ? joinFrom(index + 2, depth + 1) : JoinedText();
        if (inner.end != close && !text.isText) break;  // a call of a function
        text.add(
            inner.isText && inner.end == close
                ? inner
                : JoinedText{.unreadable = "the macro " + quote(token.text) + " takes arguments"});
        index = close + 1;
      } else {
        text.add(macroNamed(code_[index++].text, depth));
      }
      limits::textBytes.check(text.bytes.size(), code_.locationOf(token.text), "this text is");
    }
    text.end = index;
    return text;
  }

  const JoinedText& macroNamed(std::string_view name, size_t depth) {
    // It is entered as unreadable first, so that a macro that uses itself does not recurse.
    const auto [entry, isNew] = expanded_.emplace(
        name, JoinedText{.unreadable = quote(name) + " is not a string macro of this file"});
    const auto definitions = macros_.find(name);
    if (!isNew || definitions == macros_.end() || depth >= limits::nesting.most)
      return entry->second;
    std::optional<JoinedText> all;
    for (const size_t macro : definitions->second) {
      JoinedText text = joinFrom(macro + 2, depth + 1);
      if (!text.isText || !code_[text.end].is(";")) return entry->second;
      if (all && all->bytes != text.bytes)
        text.unreadable = quote(name) + " has several definitions";
      if (!all || all->unreadable.empty()) all = std::move(text);
    }
    spend(all->bytes.size(), definitions->second[0]);
    return entry->second = std::move(*all);
  }

  // Macros can make far more text than the file holds.
  void spend(size_t bytes, size_t token) {
    limits::fileBytes.check(bytes_ += bytes, code_.placeOf(token),
                            "with its macros expanded, this is");
  }

  void addMessage(const std::string& key, const JoinedText& text, size_t first, size_t depth) {
    const Location place =
        code_.locationOf(code_[first].isLiteral() ? code_[first].body : code_[first].text);
    Message message{
        .key = key.empty() ? text.bytes : key, .unreadable = text.unreadable, .location = place};
    if (key.empty() && !text.unreadable.empty()) message.key = fmt::format("line {}", place.line());
    // A name may have several texts, or be defined in each branch of an #if.
    const int use = ++uses_[message.key];
    if (key.empty() && text.unreadable.empty() && (use > 1 || text.bytes.empty())) return;
    if (use > 1) message.key += fmt::format("#{}", use);
    if (text.unreadable.empty() && !text.bytes.empty()) {
      message.forms = {{text.bytes, place}};
      message.isFormat = looksLikeFormat(text.bytes);
    }
    // An element has its array's limits, unless it has its own.
    const int head = key.empty() ? place.line() : code_.placeOf(definition_).line();
    if (depth > 0) comments_.readLimitsAt(head, head, message, diagnostics_);
    const int last = code_.placeOf(text.end - 1).line();
    comments_.readLimitsAt(depth > 0 ? place.line() : head, last, message, diagnostics_);
    spend(message.key.size() + text.bytes.size(), first);
    catalog_.messages.push_back(std::move(message));
    limits::messages.check(catalog_.messages.size(), place);
  }

  Comments comments_;  // first, so that its tokens are freed before those of the code are made
  SourceCode code_;
  Constants constants_;
  Diagnostics& diagnostics_;
  Catalog catalog_;
  size_t definition_ = 0;                                   // the name whose value is being read
  std::set<std::string_view> defined_;                      // macros and variables
  std::map<std::string_view, std::vector<size_t>> macros_;  // where each is defined
  std::map<std::string_view, JoinedText> expanded_;
  std::map<std::string, int> uses_;
  size_t bytes_ = 0;
};

}  // namespace

Catalog parseCStrings(const SourcePtr& source, Diagnostics& diagnostics) {
  return CStringReader(source, diagnostics).read();
}

}  // namespace glyphc::read
