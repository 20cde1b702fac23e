#include "read/text_file.h"

#include <fmt/core.h>

#include <stdexcept>

#include "core/embedded.h"
#include "core/limits.h"
#include "core/strings.h"
#include "core/utf8.h"

namespace glyphc::read {
namespace {

// Half a surrogate pair, or half a unit, becomes a byte that UTF-8 validation then reports.
std::string fromUtf16(std::string_view bytes, bool bigEndian) {
  const auto unitAt = [&](size_t at) -> char32_t {
    if (at + 1 >= bytes.size()) return 0;
    const auto first = static_cast<uint8_t>(bytes[at]);
    const auto second = static_cast<uint8_t>(bytes[at + 1]);
    return bigEndian ? first << 8 | second : second << 8 | first;
  };
  std::string text;
  for (size_t at = 0; at + 1 < bytes.size(); at += 2) {
    char32_t character = unitAt(at);
    if ((character & 0xFC00) == 0xD800 && (unitAt(at + 2) & 0xFC00) == 0xDC00) {
      at += 2;
      character = 0x10000 + ((character & 0x3FF) << 10 | (unitAt(at) & 0x3FF));
    }
    text += toUtf8(character);
  }
  if (bytes.size() % 2 != 0) text += '\xFF';
  return text;
}

std::string inUtf8(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return fromUtf16(bytes.substr(2), false);
  if (bytes.starts_with("\xFE\xFF")) return fromUtf16(bytes.substr(2), true);
  // Without a mark, UTF-16 shows in the zero halves of its first ASCII characters.
  if (bytes.size() >= 4 && bytes.size() % 2 == 0) {
    const auto zeroAt = [&](size_t at) { return bytes[at] == 0 && bytes[at + 2] == 0; };
    if (zeroAt(0) != zeroAt(1)) return fromUtf16(bytes, zeroAt(0));
  }
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  return std::string(bytes);
}

}  // namespace

std::string normalizeText(std::string_view bytes) {
  return replaceAll(replaceAll(inUtf8(bytes), "\r\n", "\n"), "\r", "\n");
}

SourcePtr decodeText(std::string name, std::string_view bytes, Diagnostics& diagnostics) {
  auto source = std::make_shared<const Source>(std::move(name), normalizeText(bytes));
  const std::string& text = source->text();
  if (text.find('\0') != std::string::npos) {
    diagnostics.error({source}, "this is not a text file: it holds zero bytes",
                      "if it is text, save it as UTF-8");
    return nullptr;
  }
  if (const size_t bad = findInvalidUtf8(text); bad != std::string::npos) {
    diagnostics.error({source, bad},
                      fmt::format("byte 0x{} is not UTF-8; the file may be in a legacy code page",
                                  toHex(static_cast<uint8_t>(text[bad]))),
                      "save the file as UTF-8");
    return nullptr;
  }
  return source;
}

bool checkLineSize(const Written& line, Diagnostics& diagnostics) {
  if (line.text.size() <= limits::lineBytes) return true;
  diagnostics.error(line.location,
                    fmt::format("this text is over the limit of {} bytes", limits::lineBytes),
                    "break it into shorter ones");
  return false;
}

SourcePtr embeddedText(std::string_view path) {
  return std::make_shared<const Source>(std::string(path),
                                        normalizeText(embeddedFile(path).value()));
}

void requireClean(const Diagnostics& diagnostics) {
  if (diagnostics.hasErrors()) throw std::logic_error(describe(diagnostics.sorted().front()));
}

}  // namespace glyphc::read
