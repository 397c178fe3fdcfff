"""The site app: recording an inspection on a tablet or phone, with or without a signal."""
