#include "compile/screens/screens.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>
#include <utility>

#include "base/limits.h"
#include "base/strings.h"
#include "base/utf8.h"
#include "compile/screens/shares.h"
#include "compile/tables/inverse.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

// Plays animations that start together, from one change of a frame to the next.
class Timeline {
 public:
  explicit Timeline(const std::vector<const ResolvedItem*>& animations) {
    for (const ResolvedItem* animation : animations) {
      players_.push_back({animation, 0, animation->ms.front()});
      stepsLeft_ = std::max(stepsLeft_, animation->ms.size());
    }
  }

  size_t frameOf(size_t animation) const { return players_[animation].frame; }
  // How long the present frames all stay; 0 without animations.
  int ms() const {
    return players_.empty() ? 0 : std::ranges::min(players_, {}, &Player::remaining).remaining;
  }

  // False once all are back at their start or have ended.
  bool advance() {
    const int passed = ms();
    bool allDone = true;
    for (auto& [animation, frame, remaining, passes, ended] : players_) {
      bool restarts = false;
      if (!ended && (remaining -= passed) == 0) {
        restarts = frame + 1 == animation->ms.size();
        ended = restarts && ++passes == animation->plays;
        if (!ended) frame = restarts ? 0 : frame + 1;
        remaining = ended ? std::numeric_limits<int>::max() : animation->ms[frame];
      }
      allDone = allDone && ((restarts && animation->plays == 0) || ended);
    }
    return !allDone && --stepsLeft_ > 0;
  }

 private:
  struct Player {
    const ResolvedItem* animation = nullptr;
    size_t frame = 0;
    int remaining = 0;
    int passes = 0;
    bool ended = false;
  };

  std::vector<Player> players_;
  size_t stepsLeft_ = 1'000;  // times that share no factor would take very long to meet again
};

// One screen in one language: places its pieces, shares its slots, and plays its animations.
class ScreenLayout {
 public:
  ScreenLayout(const ScreenContext& context, size_t language, Diagnostics& diagnostics)
      : context_(context),
        language_(language),
        encoding_(*context.project.encoding),
        diagnostics_(diagnostics),
        size_(encoding_.target.display.size),
        renderer_(encoding_, size_),
        owners_(size_.cells()) {}

  CompiledScreen compile(const ScreenDef& definition) {
    for (const MarkedLine& line : definition.lines) {
      placeLine(line);
      ++row_;
    }
    if (!holders_.empty()) shareSlots(definition.name);
    if (context_.options.samples) showSamples(*context_.options.samples);
    CompiledItem& item = screen_.item = {definition.name, size_, {renderer_.cells()}};
    item.plays = std::ranges::all_of(moving_, &ResolvedItem::plays) ? 1 : 0;
    item.result = still_ = play(nullptr);
    if (shares_ && picturesFit_) showFields();
    return std::move(screen_);
  }

  bool holdsMessage() const { return holdsMessage_; }
  bool fieldsHoldMessages() const { return fieldsHoldMessages_; }
  // The screen with its fields at their worst. It lacks the fields' substitutions, which
  // finishFields() reports.
  const Rendering& still() const { return still_; }

  // Adds this language's shares to the screen's, and reports what its fields cannot show.
  void finishFields(CompiledScreen& screen, const std::string& opening) const {
    if (!shares_ || !picturesFit_) return;
    shares_->addTo(screen);
    shares_->report(screen.item.name.text, opening, context_.options.strict, diagnostics_);
  }

 private:
  using Uses = std::array<SlotUse, 2>;  // for each controller

  void shareSlots(const LocatedText& name) {
    for (size_t i = 0; i < moving_.size(); ++i)
      holders_.push_back(holderOf(screen_.animations[i], *moving_[i], encoding_));
    if (shares_.emplace(std::move(holders_), renderer_.cells(), encoding_).hasTags()) return;
    shares_.reset();
    diagnostics_.error(name.location, "too many fields of this screen compete for its slots",
                       "take some of them out of 'fields'");
  }

