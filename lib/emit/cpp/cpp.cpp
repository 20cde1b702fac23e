// The `cpp` format: a header for the glyphc runtime.
#include <fmt/core.h>

#include <algorithm>

#include "base/ownership.h"
#include "base/utf8.h"
#include "emit/common/code.h"
#include "emit/cpp/runtime_header.h"
#include "emit/cpp/tables.h"
#include "emit/formats.h"
#include "glyphc/detail/directions.h"
#include "text/printf.h"

namespace glyphc::emit {
namespace {

using compile::CompiledItem;
using Frames = std::vector<std::vector<uint8_t>>;

// Gives functions and classes link names of this project's own. Otherwise the linker would keep
// only one of each among the projects that share a namespace.
std::string ownedByProject(const std::string& code) {
  return "inline namespace GLYPHC_PROJECT {\n" + code + "\n}  // namespace GLYPHC_PROJECT\n";
}

std::string dataNamespace(const std::string& code) {
  return "namespace data {\n" + ownedByProject(code) + "}  // namespace data\n";
}

// If macroProof() has added an underscore, declares the name without it too, unless that is a
// macro.
std::string aliasOf(const std::string& keywords, const std::string& identifier) {
  if (!mayBeMacro(identifier)) return {};
  const std::string natural = identifier.substr(0, identifier.size() - 1);
  return fmt::format("#ifndef {0}\n{1} {0} = {2};\n#endif\n", natural, keywords, identifier);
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
    return mayBeMacro(natural) ? scope_.declare(name, macroProof(natural)) : natural;
  }

  // Adds `constexpr type identifier = value;` under a comment, which may be empty.
  void constant(const std::string& comment, std::string_view type, const std::string& identifier,
                const std::string& value) {
    const std::string start = fmt::format("constexpr {} {} =", type, identifier);
    const bool fitsLine = start.size() + value.size() < 98;
    body_ += fmt::format("{}{}{}{};\n", comment.empty() ? "" : "\n" + comment, start,
                         fitsLine ? " " : "\n    ", value);
    body_ += aliasOf(fmt::format("constexpr {}", type), identifier);
  }

  void nest(const CppSection& inner) {
    if (!inner.body_.empty()) body_ += inner.text() + aliasOf("namespace", inner.name_);
  }

  // Nothing if there are no constants.
  std::string text() const {
    if (body_.empty()) return {};
    return fmt::format("\nnamespace {0} {{\n{1}}}  // namespace {0}\n", name_, body_);
  }

