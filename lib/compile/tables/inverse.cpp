// Works out the inverse text of screens, as the runtime's inverse() would.
#include "compile/tables/inverse.h"

#include "base/utf8.h"
#include "text/unicode.h"

namespace glyphc::compile {

Pattern inverted(Pattern pattern, int cellHeight) {
  for (int y = 0; y < cellHeight; ++y) pattern[y] ^= fullRow;
  return pattern;
}

std::vector<char32_t> shapesOf(std::u32string_view text, const Encoding& encoding) {
  std::vector<char32_t> shapes;
  const text::Repertoire& repertoire = encoding.repertoire;
  for (const Unit& unit : encoding.unitsOf(text)) {
    const std::string shown =
        unit.spelling.value_or(repertoire.plainText(repertoire.read(unit.shown)));
    for (const char32_t shape : toUtf32(shown)) shapes.push_back(shape);
  }
  return shapes;
}

MarkedLine inDisplayOrder(const MarkedLine& line, const Encoding& encoding) {
  MarkedLine pieces;
  std::vector<text::Cluster> clusters;
  for (const Piece& piece : line) {
    if (piece.kind != Piece::Kind::text) {
      clusters.push_back({piece.kind == Piece::Kind::field ? U"0" : U"\uFFFC", pieces.size()});
      pieces.push_back(piece);
      continue;
    }
    for (const text::Cluster& cluster : encoding.clustersOf(piece.written.text)) {
      clusters.push_back({cluster.text, pieces.size()});
      pieces.push_back({.written = {"", piece.written.location.plus(cluster.offset)},
                        .isInverse = piece.isInverse});
    }
  }
  MarkedLine shown;
  for (const text::Cluster& cluster : text::inDisplayOrder(clusters)) {
    shown.push_back(pieces[cluster.offset]);
    if (shown.back().kind == Piece::Kind::text) shown.back().written.text = toUtf8(cluster.text);
  }
  return shown;
}

std::vector<char32_t> inverseShapes(const std::vector<ScreenDef>& screens,
                                    const Encoding& encoding) {
  std::vector<char32_t> all;
  for (const ScreenDef& screen : screens) {
    for (const MarkedLine& line : screen.lines) {
      for (const Piece& piece : inDisplayOrder(line, encoding)) {
        if (!piece.isInverse) continue;
        const std::vector<char32_t> shapes = shapesOf(toUtf32(piece.written.text), encoding);
        all.insert(all.end(), shapes.begin(), shapes.end());
      }
    }
  }
  return all;
}

}  // namespace glyphc::compile
