"""A wheel, made from the sdist, in an empty folder far from the checkout."""

import os
import subprocess
import sys
import zipfile

from support import ROOT, python


def test_the_wheel_works_by_itself(tmp_path):
    python("-m", "build", "--no-isolation", "--outdir", tmp_path, ROOT)
    (wheel,) = tmp_path.glob("*.whl")
    assert {"py.typed", "LICENSE"} <= {
        name.rpartition("/")[2] for name in zipfile.ZipFile(wheel).namelist()
    }
    installed, folder = tmp_path / "installed", tmp_path / "empty"
    python("-m", "pip", "install", "--no-deps", "--no-index", "--target", installed, wheel)
    folder.mkdir()
    options = {"cwd": folder, "env": {**os.environ, "PYTHONPATH": str(installed)}}

    def shapegen(*arguments, status=0):
        command = [sys.executable, installed / "bin" / "shapegen", *arguments]
        done = subprocess.run(command, capture_output=True, text=True, **options)
        assert done.returncode == status, done.stdout + done.stderr
        return done.stdout

    assert python("-c", "from shapegen.resources import *; print(CATALOGUE)", **options).startswith(
        str(installed)
    )
    shapegen("goldens", "classic")
    shapegen("goldens", "--update", "classic", status=2)
    shapegen("new", "my.fan")
    path = folder / "fan.yaml"
    path.write_text(path.read_text().replace("  planar: true", "  planar: true\n  bridges: 0"))
    assert "my.fan(n=1)" in shapegen("verify", "fan.yaml", status=1)
    path.write_text(path.read_text().replace("bridges: 0", "bridges: 1 if n == 1 else 0"))
    shapegen("verify", ".")
    assert shapegen("build", "fan.yaml", "n=2", "--no-header") == "0 1\n0 2\n1 2\n"
    shapegen("docs", "site", "--catalogue", ".")
    assert {"my.fan.html", "classic.path.html"} <= {
        page.name for page in (folder / "site" / "shapes").iterdir()
    }
