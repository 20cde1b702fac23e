// The `cpp` format: a header for the glyphc runtime.
#include <fmt/core.h>

#include <algorithm>

#include "base/ownership.h"
#include "emit/common/code.h"
#include "emit/cpp/runtime_header.h"
#include "emit/cpp/tables.h"
#include "emit/formats.h"

namespace glyphc::emit {
namespace {

using compile::CompiledItem;

// For what has linkage. Without it, the linker would keep one of each name among all the projects
// that share a namespace.
std::string ownedByProject(const std::string& code) {
  return "inline namespace GLYPHC_PROJECT {\n" + code + "\n}  // namespace GLYPHC_PROJECT\n";
}

std::string dataNamespace(const std::string& code) {
  return "namespace data {\n" + ownedByProject(code) + "}  // namespace data\n";
}

// For a name that macroProof() has changed: `definition` gives its natural name the same meaning.
std::string unlessMacro(const std::string& natural, const std::string& definition) {
  return fmt::format("#ifndef {}\n{};\n#endif\n", natural, definition);
}

// One namespace of constants.
class CppSection {
 public:
  CppSection(std::string name, Diagnostics& diagnostics)
      : name_(std::move(name)), scope_(diagnostics), diagnostics_(&diagnostics) {}

  // The identifier for a user's name. Call it once for each.
  std::string declare(const LocatedText& name) {
    std::string natural = scope_.declare(name, cIdentifier(name.text));
    if (natural != name.text) {
      diagnostics_->note(name.location, fmt::format("{} is {} in C++", quote(name.text), natural));
    }
    if (!mayBeMacro(natural)) return natural;
    naturalNames_[macroProof(natural)] = natural;
    return scope_.declare(name, macroProof(natural));
  }

  // Adds `constexpr type identifier = value;` under a comment, which may be empty.
  void constant(const std::string& comment, std::string_view type, const std::string& identifier,
                const std::string& value) {
    const std::string start = fmt::format("constexpr {} {} =", type, identifier);
    const bool fitsLine = start.size() + value.size() < 98;
    body_ += fmt::format("{}{}{}{};\n", comment.empty() ? "" : "\n" + comment, start,
                         fitsLine ? " " : "\n    ", value);
    addAlias(fmt::format("constexpr {}", type), identifier);
  }

  void nest(const CppSection& inner) {
    body_ += inner.text();
    if (!inner.body_.empty()) addAlias("namespace", inner.name_);
  }

  // Nothing if there are no constants.
  std::string text() const {
    if (body_.empty()) return {};
    return fmt::format("\nnamespace {0} {{\n{1}}}  // namespace {0}\n", name_, body_);
  }

 private:
  void addAlias(const std::string& keywords, const std::string& identifier) {
    const auto found = naturalNames_.find(identifier);
    if (found == naturalNames_.end()) return;
    body_ += unlessMacro(found->second, keywords + " " + found->second + " = " + identifier);
  }

  std::string name_;
  Scope scope_;
  Diagnostics* diagnostics_;
  std::string body_;
  std::map<std::string, std::string> naturalNames_;
};

// As many frames side by side as a line holds.
std::string commentOn(const CompiledItem& item) {
  constexpr int widestStrip = 16;
  const std::vector<Frame>& frames = item.result.frames;
  const int step = item.size.columns;
  const int shown = std::clamp<int>(widestStrip / std::max(step, 1), 1, item.frames.size());
  Picture strip = Picture::blank({shown * step, item.size.rows}, frames.front().dots.cellHeight);
  for (int i = 0; i < strip.size.cells(); ++i) {
    const int column = i % strip.size.columns;
    strip.cells[i] = frames[column / step].dots.cell(column % step, i / strip.size.columns);
  }
  return fmt::format("// {}: {}\n", commentText(item.name.text), summaryOf(item.result)) +
         prefixed(toArt(strip), "// ");
}

class HeaderWriter {
 public:
  HeaderWriter(const compile::Compiled& compiled, Diagnostics& diagnostics)
      : compiled_(compiled),
        stored_(compiled),
        diagnostics_(diagnostics),
        name_(globalIdentifier(compiled.name.text)),
        space_(macroProof(name_)) {}

