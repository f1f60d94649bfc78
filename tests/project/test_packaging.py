"""A wheel, made from the sdist, in an empty folder far from the checkout."""

import os
import subprocess
import sys
import zipfile

import pytest
from support import ROOT, python

pytestmark = pytest.mark.slow

# Each folder of the checkout that is shipped, and where it goes in the wheel.
SHIPPED = {
    "shapegen": "shapegen",
    "pytest_shapegen": "pytest_shapegen",
    "catalogue": "shapegen/_data/catalogue",
    "docs": "shapegen/_data/docs",
    "goldens": "shapegen/_data/goldens",
    "schemas": "shapegen/_data/schemas",
}


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    python("-m", "build", "--no-isolation", "--outdir", folder, ROOT)
    (wheel,) = folder.glob("*.whl")
    return wheel


def test_the_wheel_holds_every_file(wheel):
    with zipfile.ZipFile(wheel) as archive:
        assert {"py.typed", "LICENSE"} <= {name.rpartition("/")[2] for name in archive.namelist()}
        for source, destination in SHIPPED.items():
            for file in (ROOT / source).rglob("[!.]*"):
                if file.is_file() and "__pycache__" not in file.parts:
                    name = f"{destination}/{file.relative_to(ROOT / source).as_posix()}"
                    assert archive.read(name) == file.read_bytes(), name


def test_the_wheel_works_by_itself(wheel, tmp_path):
    installed = tmp_path / "installed"
    python("-m", "pip", "install", "--no-deps", "--no-index", "--target", installed, wheel)
    folder = tmp_path / "empty"
    folder.mkdir()
    options = {"cwd": folder, "env": {**os.environ, "PYTHONPATH": str(installed)}}

    def shapegen(*arguments, status=0):
        command = [sys.executable, installed / "bin" / "shapegen", *arguments]
        done = subprocess.run(command, capture_output=True, text=True, **options)
        assert done.returncode == status, done.stdout + done.stderr
        return done.stdout

    catalogue = installed / "shapegen" / "_data" / "catalogue"
    found = python("-c", "from shapegen.resources import *; print(CATALOGUE)", **options)
    assert found.strip() == str(catalogue)
    shapegen("goldens", "classic")
    shapegen("goldens", "--update", "classic", status=2)

    shapegen("new", "my.fan")
    path = folder / "fan.yaml"
    path.write_text(path.read_text().replace("  planar: true", "  planar: true\n  bridges: 0"))
    assert "my.fan(n=1)" in shapegen("verify", "fan.yaml", status=1)
    path.write_text(path.read_text().replace("bridges: 0", "bridges: 1 if n == 1 else 0"))
    shapegen("verify", ".")
    assert shapegen("build", "fan.yaml", "n=2", "--no-header") == "0 1\n0 2\n1 2\n"

    # The wheel's files equal the checkout's, whose whole site test_site.py renders. So a few
    # shapes are enough here.
    for manifest in catalogue.glob("*/*.yaml"):
        is_dataset = manifest.parent.name == "datasets"
        if not is_dataset and manifest.stem not in ("path", "erdos-renyi-np"):
            manifest.unlink()
    shapegen("docs", "site", "--catalogue", ".")
    pages = {page.name for page in (folder / "site" / "shapes").iterdir()}
    assert pages == {"my.fan.html", "classic.path.html", "random.erdos-renyi-np.html"}
    manual = {page.stem for page in (folder / "site" / "manual").rglob("*.html")}
    assert manual == {page.stem for page in (ROOT / "docs").rglob("*.md")}
