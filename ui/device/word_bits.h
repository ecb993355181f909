#pragma once

#include "ui/session/device_session.h"

#include <QGroupBox>

class QGridLayout;
class QLabel;

namespace vb::ui {

/// The control or status word, as a lamp per named bit.
class WordBits final : public QGroupBox {
public:
    WordBits(DeviceSession& session, Signal::Kind kind);

private:
    void follow();

    DeviceSession& session_;
    Signal::Kind kind_;
    QGridLayout* grid_;
    std::vector<Named> bits_;
    std::vector<QLabel*> lamps_;
};

} // namespace vb::ui
