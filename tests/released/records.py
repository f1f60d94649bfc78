"""Where the records are, and the digests that pin them."""

import hashlib
import json
from pathlib import Path

HERE = Path(__file__).resolve().parent

# A release adds a line. No line is ever changed.
PINNED = {
    "e855fbe": "20b48131e2583d711fba9b532dcc3a49e099f78900c2c32935c074edf077c4de",
    "c6b27a3": "7965fc67ec3028b7810991333181dcdcce6257155f760f929a22de6567d4e0d7",
}


def recorded(release, name):
    """The content of one of a record's JSON files."""
    return json.loads((HERE / release / f"{name}.json").read_text(encoding="utf-8"))


def folder_digest(folder):
    """SHA-256 of the name and the bytes of every file under a folder."""
    files = {}
    for path in folder.rglob("*"):
        if path.is_file() and "__pycache__" not in path.parts:
            files[path.relative_to(folder).as_posix()] = hashlib.sha256(
                path.read_bytes()
            ).hexdigest()
    return hashlib.sha256(json.dumps(files, sort_keys=True).encode()).hexdigest()
