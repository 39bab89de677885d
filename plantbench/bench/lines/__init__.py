"""`NAME.line.yaml`: machines joined by material and signals, which make one machine. docs/lines.md has the format."""
