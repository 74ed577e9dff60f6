"""Phases that the tests of motion share."""

from linear_cad import Phase


def there_and_back(**keys):
    return [Phase(travel=way, **keys) for way in ("out", "back")]