  std::string write() {
    if (name_ != compiled_.name.text) {
      diagnostics_.note(compiled_.name.location, "the namespace is " + name_,
                        "choose another with 'namespace'");
    } else if (name_ == "lcd" || name_ == "screen") {
      diagnostics_.note(compiled_.name.location,
                        "the namespace is " + name_ + ", so no global variable can have that name",
                        "if your firmware has one, choose another with 'namespace'");
    }
    std::string constants = glyphs();
    constants += animations();
    constants += widgets();
    constants += sets();
    constants += messages();
    constants += screens();
    const std::string body =
        templatePart("cpp.in", "body",
                     {{"space", space_},
                      {"tables", ownedByProject("\n" + cppTables(*compiled_.encoding))},
                      {"screen", compiled_.display().hasTwoControllers() ? "DualScreen" : "Screen"},
                      {"constants", dataNamespace(data_) + constants}});
    const std::string include = "#include \"glyphc.h\"\n\n" + runtimeVersionCheck();
    const std::string alias = "\n" + unlessMacro(name_, "namespace " + name_ + " = " + space_);
    return banner(compiled_, "// ") + editNotice("// ") +
           prefixed("\n" + describe(stored_.use), "// ") +
           templatePart("cpp.in", "header",
                        {{"include", include},
                         {"fingerprint", fingerprint(body)},
                         {"body", body},
                         {"alias", name_ == space_ ? "" : alias}});
  }

 private:
  // Users' names may hide any other, so everything is named in full.
  std::string type(std::string_view name) const {
    return fmt::format("::glyphc::{}<::{}::Tables>", name, space_);
  }

  std::string inData(const std::string& name) const { return "::" + space_ + "::data::" + name; }

  std::string add(const std::string& name, const FrameTable& table, Storage storage = farStorage) {
    data_ += table.function(name, storage);
    return inData(name);
  }

  std::string glyphValue(const std::string& prefix, const CompiledItem& item,
                         const StoredPicture& stored) {
    if (const auto problem = checkPictureSize(item.size))
      diagnostics_.error(item.name.location, *problem);
    const std::string cells = add(prefix + "Cells", stored.cells);
    return fmt::format("{{{}, {}, {}, {}, {}, 0}}", cells, add(prefix + "Dots", stored.dots),
                       item.size.columns, item.size.rows, stored.slots);
  }

  std::string glyphs() {
    CppSection section("glyphs", diagnostics_);
    auto stored = stored_.glyphs.begin();
    for (const CompiledItem& glyph : compiled_.glyphs) {
      const std::string name = section.declare(glyph.name);
      section.constant(commentOn(glyph), type("Glyph"), name,
                       glyphValue(name + "Glyph", glyph, *stored++));
    }
    return section.text();
  }

  std::string endsTable(const std::string& name, const std::vector<uint32_t>& ends) {
    if (ends.empty()) return "nullptr";
    data_ += fmt::format(
        "\ninline {} {}() {{\n  static const uint32_t ends[] {} = {{\n{}  }};\n  return {};\n}}\n",
        farStorage.pointerTo("uint32_t"), name, farStorage.attribute(),
        numberLines(ends, "      ", 10), farStorage.addressOf("ends"));
    return inData(name);
  }

  std::string animations() {
    CppSection section("animations", diagnostics_);
    auto stored = stored_.animations.begin();
    for (const CompiledItem& animation : compiled_.animations) {
      const std::string name = section.declare(animation.name);
      const std::string first = glyphValue(name + "Animation", animation, *stored);
      section.constant(
          commentOn(animation), type("Animation"), name,
          fmt::format("{{{},\n     {}, {}, {}, {}}}", first, animation.result.frames.size(),
                      durationOf(animation.result), animation.plays,
                      endsTable(name + "AnimationEnds", stored++->ends)));
    }
    return section.text();
  }

  std::string widgets() {
    CppSection section("widgets", diagnostics_);
    auto stored = stored_.widgets.begin();
    for (const compile::CompiledWidget& widget : compiled_.widgets) {
      const WidgetKind kind = widget.definition.kind;
      const bool isDigits = kind == WidgetKind::bigFont;
      const std::string name = section.declare(widget.definition.name);
      const std::string bar =
          fmt::format("::glyphc::Bar<::{}::Tables, {}>", space_, kind == WidgetKind::vbar);
      section.constant(fmt::format("// Needs up to {}{}.\n", counted(widget.slots, "slot"),
                                   widget.hasTwoSides() ? " on each side of zero" : ""),
                       isDigits                        ? type("BigDigits")
                       : kind == WidgetKind::sparkline ? type("Sparkline")
                                                       : bar,
                       name,
                       fmt::format("{{{}, {}{}}}", add(name + "Widget", *stored++, nearStorage),
                                   isDigits ? fmt::format("{}, ", widget.sizes.front().rows) : "",
                                   widget.slots));
    }
    return section.text();
  }

