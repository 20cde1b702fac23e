// The routes that pack a project: as a zip, as a sketch that shows it, or for a link.
#include <yaml-cpp/binary.h>
#include <zlib.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/limits.h"
#include "base/strings.h"
#include "base/utf8.h"
#include "emit/cpp/runtime_header.h"
#include "emit/formats.h"
#include "read/source_scan/literals.h"
#include "sketch/sketch.h"
#include "studio/edits/yaml_editor.h"
#include "studio/handlers.h"
#include "text/unicode.h"

namespace glyphc::studio {
namespace {

// The bytes of each file, by its path in UTF-8 with '/' between folders.
using NamedFiles = std::map<std::string, std::string>;

constexpr Ceiling zipFiles{65'000, "files"};
constexpr Ceiling zipBytes{128 * mebibyte, "MiB"};

// From PKWARE's APPNOTE, section 4.
constexpr uint32_t localHeader = 0x04034B50;
constexpr uint32_t centralHeader = 0x02014B50;
constexpr uint32_t directoryEnd = 0x06054B50;
constexpr uint32_t zipVersion = 20;
constexpr uint32_t madeOnUnix = 0x0300;  // else unzip takes names for a DOS code page
constexpr uint32_t plainFileMode = 0100644U << 16;
constexpr uint32_t utf8Names = 0x0800;
constexpr uint32_t firstDosDate = 0x0021;  // 1 January 1980

std::string two(size_t value) { return {static_cast<char>(value), static_cast<char>(value >> 8)}; }
std::string four(size_t value) { return two(value) + two(value >> 16); }

const Bytef* zlibBytes(const std::string& bytes) {
  return reinterpret_cast<const Bytef*>(bytes.data());
}

// A zip holds zlib's stream without its two-byte header and four-byte checksum.
std::string deflated(const std::string& bytes) {
  uLongf size = compressBound(bytes.size());
  std::string packed(size, '\0');
  if (compress(reinterpret_cast<Bytef*>(packed.data()), &size, zlibBytes(bytes), bytes.size()) !=
      Z_OK) {
    throw Refusal("there is not enough memory for the zip file");
  }
  return packed.substr(2, size - 6);
}

// The same files always give the same bytes.
std::string zipInBase64(const NamedFiles& files) {
  zipFiles.check(files.size(), {}, "the zip file is");
  std::string zip;
  std::string directory;
  for (const auto& [name, bytes] : files) {
    const std::string packed = deflated(bytes);
    zipBytes.check(zip.size() + packed.size(), {}, "the zip file is");
    const std::string entry = two(zipVersion) + two(utf8Names) + two(Z_DEFLATED) + two(0) +
                              two(firstDosDate) + four(crc32(0, zlibBytes(bytes), bytes.size())) +
                              four(packed.size()) + four(bytes.size()) + two(name.size()) + two(0);
    directory.append(four(centralHeader) + two(madeOnUnix | zipVersion)).append(entry);
    directory.append(two(0) + two(0) + two(0) + four(plainFileMode) + four(zip.size()))
        .append(name);
    zip.append(four(localHeader)).append(entry).append(name).append(packed);
  }
  zip += directory + four(directoryEnd) + two(0) + two(0) + two(files.size()) + two(files.size()) +
         four(directory.size()) + four(zip.size()) + two(0);
  return YAML::EncodeBase64(zlibBytes(zip), zip.size());
}

// The files that unreadable YAML seems to name outside its comments, so that saving it as a zip
// does not lose them.
std::set<Path> pathsSpelledIn(const std::string& yaml, const Path& folder, read::Inputs& files) {
  std::string text;
  for (const std::string_view line : splitLines(yaml)) {
    const std::string spaced = " " + replaceAll(std::string(line), "\t", " ");
    text += spaced.substr(0, spaced.find(" #")) + "\n";
  }
  for (const char* mark : {": ", "- ", ",", "[", "]", "{", "}", "\"", "'"})
    text = replaceAll(text, mark, "\n");
  std::set<Path> paths;
  for (const std::string_view line : splitLines(text)) {
    const std::string name = replaceAll(std::string(trim(line)), "\\", "/");
    const size_t point = name.rfind('.');
    if (point == std::string::npos || point == 0 || point + 1 == name.size()) continue;
    const auto found = read::findSourceFiles((folder / toPath(name)).lexically_normal(), files);
    paths.insert(found.begin(), found.end());
  }
  return paths;
}

// The files that can be read, by their paths from the project's folder.
NamedFiles filesAt(const Workspace& workspace, const std::set<Path>& paths) {
  const Path folder = workspace.file().parent_path();
  const FolderFiles files = workspace.folder();
  NamedFiles all;
  for (const Path& path : paths) {
    Path name = path.lexically_relative(folder.lexically_normal());
    if (name.empty() || *name.begin() == "..")
      name = files.resolved(path).lexically_relative(files.resolved(folder));
    FileBytes file = files.read(path, limits::fileBytes.most + 1);
    if (file.problem.empty() && file.bytes.size() <= limits::fileBytes.most)
      all.emplace(replaceAll(toText(name), "\\", "/"), std::move(file.bytes));
  }
  return all;
}

// The project file and those that it reads.
NamedFiles projectFiles(const Workspace& workspace, const Json& request,
                        RequestedProject& requested) {
  const auto text = request.at("text").get<std::string>();
  std::set<Path> paths = requested.files.paths();
  if (!requested.project)
    paths.merge(pathsSpelledIn(text, workspace.file().parent_path(), requested.files));
  NamedFiles all = filesAt(workspace, paths);
  all[toText(workspace.file().filename())] = workspace.encoded(text);
  return all;
}

// Firmware may hold secrets, so `sources` becomes a sorted list of the characters in it.
std::string withoutSources(const std::string& text, const Project& project) {
  std::set<char32_t> found;
  for (const LocatedText& literal : project.literals) {
    for (const char32_t character : text::composed(toUtf32(literal.text))) found.insert(character);
  }
  const std::u32string beyondAscii(found.lower_bound(U'\u00A0'), found.end());
  YamlEditor editor(text);
  if (!beyondAscii.empty()) {
    Json characters = Json::array();
    for (const LocatedText& listed : project.characters) characters.push_back(listed.text);
    characters.push_back(toUtf8(beyondAscii));
    editor.set({"characters"}, {characters.dump()});
  }
  if (project.hasRunTimeGlyphs) editor.set({"runtime_glyphs"}, {"true"});
  editor.remove({"sources"});
  return editor.text();
}

// The request with its project as others may get it, which is without `sources`.
Json forSharing(const Workspace& workspace, Json request) {
  const RequestedProject whole(workspace, request);
  if (!whole.root || whole.root->find("sources") == nullptr) return request;
  if (!whole.project || whole.diagnostics.hasErrors())
    throw Refusal("mend the project's errors first");
  request["text"] = withoutSources(request["text"], *whole.project);
  return request;
}

size_t screenIndex(const compile::Compiled& compiled, const Json& request) {
  for (size_t i = 0; i < compiled.screens.size(); ++i) {
    if (compiled.screens[i].item.name.text == request.value("screen", "")) return i;
  }
  if (request.contains("screen")) throw Refusal("the project has no such screen");
  return 0;
}

// Arduino takes up to 63 letters, digits and underscores. The ending avoids Windows' device names.
std::string sketchName(const Path& project) {
  constexpr size_t longestSketchStem = 50;
  std::string stem = text::asciiIdentifier(toText(project.stem()));
  stem.erase(0, stem.find_first_not_of('_'));
  return (stem.empty() ? "lcd" : stem.substr(0, longestSketchStem)) + "_sketch";
}

// Arduino compiles the code beside a sketch and under src/, and has a sketch.yaml of its own.
bool wouldJoinSketch(const NamedFiles::value_type& file) {
  const Path path = toPath(lowerAscii(file.first));
  return read::dialectOf(path) == read::Dialect::c || extensionOf(path) == ".s" ||
         path.stem() == "sketch";
}

}  // namespace

Answer archiveRoute(const Workspace& workspace, const Json& request) {
  RequestedProject requested(workspace, request);
  const NamedFiles files = projectFiles(workspace, request, requested);
  return reply({{"name", toText(workspace.file().stem()) + ".zip"},
                {"data", zipInBase64(files)},
                {"files", files.size()}});
}

Answer linkRoute(const Workspace& workspace, const Json& request) {
  const Json shared = forSharing(workspace, request);
  Json files = Json::array();
  for (const auto& [name, bytes] :
       filesAt(workspace, RequestedProject(workspace, shared).files.paths())) {
    files.push_back({{"name", name}, {"data", YAML::EncodeBase64(zlibBytes(bytes), bytes.size())}});
  }
  return reply({{"text", shared["text"]}, {"files", files}});
}

Answer sketchRoute(const Workspace& workspace, const Json& request) {
  const sketch::Wiring& wiring =
      sketch::wiringNamed(request.value("wiring", sketch::wirings().front().name));
  const Json shared = forSharing(workspace, request);
  RequestedProject requested(workspace, shared);
  Diagnostics& diagnostics = requested.diagnostics;
  const auto compiled = requested.compile();
  const std::string name = sketchName(workspace.file());
  Json zip;
  if (compiled && !diagnostics.hasErrors()) {
    const NamedFiles own = projectFiles(workspace, shared, requested);
    const std::string subfolder = std::ranges::any_of(own, wouldJoinSketch) ? "project/" : "";
    NamedFiles files;
    for (const auto& [path, bytes] : own) files[name + "/" + subfolder + path] = bytes;
    files[name + "/ui.h"] = emit::writeCpp(*compiled, diagnostics);
    files[name + "/glyphc.h"] = emit::runtimeHeader();
    files[name + "/" + name + ".ino"] =
        sketch::sketchFor(*compiled, wiring, subfolder + toText(workspace.file().filename()),
                          diagnostics, screenIndex(*compiled, request));
    if (!diagnostics.hasErrors()) zip = zipInBase64(files);
  }
  return reply({{"name", name + ".zip"}, {"data", zip}, {"findings", findingsView(diagnostics)}});
}

}  // namespace glyphc::studio
