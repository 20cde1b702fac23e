#include "studio/site.h"

#include <cstdlib>
#include <mutex>

#include "base/embedded.h"
#include "base/limits.h"
#include "platform/atomic_file.h"
#include "platform/disk_files.h"
#include "studio/routes.h"

namespace glyphc::site {
EmbeddedFiles embeddedFiles();  // the page
}

namespace glyphc::studio {
namespace {

// With a parameter on the type, httplib does not compress, which only costs time on loopback.
constexpr const char* jsonType = "application/json; charset=utf-8";

Reply errorReply(int status, const std::string& message) {
  return {status, jsonType, R"({"error": ")" + message + "\"}"};
}

// Browsers leave HTTP's own port out of Host and Origin.
std::string withoutDefaultPort(std::string address) {
  constexpr std::string_view defaultPort = ":80";
  if (address.ends_with(defaultPort)) address.resize(address.size() - defaultPort.size());
  return address;
}

bool isPlainName(std::string_view name) {
  constexpr size_t longest = 120;
  constexpr std::string_view allowed =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_./-";
  return name.size() <= longest && name.find_first_not_of(allowed) == std::string_view::npos;
}

// GLYPHC_STUDIO_PAGE names a folder to serve the page from, so that work on it needs no rebuild.
std::optional<std::string> pageFile(const std::string& name) {
  if (const char* folder = std::getenv("GLYPHC_STUDIO_PAGE")) {
    const FileBytes file = FolderFiles(platform::disk(), folder)
                               .read(Path(folder) / toPath(name), limits::fileBytes.most);
    return file.problem.empty() ? std::optional(file.bytes) : std::nullopt;
  }
  const EmbeddedFile* file = site::embeddedFiles().find("tools/studio/page/" + name);
  return file != nullptr ? std::optional<std::string>(file->bytes) : std::nullopt;
}

const char* contentTypeOf(const std::string& name) {
  if (name.ends_with(".js")) return "text/javascript; charset=utf-8";
  if (name.ends_with(".css")) return "text/css; charset=utf-8";
  return name.ends_with(".svg") ? "image/svg+xml" : "text/html; charset=utf-8";
}

Reply apiReply(const Workspace& workspace, const std::string& route, const std::string* body) {
  static std::mutex busy;
  const std::lock_guard oneAtATime(busy);
  Answer found = answer(workspace, route, body);
  const auto error =
      found.file ? platform::replaceFile(found.file->path, found.file->bytes) : std::error_code();
  if (error) found = refusalToSave(error.message());
  return {found.status, jsonType, std::move(found.json)};
}

}  // namespace

const std::map<std::string, std::string>& replyHeaders() {
  static const std::map<std::string, std::string> headers{
      {"Content-Security-Policy",
       "default-src 'self'; img-src 'self' data: blob:; frame-ancestors 'none'"},
      {"X-Content-Type-Options", "nosniff"},
      {"Cross-Origin-Resource-Policy", "same-origin"},
      {"Cache-Control", "no-store"}};
  return headers;
}

// Checking Host defeats DNS rebinding, and Origin other sites' pages.
std::optional<Reply> refusalOf(const RequestHead& request, int port) {
  const auto has = [&](const char* name) { return request.headers.contains(name); };
  const auto header = [&](const char* name) { return has(name) ? request.headers.at(name) : ""; };
  const std::string host = withoutDefaultPort(header("host"));
  const std::string suffix = withoutDefaultPort(":" + std::to_string(port));
  if (host != loopback + suffix && host != "localhost" + suffix)
    return errorReply(403, "wrong host");
  if (has("origin") && withoutDefaultPort(header("origin")) != "http://" + host)
    return errorReply(403, "wrong origin");
  if (request.method == "GET" || request.method == "HEAD") return std::nullopt;
  if (request.method != "POST") return errorReply(405, "wrong method");
  if (!header("content-type").starts_with("application/json")) return errorReply(415, "not JSON");
  // httplib's size limit covers only a plain body of a stated length.
  if (has("transfer-encoding") || has("content-encoding") || !has("content-length"))
    return errorReply(411, "the body must state its length");
  return std::nullopt;
}

Reply transportFailure(int status) {
  if (status != 413) return errorReply(status, "the request failed");
  return errorReply(status, limits::fileBytes.refusal({}, "the request is").message);
}

Reply replyTo(const RequestHead& request, const std::string& body, const Workspace& workspace,
              int port) {
  constexpr std::string_view apiFolder = "/api/";
  if (const auto refusal = refusalOf(request, port)) return *refusal;
  const bool isPost = request.method == "POST";
  if (request.path.starts_with('/') && isPlainName(request.path)) {
    if (request.path.starts_with(apiFolder))
      return apiReply(workspace, request.path.substr(apiFolder.size()), isPost ? &body : nullptr);
    const std::string name = request.path == "/" ? "index.html" : request.path.substr(1);
    const auto bytes = isPost ? std::nullopt : pageFile(name);
    if (bytes) return {200, contentTypeOf(name), *bytes};
  }
  return errorReply(404, "there is no such page");
}

}  // namespace glyphc::studio
