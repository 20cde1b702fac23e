#include "studio/routes.h"

#include <map>

#include "builtin/rom_table.h"
#include "studio/handlers.h"

namespace glyphc::studio {
namespace {

constexpr int deepestRequest = 8;  // levels of JSON

using Routes = std::map<std::string, Answer (*)(const Workspace&, const Json&)>;

const Routes& getRoutes() {
  static const Routes routes{{"meta", metaRoute},
                             {"project", projectRoute},
                             {"library", libraryRoute},
                             {"runtime", runtimeRoute}};
  return routes;
}

const Routes& postRoutes() {
  static const Routes routes{{"compile", compileRoute},    {"edit", editRoute},
                             {"save", saveRoute},          {"live", liveRoute},
                             {"image", imageRoute},        {"attach", attachRoute},
                             {"import", importRoute},      {"export", exportRoute},
                             {"search", searchRoute},      {"rom", romRoute},
                             {"sketch", sketchRoute},      {"archive", archiveRoute},
                             {"languages", languagesRoute}};
  return routes;
}

Answer failure(int status, const std::string& why) { return reply({{"error", why}}, status); }

Answer dispatch(const Routes& routes, const std::string& route, const Workspace& workspace,
                const Json& request) {
  const auto found = routes.find(route);
  return found == routes.end() ? failure(404, "there is no such route")
                               : found->second(workspace, request);
}

Answer answerGet(const Workspace& workspace, const std::string& route) {
  const builtin::RomPtr rom =
      route.starts_with("rom/") ? builtin::builtInRom(route.substr(4)) : nullptr;
  return rom ? reply(romView(*rom)) : dispatch(getRoutes(), route, workspace, {});
}

Answer answerPost(const Workspace& workspace, const std::string& route, const std::string& body) {
  const Json request =
      Json::parse(body, [](int depth, Json::parse_event_t /*event*/, Json& /*parsed*/) {
        if (depth > deepestRequest) throw Refusal("the request is nested too deeply");
        return true;
      });
  // Compared as JSON, in which a path that is not UTF-8 has lost bytes.
  if (request.contains("project") &&
      emit::toText(request["project"]) != emit::toText(workspace.id())) {
    return failure(412, "the studio at this address now serves another project");
  }
  return dispatch(postRoutes(), route, workspace, request);
}

}  // namespace

Answer refusalToSave(const std::string& why) { return failure(422, "cannot save: " + why); }

Answer answer(const Workspace& workspace, const std::string& route, const std::string* body) {
  try {
    return body == nullptr ? answerGet(workspace, route) : answerPost(workspace, route, *body);
  } catch (const Refusal& refusal) {
    return failure(422, messageAndFix(refusal.diagnostic));
  } catch (const Json::exception& error) {
    return failure(400, std::string("the request is malformed: ") + error.what());
  }
}

}  // namespace glyphc::studio
