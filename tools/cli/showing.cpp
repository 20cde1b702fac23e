#include "cli/showing.h"

#include <fmt/core.h>

#include "cli/console.h"
#include "cli/progress.h"
#include "core/limits.h"
#include "core/strings.h"
#include "core/suggest.h"
#include "core/utf8.h"
#include "preview/raster.h"
#include "preview/sheet.h"
#include "preview/svg.h"
#include "read/rom_table.h"
#include "read/text_data.h"
#include "text/unicode.h"

namespace glyphc::cli {
namespace {

constexpr int moduleScale = 8;
constexpr int sheetScale = 5;

// Every character that glyphc can draw: the default ROM's, with descenders, then any other.
Font labelFont() {
  Font font;
  for (const read::RomPtr& rom : read::builtInRoms()) {
    const RomIndex index(*rom, tallCell);
    for (const auto& [character, code] : index.characters()) {
      font.try_emplace(character, rom->entries[code].pattern);
    }
    font.merge(read::fallbackFont(rom->baseline));
  }
  return font;
}

Location outputLocation(const View& view) { return Location::ofFile(view.output.value_or("-")); }

struct Chosen {
  const compile::Item* item;
  std::string group;
};

std::vector<Chosen> chooseItems(const compile::Compiled& compiled,
                                const std::optional<std::string>& onlyName,
                                Diagnostics& diagnostics) {
  std::vector<Chosen> all;
  for (const compile::CompiledScreen& screen : compiled.screens)
    all.push_back({&screen.item, "Screens"});
  for (const compile::Item& glyph : compiled.glyphs) all.push_back({&glyph, "Glyphs"});
  for (const compile::Item& animation : compiled.animations)
    all.push_back({&animation, "Animations"});
  if (!onlyName) {
    if (!all.empty()) return all;
    diagnostics.error(compiled.name.location, "there is no glyph, animation or screen to show",
                      "add one, or try some text with --text");
    return {};
  }
  const std::string wanted = text::composedName(*onlyName);
  std::vector<std::string> names;
  for (const Chosen& each : all) {
    names.push_back(each.item->name.text);
    if (text::composedName(names.back()) == wanted) return {each};
  }
  diagnostics.error(compiled.name.location, "nothing is named " + quote(*onlyName),
                    suggest(*onlyName, names));
  return {};
}

bool checkFilmSizes(const std::vector<Chosen>& chosen, int responseMs, Diagnostics& diagnostics) {
  size_t frames = 0;
  size_t cells = 0;
  for (const Chosen& each : chosen) {
    const size_t shots = preview::mostShotsOf(each.item->result, responseMs);
    frames += shots;
    cells += shots * each.item->size.cells();
    if (frames <= limits::previewFrames && cells <= limits::previewFrameCells) continue;
    diagnostics.error(
        each.item->name.location,
        fmt::format(
            "with this, the preview is over the limit of {} frames, or of {} cells in all of them",
            limits::previewFrames, limits::previewFrameCells),
        responseMs > 0 ? "leave out --lag, or show less" : "name one glyph, animation or screen");
    return false;
  }
  return true;
}

// Says why the drawing cannot be written in this medium, if it cannot.
std::optional<Diagnostic> objectionTo(const preview::Drawing& drawing, Medium medium) {
  const std::string showLess = "name one thing to show, choose one --frame, or leave out --lag";
  if (medium == Medium::svg) {
    if (preview::fitsSvg(drawing)) return std::nullopt;
    return Diagnostic{
        .message = fmt::format("this is over the limit of {} changes of a dot in an SVG file",
                               limits::svgChanges),
        .fix = showLess};
  }
  if (!preview::fitsRaster(drawing)) {
    return Diagnostic{.message = fmt::format(
                          "a picture of {}x{} pixels is over the limit of {} a side and {} in all",
                          drawing.width, drawing.height, limits::imageSide, limits::imagePixels),
                      .fix = "use a smaller --scale, or write an .svg file"};
  }
  if (medium != Medium::gif || preview::fitsGif(drawing)) return std::nullopt;
  return Diagnostic{.message = fmt::format("this is over the limit of {} frames in a GIF file, or "
                                           "of {} moving pixels in all of them",
                                           limits::previewFrames, limits::gifPixels),
                    .fix = "use a smaller --scale, " + showLess};
}

}  // namespace

std::vector<preview::Subject> subjectsOf(const compile::Compiled& compiled, const View& view,
                                         const std::optional<std::string>& onlyName,
                                         Diagnostics& diagnostics) {
  const std::vector<Chosen> chosen = chooseItems(compiled, onlyName, diagnostics);
  const int responseMs = view.lag ? compiled.display().look.responseMs : 0;
  if (chosen.empty() || !checkFilmSizes(chosen, responseMs, diagnostics)) return {};
  std::vector<preview::Subject> subjects;
  size_t mostFrames = 0;
  for (const auto& [item, group] : chosen) {
    preview::Film film = preview::filmOf(item->result, item->loops, responseMs);
    if (view.frame) film = film.still(*view.frame - 1);
    mostFrames = std::max(mostFrames, item->result.frames.size());
    subjects.push_back(
        {item->name.text, group, item->result, std::move(film), compiled.context->target.slots});
  }
  if (view.frame && static_cast<size_t>(*view.frame) > mostFrames) {
    diagnostics.error({}, fmt::format("there is no frame {}", *view.frame),
                      fmt::format("the last is {}", mostFrames));
  }
  return subjects;
}

void writeDrawing(const preview::Drawing& drawing, const View& view, Run& run) {
  if (const auto objection = objectionTo(drawing, view.medium)) {
    return run.diagnostics.error(outputLocation(view), objection->message, objection->fix);
  }
  if (view.medium == Medium::svg) return run.write(view.output, preview::toSvg(drawing));
  const Font font = drawing.labels.empty() ? Font() : labelFont();
  run.write(view.output, view.medium == Medium::png
                             ? preview::toPng(drawing, font)
                             : preview::toGif(drawing, font, terminalProgress("Drawing")));
}

void showSubjects(const std::vector<preview::Subject>& subjects, const Display& display,
                  const std::optional<std::string>& title, const View& view, Run& run) {
  if (run.diagnostics.hasErrors()) return;
  if (!view.output) return showInConsole(subjects, display.look, run);
  if (view.medium == Medium::text) return run.write(view.output, pageText(subjects, {}));
  size_t cells = 0;
  for (const preview::Subject& each : subjects) cells += each.result.frames[0].dots.cells.size();
  if (cells > limits::previewCells) {
    return run.diagnostics.error(
        outputLocation(view),
        fmt::format("a picture of {} cells is over the limit of {}", cells, limits::previewCells),
        "name one glyph, animation or screen");
  }
  if (title) {
    return writeDrawing(
        preview::contactSheet(*title, subjects, display, view.scale.value_or(sheetScale),
                              view.medium == Medium::gif),
        view, run);
  }
  const preview::Subject& subject = subjects.front();
  preview::Drawing drawing =
      preview::modulePicture(subject, display.look, view.scale.value_or(moduleScale));
  if (view.medium == Medium::png && subject.moves()) {
    run.diagnostics.note(
        {}, fmt::format("this is the first of {} frames", subject.result.frames.size()),
        "choose another with --frame, or write a .gif or .svg file");
    drawing.panels.front().film = subject.film.still(0);
  }
  writeDrawing(drawing, view, run);
}

}  // namespace glyphc::cli
