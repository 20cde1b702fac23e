// Finds the characters that firmware gives by their numbers. What goes straight to Serial, Wire and
// their like is left out, and so is what is only compared. Codes that are computed or kept in
// arrays of numbers are not found.
#include <algorithm>
#include <iterator>
#include <set>

#include "base/strings.h"
#include "read/source_scan/literals.h"
#include "text/printf.h"

namespace glyphc::read {
namespace {

constexpr std::string_view displayWords = "lcd liquidcrystal hd44780 display screen";

// Whether the name holds one of the words of the list, in any letter case.
bool mentions(std::string_view name, std::string_view list) {
  const std::string lower = lowerAscii(name);
  return std::ranges::any_of(splitWords(list),
                             [&](std::string_view word) { return lower.find(word) != lower.npos; });
}

// Scopes are not followed: a name means the same in every file.
struct Declarations {
  Constants constants;
  std::set<std::string_view> displays;

  void add(const SourceCode& code) {
    constants.add(code);
    for (size_t type = 0; type < code.size(); ++type) {
      if (!code[type].isName() || !mentions(code[type].text, displayWords)) continue;
      if (code[type - 1].is("=") && code[type + 1].is("(")) displays.insert(code[type - 2].text);
      size_t name = type + 1;
      if (code[name].is("<") && code[name + 2].is(">")) name += 3;
      if (code[name].is("&") || code[name].is("*")) ++name;
      if (code[name].isName() && !code[name].startsLine) displays.insert(code[name].text);
    }
  }

  // Declared with a display's type, or named like one.
  bool isDisplay(std::string_view name) const {
    return displays.contains(name) || mentions(name, displayWords);
  }
};

// These end text, lay it out or steer a terminal, so they are codes only in a call to a display.
bool isUsualControl(char byte) {
  return byte == '\0' || byte == '\t' || byte == '\n' || byte == '\r' || byte == '\x1B';
}

class RawLiteralFinder {
 public:
  RawLiteralFinder(const SourcePtr& source, const Declarations& names, size_t most)
      : code_(source), names_(names), most_(most) {}

  std::vector<RawLiteral> all() {
    std::vector<RawLiteral> found = quoted();
    for (RawLiteral& number : numbers()) found.push_back(std::move(number));
    std::ranges::sort(found, {}, [](const RawLiteral& each) { return each.location.offset; });
    found.resize(std::min(found.size(), most_));
    return found;
  }

 private:
  enum class Sink { unknown, display, other };

  // The object of the call that opens at this bracket, as lcd in lcd.print(, lcd->print( and
  // lcd[0].print(. A call without an object gives its function's name.
  std::string_view ownerOf(size_t open) const {
    if (!code_[open].is("(")) return {};
    size_t owner = open - 1;
    owner -= code_[owner - 1].is(".") ? 2 : code_.follows(owner, "-", ">") ? 3 : 0;
    if (code_[owner].is("]")) owner = code_[owner].partner - 1;
    return code_[owner].isName() ? code_[owner].text : "";
  }

  // Where a token goes, judged by the calls around it, past wrappers such as F() and String().
  Sink sinkOf(size_t index) const {
    constexpr int mostWrappers = 4;
    size_t open = code_[index].parent;
    for (int level = 0; level < mostWrappers && code_[open].is("("); ++level) {
      const std::string_view owner = ownerOf(open);
      if (names_.isDisplay(owner)) return Sink::display;
      if (mentions(owner, "serial uart wire i2c spi eeprom")) return Sink::other;
      open = code_[open].parent;
    }
    return Sink::unknown;
  }

  bool isCompared(size_t index) const {
    return code_.follows(index, "=", "=") || code_.follows(index, "!", "=") ||
           code_[index - 1].is("case");
  }

  std::vector<RawLiteral> quoted() {
    std::vector<RawLiteral> found;
    for (const TokenRange tokens : code_.literals()) {
      const size_t index = tokens.first;
      LiteralBytes literal = code_.decode(tokens);
      noteFormat(index, literal.bytes);
      const Token& token = code_[index];
      const Sink sink = sinkOf(index);
      if (sink == Sink::other || isCompared(index) || found.size() >= most_) continue;
      if (sink != Sink::display && token.holdsBytes()) continue;
      const bool endsAtZero = token.isString() && code_.dialect() == Dialect::c;
      for (size_t i = 0; i < literal.bytes.size(); ++i) {
        const char byte = literal.bytes[i];
        if (sink == Sink::display ? byte == '\0' && endsAtZero : isUsualControl(byte)) {
          literal.isNumber[i] = false;
        }
      }
      if (std::ranges::find(literal.isNumber, true) == literal.isNumber.end()) continue;
      found.push_back({code_.locationOf(token.text), std::move(literal), "", token.isString()});
    }
    return found;
  }

