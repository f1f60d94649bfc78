"""What the tests of the oracle share."""

import pytest

from shapegen.testing import Mismatch, check

PLAIN = "simple and not directed"


def failure(*arguments, **options):
    """The Mismatch that a check must raise."""
    with pytest.raises(Mismatch) as caught:
        check(*arguments, **options)
    return caught.value


def reproduce(found, **names):
    """Run a finding's reproduction, and give the value of its last line."""
    *setting_up, call = found.reproduction
    exec("\n".join(setting_up), names)
    return eval(call, names)
