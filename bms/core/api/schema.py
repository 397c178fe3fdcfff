"""How specs, tokens, ETags and errors appear in the OpenAPI schema."""

from typing import Any

from drf_spectacular import openapi
from drf_spectacular.extensions import OpenApiSerializerExtension, OpenApiSerializerFieldExtension
from drf_spectacular.plumbing import ResolvedComponent
from drf_spectacular.utils import OpenApiParameter

from bms.core.api.serializers import SpecField, SpecSerializer, adapter_for
from bms.core.api.versions import ETagMixin

_ERROR = {
    "description": "An error: `detail`, or for bad input the messages at each field's dotted path.",
    "content": {"application/json": {"schema": {}}},
}


class AutoSchema(openapi.AutoSchema):
    def get_override_parameters(self) -> list[Any]:
        parameters = list(super().get_override_parameters())
        if isinstance(self.view, ETagMixin) and self.method in ("PUT", "PATCH", "DELETE"):
            hint = "The record's ETag. The answer is 412 if it has changed since."
            parameters.append(OpenApiParameter("If-Match", str, "header", description=hint))
        return parameters

    def get_operation(self, *args: Any, **kwargs: Any) -> Any:
        operation = super().get_operation(*args, **kwargs)
        if operation:
            operation["responses"].setdefault("4XX", _ERROR)
        return operation


def _spec_schema(auto_schema: Any, spec: Any) -> dict[str, Any]:
    schema = adapter_for(spec).json_schema(ref_template="#/components/schemas/Spec{model}")
    # A record shows its id and version beside the spec's fields.
    for name, part in schema.pop("$defs", {}).items():
        part.pop("additionalProperties", None)
        component = ResolvedComponent(f"Spec{name}", ResolvedComponent.SCHEMA, part, name)
        auto_schema.registry.register_on_missing(component)
    schema.pop("additionalProperties", None)
    return schema


class _SpecFieldSchema(OpenApiSerializerFieldExtension):
    target_class = SpecField
    match_subclasses = True

    def map_serializer_field(self, auto_schema: Any, direction: Any) -> dict[str, Any]:
        return _spec_schema(auto_schema, self.target.spec)


class _SpecSerializerSchema(OpenApiSerializerExtension):
    target_class = SpecSerializer
    match_subclasses = True

    def map_serializer(self, auto_schema: Any, direction: Any) -> dict[str, Any]:
        declared = auto_schema._map_serializer(self.target, direction, bypass_extensions=True)
        own = _spec_schema(auto_schema, self.target.spec)
        if self.target.partial and direction == "request":
            own.pop("required", None)
            if "properties" not in own:
                return {"type": "object", "additionalProperties": True}
        if "properties" not in own:
            return {"allOf": [declared, own]} if declared.get("properties") else own
        required = [*declared.get("required", []), *own.get("required", [])]
        properties = declared.get("properties", {}) | own["properties"]
        return own | {"properties": properties} | ({"required": required} if required else {})