  CppSection setCodes(const std::string& setName, const compile::CompiledSet& set) {
    CppSection codes(setName, diagnostics_);
    for (const compile::SetGlyph& glyph : set.glyphs) {
      const std::string name = codes.declare(glyph.name);
      if (glyph.codes.size() == 1) {
        codes.constant("", "uint8_t", name, hexList(glyph.codes));
        continue;
      }
      const std::string bytes =
          add(fmt::format("{}In{}Codes", name, placements_++), FrameTable({glyph.codes}));
      codes.constant("", type("Placement"), name,
                     fmt::format("{{{}, {}, {}}}", bytes, glyph.size.columns, glyph.size.rows));
    }
    return codes;
  }

  std::string sets() {
    CppSection section("sets", diagnostics_);
    CppSection codes("codes", diagnostics_);
    auto stored = stored_.sets.begin();
    for (const compile::CompiledSet& set : compiled_.sets) {
      const Picture strip{
          {static_cast<int>(set.slots.size()), 1}, compiled_.display().cellHeight, patternsOf(set)};
      const std::string name = section.declare(set.name);
      section.constant(
          prefixed(toArt(strip), "// "), type("Set"), name,
          fmt::format("{{{}, 0x{}}}", add(name + "SetDots", *stored++), toHex(slotMaskOf(set))));
      codes.nest(setCodes(codes.declare(set.name), set));
    }
    return section.text() + codes.text();
  }

  std::string catalogsClass() {
    Scope scope(diagnostics_);
    std::vector<std::string> codes;
    std::string cases;
    int first = 0;
    for (const compile::CatalogLanguage& language : compiled_.messages.languages) {
      codes.push_back(scope.declare({language.code}, cIdentifier(language.code)));
      cases += fmt::format("      case Language::{}: return {} + form({}, {});\n", codes.back(),
                           first, language.plural.expression, language.plural.forms);
      first += language.plural.forms;
    }
    return templatePart("cpp.in", "catalogs",
                        {{"languages", join(codes, ", ")},
                         {"count", std::to_string(codes.size())},
                         {"space", space_},
                         {"bytes", std::to_string(stored_.use.messageBytes())},
                         {"cases", cases}});
  }

  std::string messages() {
    if (compiled_.messages.all.empty()) return {};
    CppSection section("messages", diagnostics_);
    const std::vector<std::string> names = messageNames(compiled_.messages, cIdentifier);
    std::string data;
    for (size_t i = 0; i < names.size(); ++i) {
      const compile::CompiledMessage& message = compiled_.messages.all[i];
      const std::string name = section.declare({names[i], message.name.location});
      data += fmt::format(
          "\ninline {} {}Texts() {{\n  static const char texts[] {} =\n      {};\n  return "
          "{};\n}}\n",
          farStorage.pointerTo("char"), name, "GLYPHC_MESSAGE_FLASH",
          joined(stored_.messages[i], " \"\\0\"\n      ", cString), farStorage.addressOf("texts"));
      section.constant("// " + commentText(message.source) + "\n",
                       fmt::format("::glyphc::{}<::{}::Catalogs>",
                                   message.isPlural ? "PluralPhrase" : "Phrase", space_),
                       name, "{" + inData(name + "Texts") + "}");
    }
    return "\n" + ownedByProject(catalogsClass()) + "\n" + dataNamespace(data) + section.text();
  }

