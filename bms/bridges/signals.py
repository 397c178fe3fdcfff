from django.dispatch import Signal

# Something that an assessment reads has changed. Sent with `bridge` and `user` (which may be
# None) inside the changing transaction, so a receiver that raises undoes the change.
bridge_changed = Signal()
