#pragma once

#include "core/production/results/search_terms.h"

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace vb::ui {

/// The fields by which runs are found.
class SearchBar final : public QWidget {
    Q_OBJECT

public:
    SearchBar();

    SearchTerms terms() const;

Q_SIGNALS:
    void asked();

private:
    QLineEdit* serialNumber_;
    QLineEdit* from_;
    QLineEdit* until_;
    QComboBox* verdict_;
    QLineEdit* station_;
    QLineEdit* recipe_;
};

} // namespace vb::ui
