// One strict candleLight adapter, as libusb sees it through usbfs. Its CAN bus is a pseudo-terminal with slcan text.

#include "core/buses/can/protocol/can.h"

#include <fcntl.h>
#include <linux/usbdevice_fs.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <umockdev.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <cstdio>
#include <cstring>
#include <deque>
#include <memory>
#include <optional>
#include <string>

namespace vb::test {
namespace {

constexpr const char* usage = "Usage: umockdev-wrapper gs_usb_emulator --bus PTY [--unplug-after N] [--silent] "
                              "[--bus-off] -- COMMAND ARGS...\n";
constexpr int setupFailed = 125;

constexpr const char* deviceNode = "/dev/bus/usb/001/002";
constexpr const char* deviceRecord = "P: /devices/usb1/1-1\n"
                                     "N: bus/usb/001/002\n"
                                     "E: SUBSYSTEM=usb\n"
                                     "E: DEVTYPE=usb_device\n"
                                     "E: DEVNAME=/dev/bus/usb/001/002\n"
                                     "A: busnum=1\\n\n"
                                     "A: devnum=2\\n\n"
                                     "A: speed=12\\n\n"
                                     "A: bConfigurationValue=1\\n\n"
                                     "H: descriptors="
                                     "1201000200000040501D6F60000001020301" // Device 1d50:606f.
                                     "09022000010100804B"                   // Configuration.
                                     "0904000002FFFFFF00"                   // Vendor interface.
                                     "07058102200000"                       // Bulk in.
                                     "07050202200000\n";                    // Bulk out.
constexpr Byte inEndpoint = 0x81;
constexpr Byte outEndpoint = 0x02;
constexpr std::uint32_t clockHz = 48'000'000;
constexpr std::uint32_t busBitrate = 125'000;
constexpr std::uint32_t fromBus = 0xFFFFFFFF;
constexpr std::size_t hostFrameSize = 20;
constexpr std::size_t poolSize = 64;
constexpr std::size_t mostInFlight = 10;

struct Options {
    std::string bus;
    std::optional<std::uint32_t> unplugAfter;
    bool silent = false;
    bool busOff = false;
    char** command = nullptr;
};

std::optional<std::uint32_t> numberIn(std::string_view text, int base) {
    std::uint32_t value = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), value, base);
    return error == std::errc() && end == text.end() ? std::optional(value) : std::nullopt;
}

std::uint32_t wordAt(ByteView bytes, std::size_t index) {
    return load(bytes.subspan(index * 4, 4), ByteOrder::Little);
}

Bytes bytesOf(std::initializer_list<std::uint32_t> words) {
    Bytes bytes;
    for (const std::uint32_t word : words) {
        bytes.resize(bytes.size() + 4);
        store(ByteSpan(bytes).last(4), word, ByteOrder::Little);
    }
    return bytes;
}

std::optional<can::Frame> parseFrame(std::string_view line) {
    if (line.size() < 5 || line[0] != 't')
        return std::nullopt;
    const auto id = numberIn(line.substr(1, 3), 16);
    const auto size = numberIn(line.substr(4, 1), 9);
    if (!id || *id > 0x7FF || !size || line.size() != 5 + std::size_t{*size} * 2)
        return std::nullopt;
    can::Frame frame(*id);
    for (std::size_t at = 5; at < line.size(); at += 2) {
        const auto value = numberIn(line.substr(at, 2), 16);
        if (!value)
            return std::nullopt;
        frame.bytes[frame.size++] = static_cast<Byte>(*value);
    }
    return frame;
}

std::optional<Bytes> stringDescriptor(std::size_t index) {
    constexpr std::array<std::string_view, 3> texts{"Valvebench", "candleLight emulator", "EMULATED1"};
    if (index == 0)
        return Bytes{4, 3, 0x09, 0x04};
    if (index > texts.size())
        return std::nullopt;
    Bytes bytes{0, 3};
    for (const char each : texts[index - 1]) {
        bytes.push_back(static_cast<Byte>(each));
        bytes.push_back(0);
    }
    bytes[0] = static_cast<Byte>(bytes.size());
    return bytes;
}

