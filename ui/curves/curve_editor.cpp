#include "ui/curves/curve_editor.h"

#include "core/curves/edits.h"

namespace vb::ui {

CurveEditor::CurveEditor(DeviceSession& session, QObject* parent) : QObject(parent), session_(session) {
    // An undo changes one parameter after the other, and only the end is a legal curve.
    refreshDue_.setSingleShot(true);
    connect(&refreshDue_, &QTimer::timeout, this, &CurveEditor::refresh);
    connect(&session.values(), &ParameterValues::changed, this, [this] { refreshDue_.start(); });
    connect(&session, &DeviceSession::layoutChanged, this, [this] { refreshDue_.start(); });
    refresh();
}

void CurveEditor::choose(const QString& key) {
    key_ = key;
    Q_EMIT announced({}, Tone::Neutral);
    Q_EMIT changed();
}

void CurveEditor::resolve() {
    const auto& layout = session_.snapshot().layout;
    Values selectors = layout->selectors;
    for (auto& [key, value] : selectors)
        value = session_.values().entry(key).edited.value_or(value);
    if (layout == layout_ && selectors == selectors_)
        return;
    layout_ = layout;
    selectors_ = selectors;
    const Device& device = session_.device();
    const auto held = curves::rulesOf(device.description(), *layout);
    const auto edited = selectors == layout->selectors
                            ? held
                            : curves::rulesOf(device.description(), *device.description().resolve(selectors));
    problem_ = edited ? QString() : edited.error().message;
    allHeld_ = held.value_or(std::vector<curves::Rules>());
    all_ = edited.value_or(std::vector<curves::Rules>());
    std::erase_if(all_, [&](const curves::Rules& each) { return findKey(allHeld_, each.key) == nullptr; });
    if (rules() == nullptr && !all_.empty())
        key_ = all_.front().key;
}

void CurveEditor::refresh() {
    refreshDue_.stop();
    // The session has closed.
    if (!session_.sharedDevice())
        return;
    resolve();
    shown_.clear();
    held_.clear();
    for (const curves::Rules& each : all_) {
        QStringList keys = keysOf(each);
        if (each.onOff)
            keys << each.onOff->parameter.key;
        for (const QString& key : keys) {
            const ParameterValues::Entry entry = session_.values().entry(key);
            if (const auto value = entry.shown())
                shown_[key] = *value;
            if (const auto value = entry.onDevice())
                held_[key] = *value;
        }
    }
    Q_EMIT changed();
}

curves::Points CurveEditor::points() const {
    return rules() != nullptr ? pointsIn(*rules(), shown_).value_or(curves::Points()) : curves::Points();
}

std::optional<curves::Polyline> CurveEditor::heldLine() const {
    const curves::Rules* held = findKey(allHeld_, key_);
    const auto points = held != nullptr ? pointsIn(*held, held_) : std::nullopt;
    return points && !points->empty() ? std::optional(lineOf(*held, *points)) : std::nullopt;
}

Result<curves::Polyline> CurveEditor::activeLine() const {
    const curves::Rules* held = findKey(allHeld_, key_);
    return held != nullptr ? curves::activeLine(*held, held_) : usageError(obstacle());
}

QString CurveEditor::obstacle() const {
    if (!session_.sharedDevice())
        return tr("The device is disconnected.");
    if (const Result<> access = session_.device().parameterAccess(); !access)
        return access.error().message;
    if (!problem_.isEmpty())
        return problem_;
    const bool isOffline = !session_.device().allows().watch;
    if (rules() == nullptr)
        return isOffline ? tr("This mode has no curve. To use one, change the mode on the Parameters page.")
                         : tr("The present mode has no curve. To use one, change the mode on the Parameters page and "
                              "write it.");
    if (isOffline || pointsIn(*rules(), held_))
        return {};
    for (const QString& key : keysOf(*rules()))
        if (const auto reading = session_.values().entry(key).reading; reading && !*reading)
            return reading->error().kind == ErrorKind::Absent
                       ? tr("This version of the device does not have this curve.")
                       : tr("The curve could not be read. %1 Press Read to try again.").arg(reading->error().message);
    return tr("The curve has not been read yet. If no reading is under way, press Read.");
}

void CurveEditor::edit(const QString& title, const Values& values) {
    ParameterValues& store = session_.values();
    if (std::ranges::any_of(values, [&](const auto& each) { return store.entry(each.first).shown() != each.second; })) {
        store.undoStack().beginMacro(title);
        for (const auto& [key, value] : values)
            if (const Parameter* parameter = session_.layout().parameter(key))
                store.edit(*parameter, value);
        store.undoStack().endMacro();
    }
    Q_EMIT announced({}, Tone::Neutral);
    refresh();
}

void CurveEditor::apply(const QString& title, const Result<curves::Points>& points) {
    refresh();
    Result<> legal = obstacle().isEmpty() ? Result<>() : usageError(obstacle());
    if (legal)
        legal = points.and_then([&](const curves::Points& each) { return check(*rules(), each); });
    if (legal)
        edit(title, valuesOf(*rules(), *points));
    else
        Q_EMIT announced(tr("Not changed. %1").arg(legal.error().message), Tone::Danger);
}

void CurveEditor::mirror() {
    const curves::Rules* other = rules() != nullptr ? findKey(all_, rules()->mirror) : nullptr;
    if (other == nullptr)
        return;
    const auto result = mirrored(*rules(), points(), *other);
    if (result)
        choose(other->key);
    apply(tr("Mirror curve"), result);
}

void CurveEditor::switchTo(bool on) {
    if (!obstacle().isEmpty() || !rules()->onOff)
        return;
    const curves::Rules::Switch& onOff = *rules()->onOff;
    if (const Result<> legal = on ? checkSwitchingOn(all_, *rules(), shown_) : Result<>(); !legal) {
        Q_EMIT announced(legal.error().message, Tone::Danger);
        Q_EMIT changed();
        return;
    }
    edit(onOff.parameter.name, {{onOff.parameter.key, on ? onOff.on : onOff.off}});
}

} // namespace vb::ui

#include "moc_curve_editor.cpp"
