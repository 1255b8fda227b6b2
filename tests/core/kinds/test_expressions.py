import pytest
from jinja2 import TemplateSyntaxError

from termsheet.core.kinds.expressions import compiled


@pytest.mark.parametrize(
    ("expression", "names"), [("a", ("a",)), ("result + a", ("a", "result")), ("range(2)", ())]
)
def test_an_expression_names_what_it_uses(expression, names):
    assert compiled(expression)[1] == names


@pytest.mark.parametrize("expression", ["a b", "a }} b"])
def test_nothing_may_follow_an_expression(expression):
    with pytest.raises(TemplateSyntaxError, match="chunk after expression"):
        compiled(expression)