/// A copy of the client's memory, which umockdev writes back when a call that refers to it completes.
using Memory = std::shared_ptr<UMockdevIoctlData>;

Memory resolve(UMockdevIoctlData* from, std::size_t offset, std::size_t size) {
    UMockdevIoctlData* data = umockdev_ioctl_data_resolve(from, offset, size, nullptr);
    return data != nullptr ? Memory(data, g_object_unref) : nullptr;
}

/// A USB request block.
struct Urb {
    UMockdevIoctlClient* client = nullptr;
    Memory header;
    Memory buffer;

    usbdevfs_urb& fields() const { return *reinterpret_cast<usbdevfs_urb*>(header->data); }
    ByteSpan bytes() const { return {buffer->data, static_cast<std::size_t>(buffer->data_len)}; }
};

/// All of its work happens within the client's calls, so it needs no thread or lock. Calls return 0 or an errno.
class Candlelight {
public:
    Candlelight(Options options, int bus, UMockdevTestbed* testbed)
        : options_(std::move(options)), bus_(bus), testbed_(testbed) {}

    int call(UMockdevIoctlClient* client);

private:
    int submit(UMockdevIoctlClient* client);
    int discard(UMockdevIoctlData* argument);
    int reap(UMockdevIoctlClient* client);
    void finish(const Urb& urb, int error, std::size_t size = 0);
    void control(const Urb& urb);
    bool obey(Byte request, std::uint32_t value, ByteView data);
    void transmit(ByteView hostFrame);
    void queue(std::uint32_t echo, const can::Frame& frame);
    void receive(int waitMs);
    void unplug();

    Options options_;
    int bus_;
    UMockdevTestbed* testbed_;
    bool kernelDriver_ = true;
    bool claimed_ = false;
    bool timingFits_ = false;
    bool started_ = false;
    bool listenOnly_ = false;
    bool unplugged_ = false;
    bool justReaped_ = false;
    std::uint32_t sent_ = 0;
    std::string text_;
    std::deque<Bytes> toHost_;
    std::deque<Urb> parked_;
    std::deque<Urb> finished_;
};

int Candlelight::call(UMockdevIoctlClient* client) {
    const gulong request = umockdev_ioctl_client_get_request(client);
    UMockdevIoctlData* argument = umockdev_ioctl_client_get_arg(client);
    if (request == USBDEVFS_REAPURBNDELAY)
        return reap(client);
    if (unplugged_)
        return ENODEV;
    switch (request) {
    case USBDEVFS_GET_CAPABILITIES:
        if (const Memory memory = resolve(argument, 0, 4)) {
            const std::uint32_t capabilities = USBDEVFS_CAP_NO_PACKET_SIZE_LIM | USBDEVFS_CAP_REAP_AFTER_DISCONNECT;
            std::memcpy(memory->data, &capabilities, sizeof capabilities);
        }
        return 0;
    case USBDEVFS_DISCONNECT_CLAIM: kernelDriver_ = false; [[fallthrough]];
    case USBDEVFS_CLAIMINTERFACE:
        if (kernelDriver_)
            return EBUSY;
        claimed_ = true;
        return 0;
    case USBDEVFS_RELEASEINTERFACE: claimed_ = false; return 0;
    case USBDEVFS_IOCTL:
        if (const Memory memory = resolve(argument, 0, sizeof(usbdevfs_ioctl)))
            kernelDriver_ = reinterpret_cast<usbdevfs_ioctl*>(memory->data)->ioctl_code == USBDEVFS_CONNECT;
        return 0;
    case USBDEVFS_SUBMITURB: return submit(client);
    case USBDEVFS_DISCARDURB: return discard(argument);
    default: return ENOTTY;
    }
}

