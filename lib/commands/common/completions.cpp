#include "commands/common/completions.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/strings.h"
#include "builtin/presets.h"
#include "builtin/rom_table.h"

namespace glyphc::commands {
namespace {

struct Offer {
  std::string words;  // with spaces between them
  bool files = false;
  bool folders = false;
};

// "a, b or c; more" gives "a b c", and a sentence nothing.
std::string wordsListedIn(const std::string& help) {
  const std::string list = replaceAll(help.substr(0, help.find_first_of(";:")), " or ", ", ");
  const std::string joined = replaceAll(list, ", ", ",");
  const bool isList =
      joined.find(',') != std::string::npos &&
      joined.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-,") == std::string::npos;
  return isList ? replaceAll(joined, ",", " ") : "";
}

Offer offerFor(const Option& option) {
  const std::string& value = option.value;
  if (value == "FILE" || value == "OUT") return {.files = true};
  if (value == "DIR") return {.folders = true};
  if (value.find('|') != std::string::npos) return {replaceAll(value, "|", " ")};
  std::vector<std::string> names;
  if (value == "R") {
    for (const builtin::RomPtr& rom : builtin::romChoices()) names.push_back(rom->name);
  } else if (value == "ROM") {
    for (const builtin::RomPtr& rom : builtin::builtInRoms()) names.push_back(rom->name);
    names.emplace_back("all");
  } else if (value == "D") {
    names = {"16x2", "20x4"};
    for (const Display& preset : builtin::presets()) names.push_back(preset.name);
  }
  return {names.empty() ? wordsListedIn(option.help) : join(names, " ")};
}

std::vector<Option> namedOptions(const Command& command) {
  std::vector<Option> named = command.options;
  std::erase_if(named, [](const Option& option) { return !option.names.starts_with('-'); });
  named.push_back({"-h,--help", "", "Show the options and examples"});
  return named;
}

// For the first positional argument.
Offer argumentOffer(const Command& command) {
  for (const Option& option : command.options) {
    if (!option.names.starts_with('-')) return offerFor(option);
  }
  return {};
}

std::string bashAction(const Offer& offer) {
  if (offer.files || offer.folders) return offer.files ? "paths=default" : "paths=dirnames";
  return "words='" + offer.words + "'";
}

std::string bashCases(const Command& command) {
  std::string cases;
  std::vector<std::string> names;
  for (const Option& option : namedOptions(command)) {
    names.push_back(replaceAll(option.names, ",", " "));
    if (option.value.empty()) continue;
    cases += fmt::format("    {0}:{1}:*) {2} ;;\n", command.name,
                         replaceAll(option.names, ",", ":* | " + command.name + ":"),
                         bashAction(offerFor(option)));
  }
  return cases + fmt::format("    {0}:*:-*) words='{1}' ;;\n    {0}:*) {2} ;;\n", command.name,
                             join(names, " "), bashAction(argumentOffer(command)));
}

std::string zshQuoted(const std::string& text) {
  return "'" + replaceAll(text, "'", "'\\''") + "'";
}

std::string zshEscaped(std::string text) {
  for (const std::string special : {"\\", "[", "]", ":"}) {
    text = replaceAll(std::move(text), special, "\\" + special);
  }
  return text;
}

std::string zshValue(const Option& option) {
  const Offer offer = offerFor(option);
  const std::string start = ":" + zshEscaped(option.value) + ":";
  if (offer.files || offer.folders) return start + (offer.files ? "_files" : "_files -/");
  return start + (offer.words.empty() ? " " : "(" + offer.words + ")");
}

std::string zshCase(const Command& command) {
  std::vector<std::string> specs;
  for (const Option& option : namedOptions(command)) {
    const std::string names = replaceAll(option.names, ",", " ");
    const std::string value = option.value.empty() ? "" : zshValue(option);
    for (const std::string_view name : splitWords(names)) {
      specs.push_back(zshQuoted(fmt::format(
          "{}{}{}[{}]{}", option.repeats ? "*" : "(" + names + ")", name,
          name.starts_with("--") && !value.empty() ? "=" : "", zshEscaped(option.help), value)));
    }
  }
  for (const Option& option : command.options) {
    if (option.names.starts_with('-')) continue;
    specs.push_back(zshQuoted((option.repeats ? "*" : "") + zshValue(option)));
  }
  return fmt::format("    {}) _arguments -S \\\n      {} ;;\n", command.name,
                     join(specs, " \\\n      "));
}

std::string fishQuoted(const std::string& text) {
  return "'" + replaceAll(replaceAll(text, "\\", "\\\\"), "'", "\\'") + "'";
}

std::string fishAction(const Offer& offer) {
  if (offer.files) return " -F";
  if (offer.folders) return " -f -a '(__fish_complete_directories)'";
  return offer.words.empty() ? " -f" : " -f -a " + fishQuoted(offer.words);
}

std::string fishLines(const Command& command) {
  const std::string start = "complete -c glyphc -n '__glyphc_is " + command.name + "'";
  std::string lines =
      fmt::format("complete -c glyphc -n __fish_use_subcommand -a {} -d {}\n{}{}\n", command.name,
                  fishQuoted(command.summary), start, fishAction(argumentOffer(command)));
  for (const Option& option : namedOptions(command)) {
    lines += start + (option.names.starts_with("--") ? "" : " -s " + option.names.substr(1, 1));
    lines += " -l " + option.key();
    if (!option.value.empty()) lines += " -r" + fishAction(offerFor(option));
    lines += " -d " + fishQuoted(option.help) + "\n";
  }
  return lines;
}

}  // namespace

std::string bashCompletion(const std::vector<Command>& all) {
  std::string names;
  std::string cases;
  for (const Command& command : all) {
    names += command.name + " ";
    cases += bashCases(command);
  }
  return fmt::format(R"sh(# Generated by glyphc: completion for bash.
_glyphc() {{
  local current=${{COMP_WORDS[COMP_CWORD]}} previous=${{COMP_WORDS[COMP_CWORD - 1]}}
  local words='' paths='' word
  # Bash splits --rom=et into three words.
  [[ $previous != = ]] || previous=${{COMP_WORDS[COMP_CWORD - 2]}}
  [[ $current != = ]] || current=''
  case ${{COMP_WORDS[1]}}:$previous:$current in
{}  esac
  ((COMP_CWORD > 1)) || words='{}--help --version' paths=''
  COMPREPLY=()
  [[ -z $paths ]] || compopt -o "$paths" 2>/dev/null
  for word in $words; do
    [[ $word != "$current"* ]] || COMPREPLY+=("$word")
  done
}}
complete -F _glyphc glyphc
)sh",
                     cases, names);
}

