"""A check's results as JUnit XML, with a test case for each graph."""

from collections.abc import Mapping
from copy import copy
from xml.etree import ElementTree

from ..errors import shorten
from ..formats.graphml import NOT_XML
from .findings import Mismatch


def junit_xml(name: str, by_recipe: Mapping[str, Mismatch | None]) -> bytes:
    failures = sum(found is not None for found in by_recipe.values())
    counts = {"tests": str(len(by_recipe)), "failures": str(failures)}
    suite_name = f"shapegen.{_xml_text(name)}"
    root = ElementTree.Element("testsuites", counts)
    suite = ElementTree.SubElement(root, "testsuite", counts, name=suite_name, errors="0")
    for recipe, found in by_recipe.items():
        case = ElementTree.SubElement(
            suite, "testcase", classname=suite_name, name=_xml_text(recipe)
        )
        if found:
            failure = ElementTree.SubElement(case, "failure", message=_xml_text(_summary(found)))
            without_files = copy(found)
            without_files.reproduction = []  # only the smallest graph's file is kept
            failure.text = _xml_text(without_files)
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True)) + b"\n"


def _summary(found: Mismatch) -> str:
    if isinstance(found.got, BaseException):
        return shorten(str(found.got), 200)
    if found.reason:
        return shorten(found.reason, 200)
    return f"expected {shorten(str(found.expected), 100)}, got {shorten(str(found.got), 100)}"


def _xml_text(value: object) -> str:
    """XML cannot hold control characters."""
    return NOT_XML.sub("\ufffd", str(value))
