display: {size: 16x2, rom: jp}
screens:
  menu: |
    {inverse:"Set “Ж”"} now
    {inverse:"Back to top"}
