#include "read/source_scan/literals.h"

#include <fmt/core.h>

#include "base/text_file.h"
#include "base/utf8.h"
#include "read/source_scan/tokens.h"

namespace glyphc::read {
namespace {

// A byte that is not UTF-8 becomes '?'.
std::string withoutDamage(std::string bytes) {
  for (size_t at = 0, bad = 0;
       (bad = findInvalidUtf8(std::string_view(bytes).substr(at))) != bytes.npos;) {
    at += bad;
    bytes[at] = '?';
  }
  return bytes;
}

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
                      static_cast<int>(readEscape(raw).value)));
    }
    std::string text = withoutDamage(literal.bytes);
    if (!isAscii(text)) found.push_back({std::move(text), code.locationOf(first.body)});
  }
}

}  // namespace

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
