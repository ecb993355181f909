#include "app/wiring/buses.h"
#include "app/wiring/families.h"
#include "core/buses/can/pcap.h"
#include "core/buses/devicenet/devicenet_bus.h"
#include "core/buses/devicenet/eds/eds.h"
#include "core/buses/iolink/firmware_package.h"
#include "core/buses/iolink/iodd/iodd.h"
#include "core/buses/iolink/iolink_bus.h"
#include "core/buses/profibus/gsd/gsd.h"
#include "core/link/capture.h"
#include "core/production/recipe.h"
#include "core/scope/recording/format.h"
#include "core/scope/recording/recording.h"
#include "core/sets/set_file.h"
#include "tests/limits/excesses.h"

#include <benchmark/benchmark.h>

namespace vb::test {
namespace {

template <typename Work>
double secondsOf(const Work& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// The time is that of the whole valvectl process.
void refusal(benchmark::State& state) {
    const Excess excess = allExcesses().at(static_cast<std::size_t>(state.range()));
    const ExcessOnDisk file(excess);
    for ([[maybe_unused]] auto each : state)
        if (file.offer().code != 2)
            state.SkipWithError("It was not refused.");
    state.SetLabel(excess.file.toStdString());
}
BENCHMARK(refusal)
    ->DenseRange(0, static_cast<int>(allExcesses().size()) - 1)
    ->Iterations(3)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

struct Reader {
    QString file;
    int smallCount = 0;
    QByteArray (*content)(int count) = nullptr;
    void (*read)(const QString& path) = nullptr;
};

QByteArray gsdOf(int count) {
    return "#Profibus_DP\nIdent_Number=1\n" +
           numbered("PrmText=#\nText(0)=\"Off\"\nEndPrmText\nExtUserPrmData=# \"a\"\nBit(0) 0 0-1\nPrm_Text_Ref=#\n"
                    "EndExtUserPrmData\nModule=\"m#\" 0x10\nExt_User_Prm_Data_Ref(0)=#\nEndModule\n",
                    count);
}

QByteArray edsOf(int count) {
    return "[Device]\nVendCode=1;ProdCode=1;\n[Params]\n" +
           numbered("Param#=0,,,0,0xC7,2,\"p#\",\"\",\"\",0,9,1;\nEnum#=0,\"Off\",1,\"On\";\n", count);
}

QByteArray ioddOf(int count) {
    return ioddWith(
        "<VariableCollection>" +
        numbered(R"(<Variable id="V#" index="#"><Datatype bitLength="8"/></Variable>)", count) +
        R"(</VariableCollection><UserInterface><MenuCollection><Menu id="M">)" +
        numbered(R"(<VariableRef variableId="V#"/>)", count) +
        R"(</Menu></MenuCollection><SpecialistRoleMenuSet><ParameterMenu menuId="M"/></SpecialistRoleMenuSet></UserInterface>)");
}

QByteArray pcapOf(int count) {
    TrafficLog log;
    log.bus = &devicenet::bus();
    for (int frame = 0; frame < count; ++frame)
        log.add(Bytes(16), Instant(frame * 1ms));
    return toPcap(log);
}

QByteArray recordingOf(int count) {
    QByteArray bytes = scope::encodeFileHead({}) + scope::encodeStream(0, {.channels = {{.key = "a"}}});
    for (int block = 0; block < count; ++block) {
        scope::Rows rows;
        for (int row = 0; row < 100; ++row)
            rows.begin(block + row / 100.0);
        rows.codes.resize(rows.size());
        bytes += scope::encodeRows(0, rows, 0);
    }
    return bytes + scope::encodeEnd();
}

std::vector<Reader> readers() {
    const auto capture = [](const QString& path) { must(loadCapture(path, allBuses())); };
    const auto set = [](const QString& path) { must(readSetFile(path)); };
    const auto samples = [](const QString& path) { must(scope::Recording::open(path)); };
    return {
        {"a.gsd", 3000, gsdOf, [](const QString& path) { must(readGsd(path)); }},
        {"a.eds", 5000, edsOf, [](const QString& path) { must(readEds(path)).description.everyParameter(); }},
        {"a.xml", 4000, ioddOf,
         [](const QString& path) { must(readIodds(path, "en")).front().description.everyParameter(); }},
        {"a.iolfw", 5'000'000, [](int count) { return makeDemonstrationPackage(1, "a", "1", count); },
         [](const QString& path) { must(iolink::bus().readFirmware(path)); }},
        {"a.vbcap", 50'000,
         [](int count) { return "valvebench-capture 1 profibus\n" + numbered("# 10 08 02 49 53 16\n", count); },
         capture},
        {"a.pcap", 50'000, pcapOf, capture},
        {"set.toml", 6000, [](int count) { return "[parameters]\n" + numbered("param# = 1.5\n", count); }, set},
        {"set.csv", 6000, [](int count) { return "key,value\n" + numbered("param#,1.5\n", count); }, set},
        {"recipe.toml", 100,
         [](int count) {
             return "format = 1\nname = 'a'\nfamily = 'dsv'\n" +
                    numbered("[[step]]\ndo = 'set'\nvalues = { imin_a = # }\n", count / 2);
         },
         [](const QString& path) { must(readRecipe(path, allFamilies())); }},
        {"samples.csv", 50'000, [](int count) { return "time,a,b\n" + numbered("#,#.5,1\n", count); }, samples},
        {"a.vbrec", 2000, recordingOf, samples},
    };
}

/// About 10 for a reader whose time follows the size of the file.
void tenfoldSize(benchmark::State& state) {
    const Reader reader = readers().at(static_cast<std::size_t>(state.range()));
    const QTemporaryDir folder;
    const QString small = folder.filePath("small-" + reader.file);
    const QString large = folder.filePath("large-" + reader.file);
    must(writeFile(small, reader.content(reader.smallCount)));
    must(writeFile(large, reader.content(10 * reader.smallCount)));
    double smallTime = INFINITY;
    double largeTime = INFINITY;
    for ([[maybe_unused]] auto each : state) {
        smallTime = std::min(smallTime, secondsOf([&] { reader.read(small); }));
        largeTime = std::min(largeTime, secondsOf([&] { reader.read(large); }));
    }
    state.counters["large/small"] = largeTime / smallTime;
    state.SetLabel(reader.file.toStdString());
}
BENCHMARK(tenfoldSize)
    ->DenseRange(0, static_cast<int>(readers().size()) - 1)
    ->Iterations(3)
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace vb::test
