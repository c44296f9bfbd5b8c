"""The forms with which an instructor builds and runs an assignment."""
