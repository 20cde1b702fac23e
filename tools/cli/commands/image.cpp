// glyphc image: converts one picture or animation.
#include <algorithm>

#include "cli/common.h"
#include "cli/showing.h"
#include "compile/sprites.h"
#include "core/limits.h"
#include "core/strings.h"
#include "emit/json.h"
#include "read/glyph_defs.h"
#include "read/image_file.h"
#include "read/image_keys.h"
#include "read/project_file.h"

namespace glyphc::cli {
namespace {

ImageOptions imageOptions(const Arguments& arguments) {
  ImageOptions options;
  for (const read::ImageKey& key : read::imageKeys()) {
    if (!arguments.has(key.name)) continue;
    const std::string text = key.value.empty() ? "true" : *arguments.get(key.name);
    if (const auto expected = key.apply(text, options)) {
      throw UsageError("--" + key.name + " takes " + *expected + ", not " + quote(text));
    }
  }
  return options;
}

Motion imageMotion(const Arguments& arguments) {
  Motion motion;
  const std::string times = replaceAll(arguments.get("ms").value_or(""), ",", " ");
  for (const std::string_view time : splitWords(times)) {
    motion.ms.push_back(parseDigits(time).value_or(0));
    if (motion.ms.back() < 1 || motion.ms.back() > limits::frameMs) {
      throw UsageError("--ms takes times from 1 to " + std::to_string(limits::frameMs));
    }
  }
  const auto choice = [&](const std::string& key, const std::vector<std::string>& names) {
    const auto found = std::find(names.begin(), names.end(), lowerAscii(*arguments.get(key)));
    if (found == names.end()) throw UsageError("--" + key + " takes " + join(names, ", "));
    return found - names.begin();
  };
  if (arguments.has("play")) motion.play = static_cast<Play>(choice("play", read::playNames()));
  if (arguments.has("move"))
    motion.move = static_cast<Direction>(choice("move", read::moveNames()));
  return motion;
}

// One picture in a project of its own, whose display is the largest unless one is named.
std::optional<Project> imageProject(const Arguments& arguments, Run& run) {
  const read::Path path = read::toPath(*arguments.get("file"));
  const Location file = Location::ofFile(read::toText(path));
  const Written name{read::toText(path.stem()), file};
  GlyphDef glyph{
      .name = name, .options = imageOptions(arguments), .motion = imageMotion(arguments)};
  glyph.stillIfOneFrame = true;
  read::TargetChoice choice = targetChoice(arguments);
  if (!choice.display) choice.display = "20x4";
  Project project = read::emptyProject(name.text, choice, run.files, run.diagnostics);
  project.name = name;
  auto clip = read::readClip(path, {}, run.files, run.diagnostics);
  if (!clip) return std::nullopt;
  glyph.sources.emplace_back(
      ImageSource{.file = file, .clip = std::make_shared<const Clip>(std::move(*clip))});
  project.glyphs.push_back(std::move(glyph));
  return project;
}

std::string unfittedDots(const Project& project, bool asJson, Run& run) {
  const compile::Sprites sprites(project, run.diagnostics);
  const compile::Sprite& sprite = sprites.all().front();
  if (!sprite.frames.empty()) run.diagnostics.note(sprite.name.location, sprite.decision);
  emit::Json frames = emit::Json::array();
  std::vector<std::string> arts;
  for (size_t i = 0; i < sprite.frames.size(); ++i) {
    arts.push_back(toArt(sprite.frames[i]));
    frames.push_back({{"ms", sprite.ms[i]}, {"dots", arts.back()}});
  }
  return asJson ? emit::toText({{"frames", frames}}) + "\n" : join(arts, "\n\n");
}

void runImage(const Arguments& arguments, Run& run) {
  const auto output = arguments.get("output");
  const Medium medium = mediumOf(arguments).value_or(Medium::text);
  const bool asPicture = medium != Medium::text;
  if (asPicture && (arguments.has("format") || arguments.has("no-fit"))) {
    throw UsageError(quote(*output) + " names a picture, but --format and --no-fit write text");
  }
  const emit::Format& format = chosenFormat(asPicture ? Arguments() : arguments, "cpp");
  if (arguments.has("no-fit") && arguments.has("format") && format.name != "json") {
    throw UsageError("--no-fit prints pixel art, or with --format json its JSON");
  }
  const View view(arguments, medium);
  const bool asCode = !asPicture && (output || arguments.has("format"));
  if ((asCode || arguments.has("no-fit")) && (view.lag || view.frame)) {
    throw UsageError("--lag and --frame change only a preview; to choose frames, use --pick");
  }
  const auto project = imageProject(arguments, run);
  if (!project) return;
  if (arguments.has("no-fit"))
    return run.write(output, unfittedDots(*project, format.name == "json", run));
  auto compiled = compile::compileProject(*project, compileOptions(arguments), run.diagnostics);
  if (!compiled || run.diagnostics.hasErrors()) return;
  compiled->anonymous = true;
  if (asCode) return run.write(output, format.write(*compiled, run.diagnostics));
  showSubjects(subjectsOf(*compiled, view, {}, run.diagnostics), compiled->display(), {}, view,
               run);
}

}  // namespace

Command imageCommand() {
  std::vector<Option> options{
      {"file", "FILE", "A picture, an animation, or numbered frames as 'walk*.png'", true},
      {"-o,--output", "OUT", "Write code, or a .png, .svg or .gif preview, to this file"},
      formatOption("a preview"),
      romOption(),
      displayOption()};
  for (const read::ImageKey& key : read::imageKeys())
    options.push_back({"--" + key.name, key.value, key.help});
  options.insert(
      options.end(),
      {{"--ms", "MS", "The time of every frame, or of each, separated by commas"},
       {"--play", "HOW", join(read::playNames(), ", ")},
       {"--move", "WAY",
        "Move the picture dot by dot through --cells: " + join(read::moveNames(), ", ")},
       {"--no-fit", "", "Print the dots as they were read, before fitting them to the slots"}});
  for (const Option& option : viewOptions()) options.push_back(option);
  return {"image",
          "Convert one picture or animation",
          options,
          {"glyphc image logo.png", "glyphc image logo.png --cells 6x2 --slots 6 -o logo.h",
           "glyphc image spinner.gif --format json", "glyphc image spinner.gif --lag -o lcd.gif"},
          runImage};
}

}  // namespace glyphc::cli
