// glyphc check: reports what will not fit or will be substituted.
#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "base/strings.h"
#include "base/text_file.h"
#include "builtin/rom_table.h"
#include "commands/common/run.h"
#include "compile/messages/messages.h"
#include "emit/json.h"
#include "lint/added_line.h"
#include "lint/one_line_check.h"
#include "lint/raw_codes.h"
#include "read/catalog/catalog_file.h"
#include "read/project/project_file.h"
#include "read/source_scan/literals.h"

namespace glyphc::commands {
namespace {

// What the files add to the report, besides their findings.
struct Report {
  emit::Json json{{"catalogs", emit::Json::array()}, {"findings", emit::Json::array()}};
  std::string summary;  // the counts in `json`, as lines of text
  lint::RawCodeList rawCodes;
  std::vector<lint::AddedLine> addedLines;
  std::vector<Catalog> catalogs;  // that were named by themselves
};

void addCounts(const std::string& file, const compile::CatalogLanguage& language,
               const compile::MessageCounts& counts, Report& report) {
  const size_t messages = counts.total() + language.unchecked;
  report.json["catalogs"].push_back({{"file", file},
                                     {"language", language.code},
                                     {"messages", messages},
                                     {"exact", counts.exact},
                                     {"equivalent", counts.equivalent},
                                     {"degraded", counts.degraded},
                                     {"unshowable", counts.unshowable},
                                     {"not_checked", language.unchecked},
                                     {"untranslated", counts.untranslated}});
  report.summary += fmt::format(
      "{}{}: {}: {} exact, {} with equivalents, {} degraded, {} unshowable{}{}\n", file,
      language.code.empty() ? "" : " (" + language.code + ")", counted(messages, "message"),
      counts.exact, counts.equivalent, counts.degraded, counts.unshowable,
      language.unchecked > 0 ? fmt::format(", {} not checked", language.unchecked) : "",
      counts.untranslated > 0 ? fmt::format("; {} untranslated", counts.untranslated) : "");
}

// A catalog by itself is checked for the largest display, unless one is named.
std::optional<Project> catalogProject(const std::string& file, Run& run) {
  Project project = run.emptyProject("", "20x4");
  project.catalogs = read::readCatalogs(toPath(file), {}, run.files, run.diagnostics);
  if (project.catalogs.empty()) return std::nullopt;
  for (Catalog& catalog : project.catalogs) {
    if (!catalog.variant.empty()) catalog.language += "-" + std::exchange(catalog.variant, {});
  }
  return project;
}

// When a project is misread as a catalog, its glyphs' rows become messages. Those are not text.
bool isText(const Message& message) {
  if (message.forms.empty()) return true;  // yet to be translated
  const std::string& text = message.forms.front().text;
  return !parseNumber(text) && text.find_first_not_of(".# \n") != std::string::npos;
}

bool lacksText(const Path& path, Run& run) {
  Diagnostics ignored;
  const std::vector<Catalog> catalogs = read::readCatalogs(path, {}, run.files, ignored);
  return catalogs.size() == 1 && std::ranges::none_of(catalogs.front().messages, isText);
}

// A project with a misspelt key must not pass as a catalog, though a menu's catalog may well have
// keys such as "display". So a file is a project if most of its top keys are a project's, or if it
// has two of three signs: one such key; half of its keys are such, rightly spelt or nearly; its
// name gives no language. A file with such a key and no text is a project too.
bool isCatalog(const std::string& file, Run& run) {
  const Path path = toPath(file);
  if (read::isOnlyCatalog(path)) return true;
  if (file == "-") return false;
  // What is wrong with the file is reported when it is read as what it is.
  const FileBytes contents = run.host.files.read(path, limits::textBytes.most);
  const auto source = std::make_shared<const Source>(file, normalizeText(contents.bytes));
  const auto keys = read::countProjectKeys(source);
  // Reading any other kind of file as a catalog names the kinds that there are.
  if (!keys) return !isListed(extensionOf(path), ".yaml .yml");
  if (2 * keys->known > keys->all) return false;
  const bool areMany = 2 * (keys->known + keys->near) >= keys->all;
  const bool hasProjectName =
      isListed(extensionOf(path), ".yaml .yml .json") && read::languageOfFile(path).empty();
  const int signs = (keys->known > 0 ? 1 : 0) + (areMany ? 1 : 0) + (hasProjectName ? 1 : 0);
  if (signs < 2 && (keys->known + keys->near == 0 || !lacksText(path, run))) return true;
  run.diagnostics.add({Severity::note,
                       {source},
                       "this is checked as a project, since some of its keys look like a project's",
                       "if it is a catalog, use --as catalog",
                       Topic::fileKind});
  return false;
}

// Some faults, such as two names that are one in C++, show only when the header is written. Its
// warnings are about that format, which the user may not build.
void checkHeader(const compile::Compiled& compiled, Diagnostics& diagnostics) {
  Diagnostics ofHeader;
  emit::writeCpp(compiled, ofHeader);
  for (const Diagnostic& finding : ofHeader.sorted()) {
    if (finding.severity == Severity::error) diagnostics.add(finding);
  }
}

// Gives the line that the sketch needs, if any. A project states its ROM. For a sketch by itself,
// the default ROM would be a guess.
std::optional<lint::AddedLine> lineFor(const std::vector<SourcePtr>& sketch, const Project& project,
                                       const Run& run) {
  if (!project.sourceFiles.empty()) return lint::chooseAddedLine(project);
  if (sketch.empty()) return std::nullopt;
  return lint::chooseAddedLine(sketch, "",
                               run.arguments.has("rom") ? project.target.rom.get() : nullptr);
}

// A sketch with the added line shows its strings by that header's tables, and not by its own.
std::optional<compile::Compiled> compileSketch(Project& project, bool isAlone,
                                               const lint::LibraryUse& use, Run& run) {
  const auto isSerial = [&](const LocatedText& it) { return use.serialOnly.contains(it.text); };
  if (isAlone && !run.arguments.has("rom")) project.target.rom = builtin::builtInRom(use.rom);
  const lint::OneLineCheck library(use.header, project.target, run.arguments.has("strict"),
                                   run.diagnostics);
  if (isAlone) {
    for (Catalog& catalog : project.catalogs) {
      std::erase_if(catalog.messages,
                    [&](const Message& it) { return std::ranges::any_of(it.forms, isSerial); });
    }
    return library.checkCatalogs(project);
  }
  for (const LocatedText& literal : std::exchange(project.literals, {})) {
    if (!isSerial(literal)) library.checkLiteral(literal);
  }
  return run.compile(project);
}

void checkFile(const std::string& file, Run& run, Report& report) {
  const auto kind = run.arguments.get("as");
  const bool catalog = kind ? *kind == "catalog" : isCatalog(file, run);
  const size_t errorsBefore = run.diagnostics.errorCount();
  auto project = catalog ? catalogProject(file, run) : run.readProject(file);
  if (!project) return;
  const bool isAlone = catalog && read::dialectOf(toPath(file)) == read::Dialect::c;
  const auto sketch = isAlone ? lint::readSketch(toPath(file), run.files) : project->sourceFiles;
  const auto line = lineFor(sketch, *project, run);
  lint::LibraryUse use = sketch.empty() ? lint::LibraryUse() : lint::libraryUseOf(sketch);
  if (isAlone && line && use.header.empty()) use.header = line->header;
  const auto compiled =
      use.header.empty() ? run.compile(project) : compileSketch(*project, isAlone, use, run);
  if (!compiled) return;
  if (!catalog && run.diagnostics.errorCount() == errorsBefore)
    checkHeader(*compiled, run.diagnostics);
  report.rawCodes.add(project->sourceFiles, *compiled->encoding);
  // Several files of one sketch give the same line.
  if (line && std::ranges::count(report.addedLines, line->text(), &lint::AddedLine::text) == 0)
    report.addedLines.push_back(*line);
  const compile::CompiledMessages& messages = compiled->messages;
  compile::reportClipped(messages, run.diagnostics);
  // A catalog's own languages come last. Any before them is that of its source texts.
  const size_t count = messages.counts.size();
  for (size_t i = catalog ? count - std::min(count, project->catalogs.size()) : 0; i < count; ++i)
    addCounts(file, messages.languages[i], messages.counts[i], report);
  if (catalog) std::ranges::move(project->catalogs, std::back_inserter(report.catalogs));
}

std::string checkText(const Report& report, const std::vector<Diagnostic>& findings) {
  std::string out = report.rawCodes.text();
  for (const lint::AddedLine& line : report.addedLines) out += line.text();
  std::map<Severity, size_t> totals;
  for (const Diagnostic& finding : findings) ++totals[finding.severity];
  return out + report.summary + counted(totals[Severity::error], "error") + ", " +
         counted(totals[Severity::warning], "warning") + "\n";
}

std::string checkJson(const Report& report, const std::vector<Diagnostic>& findings) {
  emit::Json json = report.json;
  for (const Diagnostic& finding : findings) json["findings"].push_back(emit::toJson(finding));
  report.rawCodes.addTo(json);
  for (const lint::AddedLine& line : report.addedLines) json["added_lines"].push_back(line.json());
  return emit::toText(json) + "\n";
}

void runCheck(const Arguments& arguments, Run& run) {
  run.files.charset = arguments.get("charset").value_or("");
  if (arguments.has("charset") && !isKnownCharset(run.files.charset)) {
    throw UsageError("--charset takes a name like CP1252 or ISO-8859-2, not " +
                     quote(run.files.charset));
  }
  Report report;
  for (const std::string& file : arguments.all("files")) checkFile(file, run, report);
  compile::comparePlaceholders(report.catalogs, run.diagnostics);
  const auto write = arguments.get("format") == "json" ? checkJson : checkText;
  run.write({}, write(report, run.diagnostics.sorted()), Output::Kind::report);
}

}  // namespace

Command checkCommand() {
  return {
      "check",
      "Report everything that will not fit or will be substituted",
      {{"files", takes::file(), "Projects, or catalogs in .po, JSON, YAML, CSV or C", true, true},
       displayOption(),
       romOption(),
       strictOption(),
       {"--charset", takes::text("NAME"), "The code page of catalogs and sources, such as CP1252"},
       {"--as", takes::oneOf("KIND", {"project", "catalog"}),
        "What the files are, if not as their keys say"},
       {"-f,--format", takes::oneOf("F", {"text", "json"}), "How to report"}},
      {"glyphc check ui.yaml --strict",
       "glyphc check po/*.po --rom et --display 20x4 --format json"},
      runCheck};
}

}  // namespace glyphc::commands
