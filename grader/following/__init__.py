"""One mistake is paid for once, and rounding not at all: what follows from a student's own answers."""
