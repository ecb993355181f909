#pragma once

#include "core/model/quantity.h"

namespace vb {

/// See docs/descriptions.md.
enum class Role : std::uint8_t { Setting, Live, Command, Setpoint, Scratch, Link, Local };

/// One parameter as it is under the present modes. Its value is kept elsewhere.
struct Parameter {
    QString key;
    QString name;
    /// In English for a German user, and in German for any other.
    QString otherName;
    QString group;
    QString help;
    QString assumed;
    std::vector<int> address;
    Quantity quantity;
    std::optional<Raw> defaultValue;
    Role role = Role::Setting;
    bool readable = true;
    bool writable = true;
    QString atLeast;
    QString atMost;
    int order = 50;
    bool rereads = false;
    QString confirm;
    std::vector<Raw> confirmFor;
    QString grid;
    QString column;
    int row = 0;
    /// The input whose present value Teach copies into it.
    QString taughtBy;
    /// Where it lies in an object that is read as a whole.
    struct Field {
        /// From the last byte's lowest bit.
        int bitOffset = 0;
        int objectBits = 0;
        bool writableAlone = false;
    };
    std::optional<Field> field;
    /// It changes what a set value means, so writing it can move a device that runs.
    bool shapesSetpoint = false;
    /// False for a setting that sets hold and comparisons show, but that no restore writes.
    bool restorable = true;

    /// The first number of its address is written in hexadecimal.
    bool hasHexIndex = false;

    /// "@21:107" or "@0x6361:1"; empty for a local parameter.
    QString addressText() const {
        QString text;
        for (const int part : address) {
            const bool isFirst = text.isEmpty();
            text += isFirst ? '@' : ':';
            text += isFirst && hasHexIndex ? "0x" + QString::number(part, 16).toUpper() : QString::number(part);
        }
        return text;
    }
    /// For a place where it stands among values that the device has told.
    QString nameBesideReadings() const { return role == Role::Local ? Msg::tr("%1 (assumed)").arg(name) : name; }
    /// Whether "read everything" includes it.
    bool isOnDevice() const { return readable && role != Role::Local; }
    bool isEditable() const { return writable && role != Role::Live && role != Role::Command; }
    bool needsConfirmation(Raw value) const {
        return !confirm.isEmpty() &&
               (confirmFor.empty() || std::find(confirmFor.begin(), confirmFor.end(), value) != confirmFor.end());
    }
};

/// Reads "21:107" or "0x6361:1". Nothing unless each part is a number from 0 up.
inline std::optional<std::vector<int>> parseAddress(const QString& text) {
    std::vector<int> address;
    for (const QString& part : text.split(':')) {
        bool ok = false;
        address.push_back(part.toInt(&ok, part.trimmed().startsWith("0x", Qt::CaseInsensitive) ? 16 : 10));
        if (!ok || address.back() < 0)
            return std::nullopt;
    }
    return address;
}

/// A parameter or an output, as the user named and valued it.
struct Assignment {
    QString name;
    QString text;
    bool isRaw = false;

    /// Splits "NAME=VALUE".
    static Result<Assignment> parse(const QString& argument, bool isRaw = false) {
        const qsizetype equals = argument.indexOf('=');
        if (equals <= 0)
            return usageError(Msg::tr("\"%1\" is not of the form NAME=VALUE.").arg(argument));
        return Assignment{argument.left(equals).trimmed(), argument.mid(equals + 1), isRaw};
    }
    Result<Raw> valueFor(const Quantity& quantity) const {
        return isRaw ? quantity.parseRaw(text) : quantity.parse(text);
    }
};

} // namespace vb
