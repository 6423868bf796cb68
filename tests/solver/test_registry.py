from codexam_solver.codes import families, family_named
from codexam_solver.questions import question_named, questions


def test_each_question_is_found_by_its_name_alone():
    for ask, methods in questions().items():
        for method, question in methods.items():
            assert question_named(ask, method) is question
    assert question_named("decode", "guessing") is None


def test_each_family_is_found_by_its_name_alone():
    assert {name: family_named(name) for name in families()} == families()
    assert family_named("turbo") is None
