// Encodes plain lines of text, which need not fit a display.
#include <algorithm>

#include "compile/screens/screens.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

template <class Value>
std::vector<Value> leftColumns(const std::vector<Value>& cells, int columns, int kept) {
  std::vector<Value> left;
  for (size_t at = 0; at < cells.size(); ++at) {
    if (static_cast<int>(at % columns) < kept) left.push_back(cells[at]);
  }
  return left;
}

// Cuts off the room that transliteration did not use.
CompiledItem trimmedItem(Frame frame, const std::vector<Cell>& cells,
                         const std::vector<int>& widths) {
  const Size staged = frame.dots.size;
  Size size{0, staged.rows};
  for (size_t row = 0; row < frame.rows.size(); ++row) {
    std::vector<uint8_t>& codes = frame.rows[row];
    trimRow(codes, widths[row]);
    size.columns = std::max(size.columns, static_cast<int>(codes.size()));
  }
  frame.dots.cells = leftColumns(frame.dots.cells, staged.columns, size.columns);
  frame.dots.size = size;
  frame.substituted = leftColumns(frame.substituted, staged.columns, size.columns);
  return {.size = size,
          .frames = {leftColumns(cells, staged.columns, size.columns)},
          .result = {.frames = {std::move(frame)}}};
}

}  // namespace

bool fitsRenderer(Size size) {
  return int64_t{size.columns} * size.rows * detail::Letter::longestSpelling <=
         HostTables::capacity;
}

std::optional<CompiledItem> compilePlainText(const PlainText& plain, const Encoding& encoding,
                                             Diagnostics& diagnostics) {
  std::vector<std::vector<text::Cluster>> lines;
  std::vector<int> widths;
  int widest = 1;
  for (const LocatedText& line : plain) {
    lines.push_back(text::inDisplayOrder(encoding.clustersOf(line.text)));
    widths.push_back(0);
    for (const text::Cluster& cluster : lines.back())
      widths.back() += encoding.widthOf(cluster.text);
    widest = std::max(widest, widths.back());
    if (!fitsRenderer({widest, static_cast<int>(lines.size())})) {
      diagnostics.error(line.location, "this text is too long to encode in one piece",
                        "break it into lines, and use --each-line");
      return std::nullopt;
    }
  }
  const int growth = encoding.tables.hasLetters() ? detail::Letter::longestSpelling : 1;
  Renderer renderer(encoding, {widest * growth, static_cast<int>(lines.size())});
  for (size_t row = 0; row < lines.size(); ++row) {
    renderer.canvas().setCursor(0, static_cast<int>(row));
    for (const text::Cluster& cluster : lines[row]) {
      renderer.print(cluster.text, plain[row].location.plus(cluster.offset));
    }
  }
  CompiledItem item = trimmedItem(renderer.flush(), renderer.cells(), widths);
  item.name.location = plain.front().location;
  item.result.rom = encoding.target.rom->name;
  item.result.substitutions = renderer.substitutions();
  return item;
}

}  // namespace glyphc::compile
