#include "compile/compile.h"

#include <set>

#include "base/utf8.h"
#include "compile/messages/messages.h"
#include "compile/render/renderer.h"
#include "compile/screens/screens.h"
#include "compile/tables/build_tables.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

// Reports the substitutions in text that is only listed or scanned, and so never drawn here.
void reportListed(const LocatedText& listed, const Encoding& encoding, bool strict,
                  Diagnostics& diagnostics) {
  Rendering result;
  std::set<char32_t> seen;
  std::set<std::u32string> spelled;
  for (const text::Cluster& cluster : encoding.clustersOf(listed.text)) {
    const Unit unit = encoding.unitsOf(cluster.text).front();
    if (unit.spelling && spelled.insert(unit.text).second) {
      result.substitutions.push_back(
          {toUtf8(unit.text), *unit.spelling, Substitution::Reason::equivalent, listed.location});
    }
    if (unit.spelling) continue;
    const char32_t character = unit.shown;
    if (isControl(character) || !seen.insert(character).second) continue;
    const text::Reading reading = encoding.repertoire.read(character);
    if (reading.exact) continue;
    result.substitutions.push_back(
        {toUtf8(character), encoding.repertoire.plainText(reading),
         reading.missing ? Substitution::Reason::noShape : Substitution::Reason::equivalent,
         listed.location});
  }
  reportSubstitutions(result, encoding.target.slots, strict, diagnostics);
}

std::optional<Compiled> compileWhole(const Project& project, const Options& options,
                                     Diagnostics& diagnostics) {
  ResolvedItems items(project, options, diagnostics);
  const MessageTable messages = mergeCatalogs(project, items, diagnostics);
  Compiled compiled{project.name, buildEncoding(project, items, messages, diagnostics)};
  const Encoding& encoding = *compiled.encoding;
  for (const ResolvedItem& resolved : items.all()) {
    auto item = compileItem(resolved, encoding);
    if (!item) continue;
    reportItem(resolved, *item, encoding, options, diagnostics);
    (resolved.isAnimation() ? compiled.animations : compiled.glyphs).push_back(std::move(*item));
  }
  compiled.widgets = compileWidgets(project.widgets, items, encoding, diagnostics);
  for (const SetDef& set : project.sets) {
    compiled.sets.push_back(compileSet(set, items, encoding, diagnostics));
  }
  Budget budget;
  for (const ScreenDef& screen : project.screens) {
    if (diagnostics.isFull()) return std::nullopt;
    compiled.screens.push_back(compileScreen(
        screen, {items, messages, compiled, options, budget, project.fields}, diagnostics));
  }
  compiled.messages = compileMessages(messages, encoding, options.strict, diagnostics);
  if (diagnostics.isFull()) return std::nullopt;
  for (const auto* list : {&project.characters, &project.literals}) {
    for (const LocatedText& listed : *list)
      reportListed(listed, encoding, options.strict, diagnostics);
  }
  checkLiteralSlots(project.literals, encoding, options.strict, diagnostics);
  return compiled;
}

}  // namespace

std::optional<Compiled> compileProject(const Project& project, const Options& options,
                                       Diagnostics& diagnostics) {
  return unlessRefused(diagnostics, [&] { return compileWhole(project, options, diagnostics); });
}

std::optional<Compiled> compileText(Project project, const std::vector<PlainText>& texts,
                                    const Options& options, Diagnostics& diagnostics) {
  for (const PlainText& lines : texts)
    project.literals.insert(project.literals.end(), lines.begin(), lines.end());
  return unlessRefused(diagnostics, [&]() -> std::optional<Compiled> {
    ResolvedItems items(project, options, diagnostics);
    Compiled compiled{.name = project.name,
                      .encoding = buildEncoding(project, items, {}, diagnostics),
                      .anonymous = true};
    for (const PlainText& lines : texts) {
      if (diagnostics.isFull()) return std::nullopt;
      auto item = compilePlainText(lines, *compiled.encoding, diagnostics);
      if (!item) continue;
      item->name.text =
          texts.size() == 1 ? "text" : "line" + std::to_string(compiled.glyphs.size() + 1);
      reportSubstitutions(item->result, project.target.slots, options.strict, diagnostics);
      compiled.glyphs.push_back(std::move(*item));
    }
    return compiled;
  });
}

std::vector<ResolvedItem> unfittedItems(const Project& project, Diagnostics& diagnostics) {
  return unlessRefused(diagnostics, [&] {
    const Options options{.fits = false};
    return ResolvedItems(project, options, diagnostics).all();
  });
}

std::vector<const CompiledItem*> Compiled::items() const {
  std::vector<const CompiledItem*> all;
  all.reserve(glyphs.size() + animations.size() + screens.size());
  for (const CompiledItem& glyph : glyphs) all.push_back(&glyph);
  for (const CompiledItem& animation : animations) all.push_back(&animation);
  for (const CompiledScreen& screen : screens) all.push_back(&screen.item);
  return all;
}

}  // namespace glyphc::compile