  void showSamples(const Samples& samples) {
    for (const auto& [written, field] : screen_.fields) {
      const std::string name = text::composedName(written.text);
      if (context_.fields.contains(name)) continue;
      Holder holder{.kind = Holder::Kind::characters, .name = written, .area = field};
      holder.area.height = 1;  // fill() puts text into the first row only
      const std::string value = samples.contains(name) ? samples.at(name) : "1234567890";
      draw(sampleOf(holder, value, encoding_), holder.area, written.location, renderer_, encoding_);
      reportCutSample(holder);
    }
  }

  void reportCutSample(const Holder& holder) {
    const std::optional<Samples>& samples = context_.options.samples;
    const std::string name = text::composedName(holder.name.text);
    if (!samples || !samples->contains(name)) return;
    const Content sample = sampleOf(holder, samples->at(name), encoding_);
    if (sample.size.columns <= holder.area.width && sample.lines.size() <= holder.area.height)
      return;
    diagnostics_.warning(
        Topic::clipped, holder.name.location,
        fmt::format("the sample {} is cut, as {} has {}", quote(samples->at(name)), quote(name),
                    counted(holder.area.width * holder.area.height, "cell")),
        "give the field more room; firmware shows a number that is cut as ###");
  }

  // Plays the screen again with its declared fields filled. Only previews keep that result, since
  // exports need the fields blank.
  void showFields() {
    const Options& options = context_.options;
    const Samples samples = options.samples.value_or(Samples());
    shares_->fill(renderer_, samples);
    renderer_.forgetSubstitutions();
    still_ = play(&*shares_);
    for (Frame& frame : still_.frames)
      frame.slotsNeeded = std::max(frame.slotsNeeded, shares_->slotsNeeded());
    if (options.isPreview || options.samples) screen_.item.result = still_;
    std::erase_if(still_.substitutions, [&](const Substitution& each) {
      return shares_->isHolderAt(each.location, samples);
    });
  }

  Rendering play(const SlotShares* shares) {
    Rendering result{encoding_.target.rom->name};
    Timeline timeline(moving_);
    do {
      picturesFit_ = showStep(timeline, shares, result);
    } while (picturesFit_ && timeline.advance());
    result.substitutions = renderer_.substitutions();
    return result;
  }

  bool showStep(const Timeline& timeline, const SlotShares* shares, Rendering& result) {
    context_.budget.spend(limits::previewCells, size_.cells(), screen_.item.name.location,
                          "with this one, the screens are");
    Uses uses = uses_;
    for (size_t i = 0; i < moving_.size(); ++i) {
      const Picture& picture = moving_[i]->frames[timeline.frameOf(i)];
      const std::vector<Cell> cells = encoding_.cellsOf(picture);
      count(uses, moving_[i]->name.text, cells, picture.size, screen_.animations[i].row);
      renderer_.canvas().setCursor(screen_.animations[i].column, screen_.animations[i].row);
      renderer_.put(cells, picture.size);
    }
    if (shares != nullptr) shares->tag(renderer_);
    result.frames.push_back(renderer_.flush());
    result.frames.back().ms = timeline.ms();
    const bool isHalved = encoding_.target.display.hasTwoControllers();
    const auto fits = [&](const SlotUse& use, const std::string& half) {
      return use.check(isHalved ? half + " half of screen" : "screen", screen_.item.name,
                       encoding_.target.slots, diagnostics_);
    };
    return fits(uses[0], "the top") && fits(uses[1], "the bottom");
  }

  // Adds a rectangle of cells to the controllers that show its rows.
  void count(Uses& uses, const std::string& user, const std::vector<Cell>& cells, Size size,
             int row) const {
    const int topRows = encoding_.target.display.hasTwoControllers() ? 2 - row : size.rows;
    const auto border = cells.begin() + ptrdiff_t{std::clamp(topRows, 0, size.rows)} * size.columns;
    uses[0].add(user, {cells.begin(), border});
    uses[1].add(user, {border, cells.end()});
  }

  void placeLine(const MarkedLine& line) {
    if (line.empty()) return;
    if (row_ >= size_.rows) {
      return diagnostics_.error(
          line.front().written.location,
          fmt::format("this is row {}, but the display has {}", row_ + 1, size_.rows),
          "remove it, or name a larger 'display'");
    }
    column_ = 0;
    overflow_.reset();
    for (const Piece& piece : inDisplayOrder(line, encoding_)) {
      if (!diagnostics_.isFull()) place(piece);
    }
    if (!overflow_) return;
    diagnostics_.error(
        *overflow_,
        fmt::format("this row is {} cells wide, but the display has {}", column_, size_.columns),
        "shorten it, or name a larger 'display'");
  }

