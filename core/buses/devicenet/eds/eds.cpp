#include "core/buses/devicenet/eds/eds.h"

#include "core/buses/devicenet/eds/eds_syntax.h"
#include "core/formats/files.h"

#include <algorithm>
#include <array>
#include <cfloat>
#include <cmath>

namespace vb {
namespace {

/// The fields of a ParamN.
namespace eds_field {
constexpr int pathSize = 1, path = 2, descriptor = 3, type = 4, size = 5, name = 6, unit = 7, help = 8, min = 9,
              max = 10, initial = 11, multiplier = 12, divisor = 13, base = 14, offset = 15, firstLink = 16,
              decimals = 20;
}

/// The bits of its descriptor.
namespace eds_flag {
constexpr int enumerated = 0x02, scaled = 0x04, linked = 0x08, readOnly = 0x10, monitor = 0x20, precise = 0x40;
}

struct EdsType {
    enum class Kind : std::uint8_t { Bool, Signed, Unsigned, Bits, Real, Text };

    int code = 0;
    /// The number in old files; -1 if none is known.
    int oldCode = -1;
    Kind kind = Kind::Unsigned;
    int bits = 0;
};

const EdsType* edsType(int code) {
    using enum EdsType::Kind;
    static constexpr std::array<EdsType, 13> types{{
        {0xC1, 4, Bool, 8},
        {0xC2, 5, Signed, 8},
        {0xC3, 3, Signed, 16},
        {0xC4, 6, Signed, 32},
        {0xC6, 8, Unsigned, 8},
        {0xC7, 2, Unsigned, 16},
        {0xC8, 9, Unsigned, 32},
        {0xCA, 11, Real, 32},
        {0xD0, -1, Text, 16},
        {0xD1, 24, Bits, 8},
        {0xD2, 1, Bits, 16},
        {0xD3, -1, Bits, 32},
        {0xDA, 23, Text, 8},
    }};
    const auto found =
        std::ranges::find_if(types, [&](const EdsType& each) { return each.code == code || each.oldCode == code; });
    return found == types.end() ? nullptr : &*found;
}

/// Class, instance and attribute; empty unless the path is exactly those. `padding` precedes each 16-bit value.
std::vector<int> edsSegments(const QByteArray& path, int padding) {
    const auto at = [&](qsizetype index) { return static_cast<int>(static_cast<std::uint8_t>(path[index])); };
    std::vector<int> address;
    qsizetype next = 0;
    for (const int segment : {0x20, 0x24, 0x30}) {
        if (next + 2 <= path.size() && at(next) == segment) {
            address.push_back(at(next + 1));
            next += 2;
        } else if (next + 3 + padding <= path.size() && at(next) == segment + 1 &&
                   (padding == 0 || at(next + 1) == 0)) {
            next += 3 + padding;
            address.push_back(at(next - 2) | at(next - 1) << 8);
        } else {
            return {};
        }
    }
    // A DeviceNet request has one byte for the attribute.
    return next == path.size() && address.back() <= 0xFF ? address : std::vector<int>();
}

std::vector<int> edsAddress(const QString& text) {
    const QByteArray digits = text.simplified().remove(' ').toLatin1().toLower();
    const QByteArray path = QByteArray::fromHex(digits);
    if (path.toHex() != digits)
        return {};
    const std::vector<int> packed = edsSegments(path, 0);
    return packed.empty() ? edsSegments(path, 1) : packed;
}

void edsAssume(Parameter& parameter, const QString& text) {
    parameter.assumed = (parameter.assumed + ' ' + text).trimmed();
}

/// Reads on after a bad field, and reports the first.
class EdsReader {
public:
    EdsReader(EdsSections sections, QString name) : sections_(std::move(sections)), name_(std::move(name)) {}

    Result<Eds> read() {
        if (!sections_.contains("device"))
            return edsError(name_, 1, Msg::tr("this is not an EDS file: it has no section [Device]."));
        Eds eds;
        readIdentity(eds);
        const EdsEntry poll = find("io_info", "PollInfo");
        eds.inputSize = imageSize(poll, 1, "Input");
        eds.outputSize = imageSize(poll, 2, "Output");
        enumerations_ = numbered("params", u"Enum");
        oldEnumerations_ = numbered("enumpar", u"Param");
        readGroups();
        const Numbered parameters = numbered("params", u"Param");
        eds.description.parameters.reserve(parameters.size());
        for (const auto& [number, entry] : parameters)
            eds.description.parameters.push_back(Variants<Parameter>::fixed(readParameter(number, *entry)));
        eds.parameterCount = static_cast<int>(eds.description.parameters.size());
        VB_TRY(outcome_);
        return eds;
    }

private:
    using Numbered = std::map<int, const EdsEntry*>;

