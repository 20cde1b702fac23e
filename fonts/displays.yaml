# The display presets. Lengths are in mm, as [width, height], and with the timings come from each
# module's datasheet. The colours are our own reading of "white on blue" and "yellow-green".
# bus_ns: [E cycle, E high, address set-up, data set-up]
# reset_us: [after power-on, after the first function set, after the second]
CFAH1602B-TMC-JP:
  description: Crystalfontz, white on blue
  size: 16x2
  rom: jp
  colors: [0xEEF4FF, 0x1F3FD8]
  dot: [0.56, 0.66]
  dot_pitch: [0.60, 0.70]
  cell_pitch: [3.55, 5.95]
  response_ms: 200
  bus_ns: [500, 230, 40, 80]
  reset_us: [15000, 4100, 100]
CFAH1604B-TMI-ET:
  description: Crystalfontz, white on blue
  size: 16x4
  rom: et
  colors: [0xEEF4FF, 0x1F3FD8]
  dot: [0.55, 0.55]
  dot_pitch: [0.60, 0.60]
  cell_pitch: [3.55, 5.35]
  response_ms: 200
  bus_ns: [1200, 140, 0, 40]
  reset_us: [40000, 39, 39]
CFAH2004L-YYH-JP:
  description: Crystalfontz, dark on yellow-green
  size: 20x4
  rom: jp
  colors: [0x1C2A10, 0xA4C639]
  dot: [0.92, 1.10]
  dot_pitch: [0.98, 1.16]
  cell_pitch: [6.00, 9.75]
  response_ms: 150
  bus_ns: [400, 150, 30, 40]
  reset_us: [15000, 4100, 100]
FDCC1602L-FLYYBW-51LR:
  description: Fordata, dark on yellow-green
  size: 16x2
  rom: ru
  colors: [0x1C2A10, 0xA4C639]
  dot: [0.47, 0.58]
  dot_pitch: [0.52, 0.63]
  cell_pitch: [3.16, 5.41]
  response_ms: 150
  bus_ns: [500, 230, 40, 80]
  reset_us: [40000, 4100, 100]  # 15 ms is enough at 4.5 V
generic-12x2:
  description: Unbranded, dark on yellow-green; its datasheet names no ROM, so jp is assumed
  size: 12x2
  rom: jp
  colors: [0x1C2A10, 0xA4C639]
  dot: [0.45, 0.60]
  dot_pitch: [0.55, 0.70]
  cell_pitch: [3.20, 6.20]
  response_ms: 250  # only the maximum is given
  bus_ns: [1200, 140, 0, 40]
  reset_us: [40000, 39, 39]
