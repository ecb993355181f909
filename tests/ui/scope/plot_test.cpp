#include "tests/support/bytes.h"
#include "tests/support/signals.h"
#include "ui/painting/scope/picture.h"
#include "ui/painting/scope/plot.h"

#include <QPainter>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using namespace scope;

struct Painted {
    Painted(const Scene& scene, double ratio) : image(QSize(420, 500) * ratio, QImage::Format_RGB32) {
        image.setDevicePixelRatio(ratio);
        QPainter painter(&image);
        geometry = paintScene(painter, {0, 0, 420, 500}, scene);
    }

    /// Whether a channel's colour is within two pixels of this time and value.
    bool shows(std::size_t channel, double time, double value, std::size_t pane = 0) const {
        const QPoint at =
            (QPointF(geometry.xOf(time), geometry.panes.at(pane).yOf(value)) * image.devicePixelRatio()).toPoint();
        for (int x = at.x() - 2; x <= at.x() + 2; ++x)
            for (int y = at.y() - 2; y <= at.y() + 2; ++y)
                if (image.pixel(x, y) == channelColour(channel).rgb())
                    return true;
        return false;
    }

    QImage image;
    PlotGeometry geometry;
};

// Serial-Studio/Serial-Studio#85, PlotJuggler/PlotJuggler#936; the scales are those of PlotJuggler/PlotJuggler#1253
// and vedderb/vesc_tool#320.
TEST(ScopePicture, ShowsASpikeAndAGapAtEveryZoomAndScale) {
    const auto shape = [](std::size_t row, std::size_t column) { return row == 31'234 && column == 5 ? 20 : column; };
    const auto store = storeOf(8, 40'000, 1000, shape);
    store->append(0, afterGap(rowsOf(voltStream(8), 50'000, 60'000, 1000, shape)));
    Scene scene{.traces = {store}};
    for (std::size_t column = 0; column < 8; ++column)
        scene.traces.channels.push_back({0, column});
    for (const double ratio : {1.0, 1.5, 2.0}) {
        for (const double span : {0.5, 7.0, 60.0, 3600.0}) {
            scene.window = {31.234 - span / 2, 31.234 + span / 2};
            const Painted painted(scene, ratio);
            EXPECT_TRUE(painted.shows(5, 31.234, 19.9)) << ratio << ' ' << span;
            EXPECT_FALSE(painted.shows(5, 31.234 - span / 20, 12)) << ratio << ' ' << span;
        }
        scene.window = {0, 60};
        const Painted painted(scene, ratio);
        EXPECT_TRUE(painted.shows(2, 38, 2) && painted.shows(2, 52, 2));
        EXPECT_FALSE(painted.shows(2, 45, 2));
    }
}

TEST(ScopePicture, EachUnitHasItsOwnAxis) {
    Stream stream = voltStream(3);
    stream.channels[1].unit = "bar";
    const auto store = std::make_shared<Store>();
    store->declare(0, stream);
    store->append(0, rowsOf(stream, 0, 11, 1,
                            [](std::size_t row, std::size_t column) { return row * (column == 1 ? 30 : column + 1); }));
    const Painted painted({.traces = {store, {{0, 0}, {0, 1}, {0, 2}}}, .window = {0, 10}}, 2);
    ASSERT_EQ(painted.geometry.panes.size(), 2);
    EXPECT_LT(painted.geometry.panes[0].scale.to, 50);
    EXPECT_TRUE(painted.shows(0, 4.5, 4.5) && painted.shows(2, 4.5, 13.5) && painted.shows(1, 4.5, 135, 1));
}

TEST(ScopePicture, IsExportedInEveryView) {
    const QTemporaryDir folder;
    const auto store = storeOf(2, 500, 100, [](std::size_t row, std::size_t column) { return row % (7 + column); });
    for (const auto view : {Scene::View::Time, Scene::View::Xy, Scene::View::Spectrum}) {
        const Scene scene{.view = view, .traces = {store, {{0, 0}, {0, 1}}}, .window = {0, 5}};
        must(exportPicture(Recording(store), scene, folder.filePath("a.png")));
        const QImage image(folder.filePath("a.png"));
        int inked = 0;
        for (int x = 0; x < image.width(); ++x)
            inked += image.pixelColor(x, image.height() / 2).hsvSaturation() > 100 ? 1 : 0;
        EXPECT_GT(inked, 0);
        EXPECT_FALSE(exportPicture(Recording(store), scene, folder.filePath("no/a.pdf")));
    }
}

} // namespace
} // namespace vb::test
