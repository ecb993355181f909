#pragma once

#include "core/model/quantity.h"

#include <QJsonValue>

#include <map>
#include <variant>

namespace vb {

/// A value that outlasts the program: a whole number of up to 64 bits, or a text of any length. The Raw of a text is
/// a handle that means nothing to another process, so a Raw goes into a file only as one of these.
class StoredValue {
public:
    StoredValue(std::int64_t number = 0) : value_(number) {}
    explicit StoredValue(QString text) : value_(std::move(text)) {}

    static StoredValue of(const Quantity& quantity, Raw raw) {
        return quantity.isNumber() ? StoredValue(raw) : StoredValue(textOf(raw));
    }
    /// Anything but a text or a whole number is 0.
    static StoredValue fromJson(const QJsonValue& json) {
        return json.isString() ? StoredValue(json.toString()) : StoredValue(json.toInteger());
    }

    bool operator==(const StoredValue&) const = default;
    bool isText() const { return std::holds_alternative<QString>(value_); }
    /// For use in this process.
    Raw raw() const { return isText() ? internText(text()) : std::get<std::int64_t>(value_); }
    /// A number is written in decimal.
    QString text() const {
        return isText() ? std::get<QString>(value_) : QString::number(std::get<std::int64_t>(value_));
    }
    QJsonValue toJson() const { return isText() ? QJsonValue(text()) : QJsonValue(static_cast<qint64>(raw())); }

private:
    std::variant<std::int64_t, QString> value_;
};

using StoredValues = std::map<QString, StoredValue>;

} // namespace vb
