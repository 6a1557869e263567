"""One run of the program: starting it, finding its widgets, and using them as a person would."""
import json
import os
import re
import subprocess
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path

from gi.repository import GLib

from .desktop import REGISTRY
from .polling import TIMEOUT, wait_for
from .widgets import ACCESSIBLE, ROOT, Widget

APP_ID = "org.slotwise.Slotwise"
APP_PATH = "/org/slotwise/Slotwise"
# Without a window manager that draws shadows, GTK puts a solid border round its windows.
BORDER = 5
FRAME = 0.02
XCLIP = ("xclip", "-selection", "clipboard")
PASSED_ON = ("ASAN_OPTIONS", "LSAN_OPTIONS", "UBSAN_OPTIONS")


class App:
    """`folder` becomes the home and working folder. Any warning ends the program, and a program
    that has ended badly fails whatever waits on it."""

    def __init__(self, desktop, folder, dark=False, scale=1, env=None):
        self.desktop, self.folder, self.scale = desktop, Path(folder), scale
        self.devices = desktop.devices
        self.process = self.root = None
        self.log = tempfile.TemporaryFile()
        self.env = {
            **desktop.env, **{key: os.environ[key] for key in PASSED_ON if key in os.environ},
            "HOME": str(folder), "XDG_RUNTIME_DIR": str(desktop.folder),
            "XDG_CACHE_HOME": str(desktop.folder / "cache"), "GDK_BACKEND": "x11",
            "GDK_DEBUG": "gl-disable", "GDK_SCALE": str(scale), "GSK_RENDERER": "cairo",
            "G_DEBUG": "fatal-warnings", "G_SLICE": "always-malloc", "GIO_USE_VFS": "local",
            "GIO_USE_VOLUME_MONITOR": "unix", "GSETTINGS_BACKEND": "keyfile",
            "ADW_DISABLE_PORTAL": "1", **(env or {})}
        size = tuple(pixels // scale for pixels in desktop.size)
        self._configure("gtk-4.0/settings.ini",
                        "[Settings]\ngtk-enable-animations=0\ngtk-cursor-blink=0\n"
                        "gtk-font-name=Cantarell 11\ngtk-decoration-layout=:close\n"
                        "gtk-recent-files-enabled=0\n")
        self._configure("glib-2.0/settings/keyfile",
                        f"[{APP_PATH[1:]}]\nwindow-size={size}\n"
                        f"style='{'dark' if dark else 'light'}'\n")

    def _configure(self, name, text):
        path = self.folder / ".config" / name
        if not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text)

    # The process

    def command(self, *arguments):
        return [os.path.abspath(os.environ["SLOTWISE_APP"]), *map(str, arguments)]

    def start(self, *arguments, **options):
        """Returns once a window is on the screen. `options` go to subprocess.Popen."""
        self.process = subprocess.Popen(self.command(*arguments), cwd=self.folder, env=self.env,
                                        stdout=self.log, stderr=self.log, **options)
        self.root = self.wait(self._find_root, "the program to start")
        self.wait(self.x_windows, "a window")
        return self

    def open(self, plan, *arguments, name="plan.slotwise"):
        """Writes `plan`, a dict, and starts the program on it."""
        self.write(name, plan)
        self.start(name, *arguments)
        self.wait(lambda: self.title().endswith(" – Slotwise"), "the plan to open")
        return self

    def _find_root(self):
        for name, _ in self.desktop.call(REGISTRY, ROOT, ACCESSIBLE + ".GetChildren")[0]:
            if self.desktop.ask_bus("GetConnectionUnixProcessID", name) == self.process.pid:
                return Widget(self.desktop, name)
        return None

    def output(self):
        return os.pread(self.log.fileno(), 1 << 20, 0).decode(errors="replace")

    def wait_for_exit(self, code=0):
        assert self.process.wait(TIMEOUT) == code, self.output()
        self.process = None

    def kill(self):
        self.process.kill()
        self.wait_for_exit(-9)

    def stop(self):
        """Ends the program as a logout would, and asserts that all went well."""
        if self.process:
            try:
                self.process.terminate()
                self.wait_for_exit()
            finally:
                if self.process:
                    self.process.kill()
                    self.process.wait()

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        with self.log:
            self.stop()

    # Looking

    def wait(self, probe, what="a condition", timeout=TIMEOUT):
        """Polls for a true value. A widget that goes away meanwhile counts as false."""
        def checked():
            code = self.process.poll()
            assert code is None, f"The program ended with {code}:\n{self.output()}"
            try:
                return probe()
            except GLib.Error:
                return None
        return wait_for(checked, what, timeout)

    def find_all(self, name=None, role=None, within=None, into_tables=True):
        """What is there now. `name` is the whole accessible name, or a compiled pattern."""
        def named(widget):
            if isinstance(name, re.Pattern):
                return name.search(widget.name)
            return name is None or widget.name == name
        return [widget for widget in (within or self.root).walk(into_tables)[1:]
                if named(widget) and role in (None, role and widget.role)]

    def find(self, name=None, role=None, within=None):
        """Waits for a widget. The newest window comes first, and a control before a label."""
        def probe():
            return (self.find_all(name, role, within, into_tables=False)
                    or self.find_all(name, role, within))

        def rank(widget):
            window = widget.lineage()[-1]
            age = -window.parent.children.index(window) if window in window.parent.children else 0
            return widget.extents[2] == 0, age, widget.role == "label"
        return self.wait(lambda: min(probe(), key=rank, default=None),
                         lambda: f"{role or 'widget'} {name!r} in\n{self.dump(within)}")

    def find_dialog(self):
        """Waits until a second window has the keyboard."""
        def probe():
            title = self.title()
            return next((window for window in self.root.read_children()[1:]
                         if window.name == title), None)
        return self.wait(probe, "a dialog")

    def wait_until_gone(self, name, role=None, within=None):
        self.wait(lambda: not self.find_all(name, role, within), f"{name!r} to go")

    def dump(self, within=None):
        """The tree as text, less the containers that have no name of their own."""
        return "\n".join(f"{' ' * len(widget.lineage())}{widget.role} {widget.name!r}"
                         for widget in (within or self.root).walk()
                         if not re.fullmatch(r"((Gtk|Adw|Sw)\w+)?", widget.name))

    def x_windows(self):
        return self.desktop.windows(self.process.pid)

    def oversized_windows(self):
        width, height = self.desktop.size
        return [window for window in self.x_windows()
                if window.width > width or window.height > height]

    def title(self):
        """Of the window that has the keyboard."""
        return self.desktop.xdotool("getactivewindow", "getwindowname", check=False).rstrip("\n")

    def wait_for_window(self, title):
        self.wait(lambda: self.title() == title,
                  lambda: f"the window {title!r}, not {self.title()!r}")

    def screenshot(self, path):
        """The screen less the window's border, once the picture has stopped changing."""
        inset = BORDER * self.scale
        width, height = (pixels - 2 * inset for pixels in self.desktop.size)
        earlier = None
        for _ in range(5):
            self.desktop.run("import", "-silent", "-window", "root", "-crop",
                             f"{width}x{height}+{inset}+{inset}", "+repage", "-strip",
                             Path(path).resolve())
            if earlier == (earlier := Path(path).read_bytes()):
                break

    # The pointer. A target is a name, a widget, or a point of the screen from point().

    def point(self, target, x=None, y=None):
        """The screen's point for `x`, `y` within a widget; its centre by default."""
        if isinstance(target, tuple):
            return target
        widget = target if isinstance(target, Widget) else self.find(target)
        return self.wait(lambda: self.point_now(widget, x, y), f"{widget} to be on the screen")

    def point_now(self, widget, x=None, y=None):
        """None unless the widget is laid out and at rest."""
        left, top, width, height = extents = widget.extents
        origin = self._origin(widget)
        if not origin or min(width, height) <= 0 or extents != widget.extents:
            return None
        x, y = width / 2 if x is None else x, height / 2 if y is None else y
        return (round(origin[0] + (left + x) * self.scale),
                round(origin[1] + (top + y) * self.scale))

    def _origin(self, widget):
        """Where the coordinates of `widget` start on the screen."""
        lineage = widget.lineage()
        windows = self.x_windows()[::-1]
        # GTK places a popover's widgets as if it lay on its parent, so its window is found by size.
        for ancestor in lineage[:-1]:
            left, top, width, height = ancestor.extents
            for window in windows:
                if (window.width, window.height) == (width * self.scale, height * self.scale):
                    return window.x - left * self.scale, window.y - top * self.scale
        title = lineage[-1].read_name()
        for window in windows:
            if window.title == title:
                return window.x + BORDER * self.scale, window.y + BORDER * self.scale
        return None

    def move(self, target):
        """In two steps: after a popover has closed, GTK ignores a pointer that only jumps."""
        x, y = self.point(target)
        self.devices.move(x + 1, y)
        self._settle()
        self.devices.move(x, y)
        self.sync()

    def click(self, target, button=1, count=1, holding=None):
        """`holding` is a key such as "ctrl". Buttons 4 and 5 are the wheel."""
        self.move(target)
        if holding:
            self.devices.hold(holding)
        self.devices.click(button, count)
        if holding:
            self.devices.let_go(holding)
        self._settle()

    def drag(self, start, end, button=1, release=True, steps=4):
        """Without `release`, finish with release()."""
        (x0, y0), (x1, y1) = self.point(start), self.point(end)
        self.move((x0, y0))
        self.devices.press(button)
        for step in range(1, steps + 1):
            self.devices.move(x0 + (x1 - x0) * step // steps, y0 + (y1 - y0) * step // steps)
            time.sleep(FRAME)
            self.sync()
        if release:
            self.release(button)

    def release(self, button=1):
        self.devices.release(button)
        self.sync()

    def sync(self):
        """Returns once the main loop has come round."""
        self.wait(lambda: self.root.role, "the main loop")

    def _settle(self):
        """Like sync(), after input that may end the program."""
        time.sleep(FRAME)
        with suppress(GLib.Error):
            self.root.read_name()

    # The keyboard

    def key(self, *keys):
        for key in keys:
            self.devices.key(key)
        self._settle()

    def type(self, text):
        # A character that the keymap lacks is mapped for as long as the delay.
        self.desktop.xdotool("type", "--delay", 2 if text.isascii() else 150, "--", text)

    def fill(self, target, text):
        """Replaces an entry's text, and presses Enter."""
        self.click(target)
        self.key("ctrl+a")
        self.type(text)
        self.key("Return")

    def activate(self, action, parameter=None, window=1):
        """Runs "win.NAME" or "app.NAME" over the bus, with a text as its parameter."""
        group, _, name = action.partition(".")
        path = APP_PATH if group == "app" else f"{APP_PATH}/window/{window}"
        values = [] if parameter is None else [GLib.Variant("s", parameter)]
        self.desktop.call(APP_ID, path, "org.gtk.Actions.Activate", "sava{sv}", name, values, {})

    def is_enabled(self, action, window=1):
        return self.desktop.call(APP_ID, f"{APP_PATH}/window/{window}", "org.gtk.Actions.Describe",
                                 "s", action.removeprefix("win."))[0][0]

    # The clipboard

    def clipboard(self):
        return self.desktop.run(*XCLIP, "-out", check=False)

    @contextmanager
    def copied(self, text):
        """Another program holds the text meanwhile, as a spreadsheet would."""
        source = self.write("clipboard.txt", text)
        with subprocess.Popen([*XCLIP, "-quiet", source], env=self.env,
                              stderr=subprocess.DEVNULL) as owner:
            try:
                self.wait(lambda: self.clipboard().split() == text.split(), "the clipboard")
                yield
            finally:
                owner.terminate()

    def paste_rows(self):
        """Presses Ctrl+V, and accepts the preview with Enter."""
        self.key("ctrl+v")
        preview = self.find_dialog()
        self.wait(lambda: [button for button in self.find_all(role="button", within=preview)[1:]
                           if button.has("focused")], "the preview to be ready")
        self.key("Return")
        self.wait(lambda: self.title().endswith("Slotwise"), "the preview to close")

    # Common steps

    def answer(self, heading, button):
        """Presses a button of a message dialog."""
        self.wait_for_window(heading)
        self.click(self.find(button, "button", self.find_dialog()))
        wait_for(lambda: self.title() != heading, f"{heading!r} to close")

    def add_node(self):
        """An edit, for tests that need any."""
        self.click(self.point("Network map", 120, 30), count=2)
        self.wait(lambda: self.title().startswith("•"), "an unsaved edit")
        self.key("Escape")

    # Files

    @property
    def draft_folder(self):
        return self.folder / ".local/share/slotwise/drafts"

    def drafts(self):
        return list(self.draft_folder.glob("*.slotwise"))

    def write(self, name, contents):
        """Saves text, or anything else as JSON, and returns the path."""
        text = contents if isinstance(contents, str) else json.dumps(contents)
        (self.folder / name).write_text(text, encoding="utf-8")
        return self.folder / name

    def read(self, name="plan.slotwise"):
        """Waits for a JSON file."""
        if not (self.folder / name).exists():
            self.wait((self.folder / name).exists, f"the file {name}")
        return json.loads((self.folder / name).read_bytes())

    def choose(self, name, whole_path=True):
        """Answers the file chooser, for opening or for saving, with a file of `folder`."""
        chooser = self.wait(self.chooser, "a file chooser")
        self.wait_for_window(chooser.name)
        path = str(self.folder / name) if whole_path else name
        if not self.find_all(re.compile("^_?Save$"), "button", chooser):
            self.key("ctrl+l")
        self.key("ctrl+a")
        self.type(path)

        # The chooser ignores Enter until it has read the folder.
        def accepted():
            if self.title() != chooser.name:
                return True
            self.key("Return")
            return self._changes(lambda: self.title() != chooser.name)
        self.wait(accepted, "the file chooser to close")

    def _changes(self, probe):
        try:
            return self.wait(probe, timeout=2)
        except AssertionError:
            return False

    def chooser(self):
        """The file chooser's window, if one is open."""
        for window in self.root.read_children()[1:]:
            if self.find_all("GtkFileChooserWidget", within=window, into_tables=False):
                return window
        return None

    def save(self, name="plan.slotwise"):
        """Presses Ctrl+S, gives `name` to a plan that has no file yet, and returns the plan."""
        path = self.folder / name
        before = path.stat().st_mtime_ns if path.exists() else None
        self.key("ctrl+s")
        if before is None:
            self.choose(name)
        self.wait(lambda: path.exists() and path.stat().st_mtime_ns != before, "the plan's file")
        self.wait(lambda: self.title().endswith("Slotwise") and not self.title().startswith("•"),
                  "the save to end")
        return self.read(name)
