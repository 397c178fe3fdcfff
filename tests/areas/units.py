ACCESS = {("viewer", "admin"): "api:units", ("admin", "admin"): "units"}
