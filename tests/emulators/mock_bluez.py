#!/usr/bin/python3
"""Runs a command against a mock BlueZ on a private bus, and exits with the command's code.

The classic device 00:11:22:33:44:01 and the Nordic UART device 00:11:22:33:44:02 both lead to one pseudo-terminal.
"""

import argparse
import contextlib
import os
import signal
import socket
import subprocess
import sys
import tempfile
import termios
import tty

import dbus
import dbus.service
from dbus.mainloop.glib import DBusGMainLoop
from gi.repository import GLib

ADAPTER = "/org/bluez/hci0"
DEVICE = "org.bluez.Device1"
CHARACTERISTIC = "org.bluez.GattCharacteristic1"
SERIAL_PORT = "00001101-0000-1000-8000-00805f9b34fb"
NORDIC_UART = "6e40000{}-b5a3-f393-e0a9-e50e24dcca9e"
PACKET_SIZE = 20
BUS_CONFIG = """<busconfig>
  <listen>unix:path={}/bus</listen>
  <auth>EXTERNAL</auth>
  <policy context="default"><allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/></policy>
</busconfig>"""


def refusal(name, text):
    return dbus.DBusException(text, name="org.bluez.Error." + name)


def watch(descriptor, handler):
    return GLib.io_add_watch(descriptor, GLib.PRIORITY_DEFAULT, GLib.IO_IN | GLib.IO_HUP, lambda *_: handler())


class Bridge:
    """Joins the terminal to the device that connected last. With none connected, the terminal's bytes are lost."""

    def __init__(self, path, hang_up_after):
        self.terminal = os.open(path, os.O_RDWR | os.O_NOCTTY)
        tty.setraw(self.terminal, termios.TCSANOW)
        self.remaining = hang_up_after
        self.device = None
        watch(self.terminal, self.to_host)

    def to_host(self):
        try:
            data = os.read(self.terminal, 4096)
        except OSError:
            data = b""
        if self.device and data:
            self.device.send(data)
        elif self.device:
            self.device.hang_up()
        return bool(data)

    def from_host(self, device, data):
        if self.remaining is not None:
            data = data[:self.remaining]
            self.remaining -= len(data)
        try:
            while data:
                data = data[os.write(self.terminal, data):]
        except OSError:
            device.hang_up()
        if self.remaining == 0:
            self.remaining = None
            device.hang_up()

    def release(self, device):
        if self.device is device:
            self.device = None


class Root(dbus.service.Object):
    def __init__(self, bus):
        super().__init__(bus, "/")
        self.nodes = {}

    @dbus.service.method("org.freedesktop.DBus.ObjectManager", out_signature="a{oa{sa{sv}}}")
    def GetManagedObjects(self):
        return {path: {node.interface: node.properties} for path, node in self.nodes.items()}


class Node(dbus.service.Object):
    def __init__(self, root, path, interface, **properties):
        super().__init__(root.connection, path)
        self.path = dbus.ObjectPath(path)
        self.interface = interface
        self.properties = properties
        root.nodes[path] = self

    def change(self, **properties):
        self.properties.update(properties)
        self.PropertiesChanged(self.interface, properties, [])

    @dbus.service.method(dbus.PROPERTIES_IFACE, in_signature="ss", out_signature="v")
    def Get(self, interface, name):
        if name not in self.properties:
            raise dbus.DBusException("No such property", name="org.freedesktop.DBus.Error.InvalidArgs")
        return self.properties[name]

    @dbus.service.method(dbus.PROPERTIES_IFACE, in_signature="s", out_signature="a{sv}")
    def GetAll(self, interface):
        return self.properties

    @dbus.service.signal(dbus.PROPERTIES_IFACE, signature="sa{sv}as")
    def PropertiesChanged(self, interface, changed, invalidated):
        pass


class Adapter(Node):
    def __init__(self, root, powered):
        super().__init__(root, ADAPTER, "org.bluez.Adapter1", Address="00:11:22:33:44:00", Name="mock", Alias="mock",
                         Powered=powered, Discoverable=False, Discovering=False)

    @dbus.service.method("org.bluez.Adapter1", in_signature="a{sv}")
    def SetDiscoveryFilter(self, options):
        pass

    @dbus.service.method("org.bluez.Adapter1")
    def StartDiscovery(self):
        self.change(Discovering=True)

    @dbus.service.method("org.bluez.Adapter1")
    def StopDiscovery(self):
        self.change(Discovering=False)


