// Spells users' names in ASCII.
#pragma once

#include <string>
#include <string_view>

namespace glyphc::text {

// ASCII letters, digits and underscores: "wifi-off" is wifi_off, "größe" grosse and "1st" _1st.
std::string asciiIdentifier(std::string_view name);

}  // namespace glyphc::text
