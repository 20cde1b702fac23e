#include <csv.h>

#include <algorithm>
#include <array>
#include <memory>

#include "base/limits.h"
#include "base/strings.h"
#include "read/catalog/formats.h"

namespace glyphc::read {
namespace {

// The separator depends on the locale. It is in every row, so it is the one that the most rows
// have outside quotes. The first wins a tie, as the least likely to be a part of a text.
char separatorOf(std::string_view text) {
  constexpr std::string_view separators = "\t;|,";
  std::array<size_t, separators.size()> rows{};
  std::array<bool, separators.size()> isInRow{};
  bool isQuoted = false;
  for (const char each : text) {
    if (each == '"') isQuoted = !isQuoted;
    if (isQuoted) continue;
    if (each == '\n') isInRow = {};
    const size_t index = separators.find(each);
    if (index == separators.npos || isInRow[index]) continue;
    isInRow[index] = true;
    ++rows[index];
  }
  return separators[std::ranges::max_element(rows) - rows.begin()];
}

struct SheetProgress {
  SourcePtr source;
  std::vector<SheetRow> rows;
  SheetRow row;
  size_t keptCells = 0;  // in `rows`
  size_t column = 0;
  size_t start = 0;  // of the cell being read
  size_t next = 0;   // the byte being read
};

void addSheetCell(void* text, size_t size, void* state) {
  auto& progress = *static_cast<SheetProgress*>(state);
  const std::string_view all = progress.source->text();
  std::string_view bare = all.substr(progress.start, progress.next - progress.start);
  if (trim(bare).starts_with('"')) bare = {};
  if (size > 0 || !bare.empty()) {
    const std::string trimmed = size == 0 ? "" : std::string(static_cast<const char*>(text), size);
    progress.row.push_back({progress.column, {trimmed, {progress.source, progress.start}}, bare});
  }
  ++progress.column;
  progress.start = progress.next + 1;
}

void endSheetRow(int /*ending*/, void* state) {
  auto& progress = *static_cast<SheetProgress*>(state);
  if (std::ranges::any_of(progress.row, isFilled)) {
    progress.keptCells += progress.row.size();
    progress.rows.push_back(progress.row);
  }
  progress.row.clear();
  progress.column = 0;
  progress.start = progress.next + 1;
}

}  // namespace

bool isFilled(const SheetCell& cell) { return !trim(cell.trimmed.text).empty(); }

std::optional<std::vector<SheetRow>> splitSheet(const SourcePtr& source, Diagnostics& diagnostics) {
  const std::string& text = source->text();
  csv_parser parser{};
  csv_init(&parser, CSV_STRICT | CSV_STRICT_FINI | CSV_REPALL_NL);
  const std::unique_ptr<csv_parser, void (*)(csv_parser*)> owner(&parser, csv_free);
  csv_set_delim(&parser, separatorOf(text));
  SheetProgress progress{source};
  bool isSound = true;
  // Byte by byte, since the library does not say where a cell is.
  for (; isSound && progress.next < text.size(); ++progress.next) {
    isSound =
        csv_parse(&parser, &text[progress.next], 1, addSheetCell, endSheetRow, &progress) == 1;
    limits::values.check(progress.keptCells + progress.row.size(), {source, progress.next},
                         "the file is");
  }
  if (isSound && csv_fini(&parser, addSheetCell, endSheetRow, &progress) == 0)
    return std::move(progress.rows);
  diagnostics.error({source, progress.start},
                    "a quote in this cell is out of place, or is never closed",
                    R"(put the cell in quotes, and write a quote inside it as "")");
  return std::nullopt;
}

}  // namespace glyphc::read
