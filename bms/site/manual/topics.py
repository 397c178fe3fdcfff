"""Which page of the manual explains which page of the site."""

from django.http import HttpRequest
from django.urls import reverse

# By a route's name, or else its namespace.
TOPICS = {
    "home": "dashboard",
    "bridges:list": "finding",
    "inventory:map": "finding",
    "first_steps": "first-assessment",
    "documents": "documents",
    "units": "units",
    "bridge": "verdict",
    "reliability": "verdict",
    "bridges:data": "first-assessment",
    "cross_sections": "first-assessment",
    "exchange": "bridge-files",
    "inventory": "importing",
    "agenda": "inspecting",
    "inspections": "inspecting",
    "elements": "elements",
    "knowledge": "knowledge-base",
    "laboratory": "laboratory",
    "along_girder": "girders",
    "ratings": "rating",
    "screening": "models/screening",
    "problems": "problems",
    "repair": "planning",
    "programmes": "programmes",
    "webhooks": "api",
    "status": "operating",
}


def help_address(request: HttpRequest) -> str:
    match = request.resolver_match
    topic = match and (TOPICS.get(match.view_name) or TOPICS.get(match.namespace))
    return reverse("manual:page", args=[topic]) if topic else reverse("manual:contents")
