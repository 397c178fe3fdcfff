ACCESS = {
    ("viewer", None): "inspections:marked_photo",
    ("inspector", None): "api:onsite-assigned",
}
