#include "testing/named_target.h"

#include <algorithm>
#include <fstream>
#include <map>
#include <regex>
#include <sstream>
#include <stdexcept>

#include "base/files.h"
#include "base/strings.h"
#include "base/text_file.h"
#include "builtin/builtin.h"
#include "builtin/rom_table.h"

namespace glyphc::testing {
namespace {

using GivenKeys = std::map<std::string, std::optional<LocatedText>>;

// Each entry is `key: value` or just a preset, with or without quotes, up to a comma or line end.
GivenKeys keysOf(const SourcePtr& source, Diagnostics& diagnostics) {
  static const std::regex entry(
      R"re(#.*|(?:["']?(\w+)["']?\s*:[ \t]*)?(?:"([^"]*)"|'([^']*)'|([^\s,{}][^,{}#\n]*)))re");
  const std::vector<std::string> known{"preset", "size",       "rom",   "font", "wiring",
                                       "slots",  "controller", "volts", "cgram"};
  const std::string& text = source->text();
  if (std::ranges::count(text, '{') != std::ranges::count(text, '}'))
    diagnostics.error({source}, "a brace has no partner");
  GivenKeys keys;
  for (std::sregex_iterator at(text.begin(), text.end(), entry); at != std::sregex_iterator();
       ++at) {
    if (at->str().starts_with('#')) continue;
    const std::string key = at->length(1) > 0 ? at->str(1) : "preset";
    const Location place{source, static_cast<size_t>(at->position())};
    const LocatedText value{std::string(trim(at->str(2) + at->str(3) + at->str(4))), place};
    if (std::ranges::count(known, key) == 0) {
      diagnostics.error(place, "unknown key " + quote(key), suggest(key, known));
    } else if (!keys.emplace(key, value).second) {
      diagnostics.error(place, quote(key) + " is repeated");
    }
  }
  return keys;
}

builtin::RomPtr romNamed(const LocatedText& name, Diagnostics& diagnostics) {
  if (!builtin::namesRomFile(name.text)) return builtin::requireRom(name, diagnostics);
  std::ostringstream bytes;
  if (!(bytes << std::ifstream(toPath(name.text), std::ios::binary).rdbuf())) {
    diagnostics.error(name.location, "cannot read '" + name.text + "'");
    return nullptr;
  }
  const SourcePtr source = decodeText(name.text, bytes.str(), diagnostics);
  return source ? builtin::parseRom(source, diagnostics) : nullptr;
}

}  // namespace

Target targetNamed(const std::string& display, const std::string& rom) {
  if (trim(display).empty()) {
    throw std::invalid_argument("name a display: a preset, or a size such as 16x2");
  }
  Diagnostics diagnostics;
  GivenKeys keys = keysOf(std::make_shared<Source>("display", display), diagnostics);
  Target target{builtin::chooseDisplay({keys["preset"], keys["size"], keys["font"], keys["wiring"],
                                        keys["controller"], keys["volts"], keys["cgram"]},
                                       diagnostics)};
  target.rom = romNamed(
      rom.empty() ? keys["rom"].value_or(LocatedText{target.display.rom}) : LocatedText{rom},
      diagnostics);
  if (target.rom) builtin::fitRom(*target.rom, {}, target.display, diagnostics);
  if (diagnostics.hasErrors()) throw std::invalid_argument(describe(diagnostics));
  return target;
}

}  // namespace glyphc::testing
