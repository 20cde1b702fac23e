// The `rust` format: constants that need neither std nor a crate. There are no inner attributes, so
// that the file suits both `mod` and `include!`.
#include <fmt/core.h>

#include <iterator>
#include <map>
#include <sstream>

#include "emit/common/code.h"
#include "emit/formats.h"
#include "text/printf.h"

namespace glyphc::emit {
namespace {

// Of every edition up to 2024, with the reserved words.
constexpr std::string_view rustKeywords =
    " abstract as async await become box break const continue crate do dyn else enum extern false"
    " final fn for gen if impl in let loop macro match mod move mut override priv pub ref return"
    " self static struct super trait true try type typeof unsafe unsized use virtual where while"
    " yield ";

// Rust keeps numbers and truth values apart.
struct RustTerm {
  std::string text;
  bool isTruth = false;

  std::string asNumber() const { return isTruth ? "u32::from" + text : text; }
};

// The catalog reader has put brackets around every operation, and spaces around every operator.
RustTerm takeRustTerm(std::istream& words) {
  const auto nextWord = [&] { return *std::istream_iterator<std::string>(words); };
  const std::string first = nextWord();
  if (first != "(") return {replaceAll(first, "UL", "")};
  const RustTerm left = takeRustTerm(words);
  const std::string name = nextWord();
  const RustTerm right = takeRustTerm(words);
  if (nextWord() == ":") {
    const RustTerm otherwise = takeRustTerm(words);
    nextWord();
    return {fmt::format("(if {} {{ {} }} else {{ {} }})", left.text, right.asNumber(),
                        otherwise.asNumber())};
  }
  if (name == "&&" || name == "||") {
    return {fmt::format("({} {} {})", left.text, name, right.text), true};
  }
  static const std::map<std::string, std::string> wrapping{
      {"+", "add"}, {"-", "sub"}, {"*", "mul"}};
  if (wrapping.contains(name)) {
    return {fmt::format("u32::wrapping_{}({}, {})", wrapping.at(name), left.asNumber(),
                        right.asNumber())};
  }
  return {fmt::format("({} {} {})", left.asNumber(), name, right.asNumber()),
          name != "/" && name != "%"};
}

// The rule as an expression of type u32, in `n: u32`.
std::string rustPluralRule(const PluralRule& rule) {
  const bool isBare = !rule.expression.starts_with('(') && splitWords(rule.expression).size() > 1;
  const std::string expression = isBare ? "(" + rule.expression + ")" : rule.expression;
  std::istringstream words(replaceAll(replaceAll(expression, "(", "( "), ")", " )"));
  return takeRustTerm(words).asNumber();
}

// No keyword is in capitals, so none needs avoiding.
std::string rustConstantName(std::string_view name) { return upperAscii(asciiIdentifier(name)); }

std::string rustModuleName(std::string_view name) {
  const std::string identifier = lowerAscii(asciiIdentifier(name));
  return isListed(identifier, rustKeywords) ? identifier + "_" : identifier;
}

// b"21\xDFC"; unlike in C, an escape has exactly two digits.
std::string rustBytes(const std::vector<uint8_t>& codes) {
  std::string literal = "b\"";
  for (const uint8_t code : codes) {
    const bool escapes = code < ' ' || code > '~' || code == '"' || code == '\\';
    literal += escapes ? "\\x" + toHex(code) : std::string(1, static_cast<char>(code));
  }
  return literal + "\"";
}

std::string rustIndented(std::string_view lines) { return prefixed(lines, "    "); }

// On one line if it is short, else with an element on each line.
std::string rustSlice(const std::vector<std::string>& elements) {
  constexpr size_t shortLine = 60;
  const std::string line = join(elements, ", ");
  if (line.size() <= shortLine && line.find('\n') == std::string::npos) return "&[" + line + "]";
  return "&[\n" + rustIndented(join(elements, ",\n") + ",") + "]";
}

std::string rustModule(const std::string& name, std::string_view body) {
  if (body.empty()) return {};
  return fmt::format("\n#[allow(dead_code)]\npub mod {} {{\n{}}}\n", name,
                     rustIndented(trim(body)));
}

std::string rustRows(const std::vector<std::vector<uint8_t>>& rows) {
  return rustSlice(mapped(rows, rustBytes));
}

std::string rustLanguages(const compile::CompiledMessages& messages, Diagnostics& diagnostics) {
  Scope scope(diagnostics);
  std::string variants;
  std::vector<std::string> all;
  std::string rules;
  for (const compile::CatalogLanguage& language : messages.languages) {
    const std::string words = replaceAll(lowerAscii(asciiIdentifier(language.code)), "_", " ");
    std::string name = joined(splitWords(words), "", capitalised);
    if (name == "Self" || name.front() <= '9') name.insert(0, "Language");
    variants += "    " + scope.declare({language.code}, name) + ",\n";
    all.push_back("Language::" + name);
    rules += fmt::format("            {} => {},\n", all.back(), rustPluralRule(language.plural));
  }
  return templatePart("rust.in", "message types",
                      {{"variants", variants},
                       {"count", std::to_string(all.size())},
                       {"all", join(all, ", ")},
                       {"rules", rules}});
}

class RustWriter : Writer {
 public:
  using Writer::Writer;

