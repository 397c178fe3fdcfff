ACCESS = {("viewer", None): "manual:contents manual:page search:results"}
PARAMETERS = {"name": {"manual:": "verdict"}}
