// The studio's routes for the page's worker, over files that the page keeps in memory.
#include <emscripten/bind.h>

#include "base/files.h"
#include "studio/routes.h"

namespace glyphc::web {
namespace {

using emscripten::val;

MemoryFiles files;

void clearFiles() { files = {}; }

void putFile(const std::string& path, std::string bytes) {
  files.write(toPath(path), std::move(bytes));
}

// `body` is empty for a GET. A file that the route wants written is the caller's to put.
val answer(const std::string& project, const std::string& route, const std::string& body) {
  const studio::Answer found =
      studio::answer({toPath(project), files}, route, body.empty() ? nullptr : &body);
  val reply = val::object();
  reply.set("status", found.status);
  reply.set("json", found.json);
  if (found.file) {
    const std::string& bytes = found.file->bytes;
    const val view(emscripten::typed_memory_view(bytes.size(),
                                                 reinterpret_cast<const uint8_t*>(bytes.data())));
    reply.set("path", toText(found.file->path));
    reply.set("bytes", view.call<val>("slice"));
  }
  return reply;
}

val pathsRead(const std::string& project, const std::string& text) {
  val paths = val::array();
  for (const Path& path : studio::Workspace(toPath(project), files).pathsRead(text))
    paths.call<void>("push", toText(path.lexically_normal()));
  return paths;
}

}  // namespace

EMSCRIPTEN_BINDINGS(studio) {
  emscripten::function("clearFiles", clearFiles);
  emscripten::function("putFile", putFile);
  emscripten::function("answer", answer);
  emscripten::function("pathsRead", pathsRead);
}

}  // namespace glyphc::web
