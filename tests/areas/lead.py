ACCESS = {
    ("viewer", None): "manual:contents manual:page search:results",
    (None, "admin"): "hide_checklist",
}
PARAMETERS = {"name": {"manual:": "verdict"}}
