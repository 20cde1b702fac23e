#include <set>

#include "base/strings.h"
#include "read/source_scan/tokens.h"
#include "support/catch.h"
#include "support/files.h"

namespace glyphc::test {
namespace {

// The C++ library's headers have no extension.
bool isPortableHeader(std::string_view header) {
  return header.find('.') == std::string_view::npos ||
         isListed(
             header.substr(0, header.find('/')),
             "CLI csv.h emscripten fmt fribidi.h ft2build.h gif_lib.h httplib.h iconv.h jerror.h "
             "jpeglib.h nlohmann stb_image.h stb_image_write.h utf8proc.h yaml-cpp zlib.h");
}

// What standard headers and httplib.h declare on one system only, and the ways to ask which.
constexpr std::string_view systemNames =
    "_WIN32 _MSC_VER __APPLE__ __linux__ __unix__ M_PI PATH_MAX SIGPIPE SIGHUP SIGWINCH ssize_t "
    "chdir chmod execvp fcntl fdopen fileno fork fsync getcwd getpid getsockopt gmtime_r ioctl "
    "isatty localtime_r memmem mkdir mkdtemp mkstemp mmap nanosleep pclose popen realpath setenv "
    "setsockopt sigaction strcasecmp strdup strncasecmp strtok_r timegm unlink usleep waitpid";

std::string systemUsesIn(const std::string& code) {
  std::vector<std::string> found;
  for (const std::string_view line : splitLines(code)) {
    if (!line.starts_with("#include <")) continue;
    const size_t start = line.find('<') + 1;
    const std::string_view header = line.substr(start, line.find('>') - start);
    if (!isPortableHeader(header)) found.emplace_back(header);
  }
  const auto names = splitWords(systemNames);
  const std::set<std::string_view> banned(names.begin(), names.end());
  for (const read::Token& token : read::tokenize(code, read::Dialect::c)) {
    if (banned.contains(token.text)) found.emplace_back(token.text);
  }
  return join(found, " ");
}

}  // namespace

TEST_CASE("only platform.cpp and node.cpp use the operating system") {
  CHECK(systemUsesIn("#include <unistd.h>\n#include <string>\n// fork\nint a = fileno(stdin);") ==
        "unistd.h fileno");
  for (const char* folder : {"lib", "tools/cli", "tools/platform", "tools/studio"}) {
    for (const auto& file : std::filesystem::recursive_directory_iterator(sourcePath(folder))) {
      const std::string name = file.path().lexically_relative(sourcePath()).string();
      const bool isDeviceCode = name.starts_with("lib/dropin/") ||
                                name.starts_with("lib/runtime/") ||
                                name.starts_with("lib/emit/templates/");
      if (isDeviceCode || name.find("node_modules") != name.npos ||
          !(name.ends_with(".cpp") || name.ends_with(".h")))
        continue;
      const std::string uses = systemUsesIn(readFile(file.path()));
      INFO(name << " uses " << uses);
      CHECK(uses.empty() == !isListed(name, "tools/platform/platform.cpp tools/platform/node.cpp"));
    }
  }
}

}  // namespace glyphc::test
