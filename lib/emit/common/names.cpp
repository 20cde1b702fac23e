#include "emit/common/names.h"

#include <fmt/core.h>

#include "base/ownership.h"
#include "base/strings.h"

namespace glyphc::emit {
namespace {

// Function-like macros such as bit() and degrees() are harmless: we never put "(" after a name.
constexpr std::string_view reservedInC =
    " alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t"
    " char32_t class co_await co_return co_yield compl concept const const_cast consteval constexpr"
    " constinit continue decltype default delete do double dynamic_cast else enum explicit export"
    " extern false float for friend goto if inline int long mutable namespace new noexcept not"
    " not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires"
    " restrict return short signed sizeof static static_assert static_cast struct switch template"
    " this thread_local throw true try typedef typeid typename typeof union unsigned using virtual"
    " void volatile wchar_t while xor xor_eq"
    " uint8_t uint16_t uint32_t size_t errno stdin stdout stderr unix linux i386 En Rw Rs Serial"
    " fabsf sinf cosf tanf sqrtf expf logf powf floorf ceilf roundf acosf asinf atanf atan2f"
    " cbrtf copysignf coshf fdimf fmaf fmaxf fminf fmodf frexpf hypotf isfinitef isinff isnanf"
    " ldexpf log10f lrintf lroundf signbitf sinhf squaref tanhf truncf"
    " Arduino_h Binary_h Character_h HardwareSerial_h Pins_Arduino_h Print_h Printable_h Stream_h"
    " String_class_h ";

constexpr std::string_view reservedGlobally =
    " main setup loop init yield glyphc std abort abs access alarm bit boolean byte clock close cos"
    " delay div exit exp floor free gamma index j0 j1 link log map max micros millis min open pause"
    " pipe pow rand random read remove rename round select signal sin sleep sqrt square stat sync"
    " system tan time tone wait word write y0 y1 Print Printable Stream String Wire ";

std::string firstWords(const std::string& text) {
  constexpr size_t longest = 48;
  std::string name = asciiIdentifier(text);
  const bool isSentence = text.find(' ') != std::string::npos;
  if (isSentence && name.size() > longest)
    name.resize(std::min(name.find('_', longest - 8), longest));
  if (name.size() > 1 && name.back() == '_') name.pop_back();
  return name;
}

}  // namespace

std::string cIdentifier(std::string_view name) {
  const std::string identifier = asciiIdentifier(name);
  const bool isVector = identifier.ends_with("_vect") || identifier.ends_with("_vect_num");
  return isListed(identifier, reservedInC) || isVector ? identifier + "_" : identifier;
}

std::string globalIdentifier(std::string_view name) {
  const std::string identifier = cIdentifier(name);
  const bool isType = identifier.ends_with("_t");
  return isListed(identifier, reservedGlobally) || isType ? identifier + "_" : identifier;
}

bool mayBeMacro(std::string_view identifier) {
  if (identifier.starts_with("PRI") || identifier.starts_with("SCN")) return true;  // as PRIu8
  return upperAscii(identifier) == identifier && lowerAscii(identifier) != identifier;
}

std::string macroProof(const std::string& identifier) {
  return mayBeMacro(identifier) ? identifier + "_" : identifier;
}

std::vector<std::string> messageNames(
    const compile::CompiledMessages& messages,
    const std::function<std::string(std::string_view)>& identifier) {
  std::vector<std::string> names;
  std::map<std::string, int> uses;
  for (const compile::CompiledMessage& message : messages.all) {
    names.push_back(identifier(firstWords(message.name.text)));
    ++uses[names.back()];
  }
  for (size_t i = 0; i < names.size(); ++i) {
    // By a hash, since a name must not change when other messages come or go.
    const std::string suffix = fingerprint(messages.all[i].source).substr(2);
    if (uses[names[i]] > 1) names[i] = identifier(names[i] + "_" + suffix);
  }
  return names;
}

std::string alignName(Align align) {
  return align == Align::left ? "left" : align == Align::center ? "center" : "right";
}

std::string Scope::declare(const LocatedText& name, std::string identifier) {
  const auto [first, isNew] = names_.emplace(identifier, name.text);
  if (!isNew) {
    diagnostics_->error(name.location,
                        fmt::format("{} and {} would both be named {}", quote(first->second),
                                    quote(name.text), identifier),
                        "rename one of them");
  }
  return identifier;
}

}  // namespace glyphc::emit
