from django.apps import AppConfig


class ExchangeConfig(AppConfig):
    name = "bms.exchange"
