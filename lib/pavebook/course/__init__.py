"""A module for each lesson: its figures and its exercises."""
