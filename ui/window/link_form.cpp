#include "ui/window/link_form.h"

#include "ui/common/widgets.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QToolButton>

namespace vb::ui {

LinkForm::LinkForm(Backend& backend, QFormLayout& advanced)
    : backend_(backend), kind_(backend.linkKinds().front()), port_(new QComboBox) {
    port_->setObjectName("port");
    port_->setAccessibleName(tr("Port"));
    port_->setEditable(true);
    port_->setInsertPolicy(QComboBox::NoInsert);
    port_->setToolTip(tr("Pick a port, or type the name of one that is not listed"));
    auto* refresh = new QToolButton;
    refresh->setIcon(icon("arrow-counterclockwise"));
    refresh->setText(tr("List the ports again"));
    refresh->setToolTip(refresh->text());
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(plainLabel(tr("%1 port").arg(kind_.name)));
    row->addWidget(port_, 1);
    row->addWidget(refresh);
    for (const LinkOption& option : kind_.options) {
        auto* box = new QComboBox;
        box->setAccessibleName(option.name);
        box->addItems(option.choices);
        box->setEditable(option.choices.isEmpty());
        box->setCurrentText(option.initial);
        if (box->isEditable())
            box->lineEdit()->setPlaceholderText(tr("default"));
        options_.emplace_back(option.key, box);
        connect(box, &QComboBox::currentTextChanged, this, &LinkForm::changed);
        if (option.advanced) {
            advanced.addRow(option.name, box);
        } else {
            row->addWidget(plainLabel(option.name));
            row->addWidget(box);
        }
    }
    connect(refresh, &QToolButton::clicked, this, &LinkForm::listPorts);
    connect(port_, &QComboBox::currentTextChanged, this, [this] {
        for (const auto& [key, box] : options_)
            box->setEnabled(!isSimulated());
        Q_EMIT changed();
    });
    listPorts();
}

void LinkForm::listPorts() {
    port_->clear();
    for (const PortInfo& port : backend_.ports())
        port_->addItem((port.path + "  " + port.description).trimmed(), port.path);
    port_->addItem(icon("cpu"), tr("Simulated bench"));
}

bool LinkForm::isSimulated() const {
    return port_->currentText() == tr("Simulated bench");
}

QString LinkForm::link() const {
    if (isSimulated())
        return backend_.simulatedLink();
    const int listed = port_->findText(port_->currentText());
    QStringList options;
    for (const auto& [key, box] : options_)
        if (!box->currentText().trimmed().isEmpty())
            options << key + '=' + box->currentText().trimmed();
    return QString("%1:%2?%3")
        .arg(kind_.scheme, listed >= 0 ? port_->itemData(listed).toString() : port_->currentText().trimmed(),
             options.join('&'));
}

} // namespace vb::ui