  // Notes the arguments that this literal, if it is the format of a printf, takes with %c.
  void noteFormat(size_t index, std::string_view format) {
    size_t open = code_[index].parent;
    if (isListed(code_[open - 1].text, "F PSTR")) open = code_[open].parent;
    if (!mentions(code_[open - 1].text, "printf") || !formatted_.insert(open).second) return;
    std::vector<TokenRange> values = code_.elements(open);
    std::erase_if(values, [&](TokenRange each) { return each.first <= index; });
    for (const Placeholder& each : findPlaceholders(format)) {
      const size_t value = each.position - 1;
      if (each.conversion == 'c' && value < values.size())
        characterArguments_.insert(values[value].first);
    }
  }

  // Whether these tokens are the only argument of a call that sends a code to the display.
  bool isWritten(size_t first, size_t end) const {
    if (!code_[first - 1].is("(") || !code_[end].is(")")) return false;
    if (!names_.isDisplay(ownerOf(first - 1))) return false;
    const std::string call = replaceAll(lowerAscii(code_[first - 2].text), "_", "");
    return isListed(replaceAll(call, "lcd", ""),
                    "write writebyte writechar writecharcode writedata data senddata putc putchar "
                    "printbyte printchar");
  }

  bool isCode(size_t index, const Constant& byte) const {
    if (!byte.isPlain || byte.value < 0 || byte.value > UINT8_MAX) return false;
    if (isWritten(index, byte.end)) return true;
    const Sink sink = sinkOf(index);
    if (sink == Sink::other || isCompared(index)) return false;
    if (sink == Sink::unknown && isUsualControl(static_cast<char>(byte.value))) return false;
    const bool endsArgument = code_[byte.end].is(",") || code_[byte.end].is(")");
    if (characterArguments_.contains(index)) return endsArgument;
    if (!byte.isName) return byte.isChar;
    // A char may be just a small number, as in setCursor(column, 0).
    return byte.isChar && sink == Sink::display && code_.follows(index, "print", "(") &&
           code_[byte.end].is(")");
  }

  std::vector<RawLiteral> numbers() const {
    std::vector<RawLiteral> found;
    size_t lastEnd = Token::outside;
    for (size_t index = 0; index < code_.size() && found.size() < most_; ++index) {
      // The bracket of a call is no part of its argument.
      const Token& before = code_[index - 1];
      const bool opensCall = code_[index].is("(") && before.isName() && !before.is("return");
      const auto byte = opensCall ? std::nullopt : names_.constants.operandAt(code_, index);
      if (!byte || !isCode(index, *byte)) continue;
      RawLiteral literal{.location = code_.locationOf(code_[index].text)};
      literal.content.add(std::string(1, static_cast<char>(byte->value)), code_[index].text, true);
      for (size_t at = index; at < byte->end; ++at) {
        literal.number.append(code_[at].text).append(code_[at].is("unsigned") ? " " : "");
      }
      // Between the two stands only ");lcd.write(" or ");lcd->write(".
      literal.followsLast = code_.follows(lastEnd + 2, ")", ";") && index - lastEnd <= 7;
      found.push_back(std::move(literal));
      lastEnd = byte->end;
      index = byte->end - 1;
    }
    return found;
  }

  SourceCode code_;
  const Declarations& names_;
  size_t most_;
  std::set<size_t> formatted_;  // the brackets of printf calls whose format has been read
  std::set<size_t> characterArguments_;
};

}  // namespace

std::vector<RawLiteral> findRawLiterals(const std::vector<SourcePtr>& sources, size_t most) {
  std::set<std::string_view> seen;
  std::vector<SourcePtr> files;
  Declarations names;
  for (const SourcePtr& source : sources) {
    if (!seen.insert(source->name()).second) continue;
    files.push_back(source);
    names.add(SourceCode(source));
  }
  std::vector<RawLiteral> found;
  for (const SourcePtr& file : files) {
    std::ranges::move(RawLiteralFinder(file, names, most - found.size()).all(),
                      std::back_inserter(found));
  }
  return found;
}

}  // namespace glyphc::read