  std::string write() {
    std::string pictures = constants("glyphs", ItemKind::glyph);
    pictures += constants("text", ItemKind::text);
    pictures += constants("animations", ItemKind::animation);
    pictures += constants("screens", ItemKind::screen);
    const std::string places = fields();

    std::string out = banner(compiled_, "// ") + displayMarker(display_, "// ") + skipMarker("// ");
    out += templatePart(
        "rust.in", "types",
        {{"cellHeight", std::to_string(display_.cellHeight)},
         {"tallNote",
          display_.cellHeight == tallCell ? templatePart("rust.in", "tall note") : ""}});
    if (moves_) out += templatePart("rust.in", "animation type");
    if (!places.empty()) out += templatePart("rust.in", "field type");
    out += pictures + places + sets();
    return out + messages();
  }

 private:
  std::string patternOf(const Pattern& pattern) const {
    return "[" + binaryRows(pattern, display_.cellHeight) + "]";
  }

  std::string slotsOf(const std::vector<Pattern>& slots) const {
    return rustSlice(mapped(slots, [&](const Pattern& each) { return patternOf(each); }));
  }

  // The type and value. Codes follow a skip marker, or `glyphc import` would take them for dots.
  std::string definition(const LoweredItem& item) {
    if (item.kind == ItemKind::glyph && item.size().cells() == 1) {
      return "super::Pattern =\n    " + patternOf(item.patterns.front());
    }
    const std::string skip = item.isScreen() ? "" : skipMarker("// ");
    const auto slots = mapped(item.frames, [&](const auto& frame) { return slotsOf(frame.slots); });
    const auto rows = mapped(item.frames, [&](const LoweredFrame& frame) {
      return rustRows(rowsOfCodes(frame.codes, item.size()));
    });
    if (item.kind != ItemKind::animation && item.frames.size() == 1) {
      return "super::Picture = super::Picture {\n" +
             rustIndented(fmt::format("slots: {},\n{}rows: {},", slots[0], skip, rows[0])) + "}";
    }
    moves_ = true;
    return "super::Animation = super::Animation {\n" +
           rustIndented(fmt::format("slots: {},\n{}rows: {},\nms: {},\nplays: {},",
                                    rustSlice(slots), skip, rustSlice(rows),
                                    rustSlice(mapped(item.ms, decimalText)), item.item->plays)) +
           "}";
  }

  std::string constants(const std::string& module, ItemKind kind) {
    Scope scope(diagnostics_);
    std::string body;
    for (const LoweredItem& item : items_) {
      if (item.kind != kind) continue;
      body += fmt::format(
          "\n{}pub const {}: {};\n", kind == ItemKind::screen ? "" : slotsMarker(item, "// "),
          scope.declare(item.name(), rustConstantName(item.name().text)), definition(item));
    }
    return rustModule(module,
                      body.empty() || kind != ItemKind::glyph ? body : body + skipMarker("// "));
  }