int Candlelight::submit(UMockdevIoctlClient* client) {
    Urb urb{client, resolve(umockdev_ioctl_client_get_arg(client), 0, sizeof(usbdevfs_urb))};
    if (!urb.header || urb.fields().buffer_length <= 0)
        return EINVAL;
    urb.buffer =
        resolve(urb.header.get(), offsetof(usbdevfs_urb, buffer), static_cast<std::size_t>(urb.fields().buffer_length));
    if (!urb.buffer)
        return EFAULT;
    const Byte endpoint = urb.fields().endpoint;
    if (urb.fields().type == USBDEVFS_URB_TYPE_CONTROL && urb.bytes().size() >= 8) {
        control(urb);
    } else if (!claimed_) {
        return EBUSY;
    } else if (endpoint == inEndpoint && urb.bytes().size() >= hostFrameSize) {
        parked_.push_back(urb);
    } else if (endpoint == outEndpoint) {
        finish(urb, 0, urb.bytes().size());
        transmit(urb.bytes());
    } else {
        return ENOENT;
    }
    return 0;
}

int Candlelight::discard(UMockdevIoctlData* argument) {
    gulong address = 0;
    std::memcpy(&address, argument->data, sizeof address);
    const auto urb = std::ranges::find(parked_, address, [](const Urb& each) { return each.header->client_addr; });
    if (urb == parked_.end())
        return EINVAL;
    finish(*urb, ENOENT);
    parked_.erase(urb);
    return 0;
}

int Candlelight::reap(UMockdevIoctlClient* client) {
    // The mock node always polls as ready, so libusb would spin unless the waiting is done here. It ends each round
    // of reaping with one call too many, which must not wait.
    const bool idle = finished_.empty() && !justReaped_ && (toHost_.empty() || parked_.empty());
    receive(idle ? 3 : 0);
    for (; !toHost_.empty() && !parked_.empty(); toHost_.pop_front(), parked_.pop_front()) {
        std::ranges::copy(toHost_.front(), parked_.front().bytes().begin());
        finish(parked_.front(), 0, hostFrameSize);
    }
    const auto urb = std::ranges::find(finished_, client, &Urb::client);
    justReaped_ = urb != finished_.end();
    if (!justReaped_)
        return unplugged_ ? ENODEV : EAGAIN;
    const Memory pointer = resolve(umockdev_ioctl_client_get_arg(client), 0, sizeof(void*));
    if (!pointer)
        return EFAULT;
    umockdev_ioctl_data_set_ptr(pointer.get(), 0, urb->header.get());
    finished_.erase(urb);
    return 0;
}

void Candlelight::finish(const Urb& urb, int error, std::size_t size) {
    urb.fields().status = -error;
    urb.fields().actual_length = static_cast<int>(size);
    finished_.push_back(urb);
}

void Candlelight::control(const Urb& urb) {
    const ByteView setup = urb.bytes().first(8);
    const ByteSpan data = urb.bytes().subspan(8);
    const Byte type = setup[0];
    const Byte request = setup[1];
    const std::uint32_t value = load(setup.subspan(2, 2), ByteOrder::Little);
    const bool ours = claimed_ && load(setup.subspan(4, 2)) == 0;
    if (type == 0x41 && ours && obey(request, value, data)) {
        finish(urb, 0, data.size());
        return;
    }
    std::optional<Bytes> answer;
    if (type == 0x80 && request == 6 && setup[3] == 3)
        answer = stringDescriptor(setup[2]);
    else if (type == 0xC1 && ours && request == 4 && value == 0 && data.size() >= 40)
        answer = bytesOf({1, clockHz, 1, 16, 1, 8, 4, 1, 1024, 1});
    else if (type == 0xC1 && ours && request == 5 && value == 1 && data.size() >= 12)
        answer = bytesOf({0, 2, 1});
    if (!answer) {
        finish(urb, EPIPE);
        return;
    }
    answer->resize(std::min(answer->size(), data.size()));
    std::ranges::copy(*answer, data.begin());
    finish(urb, 0, answer->size());
}

