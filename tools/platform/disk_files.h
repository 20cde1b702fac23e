// The files of this machine.
#pragma once

#include <iosfwd>

#include "base/files.h"

namespace glyphc::platform {

class DiskFiles : public Files {
 public:
  Kind kindOf(const Path& path) const override;
  FileBytes read(const Path& path, size_t most) const override;
  std::vector<Path> list(const Path& folder) const override;
  Path resolved(const Path& path) const override;
  bool isSame(const Path& a, const Path& b) const override;
  bool isReadOnly(const Path& path) const override;
};

const DiskFiles& disk();

FileBytes readStream(std::istream& stream, size_t most);

}  // namespace glyphc::platform
