"""Problem files: the format, variants, quantities, figures and the bundled library."""
