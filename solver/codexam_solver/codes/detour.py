"""Dijkstra's search for the lightest path that leaves the zero state and returns to it."""

from codexam_solver.codes.shift_register import Branch, ConvolutionalCode
from codexam_solver.records import record


@record
class Route:
    path: tuple[Branch, ...]
    weight: int

    @property
    def state(self) -> int:
        return self.path[-1].target

    def then(self, branch: Branch) -> "Route":
        return Route((*self.path, branch), self.weight + branch.output.weight)


@record
class Round:
    settled: Route
    offers: tuple[tuple[Route, bool], ...]  # each with whether it is the lightest yet to its state


@record
class Detour(Route):
    rounds: tuple[Round, ...]


def lightest_detour(code: ConvolutionalCode) -> Detour:
    first = Route((), 0).then(code.branches[0][1])
    best, settled, rounds = {first.state: first}, set[int](), list[Round]()
    while True:
        waiting = (route for state, route in best.items() if state not in settled)
        route = min(waiting, key=lambda each: (each.weight, each.state))
        if route.state == 0:
            return Detour(route.path, route.weight, tuple(rounds))
        settled.add(route.state)
        offers = []
        for offer in map(route.then, code.branches[route.state]):
            if is_better := offer.state not in best or offer.weight < best[offer.state].weight:
                best[offer.state] = offer
            offers.append((offer, is_better))
        rounds.append(Round(route, tuple(offers)))
