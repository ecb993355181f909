#include "ui/production/station_dialog.h"

#include "core/production/results/result_store.h"
#include "ui/common/widgets.h"
#include "ui/connection/link_form.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QGroupBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>

namespace vb::ui {

StationDialog::StationDialog(Backend& backend, Workstation station, QWidget* parent)
    : QDialog(parent),
      backend_(backend),
      station_(std::move(station)),
      name_(new QLineEdit(station_.name)),
      database_(new QLineEdit(withoutPassword(station_.database))),
      reports_(new QLineEdit(station_.reportFolder)),
      fixtures_(new QListWidget),
      address_(new QSpinBox),
      message_(new Banner) {
    setWindowTitle(tr("Set up the station"));
    setAttribute(Qt::WA_DeleteOnClose);
    name_->setObjectName("station_name");
    database_->setObjectName("database");
    database_->setPlaceholderText(tr("This station's own file"));
    database_->setToolTip(plainToolTip(tr("An SQLite file, or postgresql://USER@HOST/DATABASE. A password in it is "
                                          "forgotten when Valvebench ends; put it in PGPASSWORD or ~/.pgpass.")));
    reports_->setObjectName("report_folder");
    reports_->setPlaceholderText(tr("None: make reports when needed, under Results"));
    message_->setObjectName("station_message");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setObjectName("station_ok");
    connect(buttons, &QDialogButtonBox::accepted, this, &StationDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &StationDialog::reject);

    auto* form = new QFormLayout;
    form->addRow(tr("Station name"), name_);
    form->addRow(tr("Results database"), database_);
    form->addRow(tr("Folder for PDF reports"), reports_);
    auto* column = new QVBoxLayout(this);
    column->addLayout(form);
    column->addWidget(makeFixtureBox(), 1);
    column->addWidget(message_);
    column->addWidget(buttons);
    resize(fontMetrics().horizontalAdvance('0') * 100, fontMetrics().height() * 30);
    listFixtures();
}

QWidget* StationDialog::makeFixtureBox() {
    fixtures_->setObjectName("fixtures");
    fixtures_->setAccessibleName(tr("Fixtures"));
    address_->setObjectName("fixture_address");
    address_->setRange(-1, std::ranges::max(backend_.buses(), {}, &Bus::highestAddress)->highestAddress);
    address_->setValue(-1);
    address_->setSpecialValueText(tr("As in the recipe"));
    auto* options = new QFormLayout;
    link_ = new LinkForm(backend_, *options);
    connect(link_, &LinkForm::announced, this, [this](const QString& text) { message_->setMessage(text, Tone::Info); });
    auto* add = new QPushButton(icon("plus-lg"), tr("Add this fixture"));
    add->setObjectName("add_fixture");
    connect(add, &QPushButton::clicked, this, &StationDialog::addFixture);
    auto* remove = new QPushButton(icon("trash"), tr("Remove"));
    remove->setObjectName("remove_fixture");
    connect(remove, &QPushButton::clicked, this, [this] {
        if (fixtures_->currentRow() >= 0)
            station_.fixtures.erase(station_.fixtures.begin() + fixtures_->currentRow());
        listFixtures();
    });

    auto* listRow = new QHBoxLayout;
    listRow->addWidget(fixtures_, 1);
    listRow->addWidget(remove, 0, Qt::AlignTop);
    auto* addRow = new QHBoxLayout;
    QLabel* label = plainLabel(tr("Address or port of the unit"));
    label->setBuddy(address_);
    addRow->addWidget(label);
    addRow->addWidget(address_);
    addRow->addStretch();
    addRow->addWidget(add);
    auto* box = new QGroupBox(tr("Fixtures"));
    auto* column = new QVBoxLayout(box);
    column->addLayout(listRow, 1);
    column->addWidget(link_);
    column->addLayout(options);
    column->addLayout(addRow);
    return box;
}

void StationDialog::addFixture() {
    const auto link = link_->link();
    const FixtureSetup setup{link == backend_.simulatedLink() ? QString() : link.value_or(QString()),
                             address_->value() >= 0 ? std::optional(address_->value()) : std::nullopt};
    const auto clashes = [&](const FixtureSetup& other) {
        return !setup.link.isEmpty() && other.link.section('?', 0, 0) == setup.link.section('?', 0, 0) &&
               (other.link != setup.link || other.address == setup.address || !other.address || !setup.address);
    };
    if (!link) {
        message_->setMessage(link.error().message, Tone::Danger);
    } else if (std::ranges::any_of(station_.fixtures, clashes)) {
        message_->setMessage(tr("Fixtures on one link need the same options, and an address each."), Tone::Danger);
    } else if (station_.fixtures.size() >= Workstation::mostFixtures) {
        message_->setMessage(tr("A station has %1 fixtures at most.").arg(Workstation::mostFixtures), Tone::Danger);
    } else {
        // A simulated PASS must not show beside real ones.
        if (station_.isSimulated() != setup.link.isEmpty())
            station_.fixtures.clear();
        station_.fixtures.push_back(setup);
        listFixtures();
    }
}

void StationDialog::listFixtures() {
    message_->setMessage({}, Tone::Neutral);
    fixtures_->clear();
    for (const auto& [link, address] : station_.fixtures) {
        const QString number = QString::number(fixtures_->count() + 1);
        const QString place = link.isEmpty() ? tr("Simulated bench") : link;
        fixtures_->addItem(address ? tr("%1: %2, address %3").arg(number, place, QString::number(*address))
                                   : QString("%1: %2").arg(number, place));
    }
    fixtures_->setCurrentRow(fixtures_->count() - 1);
}

void StationDialog::accept() {
    const QFileInfo reports(reports_->text().trimmed());
    if (station_.fixtures.empty()) {
        message_->setMessage(tr("Add at least one fixture."), Tone::Danger);
    } else if (name_->text().trimmed().isEmpty()) {
        message_->setMessage(tr("The records need the station's name."), Tone::Danger);
    } else if (!reports.filePath().isEmpty() && !(reports.isDir() && reports.isWritable())) {
        message_->setMessage(tr("%1 is not a folder that you may write to.").arg(reports.filePath()), Tone::Danger);
    } else {
        station_.name = name_->text().trimmed();
        station_.reportFolder = reports.filePath();
        if (database_->text() != withoutPassword(station_.database))
            station_.database = database_->text().trimmed();
        QDialog::accept();
    }
}

} // namespace vb::ui

#include "moc_station_dialog.cpp"
