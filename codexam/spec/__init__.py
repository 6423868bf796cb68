"""From a lecturer's YAML to the plans that the solver draws from."""

from codexam.spec.exam import Spec, load_spec

__all__ = ["Spec", "load_spec"]
