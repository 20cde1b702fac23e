"""What only a generated module has. The `python` format folds it in with the package."""
