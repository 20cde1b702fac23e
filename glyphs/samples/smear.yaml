# One spinner at three speeds. Preview it with --lag to see which the liquid crystal can follow.
display: CFAH1602B-TMC-JP

animations:
  fast: {frames: [spinner_bounce], ms: 50}
  medium: {frames: [spinner_bounce], ms: 150}
  slow: {frames: [spinner_bounce], ms: 300}

screens:
  speeds:
    - " {fast}    {medium}    {slow}"
    - "50   150  300 ms"