    void fail(int line, const QString& problem) {
        if (outcome_)
            outcome_ = edsError(name_, line, problem);
    }

    /// If there is none, an entry without fields near where it should be.
    EdsEntry find(const QString& section, const QString& key) {
        const std::vector<EdsEntry>& entries = sections_[section];
        for (const EdsEntry& entry : entries)
            if (entry.key.compare(key, Qt::CaseInsensitive) == 0)
                return entry;
        return {.key = key, .line = entries.empty() ? 1 : entries.front().line};
    }

    Numbered numbered(const QString& section, QStringView prefix) {
        Numbered found;
        for (const EdsEntry& entry : sections_[section]) {
            const QStringView digits = QStringView(entry.key).mid(prefix.size());
            if (!entry.key.startsWith(prefix, Qt::CaseInsensitive) || digits.isEmpty() ||
                !std::ranges::all_of(digits, [](QChar each) { return each.isDigit(); }))
                continue;
            bool ok = false;
            const int number = digits.toUShort(&ok);
            if (!ok)
                fail(entry.line, Msg::tr("the number of %1 is above 65535.").arg(entry.key.left(40)));
            else if (!found.emplace(number, &entry).second)
                fail(entry.line, Msg::tr("%1 is defined twice.").arg(entry.key.left(40)));
        }
        return found;
    }

    /// None for an empty field.
    std::optional<double> real(const EdsEntry& entry, qsizetype index) {
        const QString text = entry.text(index);
        const auto number = edsNumber(text);
        if (!number && !text.isEmpty() && outcome_)
            fail(entry.line, Msg::tr("field %1 of %2 must be a number, not \"%3\".")
                                 .arg(QString::number(index + 1), entry.key.left(40), text.left(40)));
        return number;
    }

    /// 0 for an empty field.
    int word(const EdsEntry& entry, qsizetype index) {
        const double number = real(entry, index).value_or(0);
        if (number >= 0 && number <= 0xFFFF && number == std::floor(number))
            return static_cast<int>(number);
        if (outcome_)
            fail(entry.line, Msg::tr("field %1 of %2 must be a whole number from 0 to 65535.")
                                 .arg(QString::number(index + 1), entry.key.left(40)));
        return 0;
    }

    /// An integer may lie outside the quantity's type.
    std::optional<Raw> raw(const EdsEntry& entry, qsizetype index, const Quantity& quantity) {
        const auto number = real(entry, index);
        if (!number)
            return {};
        if (quantity.encoding == Quantity::Encoding::Float)
            return floatBits(std::clamp<double>(*number, -FLT_MAX, FLT_MAX));
        const Raw value = std::llround(std::clamp(*number, -1e12, 1e12));
        const Raw span = Raw{1} << quantity.bits;
        // Hexadecimal gives the bit pattern: 0x8000 is the lowest INT.
        const bool wraps = quantity.isSigned && value >= span / 2 && value < span &&
                           entry.text(index).startsWith("0x", Qt::CaseInsensitive);
        return wraps ? value - span : value;
    }

    void readIdentity(Eds& eds) {
        const auto required = [&](const QString& key) {
            const EdsEntry entry = find("device", key);
            if (entry.text(0).isEmpty())
                fail(entry.line, Msg::tr("the section [Device] gives no %1.").arg(key));
            return word(entry, 0);
        };
        eds.vendorId = required("VendCode");
        eds.productCode = required("ProdCode");
        eds.deviceType = word(find("device", "ProdType"), 0);
        eds.majorRevision = word(find("device", "MajRev"), 0);
        eds.minorRevision = word(find("device", "MinRev"), 0);
        eds.vendorName = find("device", "VendName").text(0).simplified();
        eds.productName = find("device", "ProdName").text(0).simplified();
        eds.description.name = (eds.vendorName + ' ' + eds.productName).trimmed();
        const Numbered networks = numbered("device classification", u"Class");
        eds.isDeviceNet = networks.empty() || std::ranges::any_of(networks, [](const auto& each) {
                              return each.second->text(0).compare("DeviceNet", Qt::CaseInsensitive) == 0;
                          });
    }

    std::size_t imageSize(const EdsEntry& poll, int index, const QString& prefix) {
        const int number = word(poll, index);
        if (number == 0)
            return 0;
        const EdsEntry image = find("io_info", prefix + QString::number(number));
        if (image.fields.isEmpty())
            fail(poll.line, Msg::tr("%1 is used but not defined.").arg(image.key));
        return static_cast<std::size_t>(word(image, 0));
    }

    /// A parameter that is in several groups goes to the first.
    void readGroups() {
        for (const auto& [number, entry] : numbered("groups", u"Group")) {
            // A plain slash, as in "I/O", would nest the group.
            const QString title = entry->text(0).simplified().replace('/', QChar(0x2215));
            for (qsizetype index = 2; index < entry->fields.size() && !title.isEmpty(); ++index)
                groups_.try_emplace(word(*entry, index), title);
        }
    }

