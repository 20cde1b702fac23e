// glyphc check: reports what will not fit or will be substituted.
#include <fmt/core.h>

#include <utility>

#include "base/strings.h"
#include "commands/common/shared_options.h"
#include "compile/messages/placeholders.h"
#include "emit/json.h"
#include "lint/raw_codes.h"
#include "read/catalog/catalog_file.h"
#include "read/project/project_file.h"

namespace glyphc::commands {
namespace {

// A row of the summary.
struct Checked {
  std::string file;
  std::string language;
  compile::MessageCounts counts;
};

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

// A file is a project if more than half of its keys are a project's.
bool isCatalog(const std::string& file, Run& run) {
  const std::string extension = extensionOf(toPath(file));
  if (read::isOnlyCatalog(toPath(file))) return true;
  if (file == "-") return false;
  Diagnostics ignored;  // they come again when the file is read as what it is
  const SourcePtr source = read::Inputs(run.host().files).text(toPath(file), {}, ignored);
  const auto keys = source ? read::countProjectKeys(source) : std::nullopt;
  if (keys && 2 * keys->known > keys->all) return false;
  // Reading any other kind of file as a catalog names the kinds that there are.
  if (!isListed(extension, ".json .yaml .yml")) return true;
  if (!keys) return source && extension == ".json";
  if (2 * (keys->known + keys->near) >= keys->all) {
    run.diagnostics.warning(
        Topic::fileKind, {source},
        "this is checked as a catalog, but some of its keys look like a project's",
        "settle it with --as project or --as catalog");
  }
  return true;
}

void checkFile(const std::string& file, const Arguments& arguments, Run& run,
               std::vector<Checked>& summary, lint::RawCodeList& rawCodes,
               std::vector<Catalog>& catalogs) {
  const auto kind = arguments.get("as");
  const bool catalog = kind ? lowerAscii(*kind) == "catalog" : isCatalog(file, run);
  const auto project = catalog ? catalogProject(file, run) : run.readProject(file);
  const auto compiled = run.compile(project);
  if (!project || !compiled) return;
  rawCodes.add(project->sourceFiles, *compiled->encoding);
  const compile::CompiledMessages& messages = compiled->messages;
  // Of a catalog, its own languages are the last; any before is that of its source texts.
  const size_t count = messages.counts.size();
  if (catalog) catalogs.insert(catalogs.end(), project->catalogs.begin(), project->catalogs.end());
  for (size_t i = catalog ? count - std::min(count, project->catalogs.size()) : 0; i < count; ++i) {
    summary.push_back({file, messages.languages[i].code, messages.counts[i]});
  }
}

std::string checkText(const std::vector<Checked>& summary,
                      const std::vector<Diagnostic>& findings) {
  std::string out;
  for (const auto& [file, language, counts] : summary) {
    out += fmt::format(
        "{}{}: {}: {} exact, {} with equivalents, {} degraded, {} unshowable{}\n", file,
        language.empty() ? "" : " (" + language + ")", counted(counts.total(), "message"),
        counts.exact, counts.equivalent, counts.degraded, counts.unshowable,
        counts.untranslated > 0 ? fmt::format("; {} untranslated", counts.untranslated) : "");
  }
  std::map<Severity, size_t> totals;
  for (const Diagnostic& finding : findings) ++totals[finding.severity];
  return out + counted(totals[Severity::error], "error") + ", " +
         counted(totals[Severity::warning], "warning") + "\n";
}

std::string checkJson(const std::vector<Checked>& summary, const lint::RawCodeList& rawCodes,
                      const std::vector<Diagnostic>& findings) {
  emit::Json json{{"catalogs", emit::Json::array()}, {"findings", emit::Json::array()}};
  for (const auto& [file, language, counts] : summary) {
    json["catalogs"].push_back({{"file", file},
                                {"language", language},
                                {"messages", counts.total()},
                                {"exact", counts.exact},
                                {"equivalent", counts.equivalent},
                                {"degraded", counts.degraded},
                                {"unshowable", counts.unshowable},
                                {"untranslated", counts.untranslated}});
  }
  for (const Diagnostic& finding : findings) json["findings"].push_back(emit::toJson(finding));
  rawCodes.addTo(json);
  return emit::toText(json) + "\n";
}

void runCheck(const Arguments& arguments, Run& run) {
  const std::string format = lowerAscii(arguments.get("format").value_or("text"));
  if (format != "text" && format != "json") throw UsageError("check has the formats text and json");
  if (!isListed(lowerAscii(arguments.get("as").value_or("project")), "project catalog")) {
    throw UsageError("--as takes project or catalog");
  }
  std::vector<Checked> summary;
  lint::RawCodeList rawCodes;
  std::vector<Catalog> catalogs;
  for (const std::string& file : arguments.all("files")) {
    checkFile(file, arguments, run, summary, rawCodes, catalogs);
  }
  compile::comparePlaceholders(catalogs, run.diagnostics);
  const std::vector<Diagnostic> findings = run.diagnostics.sorted();
  run.write({},
            format == "json" ? checkJson(summary, rawCodes, findings)
                             : rawCodes.text() + checkText(summary, findings),
            Output::Kind::report);
}

}  // namespace

Command checkCommand() {
  return {"check",
          "Report everything that will not fit or will be substituted",
          {{"files", "FILE", "Projects, or catalogs in .po, JSON, YAML, CSV or C", true, true},
           displayOption(),
           romOption(),
           strictOption(),
           {"--as", "project|catalog", "What the files are; by default, their keys decide"},
           {"-f,--format", "F", "text or json"}},
          {"glyphc check ui.yaml --strict",
           "glyphc check po/*.po --rom et --display 20x4 --format json"},
          runCheck};
}

}  // namespace glyphc::commands
