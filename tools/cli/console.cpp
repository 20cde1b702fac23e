#include "cli/console.h"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <cstdlib>

#include "base/strings.h"
#include "platform/platform.h"
#include "preview/preview_item.h"

namespace glyphc::cli {
namespace {

using PreviewItems = std::vector<preview::PreviewItem>;
using Lines = std::vector<std::string>;

constexpr std::chrono::milliseconds redrawInterval{20};
constexpr int fewestColumns = 12;
constexpr std::string_view clearTerminal = "\033[H\033[2J";

std::string environmentValue(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

int consoleRows() {
  return platform::terminalSize(stdout).value_or(platform::TerminalSize{.rows = 24}).rows;
}

preview::TerminalStyle consoleStyle(const Look& look) {
  preview::TerminalStyle style{.columns = consoleColumns(), .look = look};
  if (isInteractive() && environmentValue("NO_COLOR").empty()) {
    const std::string depth = environmentValue("COLORTERM");
    const bool full =
        depth == "truecolor" || depth == "24bit" || !environmentValue("WT_SESSION").empty();
    style.colours = full ? preview::Colours::full : preview::Colours::indexed;
  }
  return style;
}

// Dense if half blocks would take more than `rows` lines.
Lines fittedPage(const PreviewItems& items, const Look& look, int64_t ms, int rows) {
  preview::TerminalStyle style = consoleStyle(look);
  const Lines lines = preview::terminalPage(items, style, ms);
  style.dense = true;
  return static_cast<int>(lines.size()) > rows ? preview::terminalPage(items, style, ms) : lines;
}

// Redraws lines in place. The cursor is hidden only within one write, and rests below the lines, so
// the terminal is in order whenever the process stops.
class LiveLines {
 public:
  LiveLines(const PreviewItems& items, Delivery& delivery) : items_(items), delivery_(delivery) {}

  int64_t elapsedMs() const {
    return std::chrono::duration_cast<std::chrono::milliseconds>(Clock::now() - start_).count();
  }

  // Calls `page` whenever an item's step or the terminal's size has changed.
  void play(const std::function<Lines(int64_t)>& page, const std::function<bool()>& done) {
    std::vector<const preview::DotLevels*> shown;
    std::pair size{consoleColumns(), consoleRows()};
    for (bool last = false; !last && !platform::interrupted() && delivery_.exitStatus() == 0;) {
      last = done();
      const int64_t ms = elapsedMs();
      std::vector<const preview::DotLevels*> due;
      for (const preview::PreviewItem& item : items_) due.push_back(&item.timeline.at(ms));
      if (const std::pair now{consoleColumns(), consoleRows()}; now != size) {
        size = now;
        delivery_.print(clearTerminal);  // the terminal has rewrapped the old lines
        drawn_ = 0;
      }
      if (drawn_ == 0 || due != shown) draw(page(ms));
      shown = due;
      platform::sleepFor(redrawInterval);
    }
    if (platform::interrupted()) delivery_.print("\r\033[K");  // the echoed ^C
  }

 private:
  using Clock = std::chrono::steady_clock;

  void draw(Lines lines) {
    lines.resize(std::min<size_t>(lines.size(), std::max(1, consoleRows() - 1)));
    std::string out = "\033[?25l\r" + (drawn_ > 0 ? fmt::format("\033[{}A", drawn_) : "");
    // Erasing after a line that fills the terminal would take its last character.
    for (const std::string& line : lines) out += "\033[K" + line + "\n";
    delivery_.print(out + "\033[J\033[?25h");
    drawn_ = lines.size();
  }

  const PreviewItems& items_;
  Delivery& delivery_;
  Clock::time_point start_ = Clock::now();
  size_t drawn_ = 0;
};

// Broken where the terminal would, so that they can be counted.
Lines messageLines(const std::string& messages, int columns) {
  Lines lines;
  for (const std::string_view line : splitLines(messages)) {
    const std::string text = preview::printable(replaceAll(std::string(line), "\t", " "));
    const Lines own =
        preview::columnsOf(text) <= columns ? Lines{text} : preview::wrapped(text, columns);
    lines.insert(lines.end(), own.begin(), own.end());
  }
  return lines;
}

}  // namespace

bool isInteractive() { return platform::isTerminal(stdout) && environmentValue("TERM") != "dumb"; }

int consoleColumns() {
  const auto size = platform::terminalSize(stdout);
  const int named = parseDigits(environmentValue("COLUMNS")).value_or(0);
  const int columns = size ? size->columns : named > 0 ? named : preview::TerminalStyle().columns;
  return std::max(columns, fewestColumns);
}

void printInConsole(const PreviewItems& items, const Look& look, Delivery& delivery) {
  delivery.print(preview::pageText(items, consoleStyle(look)));
}

void showInConsole(const PreviewItems& items, const Look& look, Delivery& delivery) {
  bool moves = false;
  bool loops = false;
  int64_t duration = 0;
  for (const preview::PreviewItem& item : items) {
    moves = moves || item.moves();
    loops = loops || (item.moves() && item.timeline.loops);
    duration = std::max(duration, item.timeline.duration());
  }
  const auto page = [&](int64_t ms) {
    Lines lines = fittedPage(items, look, ms, consoleRows() - 2);
    if (loops) lines.push_back(preview::shortened("Ctrl+C stops", consoleColumns()));
    return lines;
  };
  if (!moves || !isInteractive() || static_cast<int>(page(0).size()) >= consoleRows()) {
    return printInConsole(items, look, delivery);
  }
  delivery.flushMessages();
  platform::catchInterrupts();
  LiveLines live(items, delivery);
  live.play(page, [&] { return !loops && live.elapsedMs() >= duration; });
}

void holdConsole(const PreviewItems& items, const Look& look, const std::string& messages,
                 const std::function<bool()>& done, Delivery& delivery) {
  const auto page = [&](int64_t ms) {
    const int rows = std::max(consoleRows() - 2, 1);
    Lines below = messageLines(messages, consoleColumns());
    const size_t mostBelow = items.empty() ? rows : rows / 3;
    bool cut = below.size() > mostBelow;
    below.resize(std::min(below.size(), mostBelow));
    const size_t room = rows - below.size();
    Lines lines = fittedPage(items, look, ms, static_cast<int>(room));
    cut = cut || lines.size() > room;
    lines.resize(std::min(lines.size(), room));
    lines.insert(lines.end(), below.begin(), below.end());
    lines.push_back(preview::shortened(
        std::string(cut ? "There is more than fits. " : "") + "Watching; Ctrl+C stops",
        consoleColumns()));
    return lines;
  };
  delivery.print(clearTerminal);
  LiveLines(items, delivery).play(page, done);
}

}  // namespace glyphc::cli
