// Encodes whole messages ahead of time, for formats that carry no encoder.
#pragma once

#include <string>

#include "compile/stage.h"

namespace glyphc::compile {

class MessageFrames {
 public:
  // The context must outlive this.
  MessageFrames(const Context& context, Diagnostics& diagnostics)
      : context_(context), diagnostics_(diagnostics), page_(context, context.target.display.size) {}

  // Wrapped at the display's width, with just the rows and codes that the text needs. Empty after
  // an error.
  Frame frameOf(const std::string& text, const Location& location);

 private:
  Frame tallFrame(const std::vector<std::string>& lines, const Location& location);

  const Context& context_;
  Diagnostics& diagnostics_;
  Stage page_;
};

}  // namespace glyphc::compile
