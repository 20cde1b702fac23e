// Reads a message's limits from the comments on it, in any kind of catalog.
#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "model/catalog.h"

namespace glyphc::read {

// Takes c=20, r=2 and Weblate's max-length:40. Returns how many words were limits.
size_t readLimits(std::string_view comment, const Location& place, Message& message,
                  Diagnostics& diagnostics);

// Sets a limit from its digits, or warns that it cannot.
void setLimit(std::optional<int>& limit, std::string_view digits, const LocatedText& written,
              Diagnostics& diagnostics);

class Comments {
 public:
  static Comments ofCode(const SourcePtr& source);  // C, or JSON
  static Comments ofYaml(const SourcePtr& source);

  // From the comments on these lines, and those that stand alone right above them.
  void readLimitsAt(int firstLine, int lastLine, Message& message, Diagnostics& diagnostics) const;

 private:
  struct Comment {
    std::string_view text;
    int firstLine = 0;
    bool standsAlone = false;
  };

  explicit Comments(SourcePtr source) : source_(std::move(source)) {}
  void add(std::string_view text, bool standsAlone);

  SourcePtr source_;
  std::map<int, Comment> byLastLine_;
  mutable std::map<int, Message> limitsAbove_;  // by line
};

}  // namespace glyphc::read
