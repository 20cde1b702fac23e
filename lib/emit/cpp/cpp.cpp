// The `cpp` format: a header for the glyphc runtime.
#include <fmt/core.h>

#include <algorithm>

#include "base/ownership.h"
#include "base/strings.h"
#include "emit/common/code.h"
#include "emit/common/code_template.h"
#include "emit/common/near_flash.h"
#include "emit/common/plain.h"
#include "emit/cpp/messages.h"
#include "emit/cpp/runtime_header.h"
#include "emit/cpp/section.h"
#include "emit/cpp/tables.h"
#include "emit/formats.h"

namespace glyphc::emit {
namespace {

using compile::CompiledItem;

struct Reach {
  Storage pictures;  // with the patterns
  Storage messages;
};

// Pictures move first, since far messages make all text dearer. The rest is small and never moves.
Reach reachFor(const FlashUse& use) {
  return {.pictures = {use.total() > nearFlashBytes},
          .messages = {use.messageBytes() > 0 &&
                       use.messageBytes() + use.lookUps + use.widgets > nearFlashBytes}};
}

std::string includeRuntime(Reach reach) {
  std::string include = "#include \"glyphc.h\"\n\n" + runtimeVersionCheck();
  if (!reach.messages.isFar) return include;
  return "#ifndef GLYPHC_FAR_MESSAGES\n#define GLYPHC_FAR_MESSAGES\n#endif\n" + include +
         "#if defined(GLYPHC_LARGE_FLASH) && !defined(GLYPHC_FAR_TEXT)\n"
         "#error \"These messages need far reads. Include this header before glyphc.h and other "
         "projects.\"\n#endif\n";
}

class HeaderWriter {
 public:
  HeaderWriter(const compile::Compiled& compiled, Reach reach, Diagnostics& diagnostics)
      : compiled_(compiled),
        reach_(reach),
        diagnostics_(diagnostics),
        name_(globalIdentifier(compiled.name.text)),
        space_(mayBeMacro(name_) ? name_ + "_" : name_) {}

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
    constants += cppMessages(compiled_.messages, space_, reach_.messages, use_, diagnostics_);
    constants += screens();
    const std::string body = fmt::format(
        "namespace {0} {{\n\n{1}\n"
        "using Controller = Tables::Controller;  // for a bus, which then starts this module\n"
        "template <class Device>\nusing Screen = ::glyphc::{4}<Tables, Device>;\n"
        "template <class Device>\nusing Lcd = ::glyphc::Lcd<Tables, Device>;\n"
        "using Encoder = ::glyphc::Encoder<Tables>;\n\n"
        "// The bytes behind the constants below. Only those that firmware reads are linked.\n"
        "{2}{3}\n}}  // namespace {0}\n",
        space_, ownedByProject("\n" + cppTables(*compiled_.encoding, reach_.pictures, use_)),
        dataNamespace(data_), constants,
        compiled_.display().hasTwoControllers() ? "DualScreen" : "Screen");
    return fmt::format(
        "{}//\n{}#pragma once\n\n{}\n"
        "// Keeps this project's tables apart from those of another with the same namespace.\n"
        "#define GLYPHC_PROJECT project{}\n\n{}\n#undef GLYPHC_PROJECT\n{}",
        openingComment(banner(compiled_), "// "), describe(use_, "// "), includeRuntime(reach_),
        fingerprint(body), body, spaceAlias());
  }

  // After write().
  const FlashUse& use() const { return use_; }

 private:
  // As for constants, NAME_ always works, and NAME does too wherever it is not a macro.
  std::string spaceAlias() const {
    if (name_ == space_) return {};
    return fmt::format("\n#ifndef {0}\nnamespace {0} = {1};\n#endif\n", name_, space_);
  }

  // Users' names may hide any other, so everything is named in full.
  std::string type(std::string_view name) const {
    return fmt::format("::glyphc::{}<::{}::Tables>", name, space_);
  }

  std::string table(const std::string& name, const std::vector<std::vector<uint8_t>>& frames,
                    Storage storage, size_t& tally) {
    data_ += frameTable(name, frames, storage, tally);
    return fmt::format("::{}::data::{}", space_, name);
  }

