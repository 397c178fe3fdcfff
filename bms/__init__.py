"""A reliability-based bridge management system."""

__version__ = "0.1.0"
