#include "transports/can/qt_can_line.h"

#include "core/model/byte_arrays.h"

#include <QCanBus>
#include <QLoggingCategory>
#include <QTimer>
#include <QVariant>

#include <atomic>
#include <cerrno>
#include <deque>
#include <mutex>
#include <thread>

namespace vb {
namespace {

constexpr std::uint32_t qtCanIdentifierMask = 0x1FFFFFFF;
constexpr qint64 qtCanMostWaiting = 256;

std::atomic<QLoggingCategory::CategoryFilter> qtCanEarlierFilter;

/// The plugins would log to stderr what the errors here already say. A filter, since filter rules would replace any
/// that were set elsewhere.
void qtCanQuieten(QLoggingCategory* category) {
    if (const auto earlier = qtCanEarlierFilter.load())
        earlier(category);
    if (std::string_view(category->categoryName()).starts_with("qt.canbus"))
        for (const QtMsgType type : {QtDebugMsg, QtInfoMsg, QtWarningMsg, QtCriticalMsg})
            category->setEnabled(type, false);
}

QCanBus& qtCanBus() {
    static std::once_flag once;
    std::call_once(once, [] {
        if (!qEnvironmentVariableIsSet("QT_LOGGING_RULES"))
            qtCanEarlierFilter = QLoggingCategory::installFilter(qtCanQuieten);
    });
    return *QCanBus::instance();
}

QCanBusFrame qtCanFrameOf(const can::Frame& frame) {
    QCanBusFrame result(frame.id & qtCanIdentifierMask,
                        QByteArray(reinterpret_cast<const char*>(frame.bytes.data()), frame.size));
    result.setExtendedFrameFormat((frame.id & can::extendedFlag) != 0);
    if ((frame.id & can::remoteFlag) != 0)
        result.setFrameType(QCanBusFrame::RemoteRequestFrame);
    return result;
}

can::Frame qtCanFrameFrom(const QCanBusFrame& frame) {
    std::uint32_t id = frame.frameId() | (frame.hasExtendedFrameFormat() ? can::extendedFlag : 0);
    if (frame.frameType() == QCanBusFrame::RemoteRequestFrame)
        id |= can::remoteFlag;
    // Qt numbers the errors as SocketCAN does.
    if (frame.frameType() == QCanBusFrame::ErrorFrame)
        id = can::errorFlag | static_cast<std::uint32_t>(frame.error().toInt());
    const QByteArray data = frame.payload();
    return can::Frame(id, viewOf(data));
}

class QtCanLine final : public Line {
public:
    QtCanLine(QString path, can::Settings settings) : path_(std::move(path)), settings_(settings) {}
    ~QtCanLine() override { close(); }

    Result<> open() override;
    void close() override;
    Result<> write(ByteView bytes) override;
    Result<std::size_t> read(ByteSpan buffer, Instant deadline) override;
    Instant now() const override { return steadyNow(); }
    void setRate(int bitsPerSecond, bool silent) override { settings_ = {bitsPerSecond, silent, silent}; }
    bool isSilent() const override { return false; }

private:
    Result<> connectDevice();
    void noteError(QCanBusDevice::CanBusError error);
    void noteReadError();
    void report(std::uint32_t trouble) { received_.emplace_back(can::errorFlag | trouble); }
    void dispatchEvents(Instant deadline);
    Result<> health() const;

