#include "ui/results/commissioning_dialog.h"

#include "core/formats/files.h"
#include "core/machine/commissioning.h"
#include "ui/common/widgets.h"
#include "ui/painting/pdf.h"
#include "ui/session/device_session.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPointer>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>

namespace vb::ui {
namespace {

constexpr const char* authorSetting = "report/author";

void writeCommissioningReport(DeviceSession& session, const CommissioningNotes& notes, const QString& path) {
    session.worker().run(
        Msg::tr("Reading for the report"),
        [device = session.sharedDevice(), notes, path](const Task& task) -> Result<> {
            VB_TRY(AtomicFile().open(path));
            const auto report = commissioningReport(*device, notes, task);
            if (!report)
                return about(Msg::tr("No file was written"), report.error());
            return writePdf(*report, path);
        },
        [&session, path](const Result<>& saved) {
            if (saved)
                Q_EMIT session.announced(Msg::tr("Saved to %1.").arg(path), Tone::Good);
            else
                session.tell(saved.error());
        });
}

} // namespace

void saveCommissioningReport(QWidget* parent, DeviceSession& session) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Msg::tr("Commissioning report"));
    auto* site = new QLineEdit;
    site->setObjectName("report_site");
    auto* author = new QLineEdit(QSettings().value(authorSetting).toString());
    auto* remarks = new QPlainTextEdit;
    remarks->setTabChangesFocus(true);
    auto* seconds = new QSpinBox;
    seconds->setRange(1, static_cast<int>(toSeconds(longestWatch)));
    seconds->setSuffix(" s");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(Msg::tr("Save PDF…"), QDialogButtonBox::AcceptRole)->setObjectName("report_save");

    auto* form = new QFormLayout(dialog);
    form->addRow(plainLabel(Msg::tr("The report shows the nameplate, faults, process data and settings of %1, as the "
                                    "device has them now. Nothing is written to it, and nothing moves.")
                                .arg(session.device().identity().title()),
                            true));
    form->addRow(Msg::tr("Site or tag"), site);
    form->addRow(Msg::tr("Commissioned by"), author);
    form->addRow(Msg::tr("Remarks"), remarks);
    form->addRow(Msg::tr("Watch the process data for"), seconds);
    form->addRow(buttons);
    dialog->resize(dialog->fontMetrics().horizontalAdvance('0') * 72, dialog->fontMetrics().height() * 20);

    QObject::connect(&session, &DeviceSession::closed, dialog, &QDialog::reject);
    QObject::connect(&session, &QObject::destroyed, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    // It stays open until a file is chosen, so that cancelling there loses no typing.
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [=, target = QPointer(&session)] {
        askForFileToSave(dialog, Msg::tr("Save report"), Msg::tr("PDF (*.pdf)"), "pdf", [=](const QString& path) {
            QSettings().setValue(authorSetting, author->text());
            if (target)
                writeCommissioningReport(
                    *target,
                    {site->text(), author->text(), remarks->toPlainText(), std::chrono::seconds(seconds->value())},
                    path);
            dialog->accept();
        });
    });
    dialog->show();
}

} // namespace vb::ui
