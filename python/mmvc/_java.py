"""The Java processes. Each serves one call at a time, and ends when its input is closed."""

import atexit
import base64
import contextlib
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
import threading
from pathlib import Path

from mmvc._errors import JavaError

_ADVICE = (
    "mmvc needs Java 17 or later. Install it, as with `apt install default-jre-headless`, "
    "`brew install openjdk` or `conda install -c conda-forge openjdk`, or set JAVA_HOME"
)
_SECONDS_TO_END = 5


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    folders = [str(Path(home) / "bin")] if home else []
    # An environment of conda has its own, even where it is not activated.
    for folder in [*folders, None, str(Path(sys.prefix) / "bin")]:
        if found := shutil.which("java", path=folder):
            return found
    raise JavaError(f"no Java was found. {_ADVICE}")


def _jars() -> Path:
    package = Path(__file__).resolve().parent
    for folder in (package / "lib", package.parents[1] / ".launcher" / "current" / "lib"):
        if folder.is_dir():
            return folder
    raise JavaError("the jars are missing; install a wheel, or in a checkout run ./mmvc once")


def _words(options: str) -> list[str]:
    """Quotes hold words together. A backslash is plain, as paths on Windows have them."""
    lexer = shlex.shlex(options, posix=True)
    lexer.whitespace_split, lexer.escape, lexer.commenters = True, "", ""
    return list(lexer)


def _decodes_only_ascii() -> bool:
    """So does Java with file names, in the C locale or in one that is not installed."""
    if not shutil.which("locale"):
        return os.name == "posix"
    found = subprocess.run(["locale", "charmap"], capture_output=True, check=False)
    return bool(found.stderr) or found.stdout.startswith((b"ANSI", b"US-ASCII"))


class _Process:
    def __init__(self) -> None:
        jars = _jars()
        own = _words(os.environ.get("MMVC_JAVA_OPTS", ""))
        command = [_java(), f"@{jars / 'jvm.options'}", *own, "-cp", str(jars / "*")]
        environment = dict(os.environ)
        if _decodes_only_ascii():
            environment["LC_ALL"] = "C.UTF-8"
        self._log = tempfile.TemporaryFile()  # noqa: SIM115 - It lives as long as the process.
        # In a group of its own, so that Ctrl-C reaches only Python, which passes it on.
        self._process = subprocess.Popen(
            [*command, "dev.mmvc.cli.Bridge"],
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            env=environment,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def run(self, words: list[str]) -> tuple[int, bool]:
        self._send(b",".join(base64.b64encode(word.encode()) for word in words))
        try:
            code = self._reply()
        except KeyboardInterrupt:
            self._send(b"")
            code = self._reply()
            if code is None:
                raise
            return code, True
        if code is None:
            raise JavaError(self._last_words())
        return code, False

    def _send(self, line: bytes) -> None:
        assert self._process.stdin
        # If the process has ended, its missing reply tells.
        with contextlib.suppress(OSError):
            rest = memoryview(line + b"\n")
            while rest:
                rest = rest[self._process.stdin.write(rest) :]

    def _reply(self) -> int | None:
        assert self._process.stdout
        for line in self._process.stdout:
            if line.startswith(b"mmvc exit "):
                return int(line.split()[-1])
            # Java prints some of its own faults here, such as a heap that is too small.
            self._log.write(line)
        return None

    def _last_words(self) -> str:
        code = self._process.wait()
        self._log.seek(0)
        said = self._log.read().decode(errors="replace").strip()[-1000:]
        return f"Java ended with code {code}: {said}" + (f"\n{_ADVICE}" if code == 1 else "")

    def release(self) -> None:
        for stream in (self._process.stdin, self._process.stdout, self._log):
            if stream:
                stream.close()

    def close(self) -> None:
        self.release()
        try:
            self._process.wait(_SECONDS_TO_END)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()


_lock = threading.Lock()
_idle: list[_Process] = []
_all: set[_Process] = set()


def run(folder: Path, words: list[str]) -> tuple[int, bool]:
    """Runs a command. Returns its exit code, and whether Ctrl-C has cut its search short."""
    process = _take()
    try:
        outcome = process.run([str(folder), *words])
    except BaseException:
        _end(process)
        raise
    with _lock:
        _idle.append(process)
    return outcome


def _take() -> _Process:
    with _lock:
        while _idle:
            process = _idle.pop()
            if process.is_alive():
                return process
            _end(process)
        process = _Process()
        _all.add(process)
        return process


def _end(process: _Process) -> None:
    _all.discard(process)
    process.close()


@atexit.register
def _end_all() -> None:
    for process in list(_all):
        _end(process)


def _forget_all() -> None:
    """A forked child must neither use its parent's processes nor hold their pipes open."""
    global _lock
    _lock = threading.Lock()
    for process in _all:
        process.release()
    _all.clear()
    _idle.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_all)
