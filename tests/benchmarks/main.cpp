#include <QApplication>

#include <benchmark/benchmark.h>

/// Each benchmark reports a ratio against a baseline of the same run; docs/figures.md gives the methods.
int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
    return 0;
}
