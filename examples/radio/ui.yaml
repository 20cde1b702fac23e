display: {size: 20x4, rom: jp}

# Nobody knows the titles at build time.
languages: all