  void place(const Piece& piece) {
    switch (piece.kind) {
      case Piece::Kind::text:
        return piece.isInverse ? placeInverse(piece.written) : placeCharacter(piece.written);
      case Piece::Kind::name:
      case Piece::Kind::message:
        return isMessage(piece, context_.messages, context_.items) ? placeMessage(piece)
                                                                   : placeItem(piece.written);
      case Piece::Kind::code:
        return placeCode(piece);
      case Piece::Kind::field:
        return placeField(piece);
      case Piece::Kind::bigText:
        return placeBigText(piece);
    }
  }

  // Moves past a rectangle. Returns whether it can be drawn, with the cursor at its top left.
  bool claim(Size size, const LocatedText& what) {
    const int left = std::exchange(column_, column_ + size.columns);
    if (column_ > size_.columns && !overflow_) overflow_ = what.location;
    if (row_ + size.rows > size_.rows) {
      diagnostics_.error(what.location, fmt::format("{} is {} rows high, and runs off the display",
                                                    quote(what.text), size.rows));
    }
    if (overflow_ || row_ + size.rows > size_.rows) return false;
    for (int i = 0; i < size.cells(); ++i) {
      std::string& owner =
          owners_[(row_ + i / size.columns) * size_.columns + left + i % size.columns];
      if (!owner.empty()) {
        diagnostics_.error(what.location, "this lies under " + quote(owner) + ", from a row above",
                           "leave a space for each of its columns");
        return false;
      }
      owner = what.text;
    }
    renderer_.canvas().setCursor(left, row_);
    return true;
  }

  void placeCharacter(const LocatedText& written) {
    const std::u32string character = toUtf32(written.text);
    if (character == U" " && column_ < size_.columns) {
      ++column_;  // a picture from above may be here
    } else if (claim({encoding_.widthOf(character), 1}, written)) {
      renderer_.print(character, written.location);
    }
  }

  void placeInverse(const LocatedText& written) {
    const std::u32string character = toUtf32(written.text);
    const int width = static_cast<int>(shapesOf(character, encoding_).size());
    if (claim({width, 1}, written)) renderer_.printInverse(character, written.location);
  }

  void placeMessage(const Piece& piece) {
    holdsMessage_ = true;
    const auto message = messageOf(piece, language_, context_, diagnostics_);
    if (!message || !claim(message->size, piece.written)) return;
    const Field area = fieldAt(column_ - message->size.columns, row_, message->size, piece.align);
    draw(*message, area, message->name.location, renderer_, encoding_);
  }

  void placeItem(const LocatedText& name) {
    const ResolvedItem* item = context_.items.find(name, diagnostics_);
    if (item == nullptr) return;
    const Picture& picture = item->frames.front();
    const std::vector<Cell> cells = encoding_.cellsOf(picture);
    if (!item->isAnimation()) count(uses_, name.text, cells, picture.size, row_);
    if (!claim(picture.size, name)) return;
    renderer_.put(cells, picture.size);
    if (!item->isAnimation()) return;
    moving_.push_back(item);
    const uint32_t duration = std::accumulate(item->ms.begin(), item->ms.end(), int64_t{0});
    screen_.animations.push_back(
        {item->name, column_ - picture.size.columns, row_, duration, item->plays, picture.size});
  }

  void placeBigText(const Piece& piece) {
    const LocatedText& name = piece.written;
    const CompiledWidget* font = context_.widget(name.text);
    if (font == nullptr || font->definition.kind != WidgetKind::bigFont) {
      return diagnostics_.error(name.location, "there is no big font " + quote(name.text),
                                "use big2, big4 or narrow2, or define it under 'big_fonts'");
    }
    const BigText big = bigTextOf(*font, piece.text, encoding_);
    if (!big.isWhole) {
      return diagnostics_.error(name.location,
                                quote(name.text) + " lacks a character of " + quote(piece.text));
    }
    count(uses_, name.text, big.cells, big.size, row_);
    if (!big.cells.empty() && claim(big.size, name)) renderer_.put(big.cells, big.size);
  }

