#include "transports/can/gs_usb_line.h"

#include "transports/can/gs_usb_timing.h"

#include <libusb.h>

#include <deque>
#include <thread>

namespace vb::gsUsb {
namespace {

constexpr std::array<std::uint32_t, 6> vendorsAndProducts{0x1D50606F, 0x12092323, 0x1CD2606F,
                                                          0x16D010B8, 0x16D00F30, 0x1209CA01};

enum class Request : std::uint8_t { HostFormat = 0, BitTiming = 1, Mode = 2, Limits = 4, DeviceConfig = 5 };

constexpr std::uint32_t listenOnlyFeature = 1U << 0U;
constexpr std::uint32_t paddingByteFeature = 1U << 9U;
/// The echo identifier of a frame that another node sent.
constexpr std::uint32_t fromBus = 0xFFFFFFFF;
constexpr int hostFrameSize = 20;
constexpr unsigned controlTimeoutMs = 1000;

constexpr std::size_t mostWaiting = 256;
constexpr Duration longestWait = 250ms;
constexpr Duration echoTimeout = 1s;

struct Closer {
    void operator()(libusb_context* context) const { libusb_exit(context); }
    void operator()(libusb_device_handle* handle) const { libusb_close(handle); }
};
using Context = std::unique_ptr<libusb_context, Closer>;
using Handle = std::unique_ptr<libusb_device_handle, Closer>;

struct Adapter {
    Handle handle;
    PortInfo info;
};

std::uint32_t wordAt(ByteView bytes, std::size_t index) {
    return load(bytes.subspan(index * 4, 4), ByteOrder::Little);
}

Context newContext() {
    libusb_context* context = nullptr;
    return Context(libusb_init(&context) == 0 ? context : nullptr);
}

QString stringOf(const Handle& handle, std::uint8_t index) {
    std::array<Byte, 128> text{};
    const int size =
        index == 0 ? 0 : libusb_get_string_descriptor_ascii(handle.get(), index, text.data(), int{text.size()});
    return QString::fromLatin1(reinterpret_cast<const char*>(text.data()), std::max(size, 0));
}

Failure openFailure(int code) {
    if (code == LIBUSB_ERROR_ACCESS)
        return deviceError(Msg::tr("No permission to open the candleLight adapter. On Linux, copy 60-valvebench.rules "
                                   "to /etc/udev/rules.d and plug the adapter in again."));
    if (code == LIBUSB_ERROR_BUSY)
        return deviceError(Msg::tr("The candleLight adapter is in use by another program. Close it there first."));
    return deviceError(Msg::tr("Cannot open the candleLight adapter: %1. Unplug it and plug it in again.")
                           .arg(QString::fromUtf8(libusb_strerror(code))));
}

/// Those with that serial number, or all for an empty one. At least one; they must not outlive the context.
Result<std::vector<Adapter>> openAdapters(const Context& context, const QString& serialNumber) {
    if (!context)
        return deviceError(Msg::tr("No candleLight adapter was found, because USB is not available here. In a "
                                   "container or virtual machine, pass the adapter through."));
    std::vector<Adapter> adapters;
    int problem = 0;
    libusb_device** devices = nullptr;
    const auto count = libusb_get_device_list(context.get(), &devices);
    for (std::ptrdiff_t i = 0; i < count; ++i) {
        libusb_device_descriptor device{};
        libusb_get_device_descriptor(devices[i], &device);
        if (std::ranges::count(vendorsAndProducts, std::uint32_t{device.idVendor} << 16U | device.idProduct) == 0)
            continue;
        libusb_device_handle* opened = nullptr;
        if (const int code = libusb_open(devices[i], &opened); code != 0) {
            problem = code;
            continue;
        }
        Handle handle(opened);
        const QString serial = stringOf(handle, device.iSerialNumber);
        PortInfo info{serial, stringOf(handle, device.iProduct), stringOf(handle, device.iManufacturer), serial, true};
        if (serialNumber.isEmpty() || serial == serialNumber)
            adapters.push_back({std::move(handle), std::move(info)});
    }
    libusb_free_device_list(devices, 1);
    if (!adapters.empty())
        return adapters;
    if (problem != 0)
        return openFailure(problem);
    if (serialNumber.isEmpty())
        return deviceError(Msg::tr("No candleLight adapter was found. Plug it in; one with slcan firmware appears as "
                                   "a serial port instead."));
    return deviceError(Msg::tr("There is no candleLight adapter with the serial number %1. Plug it in, and pick it "
                               "from the list of ports.")
                           .arg(serialNumber));
}

/// The context is its own, so that libusb calls back only on the line's thread, and only from within its calls.
class AdapterLine final : public Line {
public:
    AdapterLine(QString serialNumber, can::Settings settings)
        : serialNumber_(std::move(serialNumber)), settings_(settings) {}
    ~AdapterLine() override { close(); }

