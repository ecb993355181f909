#pragma once

#include "core/buses/profibus/gsd/gsd.h"
#include "core/model/description.h"

namespace vb {

/// A GSD with its modules chosen: all that starting the station takes.
class GsdStation {
public:
    /// `slots` holds module names, or their numbers counted from 1; preset modules and mandatory slots are added.
    /// Without any, the modules are those that make up `reportedConfig`, or else the GSD's defaults.
    static Result<GsdStation> assemble(std::shared_ptr<const Gsd> gsd, const QStringList& slots,
                                       ByteView reportedConfig);

    const Gsd& gsd() const { return *gsd_; }
    const std::vector<const GsdModule*>& modules() const { return modules_; }
    /// For Chk_Cfg.
    Bytes config() const;
    /// For Set_Prm. A parameter that `values` lacks has its default.
    Bytes userParameters(const Values& values) const;
    /// The start-up parameters, and a signal for each byte or word of the process data.
    Description describe() const;
    /// In the GSD's words where it has any.
    QStringList explain(const profibus::DiagnosisBlock& block) const;

private:
    struct Field {
        QString key;
        std::size_t slot = 0;
        std::size_t offset = 0;
        const GsdParameterBlock::Item* item = nullptr;
        /// Null for constant bytes.
        const GsdParameter* parameter = nullptr;
    };

    void addFields(const GsdParameterBlock& block, std::size_t slot);

    std::shared_ptr<const Gsd> gsd_;
    std::vector<const GsdModule*> modules_;
    std::vector<Field> fields_;
    std::size_t userSize_ = 0;
};

} // namespace vb
