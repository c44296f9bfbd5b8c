"""One restricted grammar for expressions. Text is parsed to a small tree and never run as code."""
