"""The pages about repairs."""
