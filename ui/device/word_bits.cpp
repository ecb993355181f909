#include "ui/device/word_bits.h"

#include "core/model/language.h"
#include "ui/common/widgets.h"

#include <QGridLayout>

namespace vb::ui {

WordBits::WordBits(DeviceSession& session, Signal::Kind kind)
    : session_(session), kind_(kind), grid_(new QGridLayout(this)) {
    grid_->setVerticalSpacing(1);
    grid_->setAlignment(Qt::AlignTop);
    connect(&session, &DeviceSession::polled, this, &WordBits::follow);
    follow();
}

void WordBits::follow() {
    const Snapshot& now = session_.snapshot();
    const Signal* word = now.layout->firstSignal(kind_);
    if (word == nullptr)
        return;
    if (bits_ != word->quantity.bitNames) {
        bits_ = word->quantity.bitNames;
        clearLayout(*grid_);
        lamps_.clear();
        const auto rows = static_cast<int>(bits_.size() + 1) / 2;
        for (int i = 0; i < std::ssize(bits_); ++i)
            grid_->addWidget(lamps_.emplace_back(plainLabel()), i % rows, i / rows);
    }
    const Raw value = now.value(*word);
    setTitle(word->name + "  " + word->quantity.format(value));
    for (std::size_t i = 0; i < bits_.size(); ++i) {
        const bool isSet = (value >> bits_[i].value & 1) != 0;
        lamps_[i]->setText(
            QString("%1 %2  %3").arg(isSet ? "●" : "○", QString::number(bits_[i].value), deviceText(bits_[i].name)));
        lamps_[i]->setForegroundRole(isSet ? QPalette::WindowText : QPalette::PlaceholderText);
        lamps_[i]->setEnabled(now.live);
    }
}

} // namespace vb::ui
