// glyphc manual and glyphc schema: print the man page, and the JSON Schema of project files.
#include "base/strings.h"
#include "builtin/builtin.h"
#include "builtin/rom_table.h"
#include "commands/common/run.h"
#include "commands/embedded_files.h"
#include "emit/json.h"
#include "read/project/image_keys.h"

namespace glyphc::commands {
namespace {

std::string roff(std::string text) {
  text = replaceAll(std::move(text), "\\", "\\e");
  text = replaceAll(std::move(text), "-", "\\-");
  text = replaceAll(std::move(text), "'", "\\(aq");
  return text.starts_with('.') ? "\\&" + text : text;
}

std::string roffTerm(const Option& option) {
  const std::string value = "\\fI" + roff(option.value.name) + "\\fR";
  if (option.isPositional()) return value + (option.repeats ? "..." : "");
  const std::string names = "\\fB" + roff(replaceAll(option.names, ",", ", ")) + "\\fR";
  return option.isFlag() ? names : names + " " + value;
}

std::string manualSection(const Command& command) {
  std::string usage = "\\fBglyphc " + command.name + "\\fR [\\fIOPTIONS\\fR]";
  std::string options;
  for (const Option& option : command.options) {
    const std::string term = roffTerm(option);
    if (option.isPositional()) usage += option.required ? " " + term : " [" + term + "]";
    options += ".TP\n" + term + "\n" + roff(option.description()) + "\n";
  }
  return ".SS " + command.name + "\n" + usage + "\n.PP\n" + roff(command.summary) + ".\n" +
         options + ".PP\nExamples:\n.RS\n.EX\n" + roff(join(command.examples, "\n")) +
         "\n.EE\n.RE\n";
}

constexpr const char* manualStart = R"(.\" -*- coding: UTF-8 -*-
.TH GLYPHC 1 "" "glyphc )" GLYPHC_VERSION R"(" "User Commands"
.nh
.ad l
.SH NAME
glyphc \- compile pictures and UTF-8 text for HD44780-style character LCDs
.SH SYNOPSIS
\fBglyphc\fR \fICOMMAND\fR [\fIOPTIONS\fR] [\fIARGUMENTS\fR]
.br
\fBglyphc\fR [\fICOMMAND\fR] \fB\-\-help\fR
.br
\fBglyphc \-\-version\fR
.SH DESCRIPTION
glyphc turns a YAML project of glyphs, pictures, animations and screens into code for firmware.
It picks the ROM codes, shares out the eight custom-character slots, and previews the exact dots.
.PP
Results go to standard output or to the file after \fB\-o\fR.
A file is replaced in one step, only if its contents change, and never by a failed run.
Messages go to standard error.
.SH COMMANDS
)";

constexpr const char* manualEnd = R"(.SH EXIT STATUS
0 for success, 1 for bad input or a failed check, and 2 for bad usage.
.SH SEE ALSO
The pages in \fIshare/doc/glyphc/docs\fR, under the prefix where glyphc is installed.
)";

void runManual(const Arguments& /*arguments*/, Run& run) {
  std::string page = manualStart;
  for (const Command& command : allCommands()) page += manualSection(command);
  run.writeResult(page + manualEnd);
}

// schema.json is written in a shorthand: "oneOrList" is a value or a list of such values, "range"
// is an integer between two bounds, and a mapping has only the keys in its "properties". It also
// puts descriptions beside "$ref", where draft 7 would ignore them.
void expandShorthand(emit::Json& node) {
  if (!node.is_structured()) return;
  for (emit::Json& child : node) expandShorthand(child);
  if (node.contains("$ref") && node.size() > 1) {
    const emit::Json reference{{"$ref", node["$ref"]}};
    node.erase("$ref");
    node["allOf"].push_back(reference);
  }
  if (node.contains("oneOrList")) {
    const emit::Json one = node["oneOrList"];
    node.erase("oneOrList");
    node["anyOf"] = {one, {{"type", {"array", "null"}}, {"items", one}}};
  }
  if (const auto range = node.find("range"); range != node.end()) {
    node.update({{"type", "integer"}, {"minimum", range->at(0)}, {"maximum", range->at(1)}});
    node.erase("range");
  }
  if (node.contains("properties")) {
    node.emplace("type", "object");
    node.emplace("additionalProperties", false);
  }
}

// The keys that are also flags of `glyphc image` take their descriptions from its help. Those that
// schema.json does not list are a flag or a choice of words.
template <class Key>
void describeKeys(const std::vector<Key>& keys, emit::Json& properties) {
  for (const Key& key : keys) {
    const bool hasType = properties.contains(key.name);
    emit::Json& entry = properties[key.name];
    entry.emplace("description", hasType ? key.help + " (" + key.value + ")" : key.help);
    if (hasType) continue;
    const std::string words = replaceAll(key.value, "|", " ");
    if (words.empty()) entry["type"] = "boolean";
    for (const std::string_view word : splitWords(words)) entry["enum"].push_back(word);
  }
}

void addPictureKeys(emit::Json& definitions) {
  describeKeys(read::imageKeys(), definitions["picture"]["properties"]);
  describeKeys(read::motionKeys(), definitions["animation"]["properties"]);
  for (const auto& key : definitions["picture"]["properties"].items()) {
    for (const char* kind : {"glyph", "animation"})
      definitions[kind]["properties"][key.key()]["$ref"] =
          "#/definitions/picture/properties/" + key.key();
  }
}

// The names come from the data, so that a new module, ROM or language needs no change to the
// schema.
void runSchema(const Arguments& /*arguments*/, Run& run) {
  std::map<std::string, std::vector<std::string>> lists;
  const auto add = [&](const char* list, const std::string& name) {
    lists[list].push_back(emit::toText(name));
  };
  for (const Display& preset : builtin::presets()) add("PRESETS", preset.name);
  add("LANGUAGES", std::string(allLanguagesCode));
  for (const Language& language : builtin::drawnAndSpelledLanguages())
    add("LANGUAGES", language.code);
  for (const Chip& chip : chips()) add("CONTROLLERS", chip.name);
  for (const builtin::RomPtr& rom : builtin::romChoices()) add("ROMS", rom->name);
  for (const builtin::RomPtr& rom : builtin::builtInRoms()) {
    for (const std::string& alias : rom->aliases) add("ROMS", alias);
  }
  std::string schema = embeddedFiles().text("lib/commands/schema.json");
  for (const auto& [list, names] : lists) {
    schema = replaceAll(schema, "\"@" + list + "@\"", join(names, ", "));
  }
  emit::Json json = emit::Json::parse(schema);
  addPictureKeys(json["definitions"]);
  expandShorthand(json);
  run.writeResult(json.dump(2) + "\n");
}

}  // namespace

Command manualCommand() {
  return {"manual",
          "Print the man page",
          {outputOption(), forceOption()},
          {"glyphc manual | man -l -"},
          runManual};
}

Command schemaCommand() {
  return {"schema",
          "Print the JSON Schema of project files, for editors",
          {outputOption(), forceOption()},
          {"glyphc schema -o glyphc.schema.json"},
          runSchema};
}

}  // namespace glyphc::commands
