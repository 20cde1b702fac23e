#include "read/source_scan/literals.h"

#include <fmt/core.h>

#include <set>
#include <span>

#include "base/strings.h"
#include "base/text_file.h"
#include "base/utf8.h"
#include "text/unicode.h"

namespace glyphc::read {
namespace {

void addLiterals(const SourceCode& code, std::vector<LocatedText>& found,
                 Diagnostics& diagnostics) {
  for (const TokenRange tokens : code.literals()) {
    const Token& first = code[tokens.first];
    const LiteralBytes literal = code.decode(tokens);
    if (const std::string_view escape = literal.badEscape; !escape.empty()) {
      diagnostics.warning(Topic::escape, code.locationOf(escape),
                          quote(escape) + " gives no byte or character that glyphc can read",
                          R"(write the character itself, or end the string, as in "\xB0" "C")");
    }
    const std::string_view raw = checkEncoding(code, literal, diagnostics);
    if (!raw.empty() && !first.holdsBytes() && !code.follows(tokens.first, "write", "(")) {
      diagnostics.warning(
          Topic::rawCode, code.locationOf(raw),
          quote(raw) + " is a raw ROM code, but text is read as UTF-8",
          fmt::format("write the character itself, or send the code with write(0x{:02X}); "
                      "ui::Lcd takes it as it is",
                      static_cast<uint8_t>(literal.bytes[findInvalidUtf8(literal.bytes)])));
    }
    std::string text = literal.bytes;
    if (findInvalidUtf8(text) != text.npos) text = replaceAll(toUtf8(toUtf32(text)), "\uFFFD", "?");
    if (!isAscii(text)) found.push_back({std::move(text), code.locationOf(first.body)});
  }
}

bool isBuildFolder(const Path& folder, const Files& files) {
  const std::string name = lowerAscii(toText(folder.filename()));
  for (const char* pattern : {"build", "build-*", "build_*", "_build", "cmake-build-*",
                              "node_modules", "__pycache__", "target"}) {
    if (matchesWildcards(name, pattern)) return true;
  }
  return files.kindOf(folder / "CMakeCache.txt") == Files::Kind::file ||
         files.kindOf(folder / "pyvenv.cfg") == Files::Kind::file;
}

struct SourceFinder {
  Inputs& files;
  std::set<Path> found;
  std::set<std::pair<Path, size_t>> visited;  // so that a loop of links ends

  void walk(const Path& path, std::span<const std::string> parts) {
    const Files& all = files.files();
    if (parts.empty()) {
      if (all.kindOf(path) == Files::Kind::file) found.insert(path);
      return;
    }
    if (parts[0].find('*') == std::string::npos)
      return walk(files.asStored(path / toPath(parts[0])), parts.subspan(1));
    const Path real = all.resolved(path);
    if (real.empty() || (!path.empty() && all.kindOf(path) != Files::Kind::folder)) return;
    if (!visited.emplace(real, parts.size()).second) return;

    const bool anyDepth = parts[0] == "**";
    if (anyDepth) walk(path, parts.subspan(1));
    const std::string pattern = text::composedName(parts[0]);
    for (const Path& entry : files.list(path)) {
      const std::string name = toText(entry.filename());
      if (name.starts_with('.') && !parts[0].starts_with('.')) continue;
      if (!matchesWildcards(text::composedName(name), pattern)) continue;
      if (all.kindOf(entry) == Files::Kind::folder) {
        if (!isBuildFolder(entry, all)) walk(entry, anyDepth ? parts : parts.subspan(1));
      } else if (parts.size() == 1 && (dialectOf(entry) || !parts[0].ends_with('*'))) {
        walk(entry, {});
      }
    }
  }
};

}  // namespace

std::optional<Dialect> dialectOf(const Path& path) {
  const std::string extension = extensionOf(path);
  if (extension == ".py") return Dialect::python;
  if (extension == ".rs") return Dialect::rust;
  if (isListed(extension, ".c .cc .cpp .cxx .h .hh .hpp .hxx .inc .inl .ipp .tpp .ino .pde"))
    return Dialect::c;
  return std::nullopt;
}

std::vector<Path> findSourceFiles(const Path& pattern, Inputs& files) {
  std::vector<std::string> parts;
  for (const Path& part : pattern.relative_path()) {
    const std::string text = toText(part);
    if (text.starts_with("**") && text != "**") parts.emplace_back("**");  // as in src/**.cpp
    if (!text.empty()) parts.push_back(text);
  }
  if (pattern.empty() || files.files().kindOf(pattern) == Files::Kind::folder)
    parts.emplace_back("**");
  if (!parts.empty() && parts.back() == "**") parts.emplace_back("*");
  SourceFinder finder{files};
  finder.walk(pattern.root_path(), parts);
  return {finder.found.begin(), finder.found.end()};
}

std::string_view checkEncoding(const SourceCode& code, const LiteralBytes& literal,
                               Diagnostics& diagnostics) {
  const size_t bad = findInvalidUtf8(literal.bytes);
  if (bad == std::string_view::npos) return {};
  if (literal.isNumber[bad]) return literal.origins[bad];
  diagnostics.error(code.locationOf(literal.origins[bad]),
                    fmt::format("byte 0x{:02X} is not UTF-8; the file may be in a legacy code page",
                                static_cast<uint8_t>(literal.bytes[bad])),
                    charsetFix);
  return {};
}

bool isGenerated(const Path& path, const Files& files) {
  return path.filename() == "glyphc.h" ||
         (files.kindOf(path) == Files::Kind::file &&
          hasGeneratedMark(files.read(path, generatedMarkBytes).bytes));
}

ScannedSources scanSources(const Path& pattern, const Location& wanted, Inputs& files,
                           Diagnostics& diagnostics) {
  std::vector<Path> paths = findSourceFiles(pattern, files);
  if (paths.empty()) {
    if (toText(pattern).find('*') != std::string::npos ||
        files.files().kindOf(pattern) == Files::Kind::folder) {
      diagnostics.error(wanted, fmt::format("no source file matches '{}'", toText(pattern)),
                        "name C, C++, Arduino, Python or Rust files, as in src/**/*.cpp");
    } else {
      paths.push_back(pattern);  // reading it says what is wrong
    }
  }
  ScannedSources found;
  for (const Path& path : paths) {
    if (diagnostics.isFull()) break;
    // Our own outputs add no text, and as inputs they could never be written again.
    if (isGenerated(path, files.files())) continue;
    const auto bytes = files.textBytes(path, wanted, diagnostics);
    if (!bytes) continue;
    // Only the literals have to be UTF-8.
    const auto source = std::make_shared<const Source>(toText(path), normalizeText(*bytes));
    addLiterals(SourceCode(source), found.literals, diagnostics);
    found.files.push_back(source);
  }
  return found;
}

}  // namespace glyphc::read
