from benchmarks.validation.markdown import error
from benchmarks.validation.page import PAGE, page
from calc.numeric import array


def test_the_committed_page_is_what_the_command_writes():
    assert PAGE.read_text(encoding="utf-8") == page(), "run: python -m benchmarks.validation"


def test_errors_are_signed_and_a_range_gives_both_ends():
    assert error(99.99, 100) == "+0.0 %"
    assert error(array([110, 95, 100]), 100, 0) == "-5 to +10 %"
