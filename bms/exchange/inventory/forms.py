from typing import Any

from django import forms

from bms.core.tables import LARGE


class UploadForm(forms.Form):
    file = forms.FileField(
        label="Inventory file",
        help_text=f"Up to {LARGE.size // 10**6} MB and {LARGE.rows:,} rows, plain or zipped.",
    )


def posted_columns(post: Any, header: tuple[str, ...]) -> dict[str, str]:
    chosen = {name: post.get(f"column-{index}", "") for index, name in enumerate(header)}
    return {name: target.replace("\x00", "") for name, target in chosen.items() if target}
