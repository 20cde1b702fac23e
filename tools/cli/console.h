// Shows items on standard output: playing on a terminal, and as still text elsewhere.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/process.h"
#include "preview/terminal/terminal.h"

namespace glyphc::cli {

// Whether standard output is a terminal that can move its cursor.
bool isInteractive();
// The terminal's width, else COLUMNS, else enough for a display of 20 columns.
int consoleColumns();

// Animations play if all fits the terminal, until they end or Ctrl+C is pressed.
void showInConsole(const std::vector<preview::PreviewItem>& items, const Look& look,
                   Delivery& delivery);
// Never plays.
void printInConsole(const std::vector<preview::PreviewItem>& items, const Look& look,
                    Delivery& delivery);

// Takes the whole terminal for the items and the messages below them, until `done` or Ctrl+C.
void holdConsole(const std::vector<preview::PreviewItem>& items, const Look& look,
                 const std::string& messages, const std::function<bool()>& done,
                 Delivery& delivery);

// Runs `preview` again whenever its files change, until Ctrl+C. Returns the exit status.
int watch(const commands::Command& command, const commands::Arguments& arguments);

}  // namespace glyphc::cli
