#include "commands/common/size_report.h"

#include "emit/cpp/flash_use.h"

namespace glyphc::commands {
namespace {

class Savings {
 public:
  Savings(const Project& project, const compile::Compiled& compiled, size_t total)
      : project_(project), hasLetters_(compiled.encoding->tables.hasLetters()), total_(total) {}

  // Nothing if the project does not compile after `remove`.
  template <class Remove>
  std::string lineFor(const std::string& what, Remove remove) const {
    Project smaller = project_;
    remove(smaller);
    Diagnostics unreported;
    const auto compiled = compile::compileProject(smaller, {}, unreported);
    if (!compiled) return {};
    const size_t left = std::min(emit::flashUseOf(*compiled).total(), total_);
    const bool takesCode = hasLetters_ && !compiled->encoding->tables.hasLetters();
    return emit::sizeLine(total_ - left, what + (takesCode ? ", and the code for its script" : ""));
  }

 private:
  const Project& project_;
  bool hasLetters_;
  size_t total_;
};

}  // namespace

std::string sizeReport(const Project& project, const compile::Compiled& compiled) {
  const emit::FlashUse use = emit::flashUseOf(compiled);
  const Savings savings(project, compiled, use.total());
  std::string lines;
  for (const Language& language : project.languages) {
    lines += savings.lineFor("language " + language.code, [&](Project& smaller) {
      std::erase_if(smaller.languages,
                    [&](const Language& each) { return each.code == language.code; });
    });
  }
  if (!project.catalogs.empty()) {
    lines += savings.lineFor("catalogs", [](Project& smaller) {
      smaller.catalogs.clear();
      smaller.sourceLanguage.reset();
    });
  }
  if (!project.widgets.empty()) {
    lines += savings.lineFor("widgets", [](Project& smaller) { smaller.widgets.clear(); });
  }
  return describe(use, "") + (lines.empty() ? "" : "\nLeaving one thing out would save:\n" + lines);
}

}  // namespace glyphc::commands
