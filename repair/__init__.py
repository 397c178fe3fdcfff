"""Techniques, maintenance lists, repair plans and the network programme."""
