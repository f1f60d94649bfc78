import pytest

import shapegen as sg


@pytest.fixture
def read(tmp_path):
    """Saves text or bytes under a name, and reads that file."""

    def call(name, data, **options):
        (tmp_path / name).write_bytes(data.encode() if isinstance(data, str) else data)
        return sg.read(tmp_path / name, **options)

    return call
