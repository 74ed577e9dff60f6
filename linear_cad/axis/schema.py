"""The JSON Schema of the axis file, for editors that check TOML as it is typed."""

from typing import Any

from pydantic import TypeAdapter

from linear_cad.axis.sections import FORMAT, Axis


def axis_schema() -> dict[str, Any]:
    schema = TypeAdapter(Axis).json_schema()
    for section in (schema, *schema["$defs"].values()):
        section["additionalProperties"] = False
        for key in section["properties"].values():
            key.pop("title", None)
            if "prefixItems" in key:  # the bounds of a vector hold for each of its numbers
                bounds = {"minimum": key.pop("ge"), "maximum": key.pop("le")}
                key["prefixItems"] = [item | bounds for item in key["prefixItems"]]
    dialect = "https://json-schema.org/draft/2020-12/schema"
    return {"$schema": dialect, **schema, "title": f"Linear CAD axis file, format {FORMAT}"}
