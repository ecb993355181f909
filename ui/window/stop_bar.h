#pragma once

#include "ui/session/workspace.h"

#include <QWidget>

#include <set>

class QPushButton;

namespace vb::ui {

class Banner;

/// Says above all else what may still be running after a stop, and holds back quitting until nothing is.
class StopBar final : public QWidget {
    Q_OBJECT

public:
    explicit StopBar(Workspace& workspace);

    /// Stops every device, whoever started it, and tells how that ends.
    void stopMachines();
    /// Calls `proceed` once no stop is unconfirmed, or the user has said `verb` all the same. With `only`, the other
    /// devices do not count.
    void afterStops(const QString& verb, std::function<void()> proceed, std::vector<DeviceSession*> only = {});
    /// Goes on as if the user had.
    void giveUp();
    /// Call it many times a second.
    void refresh();

Q_SIGNALS:
    void announced(const QString& message, vb::ui::Tone tone);

private:
    struct Waiting {
        QString verb;
        std::function<void()> proceed;
        std::vector<DeviceSession*> only;
    };

    UnconfirmedStops unconfirmed() const;
    bool holdsBack(const UnconfirmedStops& open) const;
    void tellOutcome(const UnconfirmedStops& open);
    void present(const UnconfirmedStops& open);

    Workspace& workspace_;

    Banner* text_;
    QPushButton* button_;
    /// When each was first seen unconfirmed.
    std::map<const void*, Instant> since_;
    /// The user has checked these at the machine. Their stops go on being repeated.
    std::set<const void*> checked_;
    /// The devices whose confirmation is yet to be told.
    std::map<const void*, QString> awaited_;
    /// Stop was pressed, so what another master runs is named too.
    bool namesWatched_ = false;
    std::optional<Waiting> waiting_;
};

} // namespace vb::ui
