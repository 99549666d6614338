"""Numerical methods on plain arrays, with NumPy and SciPy alone."""
