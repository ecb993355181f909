#include "app/cli/invocation.h"

#include "core/model/units.h"
#include "core/sets/history.h"

#include <QJsonDocument>

#include <iostream>

namespace vb::cli {
namespace {

bool printed = false;

/// Text from files and devices must not steer the terminal.
std::string printable(QString text) {
    for (QChar& letter : text)
        if (letter.category() == QChar::Other_Control && letter != '\n')
            letter = '?';
    return text.toStdString();
}

} // namespace

Failure motionNotAllowed() {
    return usageError(Msg::tr("This moves the machine. Make sure that nobody is at risk, then add --allow-motion."));
}

void tell(const QString& message) {
    std::cerr << printable(message) << '\n';
}

void printError(ExitCode code, const QString& message) {
    const QJsonObject error{{"exit", code}, {"message", message}};
    std::cout << QJsonDocument(QJsonObject{{"error", error}}).toJson().toStdString() << std::flush;
}

bool hasPrinted() {
    return printed;
}

void tellNewNotices(const Layout& before, const Layout& layout) {
    for (const QString& notice : layout.noticeTexts(Notice::Kind::Warning))
        if (!before.noticeTexts(Notice::Kind::Warning).contains(notice))
            tell(notice);
    for (const QString& notice : layout.noticeTexts(Notice::Kind::Blocks))
        tell(notice);
}

void printLine(const QString& line) {
    printed = true;
    std::cout << printable(line) << '\n' << std::flush;
}

Invocation::Invocation(Options options, const std::atomic<bool>& interrupted)
    : options(std::move(options)), task{.cancelFlag = &interrupted, .onWarning = tell} {}

Result<const Family*> Invocation::family() const {
    return wiring.family(options.device);
}

Result<ConnectRequest> Invocation::request() const {
    return family().and_then([&](const Family* chosen) { return request(*chosen); });
}

Result<ConnectRequest> Invocation::request(const Family& chosen) const {
    const auto address = LinkAddress::parse(options.link);
    VB_TRY(address);
    if (!options.address && !address->isSimulated())
        return usageError(Msg::tr("Name the station with --address. \"valvectl scan\" lists those on the link."));
    if (options.module && (!chosen.hasModules || *options.module < 1))
        return usageError(chosen.hasModules ? Msg::tr("Modules are numbered from 1.")
                                            : Msg::tr("This family has no modules."));
    if (!options.description.isEmpty() && chosen.files == nullptr)
        return usageError(Msg::tr("This family has its own description and takes no file."));
    return ConnectRequest{.address = options.address.value_or(chosen.usualAddress()),
                          .module = chosen.hasModules ? options.module.value_or(1) : 0,
                          .settings = options.assume,
                          .descriptionFile = options.description,
                          .slots = options.slots,
                          .anyIdent = options.anyIdent};
}

Result<LinkPtr> Invocation::link() {
    return wiring.open(options.link);
}

Result<DevicePtr> Invocation::device() {
    const auto wanted = request();
    VB_TRY(wanted);
    return device(**family(), *wanted);
}

Result<DevicePtr> Invocation::device(const Family& chosen, const ConnectRequest& wanted) {
    return devices({{options.link, chosen.key, wanted}}).map([](const std::vector<DevicePtr>& all) {
        return all.front();
    });
}

Result<Target> Invocation::target() const {
    return request().map(
        [this](const ConnectRequest& wanted) { return Target{options.link, (*family())->key, wanted}; });
}

Result<std::vector<DevicePtr>> Invocation::devices(const std::vector<Target>& targets) {
    auto connected = connectEach(wiring, targets, task);
    VB_TRY(connected);
    for (const DevicePtr& each : *connected) {
        if (each->identity().simulated)
            tell(each->identity().title());
        if (options.has("--no-snapshot"))
            historyOf(*each)->forgoSnapshot();
    }
    if (historyOf(*connected->front())->hasOpenRestore() && !std::exchange(toldOfOpenRestore, true))
        tell(Msg::tr("A restore of this device was interrupted, so it may hold a mixture of old and new values. Use "
                     "\"valvectl restore --finish\" or \"valvectl restore --undo\"."));
    return connected;
}

Result<Duration> Invocation::duration(std::optional<Duration> fallback) const {
    constexpr double week = 7 * 24 * 3600;
    if (options.seconds.isEmpty() && fallback)
        return *fallback;
    const auto number = parseNumber(options.seconds);
    const auto factor = number && !number->unit.isEmpty() ? unitFactor(number->unit, "s") : 1.0;
    const double seconds = number && factor ? number->number * *factor : 0;
    if (seconds <= 0 || seconds > week)
        return usageError(Msg::tr("--for needs a time in seconds, above 0 and up to a week."));
    return fromSeconds(seconds);
}

void Invocation::print(const QJsonObject& json, const std::vector<QStringList>& table) const {
    if (options.json) {
        printed = true;
        std::cout << QJsonDocument(json).toJson().toStdString() << std::flush;
        return;
    }
    std::vector<qsizetype> widths;
    for (const QStringList& row : table) {
        widths.resize(std::max(widths.size(), static_cast<std::size_t>(row.size())));
        for (std::size_t column = 0; const QString& cell : row.mid(0, row.size() - 1)) {
            widths[column] = std::max(widths[column], cell.size());
            ++column;
        }
    }
    for (const QStringList& row : table) {
        QString line;
        for (std::size_t column = 0; const QString& cell : row)
            line += cell.leftJustified(widths[column++] + 2);
        while (line.endsWith(' '))
            line.chop(1);
        printLine(line);
    }
}

} // namespace vb::cli
