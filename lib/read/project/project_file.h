// Reads a project file, section by section.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "base/diagnostic.h"
#include "model/project.h"
#include "read/inputs.h"
#include "read/yaml/yaml.h"

namespace glyphc::read {

// Each reading function takes null for a key that is absent, and then gives nothing, silently.
class Values {
 public:
  // Paths are relative to `folder`.
  Values(Inputs& source, Path folder, Diagnostics& sink)
      : files(source), diagnostics(sink), folder_(std::move(folder)) {}

  // Whether the node is a mapping. Keys other than these are reported.
  bool hasKeys(const Node& node, const std::vector<std::string>& known);
  // The entries of a mapping of names. An empty node has none.
  std::span<const Entry> entries(const Node* node);
  // The items of a list; a single value counts as a list of one.
  static std::vector<const Node*> items(const Node* node);

  std::optional<LocatedText> text(const Node* node);
  // Those of the items that are text.
  std::vector<LocatedText> texts(const Node* node);
  std::optional<int> integer(const Node* node, int least, int most);
  std::optional<bool> boolean(const Node* node);
  // The index of the word, in any letter case.
  std::optional<size_t> choice(const Node* node, const std::vector<std::string>& words);
  std::optional<Path> path(const Node* node);

  Inputs& files;
  Diagnostics& diagnostics;

  // The picture files that have been read; null for one that was refused.
  std::map<Path, std::shared_ptr<const Clip>> clips;

 private:
  Path folder_;
};

// Choices from the command line, which win over the project file's.
struct TargetChoice {
  std::optional<std::string> display;  // a preset or a size
  std::optional<std::string> rom;
};

// The keys of the file, and of the mappings in it.
const std::vector<std::string>& projectKeys();
const std::vector<std::string>& displayKeys();
const std::vector<std::string>& glyphKeys();
const std::vector<std::string>& animationKeys();
const std::vector<std::string>& fontKeys();

// These read one entry of `glyphs`, `animations` and `sets`.
ItemDef readGlyph(const Entry& entry, int cellHeight, Values& values);
ItemDef readAnimation(const Entry& entry, int cellHeight, Values& values);
SetDef readSet(const Entry& entry, int slotCount, Values& values);

constexpr int longestFrameMs = 400'000;  // times the most frames, it fits 32 bits
constexpr const char* playValues = "loop, once, ping-pong or a number of times up to 65535";
std::optional<Play> parsePlay(std::string_view text);
// In the order of `Direction`.
const std::vector<std::string>& moveNames();

// The built-in font and rules, for the project's ROM.
void addBuiltInText(Project& project);

// Lists a language, unless it is listed. `all` also brings the emoji's icons and run-time glyphs.
void addLanguage(const Language& language, Project& project);

// `languages`, `characters`, `sources`, `fonts` and `catalogs`. Needs the project's target.
void readTextKeys(const Node& root, Project& project, Values& values);

// Reads the keys `widgets` and `big_fonts`.
void readWidgets(const Node& root, Project& project, Values& values);

// The name of one of the project's big fonts, or of a built-in widget, which is then added.
std::optional<LocatedText> useWidget(const Node& node, Project& project, Values& values);

// Reads the key `fields`. Needs the project's screens and widgets.
void readFields(const Node& root, Project& project, Values& values);

// The names or texts of the screens' pieces of one kind.
std::vector<LocatedText> piecesOfScreens(const Project& project, Piece::Kind kind);

// Adds the built-in fonts that the screens' big text names.
void addFontsOfScreens(Project& project);

constexpr char32_t longestRange = 256;  // of characters such as "а-я"

// Replaces each word such as U+0142 or \u0142 with its character, and "а-я" with those letters.
LocatedText spelledOut(const LocatedText& list, Diagnostics& diagnostics);

// Characters side by side, or with commas or spaces between them. Each is to get a glyph, so what
// looks like a word or a number is an error.
std::u32string readBoundCharacters(const LocatedText& list, Diagnostics& diagnostics);

// Gives what could be read even after errors, unless the file is not YAML at all.
std::optional<Project> parseProject(const SourcePtr& source, const TargetChoice& choice,
                                    Inputs& files, Diagnostics& diagnostics);
// The same for a file that has been parsed.
std::optional<Project> readProject(const Node& root, const TargetChoice& choice, Inputs& files,
                                   Diagnostics& diagnostics);

// A project with nothing in it, for commands that need no file.
Project emptyProject(std::string name, const TargetChoice& choice, Inputs& files,
                     Diagnostics& diagnostics);

// How many of the keys at the top of a file are a project's, which tells it from a catalog.
struct KeyCount {
  size_t all = 0;
  size_t known = 0;
  size_t near = 0;  // that could be misspelt
};

// Nothing if the file is not YAML, or has no keys.
std::optional<KeyCount> countProjectKeys(const SourcePtr& source);

}  // namespace glyphc::read
