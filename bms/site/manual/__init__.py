"""The manual and the glossary, as pages of the site."""
