import json

import pytest
import yaml
from jsonschema import Draft7Validator

from codexam.resources import example_exams, library
from codexam.spec.schema import schema_text
from tests.gallery import CODES, PARTS

SCHEMA = json.loads(schema_text())
is_valid = Draft7Validator(SCHEMA).is_valid


def test_the_schema_takes_everything_that_ships():
    Draft7Validator.check_schema(SCHEMA)
    texts = [path.read_text("utf-8") for path in (library() | example_exams()).values()]
    texts += [f"{{code: {code}, parts: [{', '.join(PARTS)}]}}" for code in CODES]
    for text in texts:
        Draft7Validator(SCHEMA).validate(yaml.safe_load(text))


@pytest.mark.parametrize(
    "text",
    [
        "{titel: x, problems: []}",
        "{problems: [{parts: [{ask: decod}]}]}",
        "{parts: [{ask: encode, errors: 1}]}",
        "{parts: [{ask: decode, method: euklid}]}",
        "{code: {family: bch, r: 3}, parts: []}",
        "{conventions: {syndrome: HW}, problems: []}",
    ],
)
def test_the_schema_marks_a_wrong_name(text):
    assert not is_valid(yaml.safe_load(text))
