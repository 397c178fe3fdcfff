"""The API about repairs."""
