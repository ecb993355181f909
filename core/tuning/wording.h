#pragma once

#include "core/tuning/valve_tuning.h"

/// The sentences that the window and the command line share.
namespace vb::tuning {

/// Three significant digits, without an exponent, with a decimal point.
QString roughly(double number);

class Wording {
public:
    using Localise = std::function<QString(QString)>;

    /// `localise` changes the decimal marks in a text of numbers.
    explicit Wording(Localise localise = {}) : localise_(std::move(localise)) {}

    /// A dash if it is missing.
    QString figure(std::optional<double> number, const QString& unit = {}) const;
    QString seconds(std::optional<double> time) const;
    /// The titles of stepCells().
    static QStringList stepTitles();
    /// Why figures are missing or misleading.
    static QStringList stepWarnings(const StepSummary& summary);
    QStringList stepCells(const StepSummary& summary, const QString& errorUnit) const;

    QString model(const Identified& model) const;
    QString prediction(const Proposal& proposal) const;
    /// A row for each changed parameter: its name, the old value, the new one, and why.
    static QStringList changeTitles();
    std::vector<QStringList> changeRows(const Proposal& proposal) const;
    /// What was predicted, against what was then measured. Empty if nothing was predicted.
    QString predictedAndMeasured(const Proposal& proposal, const Verdict& verdict) const;
    QString verdict(const StepRun& before, const Verdict& verdict) const;
    QString sweep(const FrequencyResponse& figures) const;
    QString hysteresis(const HysteresisFigures& figures) const;
    QString dither(const DitherResult& result) const;
    QString overlap(const OverlapResult& result) const;
    static QString wear(int writes);

private:
    /// What the model has beyond its gain and lags.
    QStringList hydraulics(const Identified& model) const;

    Localise localise_;
};

} // namespace vb::tuning
