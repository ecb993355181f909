#pragma once

#include "core/formats/table_file.h"
#include "core/scope/recording/recording.h"

/// All of these write atomically, and in bounded memory.
namespace vb::scope {

/// `time` in seconds from `zero`, then a column per channel with its unit in brackets. Each sample keeps its own
/// time, so a cell is empty where its stream has none then. Returns the number of rows.
Result<std::size_t> exportCsv(const Recording& recording, const std::vector<ChannelRef>& channels, Range range,
                              double zero, const QString& path, const Task& task = {},
                              TableStyle style = TableStyle::Plain);

/// Every channel and marker of `range`, as a .vbrec.
Result<> exportRecording(const Recording& recording, Range range, double zero, const QString& path,
                         const Task& task = {});

/// The columns `channel`, `frequency`, `amplitude` and `unit`.
Result<> exportSpectra(const Store& store, const std::vector<ChannelRef>& channels,
                       const std::vector<Spectrum>& spectra, const QString& path, TableStyle style = TableStyle::Plain);

} // namespace vb::scope
