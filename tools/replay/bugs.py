"""The bugs: the release that has each, the release that mends it, and how it shows."""

from typing import NamedTuple

WRONG = "wrong answer"
CRASH = "Crash"
HANG = "OutOfTime"


class Bug(NamedTuple):
    """`symptom` is WRONG, or the class of the error. A finding of another kind is not this bug."""

    id: str
    library: str
    faulty: str
    fixed: str
    symptom: str


BUGS = [
    Bug("ig-2710", "igraph", "0.11.8", "0.11.9", WRONG),
    Bug("ig-knnk", "igraph", "0.10.4", "0.11.3", WRONG),
    Bug("ig-lpa-round", "igraph", "0.10.2", "0.10.3", WRONG),
    Bug("ig-pagerank-zero", "igraph", "0.10.2", "0.10.3", WRONG),
    Bug("nk-1470", "networkit", "11.0", "11.3", "IndexError"),
    Bug("nk-1475", "networkit", "11.0", "11.3", CRASH),
    Bug("nk-1476", "networkit", "11.0", "11.3", CRASH),
    Bug("nx-4246", "networkx", "2.5", "2.6.2", WRONG),
    Bug("nx-4333", "networkx", "2.5", "2.6.2", WRONG),
    Bug("nx-4658", "networkx", "2.5", "2.6.2", WRONG),
    Bug("nx-4924", "networkx", "2.6.3", "2.7", "KeyError"),
    Bug("nx-4999", "networkx", "2.6.3", "2.7", WRONG),
    Bug("nx-5404", "networkx", "2.6.3", "2.8", WRONG),
    Bug("nx-5713", "networkx", "2.8", "3.0", HANG),
    Bug("nx-5846", "networkx", "2.8", "3.0", WRONG),
    Bug("nx-5988", "networkx", "2.8", "3.0", WRONG),
    Bug("nx-6003", "networkx", "2.8", "3.0", WRONG),
    Bug("nx-6145", "networkx", "2.8", "3.0", WRONG),
    Bug("nx-6473", "networkx", "3.0", "3.1", "NetworkXError"),
    Bug("nx-6486", "networkx", "3.0", "3.1", WRONG),
    Bug("nx-6563", "networkx", "3.1", "3.2", "StopIteration"),
    Bug("nx-6894", "networkx", "3.1", "3.2", "KeyError"),
    Bug("nx-7024", "networkx", "3.1", "3.2", WRONG),
    Bug("nx-7211", "networkx", "3.2.1", "3.3", "Exception"),
    Bug("nx-7212", "networkx", "3.2.1", "3.3", "IndexError"),
    Bug("nx-7280", "networkx", "3.2.1", "3.3", "TypeError"),
    Bug("nx-7475", "networkx", "3.6.1", "3.7", "ZeroDivisionError"),
    Bug("nx-7721", "networkx", "3.4.2", "3.5", WRONG),
    Bug("nx-7954", "networkx", "3.4.2", "3.5", WRONG),
    Bug("nx-8013", "networkx", "3.4.2", "3.5", WRONG),
    Bug("nx-8029", "networkx", "3.4.2", "3.5", WRONG),
    Bug("nx-8207", "networkx", "3.5", "3.6", WRONG),
    Bug("nx-8256", "networkx", "3.5", "3.6", WRONG),
    Bug("nx-8586", "networkx", "3.6.1", "3.7", HANG),
    Bug("nx-8800", "networkx", "3.6.1", "3.7", WRONG),
    Bug("rx-1181", "rustworkx", "0.14.2", "0.15.0", WRONG),
    Bug("rx-1617", "rustworkx", "0.18.0", "0.18.1", WRONG),
    Bug("rx-1651", "rustworkx", "0.18.0", "0.18.1", "DAGHasCycle"),
    Bug("sp-14980", "scipy", "1.10.0", "1.11.1", "NegativeCycleError"),
    Bug("sp-20904", "scipy", "1.10.0", "1.15.0", WRONG),
    Bug("sp-23142", "scipy", "1.17.1", "1.18.0", WRONG),
]
