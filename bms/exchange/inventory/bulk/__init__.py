"""Changing many bridges at once, each as if it had been edited by hand."""
