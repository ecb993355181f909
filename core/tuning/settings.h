#pragma once

#include "core/procedures/writing.h"

/// Reading, changing and putting back the few parameters that tuning touches.
namespace vb::tuning {

struct Settings {
    std::shared_ptr<const Layout> layout;
    Values values;

    const Quantity& quantity(const QString& key) const { return layout->parameter(key)->quantity; }
    /// In engineering units.
    double number(const QString& key) const { return quantity(key).toEngineering(values.at(key)); }
    /// Takes the nearest value that the parameter can hold.
    void setNearest(const QString& key, double wanted);
    Settings with(const Values& changes) const;
    /// Those of our values that `other` does not have.
    Values differingFrom(const Settings& other) const;
};

/// Fails unless all of them can be read.
Result<Settings> readSettings(Device& device, const QStringList& keys, const Task& task);

/// Told of every write, so that a display can follow.
using WriteListener = std::function<void(const WriteReport&)>;

/// Changes parameters and remembers what they were. It skips writes that change nothing.
class Trial {
public:
    Trial(Device& device, Settings original, WriteListener listener = {})
        : device_(device), original_(std::move(original)), present_(original_), listener_(std::move(listener)) {}

    /// Writes and reads back. Values that fall go first, so that no product of gains is too high in between.
    Result<> change(const Values& values, const Task& task);
    /// Puts the original values back, even if the task is cancelled. Passes on `outcome`, whose error then also says
    /// what the device holds.
    Result<> putBack(const Result<>& outcome, const Task& task);
    const Settings& present() const { return present_; }

private:
    Device& device_;
    Settings original_;
    Settings present_;
    /// Writes that failed, and so may or may not have arrived.
    std::set<QString> uncertain_;
    WriteListener listener_;
};

/// Writes those that differ. On failure it puts the others back.
Result<> writeSettings(Device& device, const Values& values, const Task& task, const WriteListener& listener = {});

} // namespace vb::tuning
