"""Seeded random clicks, drags and keys must end cleanly, with no warning.

SLOTWISE_RANDOM_STEPS and SLOTWISE_RANDOM_SEED set the length and the seed, and pytest -s counts
the steps. File choosers get no random input, so nothing is written outside the private home and no
other program is started.

With a sanitizer build, set ASAN_OPTIONS=detect_leaks=0: GTK leaks a little in each file chooser and
each paste from an empty clipboard."""
import json
import os
import random
from pathlib import Path

import pytest
from gi.repository import GLib

from harness.polling import TIMEOUT

STEPS = int(os.environ.get("SLOTWISE_RANDOM_STEPS", "80"))
SEED = int(os.environ.get("SLOTWISE_RANDOM_SEED", "1"))
# Random pastes make a plan grow until the test crawls, so each round starts on a fresh one.
STEPS_A_ROUND = 250
EXAMPLES = Path(__file__).parents[2] / "data/examples"

KEYS = """Escape Escape Escape Return Return Tab shift+Tab space Delete BackSpace Insert Menu Left
Right Up Down shift+Left shift+Down Page_Up Page_Down Home End 1 2 3 4 5 0 n l d m p u f plus minus
period F2 F5 F5 shift+F5 F9 F10 F11 ctrl+a ctrl+c ctrl+x ctrl+v ctrl+d ctrl+f ctrl+j ctrl+k ctrl+l
ctrl+t ctrl+z ctrl+z ctrl+z ctrl+shift+z ctrl+s ctrl+e ctrl+Page_Down ctrl+shift+Return alt+Up alt+0
alt+1 alt+2 alt+3 alt+4 alt+5 alt+6""".split()
WORDS = ["7", "400", "-1", "1e99", "0", "2,5", "A", "<b>&\"'", "100G", "0-3", " "]
CONTROLS = ("button", "checkbox", "combo box", "menu item", "spin button", "tab", "text box")


class Monkey:
    def __init__(self, app, seed):
        self.app, self.random = app, random.Random(seed)

    def anywhere(self):
        """A point of the screen, most often within the window or popover that is in front."""
        # Any key hides a tooltip. GTK 4.8 warns if one is clicked, which only a jump can do.
        self.app.key("shift")
        windows = [window for window in self.app.x_windows() if window.height > 60]
        if not windows:
            return 0, 0
        window = min(windows, key=lambda other: other.width * other.height)
        # Not the title bar, by which a drag would move the window away.
        return (window.x + self.random.randrange(10, max(window.width - 10, 11)),
                window.y + self.random.randrange(52, window.height))

    def click(self):
        self.app.click(self.anywhere(), button=self.random.choice([1, 1, 1, 1, 3, 4, 5]),
                       holding=self.random.choice([None, None, None, "ctrl", "shift"]))

    def double_click(self):
        self.app.click(self.anywhere(), count=2)

    def drag(self):
        self.app.drag(self.anywhere(), self.anywhere(), release=False, steps=2)
        if self.random.random() < 0.2:
            self.app.key(self.random.choice(["Escape", "Delete", "ctrl+z", "F5"]))
        self.app.release()

    def key(self):
        self.app.key(self.random.choice(KEYS))

    def type(self):
        self.app.type(self.random.choice(WORDS))

    def control(self):
        window = self.app.root.read_children()[-1]
        named = [widget for widget in window.walk(into_tables=False) if widget.name]
        self.random.shuffle(named)
        for widget in named:
            if widget.role in CONTROLS and (point := self.app.point_now(widget)):
                self.app.click(point)
                return

    def step(self):
        if self.app.chooser():
            self.app.key("Escape")
            return
        moves = [self.click, self.double_click, self.drag, self.key, self.type, self.control]
        self.random.choices(moves, weights=[25, 6, 15, 38, 6, 10])[0]()
        self.app.sync()


def take_steps(app, monkey, steps):
    for step in steps:
        print("Step", step + 1, flush=True)
        try:
            monkey.step()
        except (GLib.Error, IndexError):
            pass  # The widget or the window has just gone.
        except AssertionError:
            app.process.wait(TIMEOUT)
        if app.process.poll() is not None:
            app.wait_for_exit()
            app.start("plan.slotwise")


@pytest.mark.parametrize("first_step", range(0, STEPS, STEPS_A_ROUND))
def test_random_use_ends_cleanly(app, square, first_step):
    square["grid"] = {"slots": 24, "guard_slots": 1}
    square["demands"][0]["protection"] = "link"
    examples = [json.loads((EXAMPLES / f"{name}.slotwise").read_bytes())
                for name in ("nsfnet", "in-service")]
    plan = [square, *examples][first_step // STEPS_A_ROUND % 3]
    app.open({**plan, "settings": {"time_limit": 0.5}}, "--solve")
    take_steps(app, Monkey(app, f"{SEED} {first_step}"),
               range(first_step, min(first_step + STEPS_A_ROUND, STEPS)))
    app.stop()
    assert app.read()["format"] == "slotwise-plan"