class Profiles(Node):
    def __init__(self, root):
        super().__init__(root, "/org/bluez", "org.bluez.ProfileManager1")
        self.paths = {}

    @dbus.service.method("org.bluez.ProfileManager1", in_signature="osa{sv}", sender_keyword="sender")
    def RegisterProfile(self, path, uuid, options, sender):
        if (sender, uuid) in self.paths:
            raise refusal("NotPermitted", "UUID already registered")
        self.paths[sender, uuid] = path

    @dbus.service.method("org.bluez.ProfileManager1", in_signature="o")
    def UnregisterProfile(self, path):
        self.paths = {key: other for key, other in self.paths.items() if other != path}


class Device(Node):
    def __init__(self, root, bridge, address, name, uuid, **properties):
        super().__init__(root, f"{ADAPTER}/dev_{address.replace(':', '_')}", DEVICE, Address=address, Name=name,
                         Alias=name, Adapter=dbus.ObjectPath(ADAPTER), UUIDs=dbus.Array([uuid], "s"),
                         RSSI=dbus.Int16(-50), Paired=True, Connected=False, ServicesResolved=False, **properties)
        self.bridge = bridge


class ClassicDevice(Device):
    def __init__(self, root, bridge):
        super().__init__(root, bridge, "00:11:22:33:44:01", "SLCAN", SERIAL_PORT, Class=dbus.UInt32(0x1F00))
        self.profiles = Profiles(root)
        self.stream = None
        self.source = None

    @dbus.service.method(DEVICE, in_signature="s", sender_keyword="sender")
    def ConnectProfile(self, uuid, sender):
        if uuid != SERIAL_PORT or (sender, uuid) not in self.profiles.paths:
            raise refusal("NotAvailable", "No such profile")
        self.DisconnectProfile(uuid)
        self.stream, theirs = socket.socketpair()
        with theirs:
            # The caller may be waiting for this method's reply, so it cannot be waited for in turn.
            self.connection.call_async(sender, self.profiles.paths[sender, uuid], "org.bluez.Profile1", "NewConnection",
                                       "oha{sv}", (self.path, dbus.types.UnixFd(theirs), {}), None, None)
        self.source = watch(self.stream.fileno(), self.receive)
        self.bridge.device = self
        self.change(Connected=True)

    @dbus.service.method(DEVICE, in_signature="s")
    def DisconnectProfile(self, uuid):
        while self.stream and self.receive():
            pass

    def receive(self):
        try:
            data = self.stream.recv(4096, socket.MSG_DONTWAIT)
        except OSError:
            data = b""
        if data:
            self.bridge.from_host(self, data)
        else:
            self.hang_up()
        return self.stream is not None

    def send(self, data):
        # What the host wrote before it closed is still to be read, so receive() is left to hang up.
        with contextlib.suppress(OSError):
            self.stream.sendall(data)

    def hang_up(self):
        if self.stream:
            GLib.source_remove(self.source)
            self.stream.close()
            self.stream = None
            self.bridge.release(self)
            self.change(Connected=False)


class LowEnergyDevice(Device):
    def __init__(self, root, bridge):
        super().__init__(root, bridge, "00:11:22:33:44:02", "BLE UART", NORDIC_UART.format(1))
        service = Node(root, self.path + "/service0010", "org.bluez.GattService1", UUID=NORDIC_UART.format(1),
                       Primary=True, Device=self.path)
        Input(root, service.path + "/char0011", self, 2, ["write", "write-without-response"])
        self.output = Output(root, service.path + "/char0013", self, 3, ["notify"])
        Configuration(root, self.output.path + "/desc0015", "org.bluez.GattDescriptor1",
                      UUID="00002902-0000-1000-8000-00805f9b34fb", Characteristic=self.output.path)

    @dbus.service.method(DEVICE)
    def Connect(self):
        self.bridge.device = self
        self.change(Connected=True)
        self.change(ServicesResolved=True)

    @dbus.service.method(DEVICE)
    def Disconnect(self):
        self.hang_up()

    def send(self, data):
        if self.output.properties["Notifying"]:
            for at in range(0, len(data), PACKET_SIZE):
                self.output.change(Value=dbus.ByteArray(data[at:at + PACKET_SIZE]))

    def hang_up(self):
        self.bridge.release(self)
        self.output.change(Notifying=False)
        self.change(ServicesResolved=False, Connected=False)


