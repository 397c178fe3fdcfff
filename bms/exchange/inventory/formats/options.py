"""What a user can say about an inventory file where the file itself does not."""

from typing import Literal

from bms.core.spec import Count, Line, Spec, entry

Scale = Literal["nbi", "percent", "one_best_of_four", "one_best_of_five", "five_best"]


class ImportOptions(Spec):
    year: Count | None = entry(
        "Year of the inventory",
        None,
        within=(1900, 2200),
        hint="An earlier year than the one on record only adds history. Empty takes it from the "
        "file, or goes by its inspection dates.",
    )
    organisation: Line = entry(
        "Organisation",
        "",
        hint="It decides who has access to the new bridges. Empty takes it from the file.",
    )
    source: Line = entry(
        "Name of the register",
        "",
        hint="Keeps bridges apart where two registers use the same numbers. Not for FHWA files.",
    )
    units: Literal["metric", "us"] = entry(
        "Units where a column's name gives none",
        "metric",
        labels={"metric": "m, m², km, tonnes", "us": "feet, square feet, miles, US tons"},
    )
    scale: Scale | None = entry(
        "Condition scale",
        None,
        labels={
            "nbi": "0 to 9, 9 is best",
            "percent": "0 to 100, 100 is best",
            "one_best_of_four": "1.0 to 4.0, 1 is best",
            "one_best_of_five": "1 to 5, 1 is best",
            "five_best": "1 to 5, 5 is best",
        },
        hint="Empty takes it from the values, if they leave no doubt.",
    )
    decimal: Literal[".", ","] | None = entry(
        "Decimals follow", None, labels={".": "A point: 1,234.5", ",": "A comma: 1.234,5"}
    )
    date_order: Literal["dmy", "mdy"] | None = entry(
        "Dates begin with", None, labels={"dmy": "The day", "mdy": "The month"}
    )
    replace_edits: bool = entry("Also replace values that were entered by hand", False)
    sheet: Line = entry("Sheet, or file in the archive", "")
    encoding: Line = entry("Text encoding", "", hint="Such as cp1250. Empty detects it.")
