#include "pipeline/pipeline.h"

#include "base/files.h"
#include "compile/messages/messages.h"
#include "read/project/markup.h"
#include "read/project/project_file.h"

namespace glyphc::pipeline {

std::string writeAs(const emit::Format& format, compile::Compiled& compiled,
                    Diagnostics& diagnostics) {
  compile::reportClipped(compiled.messages, diagnostics);
  if (format.needsRenderedMessages) compile::renderMessages(compiled, diagnostics);
  return format.write(compiled, diagnostics);
}

compile::Compiled compileLibrary(const std::vector<read::LibraryEntry>& entries) {
  const MemoryFiles none;
  read::Inputs files(none);
  Diagnostics notes;  // on the cost of each animation, which a list does not need
  Project project = read::emptyProject("library", {}, files, notes);
  for (const read::LibraryEntry& entry : entries) project.glyphs.push_back(entry.definition);
  return compile::compileProject(project, {}, notes).value();
}

void useAsScreen(const std::string& name, const std::vector<LocatedText>& lines,
                 const SourcePtr& source, Project& project, Diagnostics& diagnostics) {
  ScreenDef screen{{name, {source, 0}}};
  for (const LocatedText& line : lines)
    screen.lines.push_back(read::parseMarkup(line, diagnostics));
  project.screens = {screen};
  read::addFontsOfScreens(project);
  read::addFromLibrary({}, project, diagnostics);
}

}  // namespace glyphc::pipeline