  std::string dotsTable(const std::string& name, const std::vector<std::vector<uint8_t>>& frames) {
    return table(name, frames, reach_.pictures, use_.dots);
  }

  std::string cellsTable(const std::string& name, const CompiledItem& item) {
    std::vector<std::vector<uint8_t>> frames;
    frames.reserve(item.frames.size());
    for (const std::vector<Cell>& cells : item.frames) frames.push_back(compile::packCells(cells));
    return table(name, frames, reach_.pictures, use_.cells);
  }

  std::vector<uint8_t> patternBytesOf(const std::vector<Pattern>& patterns) const {
    std::vector<uint8_t> bytes;
    for (const Pattern& pattern : patterns) {
      const auto rows = compile::storedRows(pattern, compiled_.display().cellHeight);
      bytes.insert(bytes.end(), rows.begin(), rows.end());
    }
    return bytes;
  }

  // As many frames side by side as a line holds.
  static std::string commentOn(const CompiledItem& item) {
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
           artComment(strip, "// ");
  }

  std::string glyphValue(const std::string& prefix, const CompiledItem& item) {
    if (const auto problem = checkPictureSize(item.size))
      diagnostics_.error(item.name.location, *problem);
    const auto plain = plainFrames(item);
    std::vector<std::vector<uint8_t>> dots;
    for (const PlainFrame& frame : plain) {
      dots.push_back(patternBytesOf(frame.slots));
      dots.back().insert(dots.back().end(), frame.codes.begin(), frame.codes.end());
    }
    const std::string cells = cellsTable(prefix + "Cells", item);
    return fmt::format("{{{}, {}, {}, {}, {}, 0}}", cells, dotsTable(prefix + "Dots", dots),
                       item.size.columns, item.size.rows, plain.front().slots.size());
  }

  std::string glyphs() {
    CppSection section("glyphs", diagnostics_);
    for (const CompiledItem& glyph : compiled_.glyphs) {
      const std::string name = section.declare(glyph.name);
      section.constant(commentOn(glyph), type("Glyph"), name, glyphValue(name + "Glyph", glyph));
    }
    return section.text();
  }

  // Null if all frames take equally long.
  std::string endsTable(const std::string& name, const std::vector<Frame>& frames) {
    const auto differs = [&](const Frame& frame) { return frame.ms != frames.front().ms; };
    if (std::none_of(frames.begin(), frames.end(), differs)) return "nullptr";
    std::string ends;
    uint32_t end = 0;
    for (size_t i = 0; i < frames.size(); ++i) {
      ends += fmt::format("{}{},", i % 10 == 0 ? "\n      " : " ", end += frames[i].ms);
    }
    const Storage storage = reach_.pictures;
    use_.cells += frames.size() * sizeof end;
    data_ += fmt::format(
        "\ninline {} {}() {{\n  static const uint32_t ends[] {} = {{{}\n  "
        "}};\n  return {};\n}}\n",
        storage.pointerTo("uint32_t"), name, storage.attribute(), ends, storage.addressOf("ends"));
    return fmt::format("::{}::data::{}", space_, name);
  }

  std::string animations() {
    CppSection section("animations", diagnostics_);
    for (const CompiledItem& animation : compiled_.animations) {
      const std::vector<Frame>& frames = animation.result.frames;
      const std::string name = animationNames_[animation.name.text] =
          section.declare(animation.name);
      const std::string first = glyphValue(name + "Animation", animation);
      section.constant(commentOn(animation), type("Animation"), name,
                       fmt::format("{{{},\n     {}, {}, {}, {}}}", first, frames.size(),
                                   durationOf(animation.result), animation.loops,
                                   endsTable(name + "AnimationEnds", frames)));
    }
    return section.text();
  }