bool Candlelight::obey(Byte request, std::uint32_t value, ByteView data) {
    if (request == 0)
        return value == 1 && data.size() == 4 && wordAt(data, 0) == 0xBEEF;
    if (request == 1 && value == 0 && data.size() == 20 && !started_) {
        const std::uint64_t segment1 = std::uint64_t{wordAt(data, 0)} + wordAt(data, 1);
        const std::uint64_t segment2 = wordAt(data, 2);
        const std::uint64_t jump = wordAt(data, 3);
        const std::uint64_t prescaler = wordAt(data, 4);
        const auto within = [](std::uint64_t number, std::uint64_t most) { return number >= 1 && number <= most; };
        const bool valid = within(segment1, 16) && within(segment2, 8) && within(jump, 4) && within(prescaler, 1024);
        timingFits_ = valid && prescaler * (1 + segment1 + segment2) * busBitrate == clockHz;
        return valid;
    }
    if (request != 2 || value != 0 || data.size() != 8 || wordAt(data, 0) > 1 || wordAt(data, 1) > 1)
        return false;
    const bool start = wordAt(data, 0) == 1;
    if (start && !timingFits_)
        return false;
    // What was on the bus while the controller was stopped is lost.
    receive(0);
    toHost_.clear();
    started_ = start;
    listenOnly_ = wordAt(data, 1) == 1;
    return true;
}

void Candlelight::transmit(ByteView hostFrame) {
    if (!started_ || listenOnly_ || options_.silent || hostFrame.size() < hostFrameSize || hostFrame[8] > 8 ||
        hostFrame[9] != 0 || wordAt(hostFrame, 0) >= mostInFlight)
        return;
    const std::uint32_t echo = wordAt(hostFrame, 0);
    if (std::ranges::any_of(toHost_, [echo](const Bytes& each) { return wordAt(each, 0) == echo; }))
        return;
    const can::Frame frame(wordAt(hostFrame, 1), hostFrame.subspan(12, hostFrame[8]));
    queue(echo, frame);
    if (options_.busOff) {
        for (const std::uint32_t trouble : {can::trouble::noAcknowledge, can::trouble::busOff})
            queue(fromBus, can::Frame(can::errorFlag | trouble, {0, 0, 0, 0, 0, 0, 255, 0}));
    } else if (frame.isStandard()) {
        std::string line = "t";
        const auto hex = [&line](std::uint32_t number, int digits) {
            while (digits-- > 0)
                line += "0123456789ABCDEF"[number >> (digits * 4) & 0xFU];
        };
        hex(frame.id, 3);
        hex(frame.size, 1);
        for (const Byte each : frame.data())
            hex(each, 2);
        line += '\r';
        if (::write(bus_, line.data(), line.size()) < 0)
            queue(fromBus, can::Frame(can::errorFlag | can::trouble::noAcknowledge));
    }
    if (++sent_ == options_.unplugAfter)
        unplug();
}

void Candlelight::queue(std::uint32_t echo, const can::Frame& frame) {
    Bytes bytes = bytesOf({echo, frame.id, frame.size, 0, 0});
    std::ranges::copy(frame.bytes, bytes.begin() + 12);
    toHost_.push_back(std::move(bytes));
}

void Candlelight::receive(int waitMs) {
    // A pseudo-terminal has no bit rate to pace it, so a full pool leaves frames there rather than lose them.
    pollfd ready{toHost_.size() < poolSize ? bus_ : -1, POLLIN, 0};
    if (poll(&ready, 1, waitMs) <= 0)
        return;
    std::array<char, 4096> chunk{};
    const ssize_t count = ::read(bus_, chunk.data(), chunk.size());
    if (count <= 0) {
        poll(nullptr, 0, waitMs);
        return;
    }
    for (const char each : std::string_view(chunk.data(), static_cast<std::size_t>(count))) {
        if (each != '\r' && each != '\n' && each != '\a') {
            text_ += each;
            continue;
        }
        if (const auto frame = parseFrame(text_); frame && started_ && !options_.silent && !options_.busOff)
            queue(fromBus, *frame);
        text_.clear();
    }
}

