#pragma once

#include "core/scope/trigger.h"
#include "ui/common/widgets.h"

#include <QDialog>

class QComboBox;
class QLineEdit;

namespace vb::ui {

/// Sets up the trigger. It deletes itself when it is closed.
class TriggerDialog final : public QDialog {
    Q_OBJECT

public:
    /// `channels` are the signals and bits on offer; `last` is what was armed before, if anything.
    TriggerDialog(std::shared_ptr<const scope::Store> store, std::vector<scope::ChannelRef> channels,
                  const std::optional<scope::Sweep::Settings>& last, QWidget* parent);

Q_SIGNALS:
    void armed(const vb::scope::Sweep::Settings& settings);
    void switchedOff();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Nothing for "a fault".
    std::optional<scope::ChannelRef> source() const;
    void followSource();
    void fillIn(const scope::Sweep::Settings& settings);
    Result<scope::Sweep::Settings> settings() const;

    std::shared_ptr<const scope::Store> store_;
    std::vector<scope::ChannelRef> channels_;
    QComboBox* source_;
    QComboBox* kind_;
    QLineEdit* level_;
    QLineEdit* hysteresis_;
    QComboBox* pre_;
    QComboBox* mode_;
    Banner* problem_;
};

} // namespace vb::ui
