#include "base/ownership.h"

#include "base/strings.h"
#include "base/text_file.h"

namespace glyphc {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view sealWords = "glyphc replaces this file only while it is unedited: ";

// Only the end of the seal's comment may follow it: in XML, in a GIF, or in a PNG after its CRC.
bool endsComment(std::string_view rest) {
  constexpr size_t pngEndBytes = 16;
  return trim(rest).empty() || trim(rest) == "-->" || rest == "\0;"sv ||
         (rest.size() <= pngEndBytes && rest.ends_with("IEND\xAE\x42\x60\x82"));
}

}  // namespace

std::string fingerprint(std::string_view text) {
  constexpr uint32_t offsetBasis = 2166136261;
  constexpr uint32_t prime = 16777619;
  uint32_t hash = offsetBasis;
  for (const char byte : text) hash = (hash ^ static_cast<uint8_t>(byte)) * prime;
  return lowerAscii(toHex(hash, 8));
}

std::string sealFor(std::string_view before) {
  return std::string(sealWords) + fingerprint(normalizeText(before));
}

std::string sealed(std::string text, std::string_view opening, std::string_view closing) {
  text.append(text.ends_with('\n') ? "" : "\n").append(opening);
  return text.append(sealFor(text)).append(closing).append("\n");
}

Seal sealOf(std::string_view bytes) {
  const std::string normalized = normalizeText(bytes);
  const std::string_view text = normalized;
  const size_t start = text.rfind(sealWords);
  if (start == std::string_view::npos) return Seal::none;
  const std::string seal = sealFor(text.substr(0, start));
  const std::string_view rest = text.substr(start);
  return rest.starts_with(seal) && endsComment(rest.substr(seal.size())) ? Seal::intact
                                                                         : Seal::broken;
}

}  // namespace glyphc
