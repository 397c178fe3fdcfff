"""A bridge's photo and documents, and the owner's logo."""
