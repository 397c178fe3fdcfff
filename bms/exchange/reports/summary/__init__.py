"""A bridge on one page."""