    Result<> open() override;
    void close() override;
    Result<> write(ByteView bytes) override;
    Result<std::size_t> read(ByteSpan buffer, Instant deadline) override;
    Instant now() const override { return steadyNow(); }
    void setRate(int bitsPerSecond, bool silent) override { settings_ = {bitsPerSecond, silent, silent}; }
    bool isSilent() const override { return silent_; }

private:
    struct Transfer {
        AdapterLine* line = nullptr;
        libusb_transfer* usb = nullptr;
        std::array<Byte, 128> bytes{};
        bool submitted = false;
        /// Set from sending until the echo.
        std::optional<Instant> sentAt;

        bool isFree() const { return !submitted && !sentAt; }
    };
    struct Waiting {
        can::Frame frame;
        Instant until;
    };

    Result<> start();
    Result<> findEndpoints();
    Result<> configure();
    Result<> control(libusb_endpoint_direction direction, Request request, ByteSpan data);
    Result<> tell(Request request, std::initializer_list<std::uint32_t> words);
    void submit(Transfer& transfer, Byte endpoint, int size);
    static void LIBUSB_CALL finished(libusb_transfer* usb);
    void take(ByteView hostFrame);
    void sendWaiting();
    void report(std::uint32_t trouble) { received_.emplace_back(can::errorFlag | trouble); }
    void handleEvents(Instant deadline);
    std::optional<Instant> givesUpAt() const;
    Result<> health() const;

