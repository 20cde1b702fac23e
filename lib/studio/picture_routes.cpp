// The routes that fit a picture, and that put its file beside the project.
#include <fmt/core.h>
#include <yaml-cpp/binary.h>

#include <algorithm>
#include <utility>

#include "base/strings.h"
#include "base/utf8.h"
#include "compile/pictures/pictures.h"
#include "read/image/image_file.h"
#include "studio/handlers.h"
#include "text/unicode.h"

namespace glyphc::studio {
namespace {

std::string bytesOf(const Json& file) {
  const auto& text = file.at("data").get_ref<const std::string&>();
  const std::vector<unsigned char> bytes = YAML::DecodeBase64(text);
  if (bytes.empty() && !text.empty()) throw Refusal("the image is not in base64");
  return {bytes.begin(), bytes.end()};
}

Location placeOfPicture(const Json& file) { return Location::ofFile(file.value("name", "image")); }

ItemDef pictureItem(const Json& request, Diagnostics& diagnostics) {
  const Json files = request.contains("files") ? request["files"] : Json::array({request});
  if (files.empty()) throw Refusal("a picture needs a file");
  const Location first = placeOfPicture(files.at(0));
  ItemDef item{.name = {first.source->name(), first}, .stillIfOneFrame = true};
  for (const std::string& problem : applyOptions(request, item)) diagnostics.error(first, problem);
  size_t pixels = 0;
  for (const Json& file : files) {
    const Location place = placeOfPicture(file);
    auto clip = read::decodeClip(bytesOf(file), place, diagnostics);
    if (!clip) break;
    pixels += clip->frames.size() * clip->frames.front().pixels.size();
    if (!limits::projectPixels.admits(pixels, place, diagnostics, "these pictures are")) break;
    item.sources.emplace_back(ImageSource{place, std::make_shared<const Clip>(std::move(*clip))});
  }
  return item;
}

void warnIfLarger(const compile::CompiledItem& item, Size display, Diagnostics& diagnostics) {
  if (item.size.columns <= display.columns && item.size.rows <= display.rows) return;
  diagnostics.warning(Topic::oversize, item.name.location,
                      fmt::format("this is {} cells, which is larger than the {} display",
                                  toString(item.size), toString(display)),
                      "choose fewer cells, or crop it");
}

// Cuts a long clip to its first frame, since fitting all of it for each thumbnail would be slow.
void keepFirstFrame(ItemDef& item) {
  item.sources.resize(1);
  const int first = item.options.pick.value_or(Pick{}).first;
  if (item.options.pick || !(item.options.tile || item.options.sheet))
    item.options.pick = {first, first};
}

// Sets the picture's `cells`, as the project will state them, and returns the likely sizes, best
// first. A picture with `move` keeps its default size.
std::vector<Size> settleSize(Project& project, Diagnostics& diagnostics) {
  constexpr size_t mostSizes = 4;
  ImageOptions& options = project.glyphs.front().options;
  const std::optional<Size> chosen = std::exchange(options.cells, std::nullopt);
  options.bestCells = !project.glyphs.front().motion->move;
  Diagnostics sizing;
  const auto items = compile::unfittedItems(project, sizing);
  options.bestCells = false;
  options.cells = chosen;
  if (items.empty() || items[0].isFaulty()) return {};
  const Decision& decision = *items[0].decision;
  std::vector<Size> sizes = decision.bestCells;
  sizes.resize(std::min(sizes.size(), mostSizes));
  if (!chosen) options.cells = sizes.empty() ? items[0].size() : sizes.front();
  // Pixel art keeps the ink that it has dot for dot, even at a size that makes it scaled.
  if (sizes.size() > 1 && decision.method == Decision::Method::dotForDot &&
      options.ink == Ink::automatic) {
    const bool isLight = std::ranges::count(decision.settings, "light", &Setting::value) > 0;
    options.ink = isLight ? Ink::light : Ink::dark;
  }
  // Once the size and ink are stated, compiling no longer gives these warnings.
  for (const Diagnostic& finding : sizing.sorted()) {
    if (!chosen && (finding.topic == Topic::pictureGrid || finding.topic == Topic::pictureInk))
      diagnostics.add(finding);
  }
  return sizes;
}

// The project's only picture, or nothing after an error.
std::optional<compile::CompiledItem> thumbnailOf(const Project& project) {
  Diagnostics diagnostics;
  const auto compiled = compile::compileProject(project, {}, diagnostics);
  if (!compiled || diagnostics.hasErrors()) return std::nullopt;
  return *compiled->items().at(0);
}

// A colour picture with each `ink` that suits it.
Json readingsOf(Project project) {
  ImageOptions& options = project.glyphs.front().options;
  options.ink = Ink::automatic;
  Json views = Json::array();
  const auto chosen = thumbnailOf(project);
  if (!chosen) return views;
  for (const Ink ink : chosen->decision->readings) {
    options.ink = ink;
    if (const auto item = thumbnailOf(project))
      views.emplace_back(resultView(*item))["ink"] = nameOf(ink);
  }
  return views;
}

// The picture at each of the sizes.
Json candidatesOf(Project project, const std::vector<Size>& sizes) {
  Json views = Json::array();
  for (const Size size : sizes) {
    project.glyphs.front().options.cells = size;
    if (const auto item = thumbnailOf(project)) views.push_back(resultView(*item));
  }
  return views;
}

// Goes by the first bytes, since a name may be wrong or missing. They are known to be a picture.
std::string pictureExtension(std::string_view bytes, const std::string& given) {
  if (bytes.starts_with("\xFF\xD8")) return given == ".jpeg" ? given : ".jpg";
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  const std::map<std::string_view, std::string> kinds{
      {"\x89P", ".png"}, {"GI", ".gif"}, {"BM", ".bmp"}, {"P1", ".pbm"}, {"P4", ".pbm"},
      {"P2", ".pgm"},    {"P5", ".pgm"}, {"P3", ".ppm"}, {"P6", ".ppm"}};
  const auto found = kinds.find(bytes.substr(0, 2));
  return found == kinds.end() ? ".xbm" : found->second;
}

// Letters, digits, '-' and '_', which mean the same to every system and to the project's reader.
std::string safeStem(const std::string& name) {
  constexpr size_t longestStem = 100;  // bytes
  const std::string file = name.substr(name.find_last_of("/\\") + 1);
  std::string stem;
  for (const char32_t each : toUtf32(text::composedName(file.substr(0, file.rfind('.'))))) {
    if (stem.size() >= longestStem) break;
    if (text::isAlphabetic(each) || (each >= '0' && each <= '9')) {
      stem += toUtf8(each);
    } else if (!stem.empty() && stem.back() != '_') {
      stem += each == '-' ? '-' : '_';
    }
  }
  if (stem.ends_with('_')) stem.pop_back();
  if (stem.empty()) return "picture";
  const std::string lower = lowerAscii(stem);
  const bool isPort =
      lower.size() == 4 && isListed(lower.substr(0, 3), "com lpt") && parseDigits(lower.substr(3));
  return isPort || isListed(lower, "con prn aux nul") ? stem + "_" : stem;  // Windows' devices
}

}  // namespace

Answer imageRoute(const Workspace& workspace, const Json& request) {
  RequestedProject requested(workspace, request);
  Project& project = requested.makeBare();
  project.characters.clear();
  project.literals.clear();
  Diagnostics& diagnostics = requested.diagnostics = {};
  project.glyphs = {pictureItem(request, diagnostics)};
  const auto sizes =
      diagnostics.hasErrors() ? std::vector<Size>() : settleSize(project, diagnostics);
  const auto compiled = diagnostics.hasErrors() ? std::nullopt : requested.compile();
  Diagnostics findings;
  for (const Diagnostic& finding : diagnostics.sorted()) {
    if (finding.topic != Topic::fitted && finding.topic != Topic::picture) findings.add(finding);
  }
  Json view{{"findings", Json()},
            {"decision", ""},
            {"settings", Json::object()},
            {"section", compiled && !compiled->animations.empty() ? "animations" : "glyphs"},
            {"result", Json()},
            {"readings", Json::array()},
            {"candidates", Json::array()}};
  if (compiled && !diagnostics.hasErrors()) {
    constexpr size_t longestThumbnail = 16;  // frames
    const compile::CompiledItem& item = *compiled->items().at(0);
    warnIfLarger(item, project.target.display.size, findings);
    view["decision"] = compile::noteOnFit(item)->message;
    for (const auto& [option, value] : item.decision->settings) view["settings"][option] = value;
    view["result"] = resultView(item);
    if (item.frames.size() > longestThumbnail) keepFirstFrame(project.glyphs.front());
    if (item.decision->method == Decision::Method::scaled) view["readings"] = readingsOf(project);
  }
  if (request.value("candidates", false) && sizes.size() > 1)
    view["candidates"] = candidatesOf(project, sizes);
  view["findings"] = findingsView(findings);
  return reply(view);
}

Answer attachRoute(const Workspace& workspace, const Json& request) {
  const std::string bytes = bytesOf(request);
  Diagnostics diagnostics;
  if (!read::decodeClip(bytes, placeOfPicture(request), diagnostics))
    throw Refusal(diagnostics.sorted().front());
  const std::string given = request.value("name", "");
  const std::string stem = safeStem(given);
  const std::string extension =
      pictureExtension(bytes, lowerAscii(given.substr(std::min(given.rfind('.'), given.size()))));

  // Names that differ only in letter case could not be unpacked on Windows or a Mac.
  const FolderFiles files = workspace.folder();
  const Path folder = workspace.file().parent_path();
  std::map<std::string, Path> taken{
      {lowerAscii(toText(workspace.file().filename())), workspace.file()}};
  for (const Path& entry : files.list(folder))
    taken.emplace(lowerAscii(toText(entry.filename())), entry);
  // Takes the first free name, or a file that already has these bytes.
  for (size_t number = 1; number <= 2 * taken.size() + 1; ++number) {
    const std::string name = stem + (number == 1 ? "" : fmt::format("-{}", number)) + extension;
    const auto other = taken.find(lowerAscii(name));
    const Path path = other == taken.end() ? folder / toPath(name) : other->second;
    const Files::Kind kind = files.kindOf(path);
    Answer answer = reply({{"path", toText(path.filename())}});
    if (kind == Files::Kind::file && files.read(path, bytes.size() + 1).bytes == bytes)
      return answer;
    if (other != taken.end() || kind != Files::Kind::missing) continue;
    answer.file = {path, bytes};
    return answer;
  }
  throw Refusal("no file can be added to the project's folder");
}

}  // namespace glyphc::studio
