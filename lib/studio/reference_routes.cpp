// The routes that tell what glyphc has: presets, formats, icons, ROMs and the runtime.
#include "builtin/presets.h"
#include "builtin/rom_table.h"
#include "emit/cpp/runtime_header.h"
#include "pipeline/pipeline.h"
#include "read/project/image_keys.h"
#include "sketch/embedded_files.h"
#include "sketch/sketch.h"
#include "studio/handlers.h"
#include "studio/requested_project.h"

namespace glyphc::studio {

Answer metaRoute(const Workspace& workspace, const Json& /*request*/) {
  Json meta{{"file", toText(workspace.file().filename())}, {"id", workspace.id()}};
  for (const Display& preset : builtin::presets())
    meta["presets"].push_back(displayView(preset, preset.slotCount()));
  for (const builtin::RomPtr& rom : builtin::romChoices())
    meta["roms"].push_back({{"name", rom->name}, {"description", rom->description}});
  for (const emit::Format& format : emit::formats()) {
    meta["formats"].push_back(format.name);
    meta["formatInfo"][std::string(format.name)] = {{"description", format.description},
                                                    {"file", format.usualFile}};
  }
  const auto keyView = [](const auto& key) {
    return Json{{"name", key.name}, {"value", key.value}, {"help", key.help}};
  };
  for (const read::ImageKey& key : read::imageKeys()) meta["imageKeys"].push_back(keyView(key));
  for (const read::MotionKey& key : read::motionKeys()) meta["motionKeys"].push_back(keyView(key));
  for (const sketch::Wiring& wiring : sketch::wirings())
    meta["wirings"].push_back({{"name", wiring.name}, {"label", wiring.label}});
  meta["sample"] = sketch::embeddedFiles().text("lib/sketch/starter/sample.yaml");
  return reply(meta);
}

Answer libraryRoute(const Workspace& /*workspace*/, const Json& /*request*/) {
  const compile::Compiled compiled = pipeline::compileLibrary(read::library());
  std::map<std::string, const compile::CompiledItem*> items;
  for (const compile::CompiledItem* item : compiled.items()) items[item->name.text] = item;
  Json all = Json::array();
  for (const auto& [category, definition] : read::library()) {
    const compile::CompiledItem& item = *items.at(definition.name.text);
    all.push_back({{"name", definition.name.text},
                   {"category", category},
                   {"tags", definition.tags},
                   {"animation", definition.motion.has_value()},
                   {"play", "loop"}});
    all.back().update(resultView(item));
    all.back().update(sourceView(definition, item));
  }
  return reply(all);
}

Answer searchRoute(const Workspace& /*workspace*/, const Json& request) {
  Json names = Json::array();
  for (const auto& entry : read::searchLibrary({request.at("words").get<std::string>()}))
    names.push_back(entry.definition.name.text);
  return reply({{"names", names}});
}

Answer romRoute(const Workspace& workspace, const Json& request) {
  const builtin::RomPtr rom = RequestedProject(workspace, request).bare().target.rom;
  Json view = romView(*rom);
  // A table is named after its file, which may be jp.rom.
  const builtin::RomPtr builtIn = builtin::builtInRom(rom->name);
  const bool isOwn = !builtIn || romView(*builtIn) != view;
  view["own"] = isOwn;
  return reply(view);
}

Answer runtimeRoute(const Workspace& /*workspace*/, const Json& /*request*/) {
  return reply({{"code", emit::runtimeHeader()}});
}

}  // namespace glyphc::studio
