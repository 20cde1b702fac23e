#include <map>
#include <regex>
#include <set>

#include "base/strings.h"
#include "support/catch.h"
#include "support/files.h"

namespace glyphc::test {
namespace {

using LayerUses = std::map<std::string, std::set<std::string>>;

std::vector<std::string> matchesIn(const std::string& text, const std::string& pattern) {
  const std::regex expression(pattern);
  std::vector<std::string> found;
  for (std::sregex_iterator at(text.begin(), text.end(), expression); at != std::sregex_iterator();
       ++at) {
    found.push_back(at->str(1));
  }
  return found;
}

// What each layer links, directly or not. All share one include path, so only a test can hold their
// includes to this.
LayerUses linkedLayers() {
  LayerUses uses{{"runtime", {"glyphc"}}};
  const std::string list = readFile(sourcePath("lib/CMakeLists.txt"));
  for (const std::string& call : matchesIn(list, R"(glyphc_layer\((\w+ USES[a-z ]+))")) {
    const auto words = splitWords(call);
    std::set<std::string> all{std::string(words[0])};
    for (size_t i = 2; i < words.size(); ++i) {
      const std::set<std::string>& more = uses.at(std::string(words[i]));
      all.insert(more.begin(), more.end());
    }
    uses[std::string(words[0])] = all;
  }
  uses["dropin"] = uses.at("runtime");  // it is only headers, so it has no target
  uses.erase("runtime");
  return uses;
}

std::map<std::string, std::string> hostCodeOf(const std::string& layer) {
  std::map<std::string, std::string> code;
  for (const auto& file :
       std::filesystem::recursive_directory_iterator(sourcePath("lib/" + layer))) {
    const std::string name = file.path();
    const bool isCode = name.ends_with(".cpp") || name.ends_with(".h");
    if (isCode && name.find("/templates/") == name.npos) code[name] = readFile(name);
  }
  return code;
}

}  // namespace

TEST_CASE("a layer includes only the layers that it links") {
  const LayerUses uses = linkedLayers();
  CHECK(uses.at("sim") == std::set<std::string>{"base", "glyphc", "model", "sim"});
  for (const auto& [layer, allowed] : uses) {
    for (const auto& [name, code] : hostCodeOf(layer)) {
      for (const std::string& included : matchesIn(code, R"(\n#include "(\w+)/)")) {
        INFO(name << " includes " << included);
        CHECK(allowed.contains(included));
      }
    }
  }
}

TEST_CASE("no layer touches the disk or the terminal") {
  const std::string calls =
      R"((fstream>|<iostream>|\bfopen\(|\bgetenv\(|filesystem::(?!path\b)\w+))";
  CHECK(matchesIn("std::filesystem::path a; std::filesystem::exists(a);", calls) ==
        std::vector<std::string>{"filesystem::exists"});
  for (const auto& layer : linkedLayers()) {
    for (const auto& [name, code] : hostCodeOf(layer.first)) {
      INFO(name);
      CHECK(matchesIn(code, calls).empty());
    }
  }
}

TEST_CASE("emit takes only values from compile") {
  for (const auto& [name, code] : hostCodeOf("emit")) {
    for (const std::string& header : matchesIn(code, R"(\n#include "compile/([\w/]+))")) {
      INFO(name);
      CHECK(isListed(header, "compiled tables/encoding"));
    }
  }
}

}  // namespace glyphc::test
