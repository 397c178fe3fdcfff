"""Fill in a page's form as a browser would send it."""

from html.parser import HTMLParser


class _Inputs(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values = {}
        self._select = self._area = None

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        name = given.get("name")
        if tag == "input" and name:
            if given.get("type") != "checkbox":
                self.values.setdefault(name, []).append(given.get("value") or "")
            elif "checked" in given:
                self.values.setdefault(name, []).append(given.get("value", "on"))
        elif tag == "select":
            self._select = name, "multiple" in given
        elif tag == "option":
            name, multiple = self._select
            if multiple and "selected" in given:
                self.values.setdefault(name, []).append(given["value"])
            elif not multiple and ("selected" in given or name not in self.values):
                self.values[name] = [given["value"]]
        elif tag == "textarea":
            self._area = name
            self.values[name] = [""]

    def handle_data(self, data):
        if self._area:
            self.values[self._area] = [data.removeprefix("\n")]

    def handle_endtag(self, tag):
        self._area = None


def inputs_of(response):
    parser = _Inputs()
    parser.feed(response.content.decode())
    return parser.values
