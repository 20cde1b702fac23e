// Reads typed values from YAML nodes, and reports what does not fit.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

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
  template <class Parse>
  auto parsed(const Node* node, const std::string& expected, Parse parse);

  Path folder_;
};

}  // namespace glyphc::read
