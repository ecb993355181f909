#include "ui/curves/curve_menus.h"

#include "core/curves/edits.h"
#include "core/formats/files.h"
#include "ui/common/display.h"
#include "ui/common/widgets.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QPointer>

namespace vb::ui {

CurveMenus::CurveMenus(CurveEditor& editor, QWidget* page)
    : QObject(page), editor_(editor), page_(page), presets_(new QMenu(page)), exchange_(new QMenu(page)) {
    addPresets();
    const auto add = [&](const char* name, const QString& text, const QKeySequence& key, const auto& act) {
        QAction* action = exchange_->addAction(text, this, act);
        action->setObjectName(name);
        action->setShortcut(key);
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        page->addAction(action);
    };
    add("copy_curve", tr("&Copy points"), QKeySequence::Copy, [this] { copy(); });
    add("paste_curve", tr("&Paste points"), QKeySequence::Paste, [this] {
        take(tr("Paste curve"), [present = editor_.points(), text = QGuiApplication::clipboard()->text()](
                                    const curves::Rules& rules) { return pointsOfClipboard(rules, present, text); });
    });
    exchange_->addSeparator();
    add("import_curve", tr("&Import CSV…"), {}, [this] {
        askForFileToOpen(page_, tr("Import a curve"), tableFilter(), [this](const QString& path) { importFile(path); });
    });
    add("export_curve", tr("&Export CSV…"), {}, [this] {
        askForTableToSave(page_, tr("Export the curve"),
                          [this](const QString& path, TableStyle style) { exportFile(path, style); });
    });
}

void CurveMenus::addPresets() {
    using curves::Shape;
    const auto add = [&](const char* name, const QString& text, curves::Preset preset) {
        const auto act = [this, preset] {
            if (editor_.rules() != nullptr)
                editor_.apply(tr("Curve preset"), presetCurve(*editor_.rules(), editor_.points(), preset));
        };
        presets_->addAction(text, this, act)->setObjectName(name);
    };
    add("preset_linear", tr("Linear"), {Shape::Linear});
    presets_->addSeparator();
    add("preset_progressive_mild", tr("Progressive, mild"), {Shape::Progressive, 1.5});
    add("preset_progressive", tr("Progressive"), {Shape::Progressive});
    add("preset_progressive_strong", tr("Progressive, strong"), {Shape::Progressive, 3});
    presets_->addSeparator();
    add("preset_degressive_mild", tr("Degressive, mild"), {Shape::Degressive, 1.5});
    add("preset_degressive", tr("Degressive"), {Shape::Degressive});
    add("preset_degressive_strong", tr("Degressive, strong"), {Shape::Degressive, 3});
    presets_->addSeparator();
    add("preset_equal_25", tr("Equal percentage 1:25"), {Shape::EqualPercentage, 25});
    add("preset_equal_50", tr("Equal percentage 1:50"), {Shape::EqualPercentage, 50});
}

void CurveMenus::take(const QString& title, const Reader& read) {
    if (editor_.rules() == nullptr || !editor_.obstacle().isEmpty())
        return;
    using Choices = std::pair<Result<curves::Points>, Result<curves::Points>>;
    const auto work = [rules = *editor_.rules(), read](const Task&) {
        const auto given = read(rules);
        return given ? Choices(takeExactly(rules, *given), takeFitted(rules, *given))
                     : Choices(Failure(given.error()), Failure(given.error()));
    };
    const auto apply = [this, title, key = editor_.rules()->key](const Result<curves::Points>& points) {
        if (findKey(editor_.all(), key) == nullptr)
            return;
        editor_.choose(key);
        editor_.apply(title, points);
    };
    editor_.session().worker().run(title, work, [self = QPointer(this), apply](const Choices& choices) {
        if (!self)
            return;
        if (choices.first || !choices.second)
            apply(choices.first);
        else
            askToConfirm(self->page_, tr("The device cannot hold these points. Take the nearest curve that it can?"),
                         shownNumbers(choices.first.error().message), tr("Fit"),
                         [apply, nearest = choices.second] { apply(nearest); });
    });
}

void CurveMenus::importFile(const QString& path) {
    take(tr("Import curve"), [path](const curves::Rules& rules) {
        return readTable(path, {}, curves::curveTableLimit).and_then([&](const Table& table) {
            return curves::findColumns(table).and_then(
                [&](curves::Columns columns) { return pointsOfTable(rules, table, columns); });
        });
    });
}

void CurveMenus::exportFile(const QString& path, TableStyle style) {
    const Result<> saved = editor_.points().empty()
                               ? usageError(tr("There are no points to export."))
                               : writeTable(path, pointsAsCsv(*editor_.rules(), editor_.points()).toUtf8(), style);
    Q_EMIT editor_.announced(saved ? tr("Saved as %1.").arg(path) : saved.error().message,
                             saved ? Tone::Good : Tone::Danger);
}

void CurveMenus::copy() {
    QString text;
    for (const auto& [x, y] : editor_.points())
        text += editor_.rules()->x.format(x) + '\t' + editor_.rules()->y.format(y) + '\n';
    if (!text.isEmpty())
        QGuiApplication::clipboard()->setText(shownNumbers(text));
}

} // namespace vb::ui

#include "moc_curve_menus.cpp"
