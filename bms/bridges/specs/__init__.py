"""What describes a bridge, with units, defaults and limits. Imports no Django."""
