#pragma once

#include "core/model/document.h"
#include "ui/charts/line_chart.h"

#include <QTreeWidget>

/// The blocks of a report, on the screen.
namespace vb::ui {

/// A table that is only read.
class DocumentTable final : public QTreeWidget {
public:
    DocumentTable(const char* name, const QString& accessibleName);

    /// The cells of `numbers`, which are columns, get the locale's decimal mark.
    void present(const Document::Table& table, const QList<int>& numbers = {});
    void present(const Document::Facts& facts, bool areNumbers = false);
};

class DocumentChart final : public LineChart {
public:
    /// In a Course and a Histogram, the lines after the first are limits.
    enum class Kind : std::uint8_t { Lines, Course, Histogram };

    DocumentChart(const Document::Plot& source, Kind kind);
};

} // namespace vb::ui
