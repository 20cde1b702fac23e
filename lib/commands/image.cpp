// glyphc image: converts one picture or animation.
#include <utility>

#include "base/strings.h"
#include "commands/common/preview_output.h"
#include "emit/json.h"
#include "pipeline/pipeline.h"
#include "read/image/image_file.h"
#include "read/project/image_keys.h"

namespace glyphc::commands {
namespace {

// The keys of a glyph or an animation check their own values, so that a flag means the same.
template <class Options, class Key>
Options optionsOf(const std::vector<Key>& keys, const Arguments& arguments) {
  Options options;
  for (const Key& key : keys) {
    if (!arguments.has(key.name)) continue;
    const std::string text = key.value.empty() ? "true" : *arguments.get(key.name);
    if (const auto expected = key.apply(text, options)) {
      throw UsageError("--" + key.name + " takes " + *expected + ", not " + quote(text));
    }
  }
  return options;
}

// A key's value has forms such as "CxR|best", in which a word in small letters stands for itself.
template <class Key>
Option optionFor(const Key& key) {
  if (key.value.empty()) return {"--" + key.name, takes::nothing(), key.help};
  std::vector<std::string> words;
  const std::string forms = replaceAll(key.value, "|", " ");
  for (const std::string_view form : splitWords(forms)) {
    if (form == lowerAscii(form)) words.emplace_back(form);
  }
  return {"--" + key.name, takes::text(key.value, words), key.help};
}

// One picture in a project of its own, whose display is the largest unless one is named.
std::optional<Project> imageProject(const Arguments& arguments, Run& run) {
  const Path path = toPath(*arguments.get("file"));
  const Location file = Location::ofFile(toText(path));
  const LocatedText name{toText(path.stem()), file};
  ItemDef glyph{.name = name,
                .options = optionsOf<ImageOptions>(read::imageKeys(), arguments),
                .motion = optionsOf<Motion>(read::motionKeys(), arguments)};
  glyph.stillIfOneFrame = true;
  glyph.options.rankCells = !glyph.options.cells && !glyph.motion->move;
  Project project = run.emptyProject(name.text, "20x4");
  project.name = name;
  auto clip = read::readClip(path, {}, run.files, run.diagnostics);
  if (!clip) return std::nullopt;
  glyph.sources.emplace_back(
      ImageSource{.file = file, .clip = std::make_shared<const Clip>(std::move(*clip))});
  project.glyphs.push_back(std::move(glyph));
  return project;
}

std::string unfittedDots(const Project& project, bool asJson, Run& run) {
  const auto items = compile::unfittedItems(project, run.diagnostics);
  if (run.diagnostics.hasErrors()) return {};
  const compile::ResolvedItem& resolved = items.front();
  run.diagnostics.note(resolved.name.location, describe(*resolved.decision));
  emit::Json frames = emit::Json::array();
  std::vector<std::string> arts;
  for (size_t i = 0; i < resolved.frames.size(); ++i) {
    arts.push_back(toArt(resolved.frames[i]));
    frames.push_back({{"ms", resolved.ms[i]}, {"dots", arts.back()}});
  }
  return asJson ? emit::toText({{"frames", frames}}) + "\n" : join(arts, "\n\n");
}

void convertImage(const Arguments& arguments, Run& run) {
  const auto output = arguments.get("output");
  const bool asPicture = writesPicture(arguments);
  if (asPicture && (arguments.has("format") || arguments.has("no-fit"))) {
    throw UsageError(quote(*output) + " names a picture, but --format and --no-fit write text");
  }
  const emit::Format& format = chosenFormat(asPicture ? Arguments() : arguments, "cpp");
  if (arguments.has("no-fit") && arguments.has("format") && format.name != "json") {
    throw UsageError("--no-fit prints pixel art, or with --format json its JSON");
  }
  const bool asCode = !asPicture && (output || arguments.has("format"));
  const bool changesPreview = arguments.has("lag") || arguments.has("frame") || arguments.has("on");
  if ((asCode || arguments.has("no-fit")) && changesPreview) {
    throw UsageError(
        "--lag, --frame and --on change only a preview; for code, use --pick or --rom");
  }
  const auto project = imageProject(arguments, run);
  if (!project) return;
  if (arguments.has("no-fit"))
    return run.writeResult(unfittedDots(*project, format.name == "json", run));
  auto compiled = run.compile(project, !format.timesBus);
  if (!compiled || run.diagnostics.hasErrors()) return;
  compiled->anonymous = true;
  if (asCode) return run.writeResult(pipeline::writeAs(format, *compiled, run.diagnostics));
  showItems(previewItemsOf(*compiled, {}, run), compiled->display(), {}, run);
}

// Advice names an option by its key in a project, which is respelled here as its flag.
void runImage(const Arguments& arguments, Run& run) {
  unlessRefused(run.diagnostics, [&] { convertImage(arguments, run); });
  std::vector<std::string> keys;
  for (const read::ImageKey& key : read::imageKeys()) keys.push_back(key.name);
  for (const read::MotionKey& key : read::motionKeys()) keys.push_back(key.name);
  const Diagnostics withKeys = std::exchange(run.diagnostics, {});
  for (Diagnostic each : withKeys.sorted()) {
    each.message = asFlags(each.message, keys);
    each.fix = asFlags(each.fix, keys);
    run.diagnostics.add(each);
  }
}

}  // namespace

Command imageCommand() {
  std::vector<Option> options{
      {"file", takes::file(), "A picture, an animation, or numbered frames as 'walk*.png'", true},
      outputOption("Write code, or a .png, .svg or .gif preview, to this file"),
      formatOption("a preview"),
      romOption(),
      displayOption()};
  for (const read::ImageKey& key : read::imageKeys()) options.push_back(optionFor(key));
  for (const read::MotionKey& key : read::motionKeys()) options.push_back(optionFor(key));
  options.push_back({"--no-fit", takes::nothing(),
                     "Print the dots as they were read, before fitting them to the slots"});
  return {"image",
          "Convert one picture or animation",
          withPreviewOptions(options),
          {"glyphc image logo.png", "glyphc image logo.png --cells 6x2 --slots 6 -o logo.h",
           "glyphc image spinner.gif --format json", "glyphc image spinner.gif --lag -o lcd.gif"},
          runImage};
}

}  // namespace glyphc::commands
