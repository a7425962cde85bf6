import inspect

from models.studies.registry import STUDIES


def test_no_study_leans_on_another():
    modules = {inspect.getmodule(study.run) for study in STUDIES}
    for module in modules:
        imported = {inspect.getmodule(each) for each in vars(module).values()}
        assert imported & modules == {module}
