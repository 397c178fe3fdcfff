ACCESS = {
    ("viewer", None): "inventory:outlines",
    (None, "admin"): "inventory:tiles",
    ("viewer", "admin"): "api:street-map",
}
