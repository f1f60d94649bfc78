"""A count of steps, so that no search goes on for ever."""

from ...pool.specimens import TooCostly


class WorkLimit:
    def __init__(self, steps: int) -> None:
        self.steps_left = steps

    def spend(self, steps: int) -> None:
        self.steps_left -= steps
        if self.steps_left < 0:
            raise TooCostly
