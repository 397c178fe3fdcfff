from django.urls import path

from bms.site.demo.api import DemoView

urlpatterns = [path("demo/", DemoView.as_view(), name="demo")]
