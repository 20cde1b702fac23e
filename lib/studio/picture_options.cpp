#include "studio/picture_options.h"

#include "base/strings.h"
#include "emit/project_yaml.h"
#include "read/project/image_keys.h"
#include "read/project/item_defs.h"
#include "studio/edits/drawing.h"

namespace glyphc::studio {
namespace {

std::string optionText(const Json& request, const std::string& key) {
  return std::string(trim(request.value("options", Json::object()).value(key, "")));
}

// The text has been checked, so only a comma or a space could be taken for something else.
YamlValue optionValue(const std::string& text) {
  const bool isWord =
      text.find_first_not_of("0123456789abcdefghijklmnopqrstuvwxyz.-") == std::string::npos;
  return {isWord ? text : emit::yamlScalar(text)};
}

void addMotion(YamlEditor& editor, const KeyPath& path, const Motion& motion) {
  std::vector<std::string> times;
  times.reserve(motion.ms.size());
  for (const int ms : motion.ms) times.push_back(std::to_string(ms));
  if (!times.empty())
    editor.set(below(path, "ms"), {times.size() == 1 ? times[0] : "[" + join(times, ", ") + "]"});
  if (motion.play)
    editor.set(below(path, "play"), {read::playNames()[static_cast<size_t>(*motion.play)]});
  if (motion.move)
    editor.set(below(path, "move"), {read::moveNames()[static_cast<size_t>(*motion.move)]});
}

}  // namespace

void applyOptions(const Json& request, ItemDef& item, Diagnostics& diagnostics) {
  const auto apply = [&](const auto& key, auto& target) {
    const std::string text = optionText(request, key.name);
    const auto expected = text.empty() ? std::nullopt : key.apply(text, target);
    if (expected) diagnostics.error(item.name.location, key.name + " takes " + *expected);
  };
  for (const read::ImageKey& key : read::imageKeys()) apply(key, item.options);
  item.motion = Motion();
  for (const read::MotionKey& key : read::motionKeys()) apply(key, *item.motion);
}

void addPicture(YamlEditor& editor, const KeyPath& path, const Json& edit, const Project& project) {
  if (definitionNamed(project, path.back()) != nullptr)
    throw Refusal("there is already a " + quote(path.back()));
  ItemDef item;
  Diagnostics diagnostics;
  applyOptions(edit, item, diagnostics);
  if (diagnostics.hasErrors()) throw Refusal(diagnostics.sorted().front());
  std::vector<std::string> files;
  for (const Json& file : edit.at("files"))
    files.push_back(emit::yamlScalar(file.get<std::string>()));
  if (files.empty()) throw Refusal("a picture needs a file");
  const bool moves = path.front() == "animations";
  if (path.front() == "screens" || (!moves && (files.size() > 1 || item.motion->move)))
    throw Refusal("a still picture goes under 'glyphs', and any other under 'animations'");

  editor.set(below(path, files.size() == 1 ? "image" : "frames"),
             {files.size() == 1 ? files[0] : "[" + join(files, ", ") + "]"});
  for (const read::ImageKey& key : read::imageKeys()) {
    const std::string text = optionText(edit, key.name);
    if (!text.empty()) editor.set(below(path, key.name), optionValue(text));
  }
  if (moves) addMotion(editor, path, *item.motion);
}

}  // namespace glyphc::studio