    QString path_;
    can::Settings settings_;
    /// Made in open(), since they belong to the thread that uses them.
    std::unique_ptr<QCanBusDevice> device_;
    std::unique_ptr<QTimer> alarm_;
    std::deque<can::Frame> received_;
    /// The plugin's reason, once the interface is unusable.
    std::optional<QString> broken_;
    /// In a row, with no frame between them.
    int errorsOnGoodBus_ = 0;
};

Result<> QtCanLine::open() {
    close();
    Result<> connected = connectDevice();
    if (!connected)
        close();
    return connected;
}

Result<> QtCanLine::connectDevice() {
    const QString plugin = path_.section('/', 0, 0);
    const QString name = path_.section('/', 1);
    if (plugin.isEmpty() || name.isEmpty())
        return usageError(
            Msg::tr("\"%1\" is not a CAN interface. Write PLUGIN/INTERFACE, such as socketcan/can0.").arg(path_));
    if (const QStringList plugins = qtCanBus().plugins(); !plugins.contains(plugin))
        return deviceError(Msg::tr("There is no CAN plugin \"%1\". Use one of: %2.").arg(plugin, plugins.join(", ")));

    if (settings_.mustBeSilent)
        return cannotBeSilentError();

    const auto cannotOpen = [this](const QString& reason) {
        return deviceError(Msg::tr("Cannot open the CAN interface %1 (%2). Check that the adapter is plugged in and "
                                   "its driver is installed.")
                               .arg(path_, reason));
    };
    QString reason;
    device_.reset(qtCanBus().createDevice(plugin, name, &reason));
    if (!device_)
        return cannotOpen(reason);
    if (device_->error() == QCanBusDevice::ConnectionError)
        return cannotOpen(device_->errorString());
    alarm_ = std::make_unique<QTimer>();
    alarm_->setTimerType(Qt::PreciseTimer);
    // The kernel refuses this while a SocketCAN interface is up, and the plugin connects all the same.
    device_->setConfigurationParameter(QCanBusDevice::BitRateKey, settings_.bitrate);
    if (!device_->connectDevice())
        return cannotOpen(device_->errorString());
    for (const Instant deadline = now() + 2s; device_->state() == QCanBusDevice::ConnectingState && now() < deadline;)
        dispatchEvents(deadline);
    if (device_->state() != QCanBusDevice::ConnectedState)
        return cannotOpen(Msg::tr("it does not answer"));
    QObject::connect(device_.get(), &QCanBusDevice::errorOccurred, alarm_.get(),
                     [this](QCanBusDevice::CanBusError error) { noteError(error); });
    dispatchEvents(now());
    return {};
}

void QtCanLine::close() {
    if (device_ && device_->state() == QCanBusDevice::ConnectedState) {
        // Some plugins send only from the event loop.
        dispatchEvents(now());
        device_->disconnectDevice();
    }
    alarm_.reset();
    device_.reset();
    received_.clear();
    broken_.reset();
    errorsOnGoodBus_ = 0;
}

void QtCanLine::noteError(QCanBusDevice::CanBusError error) {
    const QString reason = device_->errorString();
    // socketcan tells a lost interface from a full queue only by the system's text.
    const bool gone = std::ranges::any_of(std::array{ENETDOWN, ENODEV, ENXIO},
                                          [&reason](int code) { return reason == qt_error_string(code); });
    if (gone || error == QCanBusDevice::ConnectionError)
        broken_ = reason;
    else if (error == QCanBusDevice::WriteError)
        report(can::trouble::refused);
    else if (error == QCanBusDevice::ReadError)
        noteReadError();
}

/// peakcan reports trouble on the bus and a lost adapter alike as read errors.
void QtCanLine::noteReadError() {
    using Status = QCanBusDevice::CanBusStatus;
    const QString reason = device_->errorString();
    const Status status = device_->hasBusStatus() ? device_->busStatus() : Status::Unknown;
    // It masks every error that is not the bus's, so that a lost adapter reads as a good bus that cannot be read.
    constexpr int mostErrorsOnGoodBus = 3;
    errorsOnGoodBus_ = status == Status::Good ? errorsOnGoodBus_ + 1 : 0;
    if (status == Status::Unknown || errorsOnGoodBus_ >= mostErrorsOnGoodBus)
        broken_ = reason;
    else
        report(status == Status::BusOff ? can::trouble::busOff : can::trouble::controller);
}

/// Returns after the first events, or at the deadline. Not every plugin has waitForFramesReceived().
void QtCanLine::dispatchEvents(Instant deadline) {
    const Duration left = std::min<Duration>(deadline - now(), 1h);
    if (left > 0s)
        alarm_->start(std::chrono::ceil<std::chrono::milliseconds>(left));
    QCoreApplication::processEvents(left > 0s ? QEventLoop::WaitForMoreEvents : QEventLoop::AllEvents);
    alarm_->stop();
}

Result<> QtCanLine::health() const {
    if (broken_ || !device_ || device_->state() != QCanBusDevice::ConnectedState)
        return deviceError(Msg::tr("The CAN interface %1 is down or was unplugged (%2). Plug it in and bring it up.")
                               .arg(path_, broken_.value_or(Msg::tr("disconnected"))));
    return {};
}

Result<> QtCanLine::write(ByteView bytes) {
    VB_TRY(health());
    can::forEachFrame(bytes, [this](const can::Frame& frame) {
        const std::size_t reports = received_.size();
        const bool taken = !settings_.listenOnly && device_->framesToWrite() < qtCanMostWaiting &&
                           device_->writeFrame(qtCanFrameOf(frame));
        if (!taken && received_.size() == reports)
            report(can::trouble::refused);
    });
    return health();
}

Result<std::size_t> QtCanLine::read(ByteSpan buffer, Instant deadline) {
    if (!device_) {
        std::this_thread::sleep_until(deadline);
        return 0;
    }
    do {
        VB_TRY(health());
        dispatchEvents(received_.empty() && device_->framesAvailable() == 0 ? deadline : now());
        VB_TRY(health());
        if (device_->framesAvailable() > 0)
            errorsOnGoodBus_ = 0;
        for (const QCanBusFrame& frame : device_->readAllFrames())
            if (!frame.hasLocalEcho() && !frame.hasFlexibleDataRateFormat())
                received_.push_back(qtCanFrameFrom(frame));
    } while (received_.empty() && now() < deadline);

    std::size_t count = 0;
    for (; !received_.empty() && count + can::recordSize <= buffer.size(); count += can::recordSize) {
        std::ranges::copy(can::toRecord(received_.front()), buffer.subspan(count).begin());
        received_.pop_front();
    }
    return count;
}

} // namespace

Result<std::vector<PortInfo>> qtCanInterfaces() {
    QStringList plugins = qtCanBus().plugins();
    plugins.removeAll("virtualcan");
    if (plugins.isEmpty())
        return deviceError(
            Msg::tr("No CAN interface was found, because Qt's CAN plugins are missing. Install Qt Serial Bus."));
    std::vector<PortInfo> ports;
    for (const QString& plugin : std::as_const(plugins))
        for (const QCanBusDeviceInfo& info : qtCanBus().availableDevices(plugin, nullptr))
            // tinycan lists a channel even without its vendor's library, but then makes no device for it.
            if (std::unique_ptr<QCanBusDevice>(qtCanBus().createDevice(plugin, info.name(), nullptr)))
                ports.push_back({plugin + '/' + info.name(), info.description(), {}, info.serialNumber()});
    if (ports.empty())
        return deviceError(Msg::tr("No CAN interface was found by %1. Plug the adapter in, and install its driver.")
                               .arg(plugins.join(", ")));
    return ports;
}

std::unique_ptr<Line> qtCanLine(const QString& pluginAndInterface, can::Settings settings) {
    return std::make_unique<QtCanLine>(pluginAndInterface, settings);
}

} // namespace vb
