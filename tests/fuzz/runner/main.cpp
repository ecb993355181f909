#include "tests/fuzz/targets/targets.h"

#include <cstdio>

namespace {

vb::fuzz::Target chosen;

} // namespace

/// VALVEBENCH_FUZZ_TARGET names the target; without it, their names are listed. Its seeds join libFuzzer's arguments.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
    const QString name = qEnvironmentVariable("VALVEBENCH_FUZZ_TARGET");
    const std::vector<vb::fuzz::Target> targets = vb::fuzz::allTargets();
    const auto found = std::ranges::find(targets, name, &vb::fuzz::Target::name);
    if (found == targets.end()) {
        for (const vb::fuzz::Target& each : targets)
            std::puts(qPrintable(each.name));
        std::exit(name.isEmpty() ? 0 : 2);
    }
    chosen = *found;
    static QByteArray seeds = "-seed_inputs=" + chosen.inputs().join(',').toLocal8Bit();
    static std::vector<char*> arguments(*argv, *argv + *argc);
    arguments.push_back(seeds.data());
    *argc = static_cast<int>(arguments.size());
    *argv = arguments.data();
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    chosen.run(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}
