display: 8x2
languages: [pl, vi]
screens:
  page: "> {text:>6x2}"
