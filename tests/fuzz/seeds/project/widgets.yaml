display: {size: 20x4, rom: et}
trim: true
widgets: [sparkline, big2, big4]