void Candlelight::unplug() {
    unplugged_ = true;
    for (const Urb& urb : parked_)
        finish(urb, ESHUTDOWN);
    parked_.clear();
    umockdev_testbed_remove_device(testbed_, "/sys/devices/usb1/1-1");
}

gboolean handleIoctl(UMockdevIoctlBase* /*handler*/, UMockdevIoctlClient* client, gpointer adapter) {
    const int error = static_cast<Candlelight*>(adapter)->call(client);
    umockdev_ioctl_client_complete(client, error == 0 ? 0 : -1, error);
    return TRUE;
}

std::optional<Options> parseOptions(int count, char** arguments) {
    Options options;
    for (int i = 1; i + 1 < count; ++i) {
        const std::string_view word = arguments[i];
        if (word == "--") {
            options.command = &arguments[i + 1];
            return options.bus.empty() ? std::nullopt : std::optional(options);
        }
        if (word == "--bus") {
            options.bus = arguments[++i];
        } else if (word == "--unplug-after") {
            options.unplugAfter = numberIn(arguments[++i], 10);
            if (options.unplugAfter.value_or(0) == 0)
                return std::nullopt;
        } else if (word == "--silent") {
            options.silent = true;
        } else if (word == "--bus-off") {
            options.busOff = true;
        } else {
            return std::nullopt;
        }
    }
    return std::nullopt;
}

int openBus(const std::string& path) {
    const int bus = ::open(path.c_str(), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    termios mode{};
    if (bus < 0 || tcgetattr(bus, &mode) != 0)
        return -1;
    cfmakeraw(&mode);
    return tcsetattr(bus, TCSANOW, &mode) == 0 ? bus : -1;
}

int runCommand(char** command) {
    GPid child = 0;
    GError* error = nullptr;
    const auto flags =
        static_cast<GSpawnFlags>(G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_CHILD_INHERITS_STDIN);
    if (g_spawn_async(nullptr, command, nullptr, flags, nullptr, nullptr, &child, &error) == FALSE) {
        std::fprintf(stderr, "%s\n", error->message);
        return setupFailed;
    }
    std::optional<int> status;
    g_child_watch_add(
        child, [](GPid, gint result, gpointer target) { *static_cast<std::optional<int>*>(target) = result; }, &status);
    while (!status)
        g_main_context_iteration(nullptr, TRUE);
    return WIFEXITED(*status) ? WEXITSTATUS(*status) : 128 + WTERMSIG(*status);
}

int emulate(const Options& options) {
    // Before the testbed exists, since that hides the real /dev.
    const int bus = openBus(options.bus);
    if (bus < 0) {
        std::perror(options.bus.c_str());
        return setupFailed;
    }
    UMockdevTestbed* testbed = umockdev_testbed_new();
    Candlelight adapter(options, bus, testbed);
    UMockdevIoctlBase* handler = umockdev_ioctl_base_new();
    g_signal_connect(handler, "handle-ioctl", G_CALLBACK(handleIoctl), &adapter);
    int code = setupFailed;
    GError* error = nullptr;
    if (umockdev_in_mock_environment() == FALSE)
        std::fputs(usage, stderr);
    else if (umockdev_testbed_add_from_string(testbed, deviceRecord, &error) == FALSE ||
             umockdev_testbed_attach_ioctl(testbed, deviceNode, handler, &error) == FALSE)
        std::fprintf(stderr, "%s\n", error->message);
    else
        code = runCommand(options.command);
    g_object_unref(testbed);
    g_object_unref(handler);
    return code;
}

} // namespace
} // namespace vb::test

int main(int count, char** arguments) {
    if (const auto options = vb::test::parseOptions(count, arguments))
        return vb::test::emulate(*options);
    std::fputs(vb::test::usage, stderr);
    return vb::test::setupFailed;
}
