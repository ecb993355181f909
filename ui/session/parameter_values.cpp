#include "ui/session/parameter_values.h"

namespace vb::ui {

class ParameterValues::EditCommand final : public QUndoCommand {
public:
    EditCommand(ParameterValues& values, const Parameter& parameter, std::optional<Raw> after)
        : QUndoCommand(parameter.name),
          values_(values),
          key_(parameter.key),
          before_(values.entry(key_).shown()),
          after_(after) {}

    void undo() override { values_.setEdited(key_, before_); }
    void redo() override { values_.setEdited(key_, after_); }

private:
    ParameterValues& values_;
    QString key_;
    std::optional<Raw> before_;
    std::optional<Raw> after_;
};

ParameterValues::Entry ParameterValues::entry(const QString& key) const {
    const auto found = entries_.find(key);
    return found != entries_.end() ? found->second : Entry();
}

int ParameterValues::editCount() const {
    return static_cast<int>(
        std::ranges::count_if(entries_, [](const auto& each) { return each.second.edited.has_value(); }));
}

int ParameterValues::unstoredCount() const {
    return static_cast<int>(std::ranges::count_if(entries_, [](const auto& each) { return each.second.isUnstored(); }));
}

void ParameterValues::edit(const Parameter& parameter, Raw value) {
    if (entry(parameter.key).shown() != value)
        undo_.push(new EditCommand(*this, parameter, value));
}

void ParameterValues::setEdited(const QString& key, std::optional<Raw> value) {
    Entry& each = entries_[key];
    each.edited = value == each.onDevice() ? std::nullopt : value;
    Q_EMIT changed();
}

void ParameterValues::discardEdits() {
    undo_.beginMacro(tr("Discard edits"));
    for (const Parameter& parameter : layout_->parameters)
        if (entry(parameter.key).edited)
            undo_.push(new EditCommand(*this, parameter, std::nullopt));
    undo_.endMacro();
}

std::vector<Assignment> ParameterValues::editsAsAssignments() const {
    std::vector<Assignment> assignments;
    for (const Parameter& parameter : layout_->parameters) {
        const Quantity& quantity = parameter.quantity;
        // With its unit, a value keeps its meaning even if the same write changes the scaling.
        if (const auto value = entry(parameter.key).edited;
            value && quantity.isNumber() && (quantity.unit.isEmpty() || quantity.choice(*value) != nullptr))
            assignments.push_back({parameter.key, QString::number(*value), true});
        else if (value)
            assignments.push_back({parameter.key, quantity.formatWithUnit(*value)});
    }
    return assignments;
}

ParameterSet ParameterValues::asSet(ParameterSet head, const Description& description) const {
    head.layout = layout_;
    for (const Parameter& parameter : layout_->parameters) {
        const Entry each = entry(parameter.key);
        if (const auto value = each.onDevice(); value && isSetting(parameter))
            head.values[parameter.key] = *value;
        else if (value && identifies(description, parameter))
            head.identity.emplace_back(parameter.key, parameter.quantity.format(*value));
        else if (isSetting(parameter) && !each.isAbsent())
            head.leftOut << parameter.key;
    }
    return head;
}

void ParameterValues::take(const Readings& readings, bool markUnstored) {
    for (const auto& [parameter, reading] : readings.items) {
        Entry& each = entries_[parameter->key];
        if (markUnstored && !each.stored && parameter->role == Role::Setting)
            each.stored = each.onDevice();
        each.reading = reading;
        each.readAt = steadyNow();
        if (each.edited == each.onDevice())
            each.edited.reset();
    }
    Q_EMIT changed();
}

void ParameterValues::takePolled(const Readings& readings) {
    for (const auto& [parameter, reading] : readings.items) {
        Entry& each = entries_[parameter->key];
        if (!reading)
            continue;
        if (parameter->role != Role::Live && each.onDevice() != *reading)
            take(readings);
        each.reading = reading;
        each.readAt = steadyNow();
    }
    Q_EMIT polled();
}

void ParameterValues::take(const WriteReport& report, bool needsStoring) {
    for (const auto& [parameter, requested, taken, roundedFrom] : report.written) {
        Entry& each = entries_[parameter.key];
        if (needsStoring && !each.stored && !each.overwritten &&
            (parameter.role == Role::Setting || parameter.role == Role::Link)) {
            each.stored = each.onDevice();
            each.overwritten = !each.stored;
        }
        each.reading = taken;
        if (each.edited == requested)
            each.edited.reset();
    }
    Q_EMIT changed();
}

void ParameterValues::markUnstored(const std::map<QString, std::optional<Raw>>& unstored) {
    for (const auto& [key, stored] : unstored) {
        entries_[key].stored = stored;
        entries_[key].overwritten = !stored;
    }
    if (!unstored.empty())
        Q_EMIT changed();
}

void ParameterValues::markStored() {
    for (auto& [key, each] : entries_) {
        each.stored.reset();
        each.overwritten = false;
    }
    Q_EMIT changed();
}

QStringList ParameterValues::setLayout(const std::shared_ptr<const Layout>& layout) {
    QStringList dropped;
    const auto index = indexOf(*layout);
    for (const Parameter& old : layout_ ? layout_->parameters : std::vector<Parameter>()) {
        const Parameter* now = index.value(old.key);
        if (now != nullptr && now->quantity.unit == old.quantity.unit && now->quantity.scale == old.quantity.scale)
            continue;
        if (entry(old.key).edited)
            dropped << old.name;
        entries_.erase(old.key);
        undo_.clear();
    }
    layout_ = layout;
    return dropped;
}

} // namespace vb::ui

#include "moc_parameter_values.cpp"
