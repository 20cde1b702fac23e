display: {size: 16x1, wiring: split}
