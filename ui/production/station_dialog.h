#pragma once

#include "core/machine/backend.h"
#include "ui/production/workstation.h"

#include <QDialog>

class QLineEdit;
class QListWidget;
class QSpinBox;

namespace vb::ui {

class Banner;
class LinkForm;

/// Sets up the fixtures, and where the results go.
class StationDialog final : public QDialog {
    Q_OBJECT

public:
    StationDialog(Backend& backend, Workstation station, QWidget* parent);

    /// With the changes, once the dialog is accepted.
    const Workstation& station() const { return station_; }
    void accept() override;

private:
    QWidget* makeFixtureBox();
    void addFixture();
    void listFixtures();

    Backend& backend_;
    Workstation station_;
    QLineEdit* name_;
    QLineEdit* database_;
    QLineEdit* reports_;
    QListWidget* fixtures_;
    LinkForm* link_ = nullptr;
    QSpinBox* address_;
    Banner* message_;
};

} // namespace vb::ui
