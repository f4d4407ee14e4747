import os
import time

import pytest

from calc.messages import InputError, refusal
from drawgen.workers import on_all_cores, worker_count

pytestmark = pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")


def until(path):
    """Holds the parent back, so that a helper takes the first item."""
    while worker_count() > 1 and not path.exists():
        time.sleep(0.01)


def test_results_keep_their_order(tmp_path):
    def square(number):
        (tmp_path / "begun").touch()
        return number**2, os.getpid()

    squares, makers = zip(*on_all_cores(square, range(6), lambda: until(tmp_path / "begun")), strict=True)
    assert squares == (0, 1, 4, 9, 16, 25)
    assert (makers[0] != os.getpid()) == (worker_count() > 1)


def test_a_helpers_refusal_reaches_the_caller(tmp_path):
    def refuse(_):
        (tmp_path / "begun").touch()
        raise refusal("coil.rows", "too many", "забагато")

    with pytest.raises(InputError, match="too many"):
        on_all_cores(refuse, [0], lambda: until(tmp_path / "begun"))


def test_the_work_of_a_helper_that_dies_is_done_again(tmp_path):
    parent = os.getpid()

    def double(number):
        (tmp_path / "begun").touch()
        return 2 * number if os.getpid() == parent else os._exit(1)

    assert on_all_cores(double, [1, 2, 3], lambda: until(tmp_path / "begun")) == [2, 4, 6]
