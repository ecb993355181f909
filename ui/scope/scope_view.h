#pragma once

#include "core/scope/trigger.h"
#include "ui/scope/scope_feed.h"
#include "ui/scope/scope_panel.h"

#include <QDialog>
#include <QPointer>

#include <set>

namespace vb::ui {

/// The window's one scope, over all connected devices.
class ScopeView final : public QWidget {
    Q_OBJECT

public:
    explicit ScopeView(Workspace& workspace);

    /// The device that the window shows; it may be null. Its set value and actual values are drawn unless the user
    /// has unticked them, beside whatever else the user has ticked.
    void follow(DeviceSession* session);

    ScopeFeed& feed() { return feed_; }
    ScopePanel& panel() const { return *panel_; }
    void setShown(const scope::ChannelRef& channel, bool shown);
    /// A signal, or a parameter, which is then polled.
    void addChannel(DeviceSession& session, const QString& key);
    /// Nothing switches the trigger off.
    void setTrigger(const std::optional<scope::Sweep::Settings>& settings);
    /// The followed device alone if `path` ends in .csv, and otherwise all devices.
    void recordTo(const QString& path);

private:
    std::vector<scope::ChannelRef> usualChannels() const;
    std::vector<scope::ChannelRef> shownChannels() const;
    void refresh();
    void rememberChannel(const scope::ChannelRef& channel, bool shown);
    void recallChannels();
    void runSweep();
    QStringList notes() const;
    void pause(bool paused);
    void chooseChannels();
    void chooseTrigger();
    void toggleRecording();
    void closeDialog();

    ScopeFeed feed_;
    ScopePanel* panel_;
    QToolButton* pause_;
    QToolButton* trigger_;
    QToolButton* record_;
    QPointer<QDialog> dialog_;
    DeviceSession* followed_ = nullptr;
    std::vector<scope::ChannelRef> ticked_;
    std::set<scope::ChannelRef> unticked_;
    /// The streams whose ticks have been taken from their device's notebook.
    std::set<int> recalled_;
    std::optional<scope::Sweep> sweep_;
    std::optional<scope::Sweep::Settings> lastTrigger_;
    /// What is shown while paused.
    std::shared_ptr<const scope::Store> held_;
    /// While paused or triggered, the stream whose usual channels are shown, whichever device is selected meanwhile.
    std::optional<int> keptStream_;
};

} // namespace vb::ui