 private:
  std::string name_;
  Scope scope_;
  Diagnostics* diagnostics_;
  std::string body_;
};

// A message is in display order already. An override at the start of each line keeps the runtime
// from turning it again, and is lifted for the texts that firmware puts in.
std::string markedAsOrdered(const std::string& message, bool isFormat) {
  if (isAscii(message) || !text::hasRightToLeft(toUtf32(message))) return message;
  const std::string override = toUtf8(detail::leftToRightOverride);
  const auto lifted = [&](const Placeholder& each) {
    const std::string written = message.substr(each.offset, each.length);
    return each.isOneOf("sS") ? toUtf8(detail::endOfOverride) + written + override : written;
  };
  const std::string filled = isFormat ? replacePlaceholders(message, lifted) : message;
  return override + replaceAll(filled, "\n", "\n" + override);
}

// An item's name and summary, and the art of as many frames as fit side by side.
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
    std::string constants = pictures(ItemKind::glyph, compiled_.glyphs);
    constants += pictures(ItemKind::animation, compiled_.animations);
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
    return banner(compiled_, "// ", editNotice) + prefixed("\n" + describe(use()), "// ") +
           templatePart("cpp.in", "header",
                        {{"include", include},
                         {"fingerprint", fingerprint(body)},
                         {"body", body},
                         {"alias", name_ == space_ ? "" : "\n" + aliasOf("namespace", space_)}});
  }

  // Call write() first.
  FlashUse use() const {
    const compile::Tables& tables = compiled_.encoding->tables;
    const size_t romDots =
        (codeCount - firstRomCode) * detail::packedBytes(tables.cellHeight == tallCell);
    FlashUse use{{{cppTableBytes(tables), "tables of characters and patterns"},
                  {cellBytes_, "pictures for a Screen"},
                  {dotBytes_, "pictures for upload() and place()"},
                  {widgetBytes_, "widgets"},
                  {tables.ramPatterns > 0 ? romDots : 0, "the ROM's dots, for inverse()"}}};
    use.parts.insert(use.parts.end(), messageUse_.parts.begin(), messageUse_.parts.end());
    return use;
  }

 private:
  // Users' names may hide any other, so everything is named in full.
  std::string type(std::string_view name) const {
    return fmt::format("::glyphc::{}<::{}::Tables>", name, space_);
  }

  std::string inData(const std::string& name) const { return "::" + space_ + "::data::" + name; }

  // Adds a function that holds the frames, counts their bytes in `total`, and returns its name.
  std::string add(const std::string& name, const Frames& frames, size_t& total,
                  Storage storage = farStorage) {
    const FrameFunction function = frameFunction(name, frames, storage);
    data_ += function.code;
    total += function.flashBytes;
    return inData(name);
  }

  std::vector<uint8_t> storedPatterns(const std::vector<Pattern>& patterns) const {
    std::vector<uint8_t> bytes;
    for (const Pattern& pattern : patterns) {
      const auto rows = compile::storedRows(pattern, compiled_.display().cellHeight);
      bytes.insert(bytes.end(), rows.begin(), rows.end());
    }
    return bytes;
  }

  // A glyph is stored twice: as cells for a Screen, and as slots and codes for upload() and
  // place().
  std::string glyphValue(const std::string& prefix, const LoweredItem& item) {
    if (const auto problem = checkPictureSize(item.size()))
      diagnostics_.error(item.name().location, *problem);
    const Frames dots = mapped(item.frames, [&](const LoweredFrame& frame) {
      std::vector<uint8_t> bytes = storedPatterns(frame.slots);
      bytes.insert(bytes.end(), frame.codes.begin(), frame.codes.end());
      return bytes;
    });
    const std::string cells =
        add(prefix + "Cells", mapped(item.item->frames, compile::packCells), cellBytes_);
    return fmt::format("{{{}, {}, {}, {}, {}, 0}}", cells, add(prefix + "Dots", dots, dotBytes_),
                       item.size().columns, item.size().rows, item.slotCount());
  }

  std::string animationValue(const std::string& prefix, const LoweredItem& item) {
    const std::string first = glyphValue(prefix, item);
    if (!allEqual(item.ms)) {
      data_ += "\ninline " + arrayFunction(prefix + "Ends", "uint32_t", "ends",
                                           numberLines(item.ends, "      ", 10), farStorage);
      cellBytes_ += item.ends.size() * sizeof(uint32_t);
    }
    return fmt::format("{{{},\n     {}, {}, {}, {}}}", first, item.frames.size(),
                       durationOf(item.item->result), item.item->plays,
                       allEqual(item.ms) ? "nullptr" : inData(prefix + "Ends"));
  }

  std::string pictures(ItemKind kind, const std::vector<CompiledItem>& items) {
    const bool moves = kind == ItemKind::animation;
    const std::string word = moves ? "Animation" : "Glyph";
    CppSection section(lowerAscii(word) + "s", diagnostics_);
    for (const CompiledItem& item : items) {
      const std::string name = section.declare(item.name);
      const LoweredItem lowered = lowerItem(kind, item, compiled_.encoding->target);
      section.constant(
          commentOn(item), type(word), name,
          moves ? animationValue(name + word, lowered) : glyphValue(name + word, lowered));
    }
    return section.text();
  }

  std::string widgets() {
    CppSection section("widgets", diagnostics_);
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
                       fmt::format("{{{}, {}{}}}",
                                   add(name + "Widget", widget.frames, widgetBytes_, nearStorage),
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
          add(fmt::format("{}In{}Codes", name, placements_++), {glyph.codes}, dotBytes_);
      codes.constant("", type("Placement"), name,
                     fmt::format("{{{}, {}, {}}}", bytes, glyph.size.columns, glyph.size.rows));
    }
    return codes;
  }

  std::string sets() {
    CppSection section("sets", diagnostics_);
    CppSection codes("codes", diagnostics_);
    for (const compile::CompiledSet& set : compiled_.sets) {
      const Picture strip{
          {static_cast<int>(set.slots.size()), 1}, compiled_.display().cellHeight, patternsOf(set)};
      const std::string name = section.declare(set.name);
      const std::string dots = add(name + "SetDots", {storedPatterns(strip.cells)}, dotBytes_);
      section.constant(prefixed(toArt(strip), "// "), type("Set"), name,
                       fmt::format("{{{}, 0x{}}}", dots, toHex(slotMaskOf(set))));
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
                         {"bytes", std::to_string(messageUse_.total())},
                         {"cases", cases}});
  }

  // A literal with the forms of each language, one after another.
  std::string messageTexts(const compile::CompiledMessage& message) {
    std::vector<std::string> all;
    auto language = messageUse_.parts.begin();
    for (const auto& forms : lowerMessage(message, compiled_.messages, true)) {
      for (const std::string& form : forms)
        language->first += all.emplace_back(markedAsOrdered(form, message.isFormat)).size() + 1;
      ++language;
    }
    return joined(all, " \"\\0\"\n      ", cString);
  }

  std::string messages() {
    if (compiled_.messages.all.empty()) return {};
    CppSection section("messages", diagnostics_);
    const std::vector<std::string> names = messageNames(compiled_.messages, cIdentifier);
    for (const compile::CatalogLanguage& language : compiled_.messages.languages)
      messageUse_.parts.emplace_back(0, "messages in " + commentText(language.code));
    std::string data;
    for (size_t i = 0; i < names.size(); ++i) {
      const compile::CompiledMessage& message = compiled_.messages.all[i];
      const std::string name = section.declare({names[i], message.name.location});
      data += fmt::format(
          "\ninline {} {}Texts() {{\n  static const char texts[] GLYPHC_MESSAGE_FLASH =\n      "
          "{};\n"
          "  return GLYPHC_FAR(texts);\n}}\n",
          farStorage.pointerTo("char"), name, messageTexts(message));
      section.constant("// " + commentText(message.source) + "\n",
                       fmt::format("::glyphc::{}<::{}::Catalogs>",
                                   message.isPlural ? "PluralPhrase" : "Phrase", space_),
                       name, "{" + inData(name + "Texts") + "}");
    }
    return "\n" + ownedByProject(catalogsClass()) + "\n" + dataNamespace(data) + section.text();
  }

  // A function that gives a field's tag and claim. Fields with the same ones share it.
  std::string shareFunction(const std::vector<compile::SlotShare>& shares) {
    auto bytes = mapped(shares, [](auto share) { return uint8_t(share.tag << 4 | share.claim); });
    if (allEqual(bytes)) bytes.resize(1);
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
          fmt::format("{{{}, ::glyphc::Align::{}}}", fieldPlace(field), alignName(field.align));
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
  std::string screenCells(const std::string& name, const compile::CompiledScreen& screen) {
    Frames cells = mapped(screen.item.frames, compile::packCells);
    if (screen.translations.empty()) return add(name, cells, cellBytes_);
    for (const CompiledItem& other : screen.translations)
      cells.push_back(compile::packCells(other.frames.front()));
    motions_ += fmt::format(
        "\ninline {} {}(uint16_t) {{\n  return {}(static_cast<uint16_t>(::{}::language()));\n}}\n",
        farStorage.pointerTo("uint8_t"), name, add(name + "ByLanguage", cells, cellBytes_), space_);
    return inData(name);
  }

  std::string screens() {
    CppSection section("screens", diagnostics_);
    CppSection fields("fields", diagnostics_);
    for (const compile::CompiledScreen& screen : compiled_.screens) {
      const CompiledItem& item = screen.item;
      const std::string name = section.declare(item.name);
      const std::string cells = screenCells(name + "ScreenCells", screen);
      section.constant(
          commentOn(item), type("Layout"), name,
          fmt::format("{{{}, {}, 0}}", cells, animateFunction(name + "ScreenAt", screen)));
      fields.nest(screenFields(fields.declare(item.name), screen));
    }
    return (motions_.empty() ? "" : "\n" + dataNamespace(motions_)) + section.text() +
           fields.text();
  }

  const compile::Compiled& compiled_;
  Diagnostics& diagnostics_;
  std::string name_;
  std::string space_;
  std::string data_;
  std::string motions_;  // functions, which must follow the animations and languages that they name
  std::map<std::vector<uint8_t>, std::string> shares_;  // the names of their functions
  int placements_ = 0;
  size_t cellBytes_ = 0;  // of glyphs, animations and screens, with the times of frames
  size_t dotBytes_ = 0;   // of glyphs, animations and sets
  size_t widgetBytes_ = 0;
  FlashUse messageUse_;  // a part for each language
};

}  // namespace

StoredProject::StoredProject(const compile::Compiled& compiled) {
  Diagnostics aboutNames;  // which whoever writes the header reports
  HeaderWriter writer(compiled, aboutNames);
  writer.write();
  use = writer.use();
}

std::string writeCpp(const compile::Compiled& compiled, Diagnostics& diagnostics) {
  return HeaderWriter(compiled, diagnostics).write();
}

}  // namespace glyphc::emit
