// Puts glyphs into slots of the caller's choice, without a Screen and without RAM.
#pragma once

#include "detail/port.h"
#include "glyph.h"

namespace glyphc {

// Patterns for fixed slots.
template <class Tables>
struct Set {
  detail::PictureTable dots;  // one pattern for each slot in the mask, lowest first
  uint8_t slotMask;
};

namespace detail {

// Defines a slot from plain rows, and moves past them. A bus needs no copy of them, and no address
// if this `follows` the slot before.
template <class Device, class Bytes>
GLYPHC_INLINE void uploadRows(Device& device, uint8_t slot, Bytes& rows, bool tall, bool follows) {
  if (Port<Device>::isBus) {
    if (tall || !follows) Port<Device>::send(device, setCgramAddress | slotAddress(slot, tall), 0);
    for (uint8_t y = 0; y < patternBytes(tall); ++y) Port<Device>::write(device, takeFlash(rows));
    return;
  }
  uint8_t copy[2 * blockRows];
  for (uint8_t y = 0; y < blockRows * blocksOf(tall); ++y) {
    copy[y] = y < patternBytes(tall) ? takeFlash(rows) : 0;
  }
  Port<Device>::define(device, slot, copy, tall);
}

// Text that follows an upload would go into CGRAM, and few devices can tell where the cursor was.
template <class Device>
GLYPHC_INLINE bool finishUpload(Device& device) {
  Port<Device>::moveTo(device, uint8_t(), uint8_t(), uint8_t());
  return commitWrites(device, 0);
}

}  // namespace detail

// Defines glyph.slots slots, starting at `firstSlot`, and leaves the cursor at the top left.
// Returns false if a bus failed, or, having sent nothing, if the glyph does not fit there.
template <class Device, class Tables>
GLYPHC_INLINE bool upload(Device& device, uint8_t firstSlot, Glyph<Tables> glyph) {
  const bool tall = Tables::tall();
  if (firstSlot + glyph.slots > Tables::allSlots) return false;
  FarPointer<uint8_t> rows = glyph.dots(glyph.frame);
  for (uint8_t i = 0; i < glyph.slots; ++i) {
    detail::uploadRows(device, static_cast<uint8_t>(firstSlot + i), rows, tall, i > 0);
  }
  return detail::finishUpload(device);
}

template <class Device, class Tables>
bool upload(Device& /*device*/, uint8_t /*firstSlot*/, const Animation<Tables>& /*animation*/) {
  static_assert(detail::AlwaysFalse<Tables>::value,
                "choose the animation's frame with .at(millis()) or .frame(n)");
  return false;
}

// Defines the slots of a set, and leaves the cursor at the top left. False if a bus failed.
template <class Device, class Tables>
GLYPHC_INLINE bool upload(Device& device, Set<Tables> set) {
  const bool tall = Tables::tall();
  FarPointer<uint8_t> rows = set.dots(0);
  uint8_t slot = 0;
  bool follows = false;
  for (uint8_t mask = set.slotMask; mask != 0; mask >>= 1, ++slot) {
    if (mask & 1) detail::uploadRows(device, slot, rows, tall, follows);
    follows = mask & 1;
  }
  return detail::finishUpload(device);
}

// The codes of a picture whose patterns are in the slots of a Set.
template <class Tables>
struct Placement {
  detail::PictureTable codes;
  uint8_t columns;
  uint8_t rows;
};

namespace detail {

template <class Tables, class Device>
bool placeCodes(Device& device, uint8_t column, uint8_t row, uint8_t firstSlot,
                FarPointer<uint8_t> codes, uint8_t columns, uint8_t rows) {
  for (unsigned y = row; y < unsigned(row + rows); ++y) {
    for (unsigned x = column; x < unsigned(column + columns); ++x) {
      uint8_t code = takeFlash(codes);
      if (code < slotCodes) code += slotCode(firstSlot, Tables::tall());
      const unsigned at = y * Tables::columns() + x;
      if (x >= Tables::columns() || at >= Tables::partSize()) continue;
      if (x == column || x == Tables::lineLength()) {
        ByRows::moveTo(device, Tables(), static_cast<uint8_t>(at), nullptr);
      }
      Port<Device>::write(device, code);
    }
  }
  return commitWrites(device, 0);
}

}  // namespace detail

// Writes the cells of a glyph that was uploaded to `firstSlot`, clipped to the display.
template <class Device, class Tables>
GLYPHC_INLINE bool place(Device& device, uint8_t column, uint8_t row, uint8_t firstSlot,
                         Glyph<Tables> glyph) {
  FarPointer<uint8_t> codes =
      glyph.dots(glyph.frame) + glyph.slots * detail::patternBytes(Tables::tall());
  return detail::placeCodes<Tables>(device, column, row, firstSlot, codes, glyph.columns,
                                    glyph.rows);
}

// The same for a picture whose patterns are in the slots of a Set.
template <class Device, class Tables>
GLYPHC_INLINE bool place(Device& device, uint8_t column, uint8_t row, Placement<Tables> picture) {
  return detail::placeCodes<Tables>(device, column, row, 0, picture.codes(0), picture.columns,
                                    picture.rows);
}

}  // namespace glyphc
