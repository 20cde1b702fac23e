// Writes shells' completion scripts from the table of commands.
#pragma once

#include "commands/command.h"

namespace glyphc::commands {

// An option offers the words of its value ("dark|light"), or those that its help opens with ("text
// or json"). Otherwise the value's name decides: FILE, OUT, DIR, R for a ROM and D for a display.
std::string bashCompletion(const std::vector<Command>& all);
std::string zshCompletion(const std::vector<Command>& all);
std::string fishCompletion(const std::vector<Command>& all);

}  // namespace glyphc::commands