    Parameter readParameter(int number, const EdsEntry& entry) {
        if (entry.fields.size() <= eds_field::name)
            fail(entry.line, Msg::tr("%1 has too few fields.").arg(entry.key.left(40)));
        const int flags = word(entry, eds_field::descriptor);
        Parameter parameter{.key = "param" + QString::number(number),
                            .name = entry.text(eds_field::name).simplified(),
                            .group = groups_.contains(number) ? groups_.at(number) : Msg::tr("Parameters"),
                            .help = entry.text(eds_field::help),
                            .address = {15, number, 1},
                            .writable = (flags & eds_flag::readOnly) == 0};
        if (parameter.name.isEmpty())
            parameter.name = Msg::tr("Parameter %1").arg(number);
        if (!parameter.writable && (flags & eds_flag::monitor) != 0)
            parameter.role = Role::Live;
        readValue(parameter, number, entry, flags);
        readPath(parameter, entry);
        return parameter;
    }

    void readPath(Parameter& parameter, const EdsEntry& entry) {
        const QString path = entry.text(eds_field::path);
        if (path.isEmpty() && word(entry, eds_field::pathSize) == 0)
            return;
        const std::vector<int> address = edsAddress(path);
        if (address.empty()) {
            parameter.readable = parameter.writable = false;
            edsAssume(
                parameter,
                Msg::tr("Its path \"%1\" is not understood, so it cannot be read or written.").arg(path.left(60)));
            return;
        }
        parameter.address = address;
        // The MAC ID and the baud rate of the DeviceNet object.
        if (parameter.writable && address[0] == 3 && address[1] == 1 && (address[2] == 1 || address[2] == 2)) {
            parameter.role = Role::Link;
            parameter.confirm = Msg::tr("This changes how the device is reached, and the connection may be lost.");
        }
    }

    void readValue(Parameter& parameter, int number, const EdsEntry& entry, int flags) {
        using enum EdsType::Kind;
        Quantity& quantity = parameter.quantity;
        const EdsType* type = edsType(word(entry, eds_field::type));
        const int size = word(entry, eds_field::size);
        if (type == nullptr || (type->kind != Text && size != 0 && size * 8 != type->bits)) {
            const int length = std::max(size, 1);
            quantity = {.bits = 8 * length, .encoding = Quantity::Encoding::Octets, .length = length};
            parameter.writable = false;
            edsAssume(parameter, Msg::tr("Its data type is not supported or does not match its size, so it is only "
                                         "shown, as bytes."));
            return;
        }
        quantity.bits = type->bits;
        if (type->kind == Text) {
            const int most = (1 << type->bits) - 1;
            const int length = word(entry, eds_field::max);
            quantity.encoding = Quantity::Encoding::Text;
            quantity.length = length == 0 ? most : std::min(length, most);
            if (const QString text = entry.fields.value(eds_field::initial);
                !text.isEmpty() && text.toUtf8().size() <= quantity.length)
                parameter.defaultValue = internText(text);
            return;
        }
        quantity.isSigned = type->kind == Signed;
        quantity.hexadecimal = type->kind == Bits;
        quantity.unit = entry.text(eds_field::unit).simplified();
        if (type->kind == Real)
            quantity.encoding = Quantity::Encoding::Float;
        if (type->kind == Bool) {
            quantity.min = 0;
            quantity.max = 1;
        }
        // The names of a bit string are those of its bits, and files then fill its limits with anything.
        if (type->kind == Bits)
            quantity.bitNames = names(number, {.min = 0, .max = type->bits - 1}, 0);
        if (quantity.bitNames.empty())
            readLimits(parameter, entry);
        if (type->kind != Bits) {
            readChoices(parameter, number, flags);
            readScaling(parameter, entry, flags);
        }
        if (const auto initial = raw(entry, eds_field::initial, quantity); initial && quantity.check(*initial))
            parameter.defaultValue = initial;
    }

    void readLimits(Parameter& parameter, const EdsEntry& entry) {
        Quantity& quantity = parameter.quantity;
        const auto value = [&](Raw each) { return quantity.unscaled(each); };
        const auto low = raw(entry, eds_field::min, quantity);
        const auto high = raw(entry, eds_field::max, quantity);
        const Raw lowest = std::ranges::max(low.value_or(quantity.lowest()), quantity.lowest(), {}, value);
        const Raw highest = std::ranges::min(high.value_or(quantity.highest()), quantity.highest(), {}, value);
        if (value(lowest) > value(highest)) {
            parameter.writable = false;
            edsAssume(parameter, Msg::tr("Its limits allow no value, so it is only shown."));
        } else if (low || high) {
            quantity.min = lowest;
            quantity.max = highest;
        }
    }