  std::string fields() {
    Scope modules(diagnostics_);
    std::string body;
    for (const compile::CompiledScreen& screen : compiled_.screens) {
      if (screen.fields.empty()) continue;
      Scope scope(diagnostics_);
      std::string inner = "use super::super::{Align, Field};\n\n";
      for (const auto& [name, field] : screen.fields) {
        inner += fmt::format(
            "pub const {}: Field =\n    Field {{ column: {}, row: {}, width: {}, height: {}, "
            "align: Align::{} }};\n",
            scope.declare(name, rustConstantName(name.text)), field.column, field.row, field.width,
            field.height, capitalised(alignName(field.align)));
      }
      const LocatedText& name = screen.item.name;
      body += rustModule(modules.declare(name, rustModuleName(name.text)), inner);
    }
    return rustModule("fields", body);
  }

  std::string sets() {
    Scope names(diagnostics_);
    Scope modules(diagnostics_);
    std::string slots;
    std::string codes;
    for (const compile::CompiledSet& set : compiled_.sets) {
      const std::vector<std::string> pairs = mapped(set.slots, [&](const auto& slot) {
        return fmt::format("({}, {})", slot.first, patternOf(slot.second));
      });
      slots +=
          fmt::format("\npub const {}: &[(u8, super::Pattern)] = {};\n",
                      names.declare(set.name, rustConstantName(set.name.text)), rustSlice(pairs));
      Scope scope(diagnostics_);
      std::string inner;
      for (const compile::SetGlyph& glyph : set.glyphs) {
        inner += fmt::format("pub const {}: {};\n",
                             scope.declare(glyph.name, rustConstantName(glyph.name.text)),
                             glyph.codes.size() == 1
                                 ? "u8 = " + hexList(glyph.codes)
                                 : "&[&[u8]] = " + rustRows(rowsOfCodes(glyph.codes, glyph.size)));
      }
      codes += rustModule(modules.declare(set.name, rustModuleName(set.name.text)), inner);
    }
    return rustModule("sets", slots) + rustModule("codes", codes);
  }

  std::string formsOf(const std::vector<Frame>& forms) const {
    return rustSlice(mapped(forms, [&](const Frame& frame) {
      return fmt::format("super::Picture {{ slots: {}, rows: {} }}", slotsOf(frame.cgram),
                         rustRows(frame.rows));
    }));
  }

  std::string messages() {
    const compile::CompiledMessages& messages = compiled_.messages;
    if (messages.all.empty()) return {};
    Scope scope(diagnostics_);
    const std::vector<std::string> names = messageNames(messages, rustConstantName);
    std::string body;
    bool warned = false;
    for (size_t i = 0; i < names.size(); ++i) {
      const compile::CompiledMessage& message = messages.all[i];
      const auto languages =
          mapped(message.frames, [&](const auto& forms) { return formsOf(forms); });
      if (!warned && looksLikeFormat(message.texts.front().back())) {
        warned = true;
        diagnostics_.warning(Topic::driver, message.name.location,
                             "the rust format keeps placeholders such as %d as plain bytes",
                             "replace them as you write each row");
      }
      body += fmt::format("\n// {}\npub const {}: super::Message = super::Message({});\n",
                          commentText(message.source),
                          scope.declare({names[i], message.name.location}, names[i]),
                          rustSlice(languages));
    }
    return rustLanguages(messages, diagnostics_) + rustModule("messages", body);
  }

  bool moves_ = false;
};

}  // namespace

std::string writeRust(const compile::Compiled& compiled, Diagnostics& diagnostics) {
  const Abilities abilities{.catalogs = true, .fields = true, .tallCells = true, .controllers = {}};
  if (!reportLeftOut(compiled, "rust", abilities, diagnostics)) return {};
  return RustWriter(compiled, diagnostics).write();
}

}  // namespace glyphc::emit
