#include <zlib.h>

#include <cstdint>

#include "base/budget.h"
#include "studio/handlers.h"

namespace glyphc::studio {
namespace {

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

}  // namespace

std::string zipOf(const NamedFiles& files) {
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
  return zip + directory + four(directoryEnd) + two(0) + two(0) + two(files.size()) +
         two(files.size()) + four(directory.size()) + four(zip.size()) + two(0);
}

}  // namespace glyphc::studio
