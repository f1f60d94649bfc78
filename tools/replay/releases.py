"""Installing a release, with what it needs, into a cache folder."""

import shutil
import subprocess
import sys
from typing import NamedTuple

_OLD_NUMPY = "numpy==1.23.5"
_NEW_NUMPY = "numpy==2.4.6"
_OLD_STACK = (_OLD_NUMPY, "scipy==1.10.0")
_NEW_STACK = (_NEW_NUMPY, "scipy==1.17.1")
_NEWEST_STACK = (_NEW_NUMPY, "scipy==1.18.0")


class CannotRun(BaseException):
    """A fault of the set-up. It is no Exception, so that no check takes it for a refusal."""


class Release(NamedTuple):
    library: str
    version: str

    def is_from(self, *version):
        return tuple(map(int, self.version.split("."))) >= version

    @property
    def python(self):
        """The oldest releases have no wheels for 3.12, and the newest have none for 3.11."""
        first_to_need_it = {"networkx": (3, 7), "scipy": (1, 18)}.get(self.library)
        if first_to_need_it and self.is_from(*first_to_need_it):
            return "python3.12"
        return "python3.11"

    @property
    def requirements(self):
        return (f"{self.library}=={self.version}", *self._dependencies())

    def _dependencies(self):
        match self.library:
            case "igraph":
                return ("texttable==1.7.0",)
            case "networkit":
                return _NEW_STACK if self.is_from(11, 1) else _OLD_STACK
            case "networkx" if self.is_from(3, 7):
                return _NEWEST_STACK
            case "networkx":
                return _NEW_STACK if self.is_from(3, 4) else (*_OLD_STACK, "decorator==4.4.2")
            case "rustworkx":
                return (_NEW_NUMPY if self.is_from(0, 16) else _OLD_NUMPY,)
            case "scipy":
                return (_NEW_NUMPY if self.is_from(1, 15) else _OLD_NUMPY,)


def interpreter_of(release):
    if release.python == "python{}.{}".format(*sys.version_info):
        return sys.executable
    found = shutil.which(release.python)
    if found is None:
        raise CannotRun(f"{release.library} {release.version} needs {release.python} on the PATH")
    return found


def installed(release, cache):
    """The folders to import from. Each package has its own, so that releases share NumPy."""
    folders = []
    for requirement in release.requirements:
        folder = cache / release.python / requirement
        if not folder.exists():
            _install(interpreter_of(release), requirement, folder)
        folders.append(folder)
    return folders


def _install(interpreter, requirement, folder):
    unfinished = folder.with_name(f"{folder.name}.part")
    shutil.rmtree(unfinished, ignore_errors=True)
    command = [interpreter, "-m", "pip", "install", "--no-deps", "--no-compile"]
    command += ["--only-binary", ":all:", "--target", str(unfinished), requirement]
    run = subprocess.run(command, capture_output=True, text=True)
    if run.returncode:
        raise CannotRun(f"pip could not install {requirement}: {run.stderr.strip()}")
    unfinished.rename(folder)
