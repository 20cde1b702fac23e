// The function behind each route. Any may throw Refusal, or a JSON error for a malformed request.
#pragma once

#include "studio/routes.h"
#include "studio/views.h"

namespace glyphc::studio {

inline Answer reply(const Json& json, int status = 200) { return {status, emit::toText(json)}; }

// reference_routes.cpp
Answer metaRoute(const Workspace& workspace, const Json& request);
Answer libraryRoute(const Workspace& workspace, const Json& request);
Answer searchRoute(const Workspace& workspace, const Json& request);
Answer romRoute(const Workspace& workspace, const Json& request);
Answer runtimeRoute(const Workspace& workspace, const Json& request);

// project_routes.cpp
Answer projectRoute(const Workspace& workspace, const Json& request);
Answer saveRoute(const Workspace& workspace, const Json& request);
Answer editRoute(const Workspace& workspace, const Json& request);
Answer compileRoute(const Workspace& workspace, const Json& request);
Answer exportRoute(const Workspace& workspace, const Json& request);
Answer importRoute(const Workspace& workspace, const Json& request);

// language_route.cpp
Answer languagesRoute(const Workspace& workspace, const Json& request);

// live_route.cpp
Answer liveRoute(const Workspace& workspace, const Json& request);

// picture_routes.cpp
Answer imageRoute(const Workspace& workspace, const Json& request);
Answer attachRoute(const Workspace& workspace, const Json& request);

// download_routes.cpp
Answer archiveRoute(const Workspace& workspace, const Json& request);
Answer sketchRoute(const Workspace& workspace, const Json& request);

}  // namespace glyphc::studio
