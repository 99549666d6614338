"""The lecturer's week: a roster and problems become sheets, and a table of answers becomes marks and a grade file."""
