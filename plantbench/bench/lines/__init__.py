"""`NAME.line.yaml`: machines joined into one by material and signals. See docs/reference/machine-files.md."""
