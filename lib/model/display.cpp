#include "model/display.h"

#include "glyphc/controllers/aip31068.h"
#include "glyphc/controllers/ks0073.h"
#include "glyphc/controllers/pt6314.h"
#include "glyphc/controllers/ws0010.h"

namespace glyphc {

const std::vector<Chip>& chips() {
  using Any = Module<16, 2>;
  static const std::vector<Chip> all{hd44780,
                                     Aip31068<Any>::chip(),
                                     St7032<Any>::chip(),
                                     St7036<Any>::chip(),
                                     Us2066<Any>::chip(),
                                     Ssd1803a<Any>::chip(),
                                     Ws0010<Any>::chip(),
                                     Pt6314<Any>::chip(),
                                     Ks0073<Any>::chip()};
  return all;
}

bool fitsOneController(Size size, const Chip& chip) {
  if (size.rows > chip.mostRows) return false;
  // Rows 2 and 3 share the cells of the controller's two lines with rows 0 and 1.
  const int rowsPaidFor = size.rows == 3 ? 4 : size.rows;
  const int stride = chip.strideFor(size.rows);
  return size.columns * rowsPaidFor <= maxDisplayCells && (stride == 0 || size.columns <= stride);
}

bool takesTwoControllers(Size size, const Chip& chip) {
  return isChip(chip, hd44780.name) && size.rows == 4 && !fitsOneController(size) &&
         fitsOneController({size.columns, 2});
}

int Display::page() const {
  for (size_t i = 0; i < pages.size(); ++i) {
    if (pages[i]->name == rom) return static_cast<int>(i);
  }
  return 0;
}

int Display::address(int column, int row) const {
  const int length = split ? size.columns / 2 : size.columns;
  const int line = split ? column / length : hasTwoControllers() ? row % 2 : row;
  return detail::ddramAddress(split ? column % length : column, line, length,
                              chip.strideFor(size.rows));
}

}  // namespace glyphc
