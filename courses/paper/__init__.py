"""What is printed of a problem: blanks and room to draw on a sheet, or its answers in a key."""
