"""One search over bridges, the knowledge base and the manual."""
