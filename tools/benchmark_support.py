"""What the benchmark scripts share. They run on Linux only, as they read /proc."""

from pathlib import Path


def _status_mebibytes(field: str) -> int:
    for line in Path("/proc/self/status").read_text().splitlines():
        if line.startswith(f"{field}:"):
            _name, kibibytes, _unit = line.split()
            return int(kibibytes) // 1024
    raise LookupError(f"/proc/self/status has no {field}")


def resident_mebibytes() -> int:
    return _status_mebibytes("VmRSS")


def peak_mebibytes() -> int:
    return _status_mebibytes("VmHWM")


def reset_peak() -> None:
    """Have the peak start again from the memory that is resident."""
    Path("/proc/self/clear_refs").write_text("5")


def print_row(*cells: str) -> None:
    """Print a row of a Markdown table."""
    print(f"| {' | '.join(cells)} |", flush=True)


def print_header(*titles: str) -> None:
    print_row(*titles)
    print("|---" * len(titles) + "|")
