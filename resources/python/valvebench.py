"""A client for `valvectl serve`: every valvectl command, over connections that are kept.

    with Valvebench("--link", "sim", "--device", "dsv") as valve:
        valve.set(imin_a="450 mA")
        valve.drive(40, allow_motion=True)
        valve.hold(1.5)
        print(valve.signal("actual"))

What is driven stops when the block ends, when the script dies, and when it makes no call for `lease` seconds. So wait
with hold(), not with time.sleep(). It needs only the standard library.
"""

import json
import queue
import subprocess
import sys
import threading
import time
from types import TracebackType
from typing import Any

Value = str | int | float
Json = dict[str, Any]


class ValvebenchError(Exception):
    """A command has failed. `exit` is 2 for bad usage, where nothing was written, and 3 for the link or the device."""

    def __init__(self, exit_code: int, message: str) -> None:
        super().__init__(message)
        self.exit = exit_code


class Valvebench:
    """`defaults` are valvectl's target options. For one thread."""

    def __init__(self, *defaults: str, lease: float = 2, program: str = "valvectl") -> None:
        self._process = subprocess.Popen([program, "serve", "--lease", str(lease), *defaults],
                                         stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")
        self._renew_every = lease / 4
        self._last_id = 0
        self._replies: queue.Queue[Json | None] = queue.Queue()
        threading.Thread(target=self._read_replies, daemon=True).start()

    def __enter__(self) -> "Valvebench":
        return self

    def __exit__(self, kind: type[BaseException] | None, error: BaseException | None,
                 trace: TracebackType | None) -> None:
        self.close()

    def close(self) -> None:
        """Stops what is driven, and raises if the device does not confirm that."""
        assert self._process.stdin
        try:
            self._process.stdin.close()
        except BrokenPipeError:
            pass
        if code := self._process.wait():
            raise ValvebenchError(code, "valvectl serve has failed. Its reason is on standard error.")

    def call(self, *arguments: Value) -> Json:
        """Runs any command line and returns its JSON. Differences and failed tests are results, not errors.

        It also raises if something that was driven has stopped by itself since the last call.
        """
        self._last_id += 1
        self._send(self._last_id, [str(each) for each in arguments])
        stopped: list[str] = []
        while (reply := self._next_reply())["id"] != self._last_id:
            stopped += reply.get("stopped", [])
        stopped += reply.get("stopped", [])
        for message in reply.get("messages", []):
            print(message, file=sys.stderr)
        if "error" in reply:
            raise ValvebenchError(reply["exit"], "\n".join([*stopped, reply["error"]]))
        if stopped:
            raise ValvebenchError(3, "\n".join(stopped))
        result: Json = reply["result"]
        return result

    def get(self, key: str) -> Value:
        """A parameter, in engineering units."""
        value: Value = self.call("get", key)["parameters"][0]["value"]
        return value

    def set(self, **values: Value) -> None:
        """Writes and reads back. It does not store."""
        self.call("set", *(f"{key}={value}" for key, value in values.items()))

    def signal(self, key: str) -> float | None:
        """A process value, in engineering units; None if it has none, such as a set value that nobody commands."""
        value: float | None = {each["key"]: each["value"] for each in self.call("status")["signals"]}[key]
        return value

    def drive(self, setpoint: Value, *, allow_motion: bool) -> None:
        """Enables the device and holds the set value. This moves the machine."""
        self.call("drive", f"--setpoint={setpoint}", *(["--allow-motion"] if allow_motion else []))

    def hold(self, seconds: float) -> None:
        """Waits, and keeps the lease meanwhile."""
        end = time.monotonic() + seconds
        while (left := end - time.monotonic()) > 0:
            time.sleep(min(left, self._renew_every))
            self.call("ping")

    def stop(self) -> None:
        self.call("stop")

    def _send(self, request_id: int | None, arguments: list[str]) -> None:
        assert self._process.stdin
        try:
            self._process.stdin.write(json.dumps({"id": request_id, "args": arguments}) + "\n")
            self._process.stdin.flush()
        except BrokenPipeError as error:
            raise ValvebenchError(3, "valvectl serve has ended.") from error

    def _next_reply(self) -> Json:
        """Keeps the lease while a long command runs."""
        while True:
            try:
                reply = self._replies.get(timeout=self._renew_every)
            except queue.Empty:
                self._send(None, ["ping"])
                continue
            if reply is None:
                raise ValvebenchError(3, "valvectl serve has ended.")
            return reply

    def _read_replies(self) -> None:
        assert self._process.stdout
        for line in self._process.stdout:
            self._replies.put(json.loads(line))
        self._replies.put(None)