class Characteristic(Node):
    def __init__(self, root, path, device, number, flags):
        super().__init__(root, path, CHARACTERISTIC, UUID=NORDIC_UART.format(number), Flags=dbus.Array(flags, "s"),
                         Service=dbus.ObjectPath(os.path.dirname(path)), Notifying=False)
        self.device = device


class Input(Characteristic):
    @dbus.service.method(CHARACTERISTIC, in_signature="aya{sv}", byte_arrays=True)
    def WriteValue(self, value, options):
        if not self.device.properties["Connected"]:
            raise refusal("Failed", "Not connected")
        if len(value) > PACKET_SIZE:
            raise refusal("InvalidValueLength", "Longer than a packet")
        self.device.bridge.from_host(self.device, bytes(value))


class Output(Characteristic):
    @dbus.service.method(CHARACTERISTIC)
    def StartNotify(self):
        self.change(Notifying=True)

    @dbus.service.method(CHARACTERISTIC)
    def StopNotify(self):
        self.change(Notifying=False)


class Configuration(Node):
    @dbus.service.method("org.bluez.GattDescriptor1", in_signature="a{sv}", out_signature="ay")
    def ReadValue(self, options):
        return bytes(2)


@contextlib.contextmanager
def private_bus():
    with tempfile.TemporaryDirectory(prefix="mock-bluez-") as folder:
        config = os.path.join(folder, "bus.conf")
        with open(config, "w") as file:
            file.write(BUS_CONFIG.format(folder))
        # Its harmless warnings must not mix with the command's output.
        with subprocess.Popen(["dbus-daemon", "--nofork", "--nosyslog", "--print-address", "--config-file", config],
                              stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as daemon:
            try:
                yield daemon.stdout.readline().strip() or sys.exit("dbus-daemon did not start: " + daemon.stderr.read())
            finally:
                daemon.terminate()


def run(command, address):
    """Serves the bus until the command ends. Signals to stop are passed on to it."""
    # Qt would otherwise learn the version by running the program that owns org.bluez.
    environment = dict(os.environ, DBUS_SYSTEM_BUS_ADDRESS=address, BLUETOOTH_FORCE_DBUS_LE_VERSION="5.66")
    child = subprocess.Popen(command, env=environment)
    for number in signal.SIGINT, signal.SIGTERM, signal.SIGHUP:
        GLib.unix_signal_add(GLib.PRIORITY_HIGH, number, lambda number: child.send_signal(number) or True, number)
    GLib.timeout_add(20, lambda: True)
    context = GLib.MainContext.default()
    while child.poll() is None:
        context.iteration(True)
    return child.returncode if child.returncode >= 0 else 128 - child.returncode


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bus", required=True, metavar="PTY", help="the terminal that both devices lead to")
    parser.add_argument("--hang-up-after", type=int, metavar="BYTES",
                        help="drop the connection, once, when the command has sent this many bytes")
    parser.add_argument("--powered-off", action="store_true", help="the computer's adapter is switched off")
    parser.add_argument("command", nargs="+")
    arguments = parser.parse_args()

    bridge = Bridge(arguments.bus, arguments.hang_up_after)
    with private_bus() as address:
        bus = dbus.bus.BusConnection(address, mainloop=DBusGMainLoop())
        bus.set_exit_on_disconnect(False)
        root = Root(bus)
        Adapter(root, not arguments.powered_off)
        ClassicDevice(root, bridge)
        LowEnergyDevice(root, bridge)
        bus.request_name("org.bluez")
        return run(arguments.command, address)


if __name__ == "__main__":
    sys.exit(main())
