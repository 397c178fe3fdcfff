"""Signed messages to other systems when something happens here."""
