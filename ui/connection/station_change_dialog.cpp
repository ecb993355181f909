#include "ui/connection/station_change_dialog.h"

#include "ui/common/widgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace vb::ui {

StationChangeDialog::StationChangeDialog(const Bus& bus, int address, QWidget* parent)
    : QDialog(parent), address_(address), newAddress_(new QSpinBox), newRate_(new QComboBox), identity_(new QLineEdit) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Change address"));
    newAddress_->setObjectName("new_address");
    newAddress_->setRange(bus.lowestAddress, bus.highestAddress);
    newAddress_->setValue(address != bus.noAddress ? address : bus.lowestAddress);
    newRate_->addItem(tr("As it is"));
    const std::vector<LinkOption> options = bus.options();
    if (const LinkOption* rate = findKey(options, bus.rateOption))
        newRate_->addItems(rate->choices.mid(1));
    identity_->setPlaceholderText(bus.identityForm);
    identity_->setMinimumWidth(fontMetrics().horizontalAdvance(bus.identityForm) * 6 / 5);
    identity_->setToolTip(tr("Only if its address is not known, or another device has the same"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* form = new QFormLayout(this);
    form->addRow(address != bus.noAddress ? tr("New address for station %1:").arg(address)
                                          : tr("Address for the device that has none:"),
                 newAddress_);
    form->addRow(tr("New bit rate:"), newRate_);
    form->addRow(tr("Pick it by its nameplate:"), identity_);
    form->addRow(buttons);
    form->setRowVisible(newRate_, !bus.identityForm.isEmpty());
    form->setRowVisible(identity_, !bus.identityForm.isEmpty());
}

StationChange StationChangeDialog::change() const {
    return {address_, identity_->text().trimmed(), newAddress_->value(),
            newRate_->currentIndex() > 0 ? std::optional(newRate_->currentText().toInt()) : std::nullopt};
}

} // namespace vb::ui

#include "moc_station_change_dialog.cpp"
