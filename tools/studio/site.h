// What the studio's server answers, whatever carries the requests: its guards, page and API.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "studio/workspace.h"

namespace glyphc::studio {

constexpr const char* loopback = "127.0.0.1";

struct RequestHead {
  std::string method;
  std::string path;                            // without its query
  std::map<std::string, std::string> headers;  // by their names in lower case
};

struct Reply {
  int status = 200;
  std::string contentType;
  std::string body;
};

// Every reply has these.
const std::map<std::string, std::string>& replyHeaders();

// Nothing if the request may be answered. A transport may ask before it reads the body.
std::optional<Reply> refusalOf(const RequestHead& request, int port);

// For a request that the transport gave up on. 413 is for a body over limits::fileBytes.
Reply transportFailure(int status);

// Applies the guards, and writes the file that a route wants written. Any thread may call it.
Reply replyTo(const RequestHead& request, const std::string& body, const Workspace& workspace,
              int port);

}  // namespace glyphc::studio
