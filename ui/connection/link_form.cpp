#include "ui/connection/link_form.h"

#include "ui/common/widgets.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QToolButton>

namespace vb::ui {

LinkForm::LinkForm(Backend& backend, QFormLayout& advanced)
    : backend_(backend),
      kinds_(backend.linkKinds()),
      kind_(new QComboBox),
      port_(new QComboBox),
      usual_(new QHBoxLayout),
      advanced_(advanced) {
    kind_->setObjectName("kind");
    kind_->setAccessibleName(tr("Kind of link"));
    for (const LinkKind& each : kinds_)
        kind_->addItem(each.name);
    kind_->addItem(icon("cpu"), tr("Simulated bench"));
    port_->setObjectName("port");
    port_->setAccessibleName(tr("Port or host"));
    port_->setEditable(true);
    port_->setInsertPolicy(QComboBox::NoInsert);
    auto* refresh = new QToolButton;
    refresh->setIcon(icon("arrow-counterclockwise"));
    refresh->setText(tr("List the ports again"));
    refresh->setToolTip(refresh->text());
    refresh_ = refresh;
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(kind_);
    row->addWidget(port_, 1);
    row->addWidget(refresh);
    row->addLayout(usual_);
    connect(refresh, &QToolButton::clicked, this, &LinkForm::listPorts);
    connect(kind_, &QComboBox::currentIndexChanged, this, &LinkForm::followKind);
    connect(port_, &QComboBox::currentTextChanged, this, &LinkForm::changed);
    followKind();
}

const LinkKind* LinkForm::kind() const {
    return kind_->currentIndex() < std::ssize(kinds_) ? &kinds_.at(static_cast<std::size_t>(kind_->currentIndex()))
                                                      : nullptr;
}

bool LinkForm::canBeWatched() const {
    return kind() != nullptr && kind()->bus->makeDecoder != nullptr;
}

void LinkForm::followKind() {
    options_.clear();
    clearLayout(*usual_);
    while (advanced_.rowCount() > 0)
        advanced_.removeRow(0);
    for (const LinkOption& option : kind() != nullptr ? kind()->options : std::vector<LinkOption>())
        addOption(option);
    Q_EMIT changed();
    if (kind() != nullptr)
        Q_EMIT familySuggested(std::ranges::find(backend_.families(), kind()->bus, &Family::bus)->key);
    listPorts();
}

void LinkForm::addOption(const LinkOption& option) {
    QWidget* field = nullptr;
    if (option.choices.isEmpty()) {
        auto* line = new QLineEdit;
        line->setEchoMode(option.use == LinkOption::Use::Secret && option.key != "user" ? QLineEdit::Password
                                                                                        : QLineEdit::Normal);
        options_.emplace_back(option, [line] { return line->text(); });
        field = line;
    } else {
        auto* box = new QComboBox;
        box->addItems(option.choices);

        connect(box, &QComboBox::currentTextChanged, this, &LinkForm::changed);
        options_.emplace_back(option, [box] { return box->currentText(); });
        field = box;
    }
    field->setAccessibleName(option.name);
    if (option.use != LinkOption::Use::Usual) {
        advanced_.addRow(option.name, field);
    } else {
        usual_->addWidget(plainLabel(option.name));
        usual_->addWidget(field);
    }
}

void LinkForm::showPorts(const std::vector<PortInfo>& ports) {
    const QString typed = port_->currentText();
    const QSignalBlocker silent(port_);
    for (const PortInfo& port : ports)
        port_->addItem((port.path + "  " + port.description).trimmed(), port.path);
    // A built-in port may lead anywhere, so only an adapter is chosen unasked.
    port_->setCurrentIndex(!ports.empty() && ports.front().isUsb ? 0 : -1);
    if (!typed.isEmpty())
        port_->setEditText(typed);
}

void LinkForm::listPorts() {
    const bool usesPort = kind() != nullptr && !kind()->overNetwork;
    const int search = ++searches_;
    port_->clear();
    port_->setEnabled(kind() != nullptr);
    const QString hint = usesPort ? tr("Pick or type a port") : tr("Host name or IP address");
    port_->lineEdit()->setPlaceholderText(kind() != nullptr ? hint : QString());
    refresh_->setVisible(usesPort);
    if (!usesPort)
        return;
    const PortSource source = kind()->source;
    if (source == PortSource::Bluetooth)
        Q_EMIT announced(tr("Searching…"));
    searcher_.run(
        {}, [&backend = backend_, source](const Task&) { return backend.ports(source); },
        [this, search, source](const Result<std::vector<PortInfo>>& ports) {
            if (search != searches_ || !isEnabled())
                return;
            showPorts(ports.value_or(std::vector<PortInfo>()));
            if (!ports || source == PortSource::Bluetooth)
                Q_EMIT announced(ports ? QString() : ports.error().message);
        });
}

Result<QString> LinkForm::link() const {
    if (kind() == nullptr)
        return backend_.simulatedLink();
    const int listed = port_->findText(port_->currentText());
    QString target = listed >= 0 ? port_->itemData(listed).toString() : port_->currentText().trimmed();
    if (target.isEmpty() && !kind()->portIsOptional)
        return usageError(kind()->overNetwork ? tr("Enter the master's address first.") : tr("Pick a port first."));
    if (kind()->overNetwork && !target.contains("://"))
        target.prepend("http://");
    QStringList parts;
    for (const auto& [option, text] : options_) {
        if (option.use == LinkOption::Use::Secret && !text().isEmpty())
            backend_.setSecret(option.key, text());
        else if (!text().trimmed().isEmpty())
            parts << option.key + '=' + text().trimmed();
    }
    return kind()->scheme + ':' + target + (parts.isEmpty() ? QString() : '?' + parts.join('&'));
}

} // namespace vb::ui

#include "moc_link_form.cpp"
