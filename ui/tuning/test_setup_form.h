#pragma once

#include "core/tuning/measuring.h"
#include "ui/session/workspace.h"

#include <QWidget>

class QCheckBox;
class QComboBox;

namespace vb::ui {

class NumberField;

/// What every test needs to know.
struct TestRange {
    tuning::TestSetup setup;
    double from = 0;
    double to = 0;
};

/// The two set values, the feedback and its limits.
class TestSetupForm final : public QWidget {
    Q_OBJECT

public:
    TestSetupForm(DeviceSession& session, Workspace& workspace);

    /// `from` stands in for the field of that name.
    Result<TestRange> range(std::optional<double> from = {}) const;
    /// Empties the fields, whose meaning has changed with the device's mode.
    void reset();

Q_SIGNALS:
    void edited();

private:
    struct Choice {
        DeviceSession* session;
        QString key;
        QString unit;
        bool operator==(const Choice&) const = default;
    };

    void listFeedbacks(const DeviceSession* leaving = nullptr);
    void followFeedback();
    void recall(NumberField& field, const QString& signal, const QString& unit);
    void remember(const NumberField& field) const;
    void followSetpoint();

    DeviceSession& session_;
    Workspace& workspace_;
    QComboBox* setpoint_;
    NumberField* from_;
    NumberField* to_;
    QComboBox* feedback_;
    QCheckBox* rate_;
    NumberField* lowest_;
    NumberField* highest_;
    std::vector<Choice> choices_;
};

} // namespace vb::ui
