#pragma once

#include "core/model/result.h"

#include <QStringList>

#include <functional>
#include <map>
#include <optional>
#include <vector>

namespace vb {

/// One option of a link string. The parser, the window's form and the help all go by it.
struct LinkOption {
    enum class Use : std::uint8_t {
        Usual,
        Advanced,
        /// It is accepted, but the form and the help do not offer it.
        Unlisted,
        /// Only for simulated devices, and unlisted.
        Simulated,
        /// It goes to Backend::setSecret(), never into the link string.
        Secret,
    };

    QString key;
    QString name;
    Use use = Use::Advanced;
    /// The first is the default. Empty for a number or free text.
    QStringList choices;
    /// Why a value is refused, if it is. Without it, the value must be among the choices.
    std::function<Result<>(const QString& text)> check;

    static LinkOption number(const QString& key, const QString& name, double lowest, double highest,
                             Use use = Use::Advanced);
    /// From 0 to 1, and only for simulated devices.
    static LinkOption share(const QString& key);
    /// "auto", or one of `rates`. `refusal` takes the value and the rates.
    static LinkOption rate(const QString& key, const QString& name, const std::vector<int>& rates,
                           const QString& refusal);
};

/// The options of one link string, checked.
class LinkSettings {
public:
    /// Reads "key=value&key=value".
    static Result<LinkSettings> parse(const QString& text, const std::vector<LinkOption>& options);

    bool has(const QString& key) const { return values_.contains(key); }
    /// Empty if it is not given. A choice is in lower case.
    QString text(const QString& key) const { return has(key) ? values_.at(key) : QString(); }
    /// Nothing if it is not given, or is "auto".
    std::optional<double> number(const QString& key) const;
    /// Whether an option is given that only simulated devices take.
    bool isForSimulation() const { return isForSimulation_; }

private:
    std::map<QString, QString> values_;
    bool isForSimulation_ = false;
};

} // namespace vb