  // A function that gives a field's tag and claim. Fields with the same ones share it.
  std::string shareFunction(const std::vector<compile::SlotShare>& shares) {
    std::vector<uint8_t> bytes;
    bytes.reserve(shares.size());
    for (const compile::SlotShare& share : shares) bytes.push_back(share.tag << 4 | share.claim);
    if (std::ranges::count(bytes, bytes.front()) == std::ssize(bytes)) bytes.resize(1);
    const auto [found, isNew] = shares_.emplace(bytes, fmt::format("share{}", shares_.size()));
    if (isNew && bytes.size() == 1) {
      motions_ +=
          fmt::format("\ninline uint8_t {}() {{ return {}; }}\n", found->second, hexList(bytes));
    } else if (isNew) {
      motions_ += fmt::format(
          "\ninline uint8_t {}() {{\n  static const uint8_t byLanguage[] GLYPHC_FLASH = {{{}}};\n"
          "  return ::glyphc::readFlash(byLanguage + "
          "static_cast<unsigned>(::{}::language()));\n}}\n",
          found->second, hexList(bytes), space_);
    }
    return inData(found->second);
  }

  CppSection screenFields(const std::string& screenName, const compile::CompiledScreen& screen) {
    CppSection fields(screenName, diagnostics_);
    for (const auto& [name, field] : screen.fields) {
      const std::string area =
          fmt::format("{{{}, {}, {}, {}, ::glyphc::Align::{}}}", field.column, field.row,
                      field.width, field.height, alignName(field.align));
      const auto shares = screen.shares.find({field.column, field.row});
      if (shares == screen.shares.end()) {
        fields.constant("", "::glyphc::Field", fields.declare(name), area);
      } else {
        fields.constant("", "::glyphc::DeclaredField", fields.declare(name),
                        fmt::format("{{{}, {}}}", area, shareFunction(shares->second)));
      }
    }
    return fields;
  }

  std::string animateFunction(const std::string& name, const compile::CompiledScreen& screen) {
    if (screen.animations.empty()) return "nullptr";
    std::string body;
    for (const compile::PlacedAnimation& placed : screen.animations) {
      const std::string frame = fmt::format("::{}::animations::{}.at(ms)", space_,
                                            macroProof(cIdentifier(placed.name.text)));
      const auto shares = screen.shares.find({placed.column, placed.row});
      if (shares == screen.shares.end()) {
        body += fmt::format("  canvas.setCursor({}, {});\n  canvas.print({});\n", placed.column,
                            placed.row, frame);
      } else {
        body += fmt::format(
            "  canvas.fill(::glyphc::DeclaredField({{{}, {}, {}, {}, ::glyphc::Align::left}}, "
            "{}),\n"
            "              {});\n",
            placed.column, placed.row, placed.size.columns, placed.size.rows,
            shareFunction(shares->second), frame);
      }
    }
    motions_ += fmt::format("\ninline void {}({}& canvas, uint32_t ms) {{\n{}}}\n", name,
                            type("Canvas"), body);
    return inData(name);
  }

  // A screen with messages is stored once for each language.
  std::string screenCells(const std::string& name, const FrameTable& cells, bool isTranslated) {
    if (!isTranslated) return add(name, cells);
    motions_ += fmt::format(
        "\ninline {} {}(uint16_t) {{\n  return {}(static_cast<uint16_t>(::{}::language()));\n}}\n",
        farStorage.pointerTo("uint8_t"), name, add(name + "ByLanguage", cells), space_);
    return inData(name);
  }

  std::string screens() {
    CppSection section("screens", diagnostics_);
    CppSection fields("fields", diagnostics_);
    auto stored = stored_.screens.begin();
    for (const compile::CompiledScreen& screen : compiled_.screens) {
      const CompiledItem& item = screen.item;
      const std::string name = section.declare(item.name);
      const std::string cells =
          screenCells(name + "ScreenCells", *stored++, !screen.translations.empty());
      section.constant(
          commentOn(item), type("Layout"), name,
          fmt::format("{{{}, {}, 0}}", cells, animateFunction(name + "ScreenAt", screen)));
      fields.nest(screenFields(fields.declare(item.name), screen));
    }
    return (motions_.empty() ? "" : "\n" + dataNamespace(motions_)) + section.text() +
           fields.text();
  }

  const compile::Compiled& compiled_;
  const StoredProject stored_;
  Diagnostics& diagnostics_;
  std::string name_;
  std::string space_;
  std::string data_;
  std::string motions_;  // functions, which must follow the animations and languages that they name
  std::map<std::vector<uint8_t>, std::string> shares_;  // the names of their functions
  int placements_ = 0;
};

}  // namespace

std::string writeCpp(const compile::Compiled& compiled, Diagnostics& diagnostics) {
  return HeaderWriter(compiled, diagnostics).write();
}

}  // namespace glyphc::emit