  std::string widgets() {
    CppSection section("widgets", diagnostics_);
    for (const compile::CompiledWidget& widget : compiled_.widgets) {
      const WidgetKind kind = widget.definition.kind;
      const bool isDigits = kind == WidgetKind::bigFont;
      const auto& parts = widget.frames;
      const std::string name = section.declare(widget.definition.name);
      const std::string bar =
          fmt::format("::glyphc::Bar<::{}::Tables, {}>", space_, kind == WidgetKind::vbar);
      section.constant(fmt::format("// Needs up to {}.\n", counted(widget.slots, "slot")),
                       isDigits                        ? type("BigDigits")
                       : kind == WidgetKind::sparkline ? type("Sparkline")
                                                       : bar,
                       name,
                       fmt::format("{{{}, {}{}}}", table(name + "Widget", parts, {}, use_.widgets),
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
          dotsTable(fmt::format("{}In{}Codes", name, placements_++), {glyph.codes});
      codes.constant("", type("Placement"), name,
                     fmt::format("{{{}, {}, {}}}", bytes, glyph.size.columns, glyph.size.rows));
    }
    return codes;
  }

  std::string sets() {
    CppSection section("sets", diagnostics_);
    CppSection codes("codes", diagnostics_);
    for (const compile::CompiledSet& set : compiled_.sets) {
      Picture strip{{static_cast<int>(set.slots.size()), 1}, compiled_.display().cellHeight, {}};
      unsigned mask = 0;
      for (const auto& [slot, pattern] : set.slots) {
        strip.cells.push_back(pattern);
        mask |= 1U << slot;
      }
      const std::string name = section.declare(set.name);
      const std::string dots = dotsTable(name + "SetDots", {patternBytesOf(strip.cells)});
      section.constant(artComment(strip, "// "), type("Set"), name,
                       fmt::format("{{{}, 0x{}}}", dots, toHex(mask)));
      codes.nest(setCodes(codes.declare(set.name), set));
    }
    return section.text() + codes.text();
  }

  CppSection screenFields(const std::string& screenName, const compile::CompiledScreen& screen) {
    CppSection fields(screenName, diagnostics_);
    for (const auto& [name, field] : screen.fields) {
      fields.constant("", "::glyphc::Field", fields.declare(name),
                      fmt::format("{{{}, {}, {}, {}, ::glyphc::Align::{}}}", field.column,
                                  field.row, field.width, field.height, alignName(field.align)));
    }
    return fields;
  }

  std::string animateFunction(const std::string& name, const compile::CompiledScreen& screen) {
    if (screen.animations.empty()) return "nullptr";
    motions_ += fmt::format("\ninline void {}({}& canvas, uint32_t ms) {{\n", name, type("Canvas"));
    for (const compile::PlacedAnimation& placed : screen.animations) {
      motions_ +=
          fmt::format("  canvas.setCursor({}, {});\n  canvas.print(::{}::animations::{}.at(ms));\n",
                      placed.column, placed.row, space_, animationNames_[placed.name.text]);
    }
    motions_ += "}\n";
    return fmt::format("::{}::data::{}", space_, name);
  }

  // A screen with messages is stored once for each language.
  std::string screenCells(const std::string& name, const compile::CompiledScreen& screen) {
    if (screen.translations.empty()) return cellsTable(name, screen.item);
    CompiledItem all{.frames = screen.item.frames};
    for (const CompiledItem& other : screen.translations)
      all.frames.push_back(other.frames.front());
    motions_ += fmt::format(
        "\ninline {} {}(uint16_t) {{\n  return {}(static_cast<uint16_t>(::{}::language()));\n}}\n",
        reach_.pictures.pointerTo("uint8_t"), name, cellsTable(name + "ByLanguage", all), space_);
    return fmt::format("::{}::data::{}", space_, name);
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
  Reach reach_;
  Diagnostics& diagnostics_;
  FlashUse use_;
  std::string name_;
  std::string space_;
  std::string data_;
  std::string motions_;  // functions, which must follow the animations and languages that they name
  std::map<std::string, std::string> animationNames_;
  int placements_ = 0;
};

}  // namespace

std::string writeCpp(const compile::Compiled& compiled, Diagnostics& diagnostics) {
  HeaderWriter writer(compiled, {}, diagnostics);
  std::string header = writer.write();
  const Reach reach = reachFor(writer.use());
  if (!reach.pictures.isFar) return header;
  Diagnostics repeated;
  return HeaderWriter(compiled, reach, repeated).write();
}

FlashUse flashUseOf(const compile::Compiled& compiled) {
  Diagnostics unreported;
  HeaderWriter writer(compiled, {}, unreported);
  writer.write();
  return writer.use();
}

}  // namespace glyphc::emit