std::string zshCompletion(const std::vector<Command>& all) {
  std::string names;
  std::string cases;
  for (const Command& command : all) {
    names += "    " + zshQuoted(command.name + ":" + command.summary) + "\n";
    cases += zshCase(command);
  }
  return fmt::format(R"sh(#compdef glyphc
# Generated by glyphc: completion for zsh.
_glyphc() {{
  local -a subcommands=(
{}  )
  if ((CURRENT == 2)); then
    _describe command subcommands || compadd -- --help --version
    return
  fi
  shift words
  ((CURRENT--))
  case $words[1] in
{}  esac
}}
if [[ $funcstack[1] == _glyphc ]]; then _glyphc "$@"; else compdef _glyphc glyphc; fi
)sh",
                     names, cases);
}

std::string fishCompletion(const std::vector<Command>& all) {
  std::string script = R"sh(# Generated by glyphc: completion for fish.
function __glyphc_is
    set -l words (commandline -opc)
    test "$words[2]" = $argv[1]
end
complete -c glyphc -n __fish_use_subcommand -f
complete -c glyphc -n __fish_use_subcommand -l help -d 'List the commands'
complete -c glyphc -n __fish_use_subcommand -l version -d 'Show the version'
)sh";
  for (const Command& command : all) script += fishLines(command);
  return script;
}

}  // namespace glyphc::commands
