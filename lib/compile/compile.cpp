#include "compile/compile.h"

#include "compile/context.h"
#include "compile/messages.h"
#include "compile/passages.h"
#include "compile/report.h"
#include "compile/screens.h"
#include "compile/sets.h"
#include "compile/sprite_items.h"
#include "compile/widgets.h"
#include "core/utf8.h"
#include "text/bidi.h"

namespace glyphc::compile {
namespace {

// Text that is only listed or scanned is never drawn at build time, but its author should know.
void reportListed(const Written& listed, const Context& context, bool strict,
                  Diagnostics& diagnostics) {
  Result result;
  std::set<char32_t> seen;
  for (const text::Cluster& cluster : text::clustersOf(listed.text)) {
    const char32_t character = cluster.text.front();
    if (isControl(character) || !seen.insert(character).second) continue;
    const text::Reading reading = context.repertoire.read(character);
    if (reading.exact) continue;
    result.substitutions.push_back(
        {toUtf8(character), toUtf8(reading.shown()),
         reading.missing ? Substitution::Reason::noShape : Substitution::Reason::equivalent,
         listed.location});
  }
  reportSubstitutions(result, context.target.slots, strict, diagnostics);
}

}  // namespace

std::optional<Compiled> compileProject(const Project& project, const Options& options,
                                       Diagnostics& diagnostics) {
  Sprites sprites(project, diagnostics);
  if (sprites.isOverLimit() || !checkScreenSteps(project.screens, sprites, diagnostics) ||
      !checkSetCells(project.sets, sprites, diagnostics)) {
    return std::nullopt;
  }
  sprites.fit(options.progress, diagnostics);
  const MessageTable messages = mergeCatalogs(project, sprites, diagnostics);
  Compiled compiled{project.name, buildContext(project, sprites, messages, diagnostics)};
  if (!compiled.context) return std::nullopt;
  const Context& context = *compiled.context;
  for (const Sprite& sprite : sprites.all()) {
    auto item = compileSprite(sprite, context);
    if (!item) continue;
    reportSprite(sprite, *item, context, diagnostics);
    (sprite.isAnimation() ? compiled.animations : compiled.glyphs).push_back(std::move(*item));
  }
  compiled.widgets = compileWidgets(project.widgets, context, diagnostics);
  for (const SetDef& set : project.sets) {
    compiled.sets.push_back(compileSet(set, sprites, context, diagnostics));
  }
  for (const ScreenDef& definition : project.screens) {
    if (diagnostics.isFull()) return std::nullopt;
    compiled.screens.push_back(compileScreen(definition, sprites, context, diagnostics));
    reportSubstitutions(compiled.screens.back().item.result, context.target.slots, options.strict,
                        diagnostics);
  }
  compiled.messages = compileMessages(messages, context, options.strict, diagnostics);
  if (diagnostics.isFull()) return std::nullopt;
  for (const auto* list : {&project.characters, &project.literals}) {
    for (const Written& listed : *list) reportListed(listed, context, options.strict, diagnostics);
  }
  for (const Written& literal : project.literals) {
    if (!text::hasRightToLeft(toUtf32(literal.text))) continue;
    diagnostics.warning(literal.location,
                        "print() shows this from left to right, so it will read backwards",
                        "move it to a screen or a catalog, which are reordered at build time");
  }
  return compiled;
}

std::optional<Compiled> compileText(Project project, const std::vector<Passage>& passages,
                                    const Options& options, Diagnostics& diagnostics) {
  for (const Passage& passage : passages) {
    project.characters.insert(project.characters.end(), passage.begin(), passage.end());
  }
  Sprites sprites(project, diagnostics);
  if (sprites.isOverLimit()) return std::nullopt;
  sprites.fit(options.progress, diagnostics);
  Compiled compiled{.name = project.name,
                    .context = buildContext(project, sprites, {}, diagnostics),
                    .anonymous = true};
  if (!compiled.context) return std::nullopt;
  for (const Passage& passage : passages) {
    if (diagnostics.isFull()) return std::nullopt;
    auto item = compilePassage(passage, *compiled.context, diagnostics);
    if (!item) continue;
    item->name.text =
        passages.size() == 1 ? "text" : "line" + std::to_string(compiled.glyphs.size() + 1);
    reportSubstitutions(item->result, project.target.slots, options.strict, diagnostics);
    compiled.glyphs.push_back(std::move(*item));
  }
  return compiled;
}

}  // namespace glyphc::compile