  void placeCode(const Piece& piece) {
    if (!claim({1, 1}, piece.written)) return;
    if (encoding_.target.rom->entries[piece.value].isUnknown()) {
      diagnostics_.error(piece.written.location, "this code is not the same character on every ROM",
                         "write the character itself; 'glyphc rom --find 0x" + toHex(piece.value) +
                             "' shows what each ROM has");
    }
    const size_t at = renderer_.canvas().cursor();
    renderer_.canvas().write(piece.value);
    if (renderer_.canvas().buffer().get(at) < firstSymbol) return;
    diagnostics_.error(piece.written.location, "this code names a slot that the Screen manages",
                       "name the glyph, or keep slots for yourself with 'slots' under 'display'");
  }

  void placeField(const Piece& piece) {
    const std::string name = text::composedName(piece.written.text);
    for (const NamedField& other : screen_.fields) {
      if (text::composedName(other.name.text) != name) continue;
      diagnostics_.error(piece.written.location,
                         "this screen already has a field " + quote(other.name.text));
    }
    const Field field = fieldAt(column_, row_, {piece.value, piece.height}, piece.align);
    if (!claim({piece.value, piece.height}, piece.written)) return;
    screen_.fields.push_back({piece.written, field});
    const auto declared = context_.fields.find(name);
    if (declared == context_.fields.end()) return;
    fieldsHoldMessages_ = fieldsHoldMessages_ || !declared->second.messages.empty();
    auto holder =
        holderOf(screen_.fields.back(), declared->second, language_, context_, diagnostics_);
    if (holder) reportCutSample(holders_.emplace_back(std::move(*holder)));
  }

  const ScreenContext& context_;
  size_t language_;
  const Encoding& encoding_;
  Diagnostics& diagnostics_;
  Size size_;
  Renderer renderer_;
  std::vector<std::string> owners_;  // what occupies each cell
  Uses uses_;                        // by the pictures that do not move
  std::vector<const ResolvedItem*> moving_;
  CompiledScreen screen_;
  std::vector<Holder> holders_;  // of the declared fields, until the slots are shared
  std::optional<SlotShares> shares_;
  Rendering still_;
  bool picturesFit_ = true;
  bool holdsMessage_ = false;
  bool fieldsHoldMessages_ = false;
  int column_ = 0;
  int row_ = 0;
  std::optional<Location> overflow_;  // of the first piece beyond this row's end
};

}  // namespace

const CompiledWidget* ScreenContext::widget(const std::string& name) const {
  for (const CompiledWidget& each : project.widgets) {
    if (each.definition.name.text == name) return &each;
  }
  return nullptr;
}

CompiledScreen compileScreen(const ScreenDef& definition, const ScreenContext& context,
                             Diagnostics& diagnostics) {
  ScreenLayout first(context, 0, diagnostics);
  CompiledScreen screen = first.compile(definition);
  Rendering own = first.still();
  const std::vector<CatalogLanguage>& languages = context.messages.languages;
  const bool isTranslated =
      (first.holdsMessage() || first.fieldsHoldMessages()) && !languages.empty();
  const auto report = [&](const Rendering& result, const std::string& opening) {
    reportSubstitutions(result, context.project.encoding->target.slots, context.options.strict,
                        diagnostics, opening);
  };
  const auto finish = [&](const ScreenLayout& layout, size_t language) {
    const std::string opening = isTranslated ? "in " + languages[language].code + ", " : "";
    layout.finishFields(screen, opening);
    // A message reports its own equivalents. Here it only matters that it shares the slots.
    if (isTranslated) report(slotShortagesIn(layout.still(), definition.name.location), opening);
  };
  finish(first, 0);
  for (size_t language = 1; isTranslated && language < languages.size(); ++language) {
    ScreenLayout layout(context, language, diagnostics);
    CompiledItem item = layout.compile(definition).item;
    if (first.holdsMessage() || context.options.isPreview || context.options.samples)
      screen.translations.push_back(std::move(item));
    finish(layout, language);
  }
  if (isTranslated) std::erase_if(own.substitutions, lacksSlot);
  report(own, "");
  return screen;
}

}  // namespace glyphc::compile