    QString serialNumber_;
    can::Settings settings_;
    Context context_;
    Handle handle_;
    Byte inEndpoint_ = 0;
    Byte outEndpoint_ = 0;
    int sendSize_ = hostFrameSize;
    bool claimed_ = false;
    bool running_ = false;
    bool silent_ = false;
    /// Its early firmware needs the padding byte, and does not say so.
    bool isCantactPro_ = false;
    /// Something has come from the adapter since open().
    bool heard_ = false;
    int submitted_ = 0;
    std::array<Transfer, 16> ins_;
    /// The index is the echo identifier.
    std::array<Transfer, 10> outs_;
    std::deque<Waiting> waiting_;
    std::deque<can::Frame> received_;
};

Result<> AdapterLine::open() {
    close();
    Result<> started = start();
    if (!started)
        close();
    return started;
}

Result<> AdapterLine::start() {
    context_ = newContext();
    Result<std::vector<Adapter>> adapters = openAdapters(context_, serialNumber_);
    VB_TRY(adapters);
    handle_ = std::move(adapters->front().handle);
    isCantactPro_ = adapters->front().info.description == "CANtact Pro";
    VB_TRY(findEndpoints());
    // Fails only on systems that have no kernel driver to detach.
    libusb_set_auto_detach_kernel_driver(handle_.get(), 1);
    if (const int code = libusb_claim_interface(handle_.get(), 0); code != 0)
        return openFailure(code);
    claimed_ = true;
    return configure();
}

Result<> AdapterLine::findEndpoints() {
    libusb_config_descriptor* config = nullptr;
    if (const int code = libusb_get_active_config_descriptor(libusb_get_device(handle_.get()), &config); code != 0)
        return openFailure(code);
    inEndpoint_ = outEndpoint_ = 0;
    if (config->bNumInterfaces > 0 && config->interface[0].num_altsetting > 0) {
        const libusb_interface_descriptor& setting = config->interface[0].altsetting[0];
        for (const libusb_endpoint_descriptor& each : std::span(setting.endpoint, setting.bNumEndpoints)) {
            Byte& address = (each.bEndpointAddress & LIBUSB_ENDPOINT_IN) != 0 ? inEndpoint_ : outEndpoint_;
            if (address == 0 && (each.bmAttributes & LIBUSB_TRANSFER_TYPE_MASK) == LIBUSB_TRANSFER_TYPE_BULK)
                address = each.bEndpointAddress;
        }
    }
    libusb_free_config_descriptor(config);
    if (inEndpoint_ == 0 || outEndpoint_ == 0)
        return deviceError(Msg::tr("The adapter does not offer the candleLight interface. Check its firmware."));
    return {};
}

Result<> AdapterLine::configure() {
    std::array<Byte, 12> deviceConfig{};
    std::array<Byte, 40> limits{};
    VB_TRY(tell(Request::HostFormat, {0xBEEF}));
    VB_TRY(control(LIBUSB_ENDPOINT_IN, Request::DeviceConfig, deviceConfig));
    VB_TRY(control(LIBUSB_ENDPOINT_IN, Request::Limits, limits));
    const auto word = [&limits](std::size_t index) { return wordAt(limits, index); };
    const std::uint32_t features = word(0);
    const std::optional<Timing> timing =
        timingFor({word(1), word(2), word(3), word(4), word(5), word(7), word(8), word(9)}, settings_.bitrate);
    if (!timing)
        return deviceError(Msg::tr("The candleLight adapter cannot run at %1 bit/s. Use another rate or adapter.")
                               .arg(settings_.bitrate));
    constexpr std::uint32_t lastUnannouncedPadding = 2;
    const bool pads =
        (features & paddingByteFeature) != 0 || (isCantactPro_ && wordAt(deviceConfig, 1) <= lastUnannouncedPadding);
    sendSize_ = hostFrameSize + (pads ? 1 : 0);
    silent_ = settings_.listenOnly && (features & listenOnlyFeature) != 0;
    if (settings_.mustBeSilent && !silent_)
        return cannotBeSilentError();

    const std::uint32_t propagation = timing->segment1 / 2;
    VB_TRY(tell(Request::Mode, {0, 0}));
    VB_TRY(tell(Request::BitTiming,
                {propagation, timing->segment1 - propagation, timing->segment2, 1, timing->prescaler}));
    running_ = true;
    for (Transfer& in : ins_)
        submit(in, inEndpoint_, static_cast<int>(in.bytes.size()));
    if (!tell(Request::Mode, {1, settings_.listenOnly ? features & listenOnlyFeature : 0}))
        return deviceError(Msg::tr("The candleLight adapter does not start at %1 bit/s. Check the rate, or unplug the "
                                   "adapter and plug it in again.")
                               .arg(settings_.bitrate));
    return health();
}

Result<> AdapterLine::control(libusb_endpoint_direction direction, Request request, ByteSpan data) {
    const bool wholeDevice = request == Request::HostFormat || request == Request::DeviceConfig;
    const auto type =
        static_cast<Byte>(int{direction} | int{LIBUSB_REQUEST_TYPE_VENDOR} | int{LIBUSB_RECIPIENT_INTERFACE});
    const auto size = static_cast<std::uint16_t>(data.size());
    const int count = libusb_control_transfer(handle_.get(), type, static_cast<Byte>(request), wholeDevice ? 1 : 0, 0,
                                              data.data(), size, controlTimeoutMs);
    if (count != size)
        return openFailure(count < 0 ? count : LIBUSB_ERROR_IO);
    return {};
}

Result<> AdapterLine::tell(Request request, std::initializer_list<std::uint32_t> words) {
    Bytes data;
    for (const std::uint32_t word : words) {
        data.resize(data.size() + 4);
        store(ByteSpan(data).last(4), word, ByteOrder::Little);
    }
    return control(LIBUSB_ENDPOINT_OUT, request, data);
}

void AdapterLine::close() {
    running_ = false;
    const std::array<std::span<Transfer>, 2> groups{ins_, outs_};
    if (claimed_) {
        // An adapter that is gone needs no stopping.
        std::ignore = tell(Request::Mode, {0, 0});
        for (const std::span<Transfer> group : groups)
            for (const Transfer& transfer : group)
                if (transfer.submitted)
                    libusb_cancel_transfer(transfer.usb);
        for (const Instant deadline = now() + 1s; submitted_ > 0 && now() < deadline;)
            handleEvents(deadline);
        libusb_release_interface(handle_.get(), 0);
    }
    // Closing the handle makes libusb forget any transfer that did not end, so it comes before freeing them.
    handle_.reset();
    for (const std::span<Transfer> group : groups)
        for (Transfer& transfer : group) {
            libusb_free_transfer(transfer.usb);
            transfer = Transfer();
        }
    context_.reset();
    claimed_ = heard_ = false;
    submitted_ = 0;
    waiting_.clear();
    received_.clear();
}

void AdapterLine::submit(Transfer& transfer, Byte endpoint, int size) {
    transfer.line = this;
    if (transfer.usb == nullptr)
        transfer.usb = libusb_alloc_transfer(0);
    if (transfer.usb != nullptr) {
        libusb_fill_bulk_transfer(transfer.usb, handle_.get(), endpoint, transfer.bytes.data(), size, &finished,
                                  &transfer, 0);
        transfer.submitted = libusb_submit_transfer(transfer.usb) == 0;
    }
    if (transfer.submitted)
        ++submitted_;
    else
        running_ = false;
}

void LIBUSB_CALL AdapterLine::finished(libusb_transfer* usb) {
    Transfer& transfer = *static_cast<Transfer*>(usb->user_data);
    AdapterLine& line = *transfer.line;
    transfer.submitted = false;
    --line.submitted_;
    if (usb->status != LIBUSB_TRANSFER_COMPLETED)
        line.running_ = false;
    if (line.running_ && usb->endpoint == line.inEndpoint_) {
        line.take(ByteView(transfer.bytes).first(static_cast<std::size_t>(usb->actual_length)));
        line.submit(transfer, usb->endpoint, usb->length);
    }
}

void AdapterLine::take(ByteView hostFrame) {
    if (hostFrame.size() < hostFrameSize) {
        if (!hostFrame.empty())
            report(can::trouble::junk);
        return;
    }
    if (const Byte channel = hostFrame[9]; channel != 0)
        return;
    heard_ = true;
    if (const bool overflowed = (hostFrame[10] & 1U) != 0; overflowed)
        received_.push_back(can::Frame(can::errorFlag | can::trouble::controller, {0, 1, 0, 0, 0, 0, 0, 0}));
    const std::uint32_t echo = wordAt(hostFrame, 0);
    if (echo == fromBus)
        received_.emplace_back(wordAt(hostFrame, 1), hostFrame.subspan(12, std::min<std::size_t>(hostFrame[8], 8)));
    else if (echo < outs_.size())
        outs_[echo].sentAt.reset();
}

void AdapterLine::sendWaiting() {
    for (; running_ && !waiting_.empty(); waiting_.pop_front()) {
        if (now() >= waiting_.front().until) {
            report(can::trouble::refused);
            continue;
        }
        const auto out = std::ranges::find_if(outs_, &Transfer::isFree);
        if (out == outs_.end())
            return;
        const can::Frame& frame = waiting_.front().frame;
        const ByteSpan bytes(out->bytes);
        store(bytes.first(4), out - outs_.begin(), ByteOrder::Little);
        store(bytes.subspan(4, 4), frame.id, ByteOrder::Little);
        bytes[8] = frame.size;
        std::ranges::copy(frame.bytes, bytes.begin() + 12);
        out->sentAt = now();
        submit(*out, outEndpoint_, sendSize_);
    }
}

void AdapterLine::handleEvents(Instant deadline) {
    const std::int64_t micros = std::clamp<Duration>(deadline - now(), 0s, 999ms).count();
    timeval timeout{0, static_cast<decltype(timeval::tv_usec)>(micros)};
    const int code = libusb_handle_events_timeout_completed(context_.get(), &timeout, nullptr);
    if (code != 0 && code != LIBUSB_ERROR_INTERRUPTED)
        running_ = false;
}

/// Once the adapter has shown life, missing echoes are fatal only when nothing more can be sent. Reopening then
/// discards the stale frames that it holds.
std::optional<Instant> AdapterLine::givesUpAt() const {
    std::optional<Instant> since;
    for (const Transfer& out : outs_) {
        if (heard_ && !out.sentAt)
            return std::nullopt;
        if (out.sentAt && (!since || (heard_ ? *out.sentAt > *since : *out.sentAt < *since)))
            since = out.sentAt;
    }
    return since ? std::optional(*since + echoTimeout) : std::nullopt;
}

Result<> AdapterLine::health() const {
    if (!running_)
        return deviceError(Msg::tr("The candleLight adapter was unplugged or has failed. Plug it in again."));
    if (const std::optional<Instant> limit = givesUpAt(); !limit || now() < *limit)
        return {};
    if (heard_)
        return deviceError(Msg::tr("The candleLight adapter cannot get its frames onto the bus. Check the bit rate, "
                                   "the bus power, the wiring and the termination."));
    return deviceError(Msg::tr("The candleLight adapter confirms no frames. Some stop working once they have been "
                               "closed: unplug it and plug it in again. If that does not help, check the bus wiring."));
}

Result<> AdapterLine::write(ByteView bytes) {
    can::forEachFrame(bytes, [this](const can::Frame& frame) {
        if (settings_.listenOnly || waiting_.size() >= mostWaiting)
            report(can::trouble::refused);
        else
            waiting_.push_back({frame, now() + longestWait});
    });
    sendWaiting();
    return running_ ? Result<>() : health();
}

Result<std::size_t> AdapterLine::read(ByteSpan buffer, Instant deadline) {
    if (!handle_) {
        std::this_thread::sleep_until(deadline);
        return 0;
    }
    do {
        Instant wake = received_.empty() && running_ ? std::min(deadline, givesUpAt().value_or(deadline)) : now();
        if (!waiting_.empty())
            wake = std::min(wake, waiting_.front().until);
        handleEvents(wake);
        sendWaiting();
        if (received_.empty()) {
            VB_TRY(health());
        }
    } while (received_.empty() && now() < deadline);

    std::size_t count = 0;
    for (; !received_.empty() && count + can::recordSize <= buffer.size(); count += can::recordSize) {
        std::ranges::copy(can::toRecord(received_.front()), buffer.subspan(count).begin());
        received_.pop_front();
    }
    return count;
}

} // namespace
} // namespace vb::gsUsb

namespace vb {

Result<std::vector<PortInfo>> gsUsbAdapters() {
    const gsUsb::Context context = gsUsb::newContext();
    const auto adapters = gsUsb::openAdapters(context, {});
    VB_TRY(adapters);
    std::vector<PortInfo> ports;
    ports.reserve(adapters->size());
    for (const gsUsb::Adapter& adapter : *adapters)
        ports.push_back(adapter.info);
    return ports;
}

std::unique_ptr<Line> gsUsbLine(const QString& serialNumber, can::Settings settings) {
    return std::make_unique<gsUsb::AdapterLine>(serialNumber, settings);
}

} // namespace vb
