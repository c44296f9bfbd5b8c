"""Problems in and out of a course, as files and zips."""
