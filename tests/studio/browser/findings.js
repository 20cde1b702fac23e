// Findings, names and searches that a user can act on.
