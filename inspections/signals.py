from django.dispatch import Signal

# Sent with `inspection` and `user` inside the approving transaction; not for imported reports.
inspection_approved = Signal()
