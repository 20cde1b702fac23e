// What was chosen in a view is what the project keeps.
