#include "ui/parameters/grid_page.h"

#include "ui/parameters/value_cell.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>

namespace vb::ui {
namespace {

class GridModel final : public QAbstractTableModel {
public:
    GridModel(DeviceSession& session, const QString& grid, QObject* parent)
        : QAbstractTableModel(parent), session_(session) {
        std::set<int> numbers;
        for (const Parameter& parameter : session.layout().parameters) {
            if (parameter.grid != grid)
                continue;
            if (!columns_.contains(parameter.column)) {
                columns_ << parameter.column;
                firstKeys_ << parameter.key;
            }
            numbers.insert(parameter.row);
            keys_[{parameter.row, parameter.column}] = parameter.key;
        }
        numbers_ = {numbers.begin(), numbers.end()};
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(numbers_.size());
    }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(columns_.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role != Qt::DisplayRole)
            return {};
        if (orientation == Qt::Vertical)
            return numbers_.value(section);
        const Parameter* first = session_.layout().parameter(firstKeys_.value(section));
        return columns_.value(section) + '\n' + (first != nullptr ? first->quantity.unit : QString());
    }
    QVariant data(const QModelIndex& index, int role) const override {
        const Parameter* parameter = parameterAt(index);
        if (parameter == nullptr)
            return {};
        return role == Qt::TextAlignmentRole ? QVariant(Qt::AlignCenter) : valueCellData(session_, *parameter, role);
    }
    Qt::ItemFlags flags(const QModelIndex& index) const override {
        const Parameter* parameter = parameterAt(index);
        const bool editable = parameter != nullptr && isValueEditable(session_, *parameter);
        return Qt::ItemIsEnabled | Qt::ItemIsSelectable | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
    }

private:
    const Parameter* parameterAt(const QModelIndex& index) const {
        const auto found = keys_.find({numbers_.value(index.row()), columns_.value(index.column())});
        return found != keys_.end() ? session_.layout().parameter(found->second) : nullptr;
    }

    DeviceSession& session_;
    QStringList columns_;
    QStringList firstKeys_;
    QList<int> numbers_;
    std::map<std::pair<int, QString>, QString> keys_;
};

/// Makes the present value of a signal an edit of the parameter that it teaches.
Result<> teach(DeviceSession& session, const Parameter& parameter) {
    const Snapshot& now = session.snapshot();
    const Signal* signal = now.layout->signal(parameter.taughtBy);
    const Parameter* reading = now.layout->parameter(parameter.taughtBy);
    const auto polled = session.values().entry(parameter.taughtBy).onDevice();
    if (!now.live || (signal == nullptr && (reading == nullptr || !polled || session.isOld(*reading))))
        return deviceError(Msg::tr("The device's present value is not known."));
    const QString text = signal != nullptr ? signal->quantity.formatWithUnit(now.value(*signal))
                                           : reading->quantity.formatWithUnit(polled.value_or(0));
    return parameter.quantity.parse(text).map([&](Raw value) { session.values().edit(parameter, value); });
}

} // namespace

QWidget* GridPage::withButtons(DeviceSession& session, const QString& grid) {
    auto* table = new GridPage(session, grid);
    table->setObjectName("grid");
    auto* column = new QVBoxLayout(new QWidget);
    column->addWidget(table, 1);
    const auto taughtIn = [&session, grid](std::optional<int> row) -> const Parameter* {
        const std::vector<Parameter>& all = session.layout().parameters;
        const auto found = std::ranges::find_if(all, [&](const Parameter& each) {
            return each.grid == grid && !each.taughtBy.isEmpty() && each.row == row.value_or(each.row);
        });
        return found != all.end() ? &*found : nullptr;
    };
    if (!session.device().allows().command || taughtIn(std::nullopt) == nullptr)
        return column->parentWidget();

    const auto chosenRow = [table] {
        return table->model()->headerData(table->currentIndex().row(), Qt::Vertical).toInt();
    };
    const auto runner = [&session]() -> const Action* {
        const auto found = std::ranges::find_if(session.layout().actions, [](const Action& each) {
            return each.runsRow && !each.isHeld() && !each.arguments.isEmpty();
        });
        return found != session.layout().actions.end() ? &*found : nullptr;
    };
    auto* teachButton = new QPushButton(Msg::tr("Teach"));
    auto* run = new QPushButton(Msg::tr("Run this row"));
    teachButton->setObjectName("grid_teach");
    teachButton->setToolTip(Msg::tr("Takes the present position as this row's target. Write sends it."));
    run->setObjectName("grid_run");
    run->setToolTip(Msg::tr("Needs control, and that all edits are written."));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(teachButton);
    buttons->addWidget(run);
    buttons->addStretch();
    column->addLayout(buttons);
    session.poller().follow(table, [key = taughtIn(std::nullopt)->taughtBy] { return QStringList{key}; });
    connect(&session, &DeviceSession::polled, table, [=, &session] {
        const bool hasRow = table->isVisible() && table->currentIndex().isValid();
        teachButton->setEnabled(hasRow && session.snapshot().live);
        run->setEnabled(hasRow && session.snapshot().inControl && session.values().editCount() == 0 &&
                        runner() != nullptr);
    });
    connect(teachButton, &QPushButton::clicked, table, [=, &session] {
        const Parameter* parameter = taughtIn(chosenRow());
        if (const Result<> taught = parameter != nullptr ? teach(session, *parameter) : Result<>(); !taught)
            session.tell(taught.error());
    });
    connect(run, &QPushButton::clicked, table, [=, &session] {
        if (const Action* action = runner())
            session.runAction(action->key, {{action->arguments.front(), chosenRow()}});
    });
    return column->parentWidget();
}

GridPage::GridPage(DeviceSession& session, const QString& grid) {
    setAccessibleName(grid);
    setModel(new GridModel(session, grid, this));
    setItemDelegate(new ValueDelegate(session, this));
    setAlternatingRowColors(true);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    for (int column = 0; column < model()->columnCount(); ++column)
        setColumnWidth(column,
                       std::max(horizontalHeader()->sectionSizeHint(column), fontMetrics().horizontalAdvance('0') * 9));
    const auto repaint = [this] {
        viewport()->update();
        horizontalHeader()->viewport()->update();
    };
    connect(&session.values(), &ParameterValues::changed, this, repaint);
}

QStringList GridPage::gridsOf(const Layout& layout) {
    QStringList grids;
    for (const Parameter& parameter : layout.parameters)
        if (!parameter.grid.isEmpty() && !grids.contains(parameter.grid))
            grids << parameter.grid;
    return grids;
}

} // namespace vb::ui
