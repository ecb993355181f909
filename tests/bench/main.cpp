#include <QCoreApplication>

#include <benchmark/benchmark.h>

/// Each benchmark reports a ratio against a baseline of the same run; docs/figures.md gives the methods.
int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    const QCoreApplication application(argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
    return 0;
}
