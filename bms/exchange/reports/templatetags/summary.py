from django import template

from bms.exchange.reports.summary.facts import key_facts, position_of

register = template.Library()
register.filter(key_facts)
register.filter(position_of)
