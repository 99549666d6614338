"""Elastic layers under circular loads."""
