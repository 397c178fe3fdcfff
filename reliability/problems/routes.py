from django.urls import path

from reliability.problems.api import ProblemView

urlpatterns = [path("problems/", ProblemView.as_view(), name="problems")]
