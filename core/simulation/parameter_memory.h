#pragma once

#include "core/link/simulated_device.h"
#include "core/model/description.h"

namespace vb {

/// A simulated device's working and stored parameter values.
class ParameterMemory {
public:
    /// `factory` replaces the description's defaults, and supplies those that it lacks.
    ParameterMemory(std::shared_ptr<const Description> description, const Values& factory);

    const Layout& layout() const { return *layout_; }
    /// 0 for an unknown key.
    Raw value(const QString& key) const;
    double engineering(const QString& key) const;
    /// By the parameter's range and by those that bound it.
    bool accepts(const Parameter& parameter, Raw value) const;
    /// Keeps the nearest value that the parameter can hold. Parameters of the old layout may not be used afterwards.
    void write(const Parameter& parameter, Raw value);
    void set(const QString& key, Raw value);

    void store() { stored_ = working_; }
    void powerOn();
    void loadFactory();

    void save(SimulatedState& state, const QString& prefix = {}) const;
    void load(const SimulatedState& state, const QString& prefix = {});

private:
    void resolve();

    std::shared_ptr<const Description> description_;
    std::shared_ptr<const Layout> layout_;
    /// The keys whose values are handles of texts.
    std::set<QString> texts_;
    Values factory_;
    Values working_;
    Values stored_;
};

} // namespace vb
