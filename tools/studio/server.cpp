// Carries the studio's requests over a socket, with httplib.
#include "studio/server.h"

#include <httplib.h>

#include "base/limits.h"
#include "base/strings.h"
#include "platform/disk_files.h"
#include "platform/platform.h"
#include "studio/site.h"

namespace glyphc::studio {
namespace {

RequestHead headOf(const httplib::Request& request) {
  RequestHead head{request.method, request.path};
  for (const auto& [name, value] : request.headers) head.headers.emplace(lowerAscii(name), value);
  return head;
}

void sendReply(const Reply& reply, httplib::Response& response) {
  response.status = reply.status;
  response.set_content(reply.body, reply.contentType);
}

}  // namespace

struct Server::State {
  explicit State(const Path& project) : workspace(project, platform::disk()) {}

  Workspace workspace;
  httplib::Server http;
  int port = 0;
};

Server::Server(const Path& project) : state_(std::make_unique<State>(project)) {
  using httplib::Request;
  using httplib::Response;
  State& state = *state_;
  state.http.set_payload_max_length(limits::fileBytes.most);
  // The default would share the port with another studio, and each would get some of the requests.
  state.http.set_socket_options(platform::claimPortAlone);
  // A refused request's body is never read, so its connection must not be used again.
  state.http.set_keep_alive_max_count(1);
  state.http.set_default_headers({replyHeaders().begin(), replyHeaders().end()});
  state.http.set_pre_routing_handler([&state](const Request& request, Response& response) {
    const auto refusal = refusalOf(headOf(request), state.port);
    if (refusal) sendReply(*refusal, response);
    return refusal ? httplib::Server::HandlerResponse::Handled
                   : httplib::Server::HandlerResponse::Unhandled;
  });
  state.http.set_error_handler([](const Request& /*request*/, Response& response) {
    if (response.body.empty()) sendReply(transportFailure(response.status), response);
  });
  const auto serve = [&state](const Request& request, Response& response) {
    sendReply(replyTo(headOf(request), request.body, state.workspace, state.port), response);
  };
  // std::regex recurses for each character, so the length has a bound.
  constexpr const char* anyPath = ".{0,200}";
  state.http.Get(anyPath, serve);
  state.http.Post(anyPath, serve);
}

Server::~Server() = default;

std::optional<int> Server::bind(int port) {
  state_->port = port == 0 ? state_->http.bind_to_any_port(loopback)
                 : state_->http.bind_to_port(loopback, port) ? port
                                                             : -1;
  return state_->port > 0 ? std::optional(state_->port) : std::nullopt;
}

void Server::run() { state_->http.listen_after_bind(); }
void Server::stop() { state_->http.stop(); }

}  // namespace glyphc::studio
