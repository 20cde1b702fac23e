// Compares the placeholders of translations, and fills them in as format() does.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "base/strings.h"
#include "compile/messages/messages.h"
#include "glyphc/format.h"
#include "text/printf.h"

namespace glyphc::compile {
namespace {

// The type that each argument must have, by its position.
std::map<int, std::string> argumentTypes(const std::string& text) {
  std::map<int, std::string> types;
  for (const Placeholder& each : findPlaceholders(text)) {
    if (each.conversion == '%') continue;
    for (const auto amount : {each.width, each.precision.value_or(Placeholder::Amount())}) {
      if (amount.isArgument) types[amount.number] = "%d";
    }
    const char kind = each.isOneOf("iuoxX") ? 'd' : each.isOneOf("FeEgG") ? 'f' : each.conversion;
    types[each.position] =
        "%" + (kind == 'f' && each.lengthModifier == "l" ? "" : each.lengthModifier) + kind;
  }
  return types;
}

std::string listOfTypes(const std::map<int, std::string>& types) {
  std::string list;
  for (const auto& type : types) list += (list.empty() ? "" : " ") + type.second;
  return list.empty() ? "no placeholder" : list;
}

// The result may point into `value`.
detail::Argument sampleArgument(const std::string& value, char conversion) {
  const auto number = parseDecimal(value.substr(value.starts_with('-') ? 1 : 0));
  if (conversion == 'c' && !number) return static_cast<int>(value[0]);
  if (conversion == 's' || conversion == 'S' || !number || !(std::abs(*number) < 2e9))
    return value.c_str();
  const double real = value.starts_with('-') ? -*number : *number;
  if (value.find('.') != std::string::npos) return real;
  return static_cast<long>(real);
}

}  // namespace

std::string withLeastValues(const std::string& text) {
  return replacePlaceholders(text, [](Placeholder each) {
    if (each.conversion == '%') return std::string("%");
    each.position = 0;
    if (each.width.isArgument) each.width = {};
    if (each.precision && each.precision->isArgument) each.precision = Placeholder::Amount();
    const std::string pattern = each.spelled();
    constexpr size_t room = size_t{2} * detail::largestAmount;
    const auto least = each.isOneOf("sS")
                           ? format<room>(Text(pattern), "")
                           : format<room>(Text(pattern), each.isOneOf("c") ? '0' : 0);
    // Digits, since padding with spaces would let a line break within it.
    return std::string(std::string_view(least.c_str()).size(), '0');
  });
}

std::string withSampleValues(const std::string& text, const Samples& samples, uint32_t count) {
  std::vector<std::string> values(detail::largestAmount, "2");  // for a width or precision
  std::vector<char> conversions(values.size());
  for (const Placeholder& each : findPlaceholders(text)) {
    if (each.conversion == '%' || each.position > detail::largestAmount) continue;
    conversions[each.position - 1] = each.conversion;
    values[each.position - 1] = each.isOneOf("sSc")      ? "abc"
                                : each.isOneOf("diuoxX") ? std::to_string(count)
                                                         : "21.5";
  }
  std::vector<detail::Argument> arguments;
  for (size_t i = 0; i < values.size(); ++i) {
    const auto given = samples.find(std::to_string(i + 1));
    arguments.push_back(
        sampleArgument(given != samples.end() ? given->second : values[i], conversions[i]));
  }
  constexpr size_t roomForValues = 4096;
  std::string bytes(text.size() + roomForValues, '\0');
  detail::formatInto(bytes.data(), bytes.size(), Text(text), arguments.data(), arguments.size());
  return bytes.substr(0, bytes.find('\0'));
}

void checkPlaceholders(const LocatedText& translation, const std::string& original, bool isPlural,
                       const std::string& opening, Diagnostics& diagnostics) {
  const auto wanted = argumentTypes(original);
  const auto found = argumentTypes(translation.text);
  if (found == wanted) return;
  if (isPlural && std::includes(wanted.begin(), wanted.end(), found.begin(), found.end())) return;
  diagnostics.add({Severity::error, translation.location,
                   fmt::format("{}this takes {}, but the original takes {}", opening,
                               listOfTypes(found), listOfTypes(wanted)),
                   "keep the placeholders, and write a percent sign as %%; to change their order, "
                   "number them, as %2$s",
                   Topic::placeholders});
}

void comparePlaceholders(const std::vector<Catalog>& catalogs, Diagnostics& diagnostics) {
  std::vector<const Catalog*> ordered;
  ordered.reserve(catalogs.size());
  for (const Catalog& catalog : catalogs) ordered.push_back(&catalog);
  std::stable_partition(ordered.begin(), ordered.end(),
                        [](const Catalog* each) { return each->language == "en"; });
  std::map<std::string_view, std::pair<const Catalog*, const Message*>> originals;
  for (const Catalog* catalog : ordered) {
    for (const Message& message : catalog->messages) {
      if (!message.sources.empty() || message.forms.empty()) continue;
      const auto [home, original] =
          originals.try_emplace(message.key, catalog, &message).first->second;
      if (home->file.source == catalog->file.source || !(original->isFormat || message.isFormat))
        continue;
      checkPlaceholders(message.forms[0], original->forms[0].text, false,
                        openingFor(message.key, catalog->language), diagnostics);
    }
  }
}

}  // namespace glyphc::compile
