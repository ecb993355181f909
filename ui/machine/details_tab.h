#pragma once

#include "ui/machine/machine_session.h"

#include <QWidget>

class QFormLayout;

namespace vb::ui {

/// What only the person on site knows. It is saved as it is typed.
class DetailsTab final : public QWidget {
    Q_OBJECT

public:
    explicit DetailsTab(MachineSession& session);
    ~DetailsTab() override;

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void addText(const char* name, const QString& label, QString Machine::* field);
    QLayout* makeLogoRow();
    QLayout* makeVisitRow();
    void saveSoon(QString Machine::* field, const QString& text);
    Result<> apply(Machine& machine) const;
    void save();

    MachineSession& session_;
    QFormLayout* form_;
    std::vector<std::pair<QString Machine::*, QString>> unsaved_;
    QTimer timer_;
};

} // namespace vb::ui
