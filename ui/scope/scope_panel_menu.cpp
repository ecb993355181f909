#include "core/scope/names.h"
#include "ui/scope/scope_panel.h"

#include <QActionGroup>
#include <QMenu>

namespace vb::ui {

QMenu* ScopePanel::makeMenu() {
    auto* menu = new QMenu(this);
    addViewActions(*menu);
    menu->addSeparator();
    addReferenceActions(*menu);
    menu->addSeparator();
    addExportActions(*menu);
    menu->addSeparator();
    menu->addAction(tr("Reset the zoom"), plot_, &ScopePlot::resetWanted);
    menu->addAction(tr("Mouse and keys"), this, [this] { tell(ScopePlot::help(), Tone::Info); });
    return menu;
}

void ScopePanel::addViewActions(QMenu& menu) {
    auto* group = new QActionGroup(&menu);
    const auto addView = [&](const char* name, const QString& text, scope::Scene::View view) {
        QAction* action = menu.addAction(text, this, [this, view] {
            plot_->scene().view = view;
            plot_->scene().curves = {};
            curveProblem_.clear();
            refresh();
        });
        action->setObjectName(name);
        action->setCheckable(true);
        action->setChecked(view == scope::Scene::View::Time);
        group->addAction(action);
    };
    addView("scope_time", tr("Over time"), scope::Scene::View::Time);
    addView("scope_xy", tr("XY"), scope::Scene::View::Xy);
    addView("scope_spectrum", tr("Spectrum"), scope::Scene::View::Spectrum);
    QMenu* across = menu.addMenu(tr("X axis of the XY view"));
    connect(&menu, &QMenu::aboutToShow, this, [this, across] {
        across->clear();
        across->setEnabled(scene().view == scope::Scene::View::Xy && !scene().traces.channels.empty());
        if (!across->isEnabled())
            return;
        for (QString label : scope::channelLabels(*scene().traces.store, scene().traces.channels)) {
            const auto place = static_cast<std::size_t>(across->actions().size());
            QAction* action = across->addAction(label.replace('&', "&&"), this, [this, place] {
                plot_->scene().across = place;
                refresh();
            });
            action->setCheckable(true);
            action->setChecked(place == scene().across);
        }
    });
    QAction* markers = menu.addAction(tr("Markers"), this, [this](bool shown) {
        plot_->scene().showsMarkers = shown;
        refresh();
    });
    markers->setCheckable(true);
    markers->setChecked(true);
}

void ScopePanel::addReferenceActions(QMenu& menu) {
    menu.addAction(icon("bookmark"), tr("Keep as a reference"), this,
                   [this] {
                       scope::Layer kept = scene().traces;
                       if (kept.channels.empty())
                           return;
                       kept.store = kept.store->snapshot(scene().window.shifted(kept.origin));
                       kept.name = tr("reference %1").arg(++referencesMade_);
                       addReference(kept);
                   })
        ->setObjectName("scope_keep_reference");
    menu.addAction(tr("Load a reference…"), this, [this] {
        askForFileToOpen(this, tr("Load a reference"), tr("Recordings (*.vbrec *.csv *.xlsx *.lvm *.txt)"),
                         [this](const QString& path) { loadReference(path); });
    });
    QAction* clear = menu.addAction(tr("Remove the references"), this, [this] {
        plot_->scene().references.clear();
        refresh();
    });
    connect(&menu, &QMenu::aboutToShow, this, [this, clear] { clear->setEnabled(!scene().references.empty()); });
}

void ScopePanel::addExportActions(QMenu& menu) {
    const auto add = [&](const QString& text, const QString& filter, const QString& suffix) {
        menu.addAction(text, this, [=, this] {
            askForFileToSave(this, tr("Export what is shown"), filter, suffix,
                             [this](const QString& path) { exportTo(path); });
        });
    };
    menu.addAction(tr("Export as CSV or workbook…"), this, [this] {
        askForTableToSave(this, tr("Export what is shown"),
                          [this](const QString& path, TableStyle style) { exportTo(path, style); });
    });
    add(tr("Export as PNG…"), tr("Pictures (*.png)"), "png");
    add(tr("Export as PDF…"), tr("PDF files (*.pdf)"), "pdf");
    add(tr("Save as a recording…"), tr("Recordings (*.vbrec)"), "vbrec");
    QAction* cancel = menu.addAction(tr("Cancel the export"), &files_, &Worker::cancelAll);
    connect(&menu, &QMenu::aboutToShow, this, [this, cancel] { cancel->setVisible(!files_.isIdle()); });
}

} // namespace vb::ui
