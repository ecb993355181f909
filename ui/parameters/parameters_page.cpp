#include "ui/parameters/parameters_page.h"

#include "ui/common/widgets.h"
#include "ui/parameters/calculator_dialog.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>
#include <QTreeView>

namespace vb::ui {
namespace {

/// Whatever cell of a row is asked to be edited, it is the value that is meant.
class ParameterTree final : public QTreeView {
protected:
    bool edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) override {
        return QTreeView::edit(index.siblingAtColumn(ParameterModel::Value), trigger, event);
    }
    void keyPressEvent(QKeyEvent* event) override {
        const bool enters = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
        if (!enters || state() == EditingState || !edit(currentIndex(), EditKeyPressed, event))
            QTreeView::keyPressEvent(event);
    }
};

/// Once per set of rows, and not while filtering: each call lays out whatever has changed in the whole tree.
void spanGroups(QTreeView& tree, const QModelIndex& parent) {
    for (int row = 0; row < tree.model()->rowCount(parent); ++row) {
        if (const QModelIndex index = tree.model()->index(row, 0, parent); tree.model()->hasChildren(index)) {
            tree.setFirstColumnSpanned(row, parent, true);
            spanGroups(tree, index);
        }
    }
}

} // namespace

ParametersPage::ParametersPage(DeviceSession& session)
    : session_(session),
      model_(new ParameterModel(session, this)),
      tree_(new ParameterTree),
      search_(new QLineEdit),
      changedOnly_(new QCheckBox(tr("Changed only"))),
      discard_(new QPushButton(tr("Discard edits"))),
      summary_(plainLabel()),
      help_(new QPlainTextEdit) {
    tree_->setObjectName("parameters");
    tree_->setAccessibleName(tr("Parameters"));
    tree_->setModel(model_);
    tree_->setItemDelegate(new ValueDelegate(session, this));
    tree_->setEditTriggers(QTreeView::DoubleClicked | QTreeView::SelectedClicked | QTreeView::EditKeyPressed |
                           QTreeView::AnyKeyPressed);
    makeLive(session, *tree_);
    tree_->setUniformRowHeights(true);
    tree_->setAlternatingRowColors(true);
    tree_->setAllColumnsShowFocus(true);
    tree_->setIndentation(14);
    tree_->setIconSize({12, 12});
    const int digit = fontMetrics().horizontalAdvance('0');
    for (int column = 0; const int digits : {34, 18, 6, 13, 9, 7})
        tree_->setColumnWidth(column++, digits * digit);
    help_->setReadOnly(true);
    help_->setTabChangesFocus(true);
    help_->setAccessibleName(tr("Help"));
    help_->setPlaceholderText(
        session.isOffline()
            ? tr("Select a parameter to see its help. Type or double-click to edit.")
            : tr("Select a parameter to see its help. Type or double-click to edit; Write sends the edits."));
    help_->setFixedHeight(fontMetrics().lineSpacing() * 8);

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeToolRow());
    layout->addWidget(tree_, 1);
    layout->addWidget(summary_);
    layout->addWidget(help_);

    connect(&session.values(), &ParameterValues::changed, this, &ParametersPage::refresh);
    connect(tree_->selectionModel(), &QItemSelectionModel::currentChanged, this, &ParametersPage::refresh);
    connect(&session, &DeviceSession::layoutChanged, this, [this] {
        if (model_->followLayout()) {
            spanGroups(*tree_, {});
            arrange();
        }
        refresh();
    });
    connect(&session, &DeviceSession::polled, this, [this] {
        if (std::exchange(wasLive_, session_.snapshot().live) != session_.snapshot().live)
            refresh();
    });
    spanGroups(*tree_, {});
    arrange();
}

QLayout* ParametersPage::makeToolRow() {
    search_->setObjectName("search");
    search_->setAccessibleName(tr("Search"));
    search_->setPlaceholderText(tr("Search name, key or address"));
    search_->setClearButtonEnabled(true);
    changedOnly_->setToolTip(tr("Show only what is edited, or written but not stored"));
    auto* undo = new QToolButton;
    undo->setDefaultAction(session_.values().undoStack().createUndoAction(undo));
    undo->defaultAction()->setIcon(icon("arrow-counterclockwise"));
    connect(search_, &QLineEdit::textChanged, this, &ParametersPage::arrange);
    connect(changedOnly_, &QCheckBox::toggled, this, &ParametersPage::arrange);
    connect(discard_, &QPushButton::clicked, &session_.values(), &ParameterValues::discardEdits);

    auto* row = new QHBoxLayout;
    row->addWidget(search_, 1);
    row->addWidget(changedOnly_);
    row->addWidget(undo);
    row->addWidget(discard_);
    if (const std::vector<Calculator>& calculators = session_.device().description().calculators;
        !calculators.empty()) {
        auto* button = new QPushButton(icon("calculator"), tr("Calculate"));
        button->setMenu(new QMenu(button));
        for (const Calculator& calculator : calculators)
            button->menu()->addAction(calculator.name, this, [this, &calculator] {
                (new CalculatorDialog(session_, calculator, this))->show();
            });
        row->addWidget(button);
    }
    return row;
}

void ParametersPage::focusSearch() {
    search_->setFocus();
    search_->selectAll();
}

void ParametersPage::search(const QString& text) {
    search_->setText(text);
    tree_->setFocus();
}

void ParametersPage::arrange() {
    constexpr std::size_t fitsUnfolded = 100;
    hasMatch_ = filter({});
    refresh();
    if (!search_->text().isEmpty() || changedOnly_->isChecked())
        tree_->expandAll();
    else if (session_.layout().parameters.size() <= fitsUnfolded)
        tree_->expandToDepth(0);
    else
        tree_->collapseAll();
}

bool ParametersPage::filter(const QModelIndex& parent) {
    bool any = false;
    for (int row = 0; row < model_->rowCount(parent); ++row) {
        const QModelIndex index = model_->index(row, 0, parent);
        const Parameter* parameter = model_->parameterAt(index);
        bool shown = false;
        if (parameter == nullptr) {
            shown = filter(index);
        } else {
            const ParameterValues::Entry entry = session_.values().entry(parameter->key);
            const QString words =
                QStringList{parameter->name, parameter->key, parameter->group, parameter->addressText()}.join(' ');
            shown = words.contains(search_->text().trimmed(), Qt::CaseInsensitive) &&
                    (!changedOnly_->isChecked() || entry.edited || entry.isUnstored());
        }
        tree_->setRowHidden(row, parent, !shown);
        any = any || shown;
    }
    return any;
}

void ParametersPage::refresh() {
    const ParameterValues& values = session_.values();
    if (changedOnly_->isChecked())
        hasMatch_ = filter({});
    tree_->viewport()->update();
    discard_->setEnabled(values.editCount() > 0);
    if (!hasMatch_)
        summary_->setText(tr("No parameter matches. Clear the search or the tick box to see all."));
    else if (session_.isOffline())
        summary_->setText(tr("Changed, not saved: %1").arg(values.editCount() + values.unstoredCount()));
    else if (session_.canStore())
        summary_->setText(tr("Edited, not written: %1     Written, not stored: %2")
                              .arg(values.editCount())
                              .arg(values.unstoredCount()));
    else
        summary_->setText(tr("Edited, not written: %1").arg(values.editCount()));
    const Parameter* current = model_->parameterAt(tree_->currentIndex());
    help_->setPlainText(current != nullptr ? explain(session_, *current) : QString());
}

} // namespace vb::ui

#include "moc_parameters_page.cpp"
