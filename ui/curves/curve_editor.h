#pragma once

#include "core/curves/values.h"
#include "ui/session/device_session.h"

namespace vb::ui {

/// A session's parameter values, seen as curves. It keeps no points of its own: a change is an ordinary edit.
class CurveEditor final : public QObject {
    Q_OBJECT

public:
    CurveEditor(DeviceSession& session, QObject* parent);

    DeviceSession& session() const { return session_; }
    /// Under the modes as edited, so that a curve suits the deadband that is written with it.
    const std::vector<curves::Rules>& all() const { return all_; }
    /// Null if there is no curve now.
    const curves::Rules* rules() const { return findKey(all_, key_); }
    void choose(const QString& key);

    /// With the edits.
    const Values& shown() const { return shown_; }
    /// Empty while they are not known.
    curves::Points points() const;
    /// What the device holds, under the modes that it is in.
    std::optional<curves::Polyline> heldLine() const;
    Result<curves::Polyline> activeLine() const;
    /// Why the curve cannot be changed; empty if it can.
    QString obstacle() const;

    /// One step of undo. An error is told instead.
    void apply(const QString& title, const Result<curves::Points>& points);
    void mirror();
    void switchTo(bool on);

Q_SIGNALS:
    void changed();
    /// The outcome of the last change; empty if there is nothing to say.
    void announced(const QString& message, vb::ui::Tone tone);

private:
    void refresh();
    void resolve();
    void edit(const QString& title, const Values& values);

    DeviceSession& session_;
    std::shared_ptr<const Layout> layout_;
    Values selectors_;
    std::vector<curves::Rules> all_;
    std::vector<curves::Rules> allHeld_;
    QString problem_;
    QString key_;
    Values shown_;
    Values held_;
    QTimer refreshDue_;
};

} // namespace vb::ui
