#pragma once

#include "core/model/result.h"

#include <QLineEdit>
#include <QPlainTextEdit>

class QBoxLayout;
class QLabel;
class QPushButton;
class QTableWidget;

/// The small parts that the tuning panels are made of.
namespace vb::ui {

/// A number with its title and unit. It takes any unit that converts.
class NumberField final : public QWidget {
public:
    NumberField(const QString& name, const QString& title, const QString& unit, std::optional<double> initial = {});

    QLineEdit& editor() const { return *editor_; }
    void reset(const QString& unit, std::optional<double> value);
    /// `ifEmpty` makes it optional.
    Result<double> value(std::optional<double> ifEmpty = {}) const;
    /// Several, separated by semicolons.
    Result<std::vector<double>> values() const;
    void setValues(const QString& unit, const std::vector<double>& values);

private:
    Result<double> parse(const QString& text) const;

    QString title_;
    QLineEdit* editor_;
    QLabel* unit_;
};

/// A few lines of findings, which can be selected and scrolled.
class Findings final : public QPlainTextEdit {
public:
    Findings(const QString& name, const QString& accessibleName, int lines);
};

QPushButton* tuningButton(const QString& name, const QString& text, const QString& iconName = {});
/// Read-only, selected by rows.
QTableWidget* tuningTable(const QString& name, const QString& accessibleName, const QStringList& titles);
void appendRow(QTableWidget& table, const QStringList& cells);
/// A null widget is a stretch.
QBoxLayout* rowOf(std::initializer_list<QWidget*> widgets);

} // namespace vb::ui
