"""General reliability problems: `bms solve`, and the same as a page and an API route."""
