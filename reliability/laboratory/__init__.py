"""Tables from laboratories and instruments: reading, previewing, fitting and mapping them."""
