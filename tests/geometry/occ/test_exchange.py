import re

import pytest
from build123d import import_step

from tests.assemblies import NAMES, write_assembly


@pytest.mark.parametrize("example", NAMES)
def test_products_have_names_of_their_own_and_build123d_loads_them(example, tmp_path):
    path, solids = write_assembly(example, tmp_path)
    text = path.read_text()
    products = re.findall(r"= PRODUCT\(\s*'([^']*)'", text)
    assert len(products) == len(set(products))
    assert [name for name in products if not re.search(r"\d", name)] == [example]
    assert re.search(rf"FILE_NAME\('{example}','20.*',\('O''Neil'\),\('ACME'\),.*Linear CAD", text)
    assert len(import_step(path).solids()) == solids


@pytest.mark.cadquery
@pytest.mark.parametrize("example", NAMES)
def test_cadquery_loads_the_assembly(example, tmp_path):
    import cadquery

    path, solids = write_assembly(example, tmp_path)
    assert len(cadquery.Assembly.load(str(path)).toCompound().Solids()) == solids
