from django.dispatch import Signal

# Sent with `assessment` and `user` (which may be None), inside the transaction that stores it.
assessment_finished = Signal()
