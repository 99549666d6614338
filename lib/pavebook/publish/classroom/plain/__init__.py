"""Problems written in YAML, for a lecturer who writes no Python. Nothing in such a file is run as code."""
