"""A package for each kind of calculation: its case, its working and its figures. A module here is shared by kinds."""
