"""For the examples in docstrings, which run as tests."""

import pytest


@pytest.fixture(autouse=True)
def empty_folder_for_examples(request):
    """An example may write files and register shapes. Neither outlives it."""
    if not isinstance(request.node, pytest.DoctestItem):
        yield
        return
    from shapegen.registry import names

    request.getfixturevalue("monkeypatch").chdir(request.getfixturevalue("tmp_path"))
    yield
    for shape in names.registered():
        names.unregister(shape.name)
