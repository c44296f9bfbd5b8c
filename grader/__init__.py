"""Reading and marking answers, and the stored submissions and marks."""
