#include "ui/sets/set_actions.h"

#include "core/machine/commissioning.h"
#include "ui/common/widgets.h"
#include "ui/painting/pdf.h"
#include "ui/session/offline_set.h"

#include <QInputDialog>
#include <QListView>
#include <QPointer>

namespace vb::ui {
namespace {

void tellSaved(DeviceSession& session, const QString& path, const Result<>& saved) {
    if (!saved)
        session.tell(about(Msg::tr("No file was written"), saved.error()).value());
    else if (session.values().editCount() > 0)
        Q_EMIT session.announced(Msg::tr("Saved as %1, without the edits that have not been written.").arg(path),
                                 Tone::Warning);
    else
        Q_EMIT session.announced(Msg::tr("Saved as %1.").arg(path), Tone::Good);
}

void exportSet(DeviceSession& session, const QString& note, const QString& path, bool asPdf,
               TableStyle style = TableStyle::Plain) {
    std::optional<Result<ParameterSet>> known;
    if (OfflineSet* offline = OfflineSet::of(session))
        known = offline->set();
    const auto work = [device = session.sharedDevice(), known, note, path, asPdf, style](const Task& task) -> Result<> {
        auto set = known ? *known : readSettings(*device, task);
        VB_TRY(set);
        if (!known)
            set->note = note;
        return asPdf ? writePdf(setWithSignalFlow(*set, device->description()), path) : saveSet(*set, path, style);
    };
    session.worker().run(Msg::tr("Saving the parameters"), work,
                         [&session, path](const Result<>& saved) { tellSaved(session, path, saved); });
}

/// The dialogs are modeless, so the session may be gone when one is answered.
std::function<void(const QString&)> whileOpen(DeviceSession& session,
                                              const std::function<void(DeviceSession&, const QString&)>& use) {
    return [guarded = QPointer(&session), use](const QString& path) {
        if (guarded && guarded->sharedDevice())
            use(*guarded, path);
    };
}

} // namespace

QString setFileFilter() {
    return Msg::tr("Parameter sets (*.toml *.csv *.tsv *.txt *.xlsx *.dcf *.xdc);;All files (*)");
}

void saveSetOf(QWidget* parent, DeviceSession& session, const QString& note, bool askAgain) {
    const auto save = [note, source = QPointer(&session)](const QString& path, TableStyle style) {
        if (!source || !source->sharedDevice())
            return;
        if (OfflineSet* offline = OfflineSet::of(*source))
            tellSaved(*source, path, offline->save(path, style));
        else
            exportSet(*source, note, path, false, style);
    };
    // A spreadsheet's own file may have columns that we would drop, so it is replaced only on request.
    if (const OfflineSet* offline = OfflineSet::of(session);
        offline != nullptr && !askAgain && offline->path().endsWith(".toml", Qt::CaseInsensitive))
        save(QString(offline->path()), TableStyle::Plain);
    else
        askForTableToSave(parent, Msg::tr("Save the parameter set"), save, Msg::tr("Parameter set (*.toml)"));
}

void printSetOf(QWidget* parent, DeviceSession& session, const QString& note) {
    askForFileToSave(parent, Msg::tr("Print the parameter set"), "PDF (*.pdf)", "pdf",
                     whileOpen(session, [note](DeviceSession& source, const QString& path) {
                         exportSet(source, note, path, true);
                     }));
}

void restoreFromFile(QWidget* parent, DeviceSession& session) {
    askForFileToOpen(
        parent, Msg::tr("Restore from a file"), setFileFilter(),
        whileOpen(session, [](DeviceSession& target, const QString& path) { offerRestoreOf(target, path); }));
}

void offerRestoreOf(DeviceSession& session, const QString& path) {
    session.worker().run(
        Msg::tr("Opening the set"),
        [path, &families = session.families()](const Task&) { return readSetFile(path, families); },
        [&session](const Result<SetFile>& file) {
            if (!file)
                session.tell(file.error());
            else if (session.sharedDevice())
                session.offerRestore(*file);
        });
}

void offerRestoreOf(DeviceSession& session, const ParameterSet& set, const QString& source) {
    if (auto file = parseSetFile(setAsToml(set), source + ".toml")) {
        file->source = source;
        session.offerRestore(*file);
    } else {
        session.tell(file.error());
    }
}

void askForFamily(QWidget* parent, const std::vector<Family>& families, const QString& question, bool withFile,
                  const std::function<void(const QString& family, const QString& file)>& onChosen) {
    QStringList models;
    for (const Family& family : families)
        models << family.model;
    auto* dialog = new QInputDialog(parent);
    dialog->setObjectName("family_dialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Msg::tr("Parameter set"));
    dialog->setLabelText(question);
    dialog->setOption(QInputDialog::UseListViewForComboBoxItems);
    dialog->setComboBoxItems(models);

    if (auto* list = dialog->findChild<QListView*>())
        list->setCurrentIndex(list->model()->index(0, 0));
    QObject::connect(dialog, &QInputDialog::textValueSelected, parent, [=, &families](const QString& model) {
        const Family& family = *std::ranges::find(families, model, &Family::model);
        if (!withFile || family.files == nullptr || family.fileIsOptional)
            onChosen(family.key, {});
        else
            askForFileToOpen(parent, Msg::tr("The device's description file"), family.files->patterns,
                             [onChosen, key = family.key](const QString& path) { onChosen(key, path); });
    });
    dialog->show();
}

} // namespace vb::ui
