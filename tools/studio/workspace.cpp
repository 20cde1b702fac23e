#include "studio/workspace.h"

#include <algorithm>

#include "core/strings.h"
#include "core/utf8.h"
#include "read/text_file.h"
#include "studio/refusal.h"

namespace glyphc::studio {
namespace {

namespace fs = std::filesystem;

constexpr const char* newProject = "display: {size: 16x2, rom: jp}\n";

fs::path resolved(const fs::path& path) {
  std::error_code error;
  const fs::path whole =
      fs::weakly_canonical(fs::absolute(path.empty() ? "." : path, error), error);
  return error ? fs::path() : whole.has_filename() ? whole : whole.parent_path();
}

std::string versionOf(const std::optional<std::string>& bytes) {
  if (!bytes) return {};
  return std::to_string(bytes->size()) + "-" + std::to_string(std::hash<std::string>()(*bytes));
}

std::string inUtf16(std::string_view text, bool bigEndian) {
  std::string bytes;
  const auto add = [&](char32_t unit) {
    bytes += static_cast<char>(bigEndian ? unit >> 8 : unit);
    bytes += static_cast<char>(bigEndian ? unit : unit >> 8);
  };
  for (const char32_t character : U'\uFEFF' + toUtf32(text)) {
    if (character > 0xFFFF) add(0xD800 + ((character - 0x10000) >> 10));
    add(character > 0xFFFF ? 0xDC00 + (character & 0x3FF) : character);
  }
  return bytes;
}

std::string encodedLike(const std::string& old, std::string text) {
  const bool hasCrLf = old.find("\r\n") != std::string::npos ||
                       old.find(std::string("\r\0\n", 3)) != std::string::npos;
  if (hasCrLf) text = replaceAll(text, "\n", "\r\n");
  if (old.starts_with("\xFF\xFE") || old.starts_with("\xFE\xFF"))
    return inUtf16(text, old.front() == '\xFE');
  return old.starts_with("\xEF\xBB\xBF") ? "\xEF\xBB\xBF" + text : text;
}

}  // namespace

FolderFiles::FolderFiles(const read::Path& folder) : folder_(resolved(folder)) {}

bool FolderFiles::contains(const read::Path& path) const {
  const fs::path whole = resolved(path);
  return !folder_.empty() &&
         std::mismatch(folder_.begin(), folder_.end(), whole.begin(), whole.end()).first ==
             folder_.end();
}

std::optional<std::string> FolderFiles::bytes(const read::Path& path, const Location& wanted,
                                              Diagnostics& diagnostics) {
  if (contains(path)) return Files::bytes(path, wanted, diagnostics);
  diagnostics.error(wanted, "the studio reads nothing outside the project's folder",
                    "move the file into that folder; 'glyphc build' has no such limit");
  return std::nullopt;
}

std::vector<read::Path> FolderFiles::list(const read::Path& folder) {
  return contains(folder) ? Files::list(folder) : std::vector<read::Path>();
}

std::optional<std::string> Workspace::diskBytes() const {
  std::error_code error;
  if (fs::status(file_, error).type() == fs::file_type::not_found) return std::nullopt;
  Diagnostics diagnostics;
  auto bytes = read::Files().bytes(file_, {}, diagnostics);
  if (!bytes) throw Refusal(diagnostics.sorted().front().message);
  return bytes;
}

Snapshot Workspace::load() const {
  const auto bytes = diskBytes();
  if (!bytes) return {newProject, ""};
  Diagnostics diagnostics;
  const SourcePtr source = read::decodeText(read::toText(file_), *bytes, diagnostics);
  if (source) return {source->text(), versionOf(bytes)};
  const Diagnostic why = diagnostics.sorted().front();
  throw Refusal(toString(why.location) + ": " + why.message + "; " + why.fix);
}

std::optional<std::string> Workspace::save(const std::string& text,
                                           const std::string& version) const {
  const auto old = diskBytes();
  if (versionOf(old) != version) return std::nullopt;
  const std::string bytes = encodedLike(old.value_or(""), read::normalizeText(text));
  if (const std::error_code error = write_(file_, bytes))
    throw Refusal("cannot save: " + error.message());
  return versionOf(bytes);
}

}  // namespace glyphc::studio
