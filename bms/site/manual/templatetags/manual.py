from django import template
from django.urls import reverse
from django.utils.html import format_html
from django.utils.safestring import SafeString

from bms.core.templatetags.core import icon

register = template.Library()


@register.simple_tag
def help_link(topic: str, words: str = "Help") -> SafeString:
    """To a page of the manual, or with `page#heading` to a place in it."""
    name, mark, anchor = topic.partition("#")
    address = reverse("manual:page", args=[name]) + mark + anchor
    picture = icon("circle-question-mark")
    return format_html('<a class="help-link" href="{}">{} {}</a>', address, picture, words)
