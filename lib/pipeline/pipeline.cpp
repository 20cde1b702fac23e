#include "pipeline/pipeline.h"

#include <fmt/core.h>

#include "base/files.h"
#include "base/limits.h"
#include "base/strings.h"
#include "compile/messages/messages.h"
#include "emit/common/names.h"
#include "read/project/markup.h"
#include "read/project/project_file.h"
#include "text/unicode.h"

namespace glyphc::pipeline {
namespace {

std::vector<size_t> languagesMeant(const compile::Compiled& compiled,
                                   const std::optional<std::string>& language,
                                   Diagnostics& diagnostics) {
  const auto& all = compiled.messages.languages;
  if (!language || (all.empty() && lowerAscii(*language) == "all")) return {0};
  std::vector<size_t> meant;
  std::vector<std::string> codes;
  for (size_t i = 0; i < all.size(); ++i) {
    codes.push_back(all[i].code);
    if (lowerAscii(*language) == "all" || lowerDashed(*language) == all[i].code) meant.push_back(i);
  }
  if (meant.empty()) {
    diagnostics.error(
        compiled.name.location, "no catalog is in " + quote(*language),
        all.empty() ? "list its file under 'catalogs'" : "use " + join(codes, ", ") + " or all");
  }
  return meant;
}

}  // namespace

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

std::optional<compile::Samples> samplesOf(const std::vector<std::string>& values) {
  compile::Samples samples;
  for (const std::string& value : values) {
    const size_t sign = value.find('=');
    if (sign == std::string::npos) return std::nullopt;
    samples[text::composedName(trim(value.substr(0, sign)))] = value.substr(sign + 1);
  }
  return samples;
}

std::vector<compile::CompiledItem> translatedItems(const compile::Compiled& compiled,
                                                   const std::optional<std::string>& name,
                                                   const std::optional<std::string>& language,
                                                   const compile::Samples& samples,
                                                   Diagnostics& diagnostics) {
  const std::vector<size_t> languages = languagesMeant(compiled, language, diagnostics);
  const auto isMeant = [&](const std::string& own) {
    return !name || text::composedName(own) == text::composedName(*name);
  };
  std::vector<compile::CompiledItem> items;
  Budget budget;
  const auto add = [&](compile::CompiledItem item, const std::string& caption, size_t index) {
    budget.spend(limits::messages, item.result.frames.size(), item.name.location,
                 "with each page as a message, the preview is");
    const auto& all = compiled.messages.languages;
    item.name.text = all.empty() ? caption : fmt::format("{} ({})", caption, all[index].code);
    items.push_back(std::move(item));
  };
  for (const compile::CompiledScreen& screen : compiled.screens) {
    if (!isMeant(screen.item.name.text)) continue;
    for (const size_t index : languages) {
      add(index == 0 || screen.translations.empty() ? screen.item : screen.translations[index - 1],
          screen.item.name.text, index);
      if (screen.translations.empty()) break;
    }
    if (name) return items;
  }
  const std::vector<std::string> names = emit::messageNames(compiled.messages, emit::cIdentifier);
  for (size_t i = 0; i < names.size(); ++i) {
    const compile::CompiledMessage& message = compiled.messages.all[i];
    if (!isMeant(names[i]) && !isMeant(message.source)) continue;
    for (const size_t index : languages) {
      for (compile::CompiledItem& form :
           compile::sampledMessage(compiled, message, index, samples, diagnostics))
        add(std::move(form), names[i], index);
    }
  }
  return items;
}

}  // namespace glyphc::pipeline
