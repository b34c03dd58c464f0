"""The OpenAPI description, made from the types of the requests and their results."""

import inspect
import re
from functools import cache
from typing import Any

import msgspec

from rarsite.remote.routes import ROUTES, Route
from rarsite.trial.api import Trial
from rarsite.version import __version__

_FAILURES = {
    "400": "Bad input",
    "401": "No token, or an unknown, expired or revoked one",
    "403": "Not for this role, site or trial",
    "409": "Refused by the trial's state, or the trial fails verification",
    "413": "The body is too large",
    "503": "The database is unavailable",
}
_IN_QUERY: dict[object, str] = {bool: "boolean", int | None: "integer", str | None: "string"}


class Fault(msgspec.Struct):
    code: str
    message: str
    exit_code: int
    uncertain: bool = False


class Failure(msgspec.Struct):
    error: Fault


class Health(msgspec.Struct):
    ok: bool
    version: str


def operation_name(route: Route) -> str:
    return "_".join(re.findall("[A-Z][a-z]*", route.request.__name__)[:-1]).lower()


@cache
def openapi() -> dict[str, Any]:
    types = [Failure, Health, *(kind for r in ROUTES.values() for kind in (r.request, *r.results))]
    references, schemas = msgspec.json.schema_components(
        types, ref_template="#/components/schemas/{name}"
    )
    schema_of = dict(zip(types, references, strict=True))

    def content(kind: type, description: str, *others: type) -> dict[str, Any]:
        schema = (
            {"anyOf": [schema_of[each] for each in (kind, *others)]} if others else schema_of[kind]
        )
        return {"description": description, "content": {"application/json": {"schema": schema}}}

    failures = {status: content(Failure, text) for status, text in _FAILURES.items()}
    health = {
        "operationId": "health",
        "summary": "Whether the server can use its database.",
        "security": [],
        "responses": {"200": content(Health, "It can"), "503": failures["503"]},
    }
    paths: dict[str, Any] = {"/health": {"get": health}}
    for route in ROUTES.values():
        request = route.request
        in_query: dict[str, Any] = {"trial": {"type": "string"}}
        operation: dict[str, Any] = {
            "operationId": operation_name(route),
            "summary": summary(request),
            "description": f"For: {', '.join(request.roles)}.",
            "responses": {"200": content(route.results[0], "Done", *route.results[1:])} | failures,
        }
        if route.method == "GET":
            for item in msgspec.structs.fields(request):
                in_query[item.name] = {"type": _IN_QUERY[item.type]}
        else:
            limit = f"At most {route.body_limit:,} bytes"
            operation["requestBody"] = content(request, limit) | {"required": True}
        operation["parameters"] = [
            {"name": name, "in": "query", "schema": schema} for name, schema in in_query.items()
        ]
        paths[route.path] = {route.method.lower(): operation}
    return {
        "openapi": "3.1.0",
        "info": {
            "title": "rarsite",
            "version": __version__,
            "description": "The token chooses the trial. If `trial` is given, it must agree.",
        },
        "security": [{"token": []}],
        "paths": paths,
        "components": {
            "schemas": schemas,
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
        },
    }


def summary(request: type) -> str | None:
    """Its own words, or else those of the library's method that makes it."""
    methods = (each for _, each in inspect.getmembers(Trial, inspect.isfunction))
    maker = next(each for each in methods if request.__name__ in each.__code__.co_names)
    return request.__doc__ or maker.__doc__
