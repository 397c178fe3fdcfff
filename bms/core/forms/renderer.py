from typing import Any

from django.forms.renderers import DjangoTemplates, TemplatesSetting


class Renderer(TemplatesSetting):
    """Gives ordinary Django forms the look of the forms made from specs."""

    form_template_name = "core/django_form.html"
    _built_in = DjangoTemplates()

    def get_template(self, template_name: str) -> Any:
        if template_name.startswith("django/forms/"):
            return self._built_in.get_template(template_name)
        return super().get_template(template_name)
