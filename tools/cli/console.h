// Shows subjects on standard output: playing on a terminal, and as still text elsewhere.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/run.h"
#include "preview/terminal.h"

namespace glyphc::cli {

// Whether standard output is a terminal that can move its cursor.
bool isInteractive();
// The terminal's width, else COLUMNS, else enough for a display of 20 columns.
int consoleColumns();

std::string pageText(const std::vector<preview::Subject>& subjects,
                     const preview::TerminalStyle& style);

// Animations play if all fits the terminal, until they end or Ctrl+C is pressed.
void showInConsole(const std::vector<preview::Subject>& subjects, const Look& look, Run& run);
// Never plays.
void printInConsole(const std::vector<preview::Subject>& subjects, const Look& look, Run& run);

// Takes the whole terminal for the subjects and the messages below them, until `done` or Ctrl+C.
void holdConsole(const std::vector<preview::Subject>& subjects, const Look& look,
                 const std::string& messages, const std::function<bool()>& done, Run& run);

}  // namespace glyphc::cli