    /// The named values that `range` holds, each value and each name once. The old style counts from `first`.
    std::vector<Named> names(int number, const Quantity& range, Raw first) {
        std::vector<Named> all;
        std::set<Raw> values;
        std::set<QString> texts;
        const auto add = [&](std::optional<Raw> value, const QString& text) {
            if (!value || text.isEmpty() || range.unscaled(*value) < range.unscaled(range.lowest()) ||
                range.unscaled(*value) > range.unscaled(range.highest()) || !values.insert(*value).second)
                return;
            const bool isNew = texts.insert(text.toCaseFolded()).second;
            all.push_back(
                {*value, isNew ? text : text + " (" + QString::number(range.unscaled(*value), 'g', 10) + ')'});
        };
        if (enumerations_.contains(number)) {
            const EdsEntry& entry = *enumerations_.at(number);
            for (qsizetype index = 0; index + 1 < entry.fields.size(); index += 2)
                add(raw(entry, index, range), entry.text(index + 1).simplified());
        } else if (oldEnumerations_.contains(number) && range.encoding == Quantity::Encoding::Integer) {
            const EdsEntry& entry = *oldEnumerations_.at(number);
            for (qsizetype index = 0; index < entry.fields.size(); ++index)
                add(first + index, entry.text(index).simplified());
        }
        return all;
    }

    void readChoices(Parameter& parameter, int number, int flags) {
        Quantity& quantity = parameter.quantity;
        const Quantity wholeType{.bits = quantity.bits, .isSigned = quantity.isSigned, .encoding = quantity.encoding};
        // Any choice may be written, so one outside the limits is kept only where nothing is written.
        quantity.choices = names(number, parameter.writable ? quantity : wholeType, quantity.lowest());
        if (quantity.choices.empty())
            return;
        const bool onlyThese = (flags & eds_flag::enumerated) != 0;
        quantity.min = onlyThese ? std::nullopt : std::optional(quantity.lowest());
        quantity.max = onlyThese ? std::nullopt : std::optional(quantity.highest());
    }

    void readScaling(Parameter& parameter, const EdsEntry& entry, int flags) {
        if ((flags & (eds_flag::scaled | eds_flag::linked)) == 0)
            return;
        Quantity& quantity = parameter.quantity;
        // The unit is that of the scaled value, and would mislead beside the raw one.
        const auto leaveRaw = [&](const QString& reason) {
            quantity.unit.clear();
            edsAssume(parameter, reason);
        };
        for (int link = eds_field::firstLink; (flags & eds_flag::linked) != 0 && link < eds_field::decimals; ++link)
            if (word(entry, link) != 0) {
                leaveRaw(Msg::tr("Its scaling depends on other parameters and is not applied: this is the raw value."));
                return;
            }
        if ((flags & eds_flag::scaled) == 0)
            return;
        const auto factor = [&](int index) { return real(entry, index).value_or(1); };
        const int decimals = word(entry, eds_field::decimals);
        const double divisor =
            factor(eds_field::divisor) * std::pow(10, (flags & eds_flag::precise) != 0 ? decimals : 0);
        const double scale = divisor == 0 ? 0 : factor(eds_field::multiplier) * factor(eds_field::base) / divisor;
        const double offset = real(entry, eds_field::offset).value_or(0);
        const bool isUsable = std::abs(scale) >= 1e-15 && std::abs(scale) <= 1e15 && std::abs(offset) <= 1e15;
        if (!isUsable) {
            leaveRaw(Msg::tr("Its scaling factors are unusable: this is the raw value."));
            return;
        }
        quantity.scale = scale;
        quantity.offset = offset * scale;
        if (decimals > 0)
            quantity.shownDecimals = std::min(decimals, 9);
    }

    EdsSections sections_;
    QString name_;
    Result<> outcome_;
    Numbered enumerations_;
    Numbered oldEnumerations_;
    std::map<int, QString> groups_;
};

} // namespace

Result<Eds> parseEds(const QString& text, const QString& name) {
    QStringList mistakes;
    auto sections = parseEdsSections(text, name, {"device", "io_info", "params", "enumpar", "groups"}, mistakes);
    VB_TRY(sections);
    auto eds = EdsReader(std::move(*sections), name).read();
    if (eds && !mistakes.isEmpty())
        eds->note = Msg::tr("%1 That section is not needed, and is passed over.").arg(mistakes.front());
    return eds;
}

Result<Eds> readEds(const QString& path) {
    const auto bytes = readFile(path, edsSizeLimit);
    VB_TRY(bytes);
    return parseEds(decodeText(*bytes), path);
}

} // namespace vb
