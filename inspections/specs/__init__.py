"""What an inspection records. Imports no Django."""
