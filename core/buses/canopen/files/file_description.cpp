#include "core/buses/canopen/files/file_description.h"

#include "core/buses/canopen/canopen_text.h"
#include "core/buses/canopen/object_values.h"

#include <QRegularExpression>

namespace vb::canopen {
namespace {

using Access = FileEntry::Access;

std::optional<Quantity> quantityOf(int dataType) {
    using enum Quantity::Encoding;
    static const std::map<int, int> signedBits{{2, 8},     {3, 16},    {4, 32},    {0x10, 24},
                                               {0x12, 40}, {0x13, 48}, {0x14, 56}, {0x15, 64}};
    static const std::map<int, int> unsignedBits{{5, 8},     {6, 16},    {7, 32},    {0x16, 24},
                                                 {0x18, 40}, {0x19, 48}, {0x1A, 56}, {0x1B, 64}};
    if (signedBits.contains(dataType))
        return Quantity{.bits = signedBits.at(dataType), .isSigned = true};
    if (unsignedBits.contains(dataType))
        return Quantity{.bits = unsignedBits.at(dataType)};
    switch (dataType) {
    case 0x01: return Quantity{.bits = 8, .max = 1};
    case 0x08: return Quantity{.bits = 32, .encoding = Float};
    case 0x09: return Quantity{.bits = 8, .encoding = Text, .length = 255};
    case 0x0A:
    case 0x0B: return Quantity{.bits = 8, .encoding = Octets};
    case 0x0C:
    case 0x0D: return Quantity{.bits = 8, .encoding = Octets, .length = 6};
    case 0x11: return Quantity{.bits = 8, .encoding = Octets, .length = 8};
    default: return std::nullopt;
    }
}

/// Nothing for a text that is no value of the type. A signed value may be written as its bits, as in 0xFF for -1.
std::optional<Raw> rawOf(const Quantity& quantity, const QString& text, int nodeId) {
    if (text.isEmpty() || quantity.encoding == Quantity::Encoding::Octets)
        return std::nullopt;
    if (quantity.encoding == Quantity::Encoding::Text)
        return internText(text);
    const bool isHex = text.startsWith("0x", Qt::CaseInsensitive);
    if (quantity.encoding == Quantity::Encoding::Float && !isHex) {
        bool isNumber = false;
        const float number = text.toFloat(&isNumber);
        return isNumber && std::isfinite(number) ? std::optional(floatBits(number)) : std::nullopt;
    }
    std::optional<Raw> number = fileNumber(text, nodeId);
    if (number && isHex && quantity.isSigned && quantity.bits < 63 && *number >> (quantity.bits - 1) == 1)
        *number -= Raw{1} << quantity.bits;
    return number && Quantity{.bits = quantity.bits, .isSigned = quantity.isSigned}.check(*number) ? number
                                                                                                   : std::nullopt;
}

/// The profiles' own commands and set values, which files often mark as plain settings.
bool isKnownCommand(Object object, std::uint32_t profile) {
    static const std::map<std::uint32_t, std::set<int>> commands{
        {401,
         {0x6200, 0x6220, 0x6221, 0x6222, 0x6223, 0x6224, 0x6225, 0x6226, 0x6227, 0x6300, 0x6320, 0x6410, 0x6411,
          0x6412, 0x6413, 0x6414}},
        {402, {0x6042, 0x6071, 0x607A, 0x60FF, 0x60FE, 0x60C1}},
        {408, {0x6044, 0x6300, 0x6308, 0x6380, 0x6480, 0x6500, 0x6580, 0x6600, 0x6700}}};
    // Each further axis of a device has its objects 0x800 higher.
    const int index = object.index >= 0x6000 && object.index < 0xA000 ? 0x6000 + object.index % 0x800 : object.index;
    return index == 0x6040 || (commands.contains(profile) && commands.at(profile).contains(index));
}

Role communicationRole(Object object) {
    const bool isCommand = object.index == object::store.index || object.index == object::defaults.index ||
                           object.index == object::errorHistory.index || object.index >= object::programData.index;
    // An identifier holds the node ID, so a copy of it would clash with its original.
    const bool isIdentifier =
        (Pdo::isSetting(object) && !Pdo::isMapping(object) && object.sub == Pdo::idSub) ||
        (object.index >= 0x1200 && object.index < 0x1300) ||
        std::set<int>{0x1005, 0x1006, 0x100B, 0x100E, 0x1012, 0x1014, 0x1028}.contains(object.index);
    if (isCommand)
        return Role::Command;
    return isIdentifier ? Role::Link : Role::Setting;
}

Role roleOf(const FileEntry& entry, const std::set<Object>& received, std::uint32_t profile) {
    if (entry.access == Access::Read || entry.access == Access::Input)
        return Role::Live;
    if (isCommunication(entry.object))
        return communicationRole(entry.object);
    if (received.contains(entry.object) || isKnownCommand(entry.object, profile))
        return Role::Command;
    return entry.access == Access::ReadWrite ? Role::Setting : Role::Setpoint;
}

QString slugOf(const QString& name) {
    QString slug;
    for (const QChar letter : name.left(120).toLower()) {
        const bool isPlain = letter.unicode() < 0x80 && letter.isLetterOrNumber();
        if (isPlain || (!slug.isEmpty() && !slug.endsWith('_')))
            slug += isPlain ? letter : '_';
    }
    return slug.endsWith('_') ? slug.chopped(1) : slug;
}

QString addressSlug(Object object) {
    return QString::number(object.index, 16) + (object.sub != 0 ? '_' + QString::number(object.sub) : QString());
}

QString groupOf(const FileEntry& entry) {
    QString area = entry.object.index < 0x6000 ? Msg::tr("Vendor's objects") : Msg::tr("Profile objects");
    if (isCommunication(entry.object))
        area = Pdo::isSetting(entry.object) ? Msg::tr("Communication") + "/PDO" : Msg::tr("Communication");
    return entry.isMember
               ? area + '/' +
                     (hexNumber(entry.object.index, 4) + ' ' + QString(entry.parent).replace('/', ' ')).trimmed()
               : area;
}

void setRange(Quantity& quantity, const FileEntry& entry, int nodeId) {
    const auto lowest = quantity.isNumber() ? rawOf(quantity, entry.lowest, nodeId) : std::nullopt;
    const auto highest = quantity.isNumber() ? rawOf(quantity, entry.highest, nodeId) : std::nullopt;
    // From 0 to 0 is how some files say that there are no limits.
    if (lowest && highest &&
        (quantity.unscaled(*lowest) > quantity.unscaled(*highest) || (*lowest == 0 && *highest == 0)))
        return;
    quantity.min = lowest ? lowest : quantity.min;
    quantity.max = highest ? highest : quantity.max;
}

Parameter parameterOf(const FileEntry& entry, Quantity quantity, int nodeId, Role role) {
    const Object object = entry.object;
    setRange(quantity, entry, nodeId);
    quantity.hexadecimal = isCommunication(object) && quantity.bits == 32 &&
                           quantity.encoding == Quantity::Encoding::Integer && object != object::serialNumber;
    Parameter parameter{.name = entry.name.isEmpty() ? objectText(object) : entry.name,
                        .group = groupOf(entry),
                        .address = entry.isMember ? std::vector<int>{object.index, object.sub}
                                                  : std::vector<int>{object.index},
                        .quantity = quantity,
                        .defaultValue = rawOf(quantity, entry.defaultValue, nodeId),
                        .role = role,
                        .readable = entry.access != Access::Write && !entry.isLeftOutOfReading,
                        .writable = entry.access != Access::Read &&
                                    (quantity.encoding != Quantity::Encoding::Octets || quantity.length > 0),
                        .restorable = !entry.isLeftOutOfWriting,
                        .hasHexIndex = true};
    // The count of a mapping goes after its entries.
    if (Pdo::isMapping(object) && object.sub == 0)
        parameter.order = 60;
    if (role == Role::Setting && entry.isMappable && !isCommunication(object))
        parameter.confirm =
            Msg::tr("The file lets PDOs carry some of these objects, so they may be commands that move the machine.");
    if (object.index == object::errorHistory.index && object.sub > 0)
        nameErrorCodes(parameter, {});
    return parameter;
}

void addSignal(Description& description, const Mapped& mapped, bool isOutput,
               const QHash<std::uint32_t, const Parameter*>& parameters, std::size_t& byte) {
    const Parameter* known = parameters.value(Mapped{mapped.object}.entry());
    Quantity quantity = known != nullptr ? known->quantity : Quantity{.bits = (mapped.bits + 7) / 8 * 8};
    const auto size = static_cast<std::size_t>(quantity.bits + 7) / 8;
    if (!quantity.isNumber() || size == 0 || size > 4 || byte + size > mostImageBytes)
        return;
    const Raw rest = isOutput && known != nullptr ? known->defaultValue.value_or(0) : 0;
    description.signals.push_back(
        Variants<Signal>::fixed({.key = known != nullptr ? known->key : "object_" + addressSlug(mapped.object),
                                 .name = known != nullptr ? known->name : objectText(mapped.object),
                                 .kind = isOutput ? Signal::Kind::Option : Signal::Kind::Input,
                                 .byte = byte,
                                 .quantity = std::move(quantity),
                                 .idle = rest,
                                 .rest = rest,
                                 .order = ByteOrder::Little,
                                 .address = addressOf(mapped.object)}));
    byte += size;
}

} // namespace

void nameErrorCodes(Parameter& parameter, const std::vector<Fault>& known) {
    // The high half is the vendor's own.
    parameter.quantity = {.bits = 16, .min = 0, .max = 0xFFFF, .hexadecimal = true};
    for (const std::vector<Fault>& faults : {known, communicationFaults()})
        for (const Fault& each : faults)
            parameter.quantity.choices.push_back({each.code, each.label + ' ' + each.text});
}

std::vector<Parameter> parametersOf(const DeviceFile& file, int nodeId, const std::vector<Pdo>& rpdos) {
    std::set<Object> received;
    for (const Pdo& pdo : rpdos)
        for (const Mapped& each : pdo.direction == Direction::Receive ? pdo.mapping : std::vector<Mapped>())
            received.insert(each.object);
    const std::uint32_t profile = file.defaultOf(object::deviceType).value_or(0) & 0xFFFFU;
    std::vector<Parameter> parameters;
    QSet<QString> keys;
    for (const FileEntry& entry : file.entries) {
        const auto quantity = quantityOf(entry.dataType);
        const bool isCount = entry.isMember && entry.object.sub == 0 && entry.access == Access::Read;
        if (!quantity || isCount || entry.object.index < 0x1000)
            continue;
        Parameter& parameter =
            parameters.emplace_back(parameterOf(entry, *quantity, nodeId, roleOf(entry, received, profile)));
        parameter.key = slugOf(entry.parent + ' ' + entry.name);
        while (parameter.key.isEmpty() || parameter.key.front().isDigit() || keys.contains(parameter.key))
            parameter.key = keys.contains(parameter.key)
                                ? parameter.key + '_' + addressSlug(entry.object)
                                : "object_" + (parameter.key.isEmpty() ? addressSlug(entry.object) : parameter.key);
        keys.insert(parameter.key);
    }
    return parameters;
}

Description descriptionOf(const DeviceFile& file, int nodeId, const std::vector<Pdo>& pdos) {
    std::vector<Pdo> everReceived = file.pdos();
    everReceived.insert(everReceived.end(), pdos.begin(), pdos.end());
    const std::vector<Parameter> parameters = parametersOf(file, nodeId, everReceived);
    Description description{.name = file.name};
    QHash<std::uint32_t, const Parameter*> byObject;
    for (const Parameter& each : parameters) {
        const Object object = objectAt(each.address);
        byObject.insert(Mapped{object}.entry(), &each);
        description.parameters.push_back(Variants<Parameter>::fixed(each));
        if (object == object::name || object == object::softwareVersion)
            description.nameplate << each.key;
    }

    std::vector<Pdo> carriers = pdos;
    carriers.push_back({.direction = Direction::Transmit, .cobId = 0, .mapping = {{object::errorRegister, 8}}});
    std::set<Object> taken;
    for (const Direction direction : {Direction::Receive, Direction::Transmit}) {
        std::size_t byte = 0;
        for (const Pdo& pdo : carriers)
            for (const Mapped& each : pdo.isOn() && pdo.direction == direction ? pdo.mapping : std::vector<Mapped>())
                if (!each.isPadding() && taken.insert(each.object).second)
                    addSignal(description, each, direction == Direction::Receive, byObject, byte);
    }
    return description;
}

Result<> checkFileFits(const DeviceFile& file, const AttachedNode& node) {
    // A file's head and its object 1018 may differ, and either may be a placeholder.
    const auto fits = [](std::optional<std::uint32_t> head, std::optional<std::uint32_t> object,
                         std::optional<std::uint32_t> found) {
        const auto isOpen = [](std::optional<std::uint32_t> number) {
            return number.value_or(0) == 0 || number == 0xFFFFFFFFU;
        };
        return !found || head == found || object == found || (isOpen(head) && isOpen(object));
    };
    const AttachedNode::Identity& unit = node.identity();
    if (fits(file.vendorId, file.defaultOf(object::vendor), unit.vendor) &&
        fits(file.productCode, file.defaultOf(object::product), unit.product))
        return {};
    return deviceError(Msg::tr("Node %1 has vendor ID %2 and product code %3, but the file is for %4 and %5.")
                           .arg(node.node().id())
                           .arg(hexNumber(unit.vendor, 8), hexNumber(unit.product.value_or(0), 8),
                                hexNumber(file.vendorId.value_or(0), 8), hexNumber(file.productCode.value_or(0), 8)));
}

namespace {

VendorFiles::Match matchDeviceFile(const QString& suffix, const QString& head) {
    static const QRegularExpression mark(
        R"((?:^|\r)\s*\[(FileInfo|DeviceInfo|MandatoryObjects|1000)\]|ISO15745ProfileContainer[\s\S]*CANopen)",
        QRegularExpression::MultilineOption | QRegularExpression::CaseInsensitiveOption);
    return QStringList{"dcf", "xdd", "xdc"}.contains(suffix) || mark.match(head).hasMatch()
               ? VendorFiles::Match::ByContent
               : VendorFiles::Match::No;
}

Result<FileSummary> inspectDeviceFile(const QString& path) {
    const auto file = readDeviceFile(path);
    VB_TRY(file);
    const auto json = [](std::optional<std::uint32_t> number) {
        return number ? QJsonValue(static_cast<qint64>(*number)) : QJsonValue();
    };
    const auto text = [](std::optional<std::uint32_t> number) { return number ? hexNumber(*number, 8) : QString("?"); };
    return FileSummary{
        .name = file->name,
        .title =
            Msg::tr("%1: vendor ID %2, product code %3").arg(file->name, text(file->vendorId), text(file->productCode)),
        .facts = {{"vendor_id", json(file->vendorId)},
                  {"product_code", json(file->productCode)},
                  {"device_type", json(file->defaultOf(object::deviceType))},
                  {"name", file->name},
                  {"objects", file->objects},
                  {"sub_objects", file->subObjects}},
        .description = std::make_shared<const Description>(descriptionOf(*file, file->nodeId, file->pdos()))};
}

Result<std::vector<VendorFiles::Setting>> readConfiguredValues(const QString& path) {
    const auto file = readDeviceFile(path);
    VB_TRY(file);
    std::vector<VendorFiles::Setting> settings;
    for (const Parameter& parameter : parametersOf(*file, file->nodeId, file->pdos())) {
        const FileEntry& entry = *file->find(objectAt(parameter.address));
        if (entry.value.isEmpty() || !parameter.writable || parameter.quantity.encoding == Quantity::Encoding::Octets)
            continue;
        const auto raw = rawOf(parameter.quantity, entry.value, file->nodeId);
        if (!raw)
            return fileError(path, entry.valueLine,
                             Msg::tr("\"%1\" is not a value of the type of %2.")
                                 .arg(entry.value.left(40), objectText(entry.object)));
        settings.push_back({parameter.addressText(),
                            parameter.quantity.isNumber() ? QString::number(*raw) : entry.value, entry.valueLine});
    }
    return settings;
}

} // namespace

const VendorFiles& deviceFiles() {
    static const VendorFiles files{.patterns = "*.eds *.EDS *.dcf *.DCF *.xdd *.xdc",
                                   .canBeSimulated = true,
                                   .match = matchDeviceFile,
                                   .inspect = inspectDeviceFile,
                                   .setPatterns = {"*.dcf", "*.xdc"},
                                   .readSettings = readConfiguredValues};
    return files;
}

} // namespace vb::canopen
