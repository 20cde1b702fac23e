// The routes that have files of their own. Any may throw Refusal, or a JSON error.
#pragma once

#include "studio/routes.h"
#include "studio/views.h"

namespace glyphc::studio {

inline Answer reply(const Json& json, int status = 200) { return {status, emit::toText(json)}; }

// text_routes.cpp
Answer languagesRoute(const Workspace& workspace, const Json& request);
Answer liveRoute(const Workspace& workspace, const Json& request);

// picture_routes.cpp
Answer imageRoute(const Workspace& workspace, const Json& request);
Answer attachRoute(const Workspace& workspace, const Json& request);

// download_routes.cpp
Answer archiveRoute(const Workspace& workspace, const Json& request);
Answer sketchRoute(const Workspace& workspace, const Json& request);

}  // namespace glyphc::studio
