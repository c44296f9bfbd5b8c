"""Reading and changing the text of a problem file, item by item, for the studio's forms."""
