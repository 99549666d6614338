"""The lessons and the report form as live pages with no code, through Voilà."""
