#include <cmath>
#include <numeric>

#include "pixels.h"
#include "preview/draw/drawing.h"
#include "preview/draw/raster.h"
#include "support/catch.h"
#include "support/presets.h"
#include "support/process.h"

namespace glyphc::test {
namespace {

// One cell that is blank in the first frame, solid in the second, and so on.
Rendering blinking(const std::vector<int>& times) {
  Rendering result;
  for (size_t i = 0; i < times.size(); ++i) {
    result.frames.push_back(
        {.ms = times[i], .dots = {{1, 1}, shortCell, {i % 2 == 0 ? Pattern{} : solidPattern(8)}}});
  }
  return result;
}

preview::Drawing blinkingPicture(const std::vector<int>& times, bool loops) {
  return preview::modulePicture(
      {.timeline = preview::dotTimelineOf(blinking(times), loops ? 0 : 1, 0)}, {}, 8);
}

}  // namespace

TEST_CASE("dots and gaps have the datasheet's proportions") {
  // The 12x2 module: dots of 0.45x0.60 mm, pitch 0.55x0.70, cells 3.20x6.20; 20 pixels to the mm.
  const preview::Glass glass = preview::Glass::of(datasheetPresets().back().look, shortCell, 11);
  const preview::Rect first = glass.dot(0, 0);
  CHECK(first.width == 9);
  CHECK(first.height == 12);
  CHECK(glass.dot(1, 1).x - first.x == 11);
  CHECK(glass.dot(1, 1).y - first.y == 14);
  CHECK(glass.dot(5, 8).x - first.x == 64);
  CHECK(glass.dot(5, 8).y - first.y == 124);
}

TEST_CASE("lit dots have the module's colour, and unlit ones show faintly") {
  const Look look{.lit = 0xFFFFFF, .background = 0x000000};
  const preview::Drawing drawing = preview::modulePicture(
      {.timeline = preview::dotTimelineOf({{1, 1}, shortCell, {{0x10}}})}, look, 8);
  const Image image = decodedPicture(toPng(drawing, {})).frames.front();
  const preview::Rect lit = drawing.panels[0].dot(0);
  const preview::Rect unlit = drawing.panels[0].dot(1);
  CHECK(rgbAt(image, lit.x, lit.y) == 0xFFFFFF);
  CHECK(rgbAt(image, lit.x + lit.width, lit.y) == 0);
  CHECK(image.at(unlit.x, unlit.y).green > 10);
  CHECK(image.at(unlit.x, unlit.y).green < 40);
}

TEST_CASE("with lag, a ninth of a change is left after each response time") {
  const preview::DotTimeline timeline = preview::dotTimelineOf(blinking({1000, 1000}), 0, 200);
  CHECK(timeline.duration() == 2000);
  CHECK(timeline.at(1199).levels[0] == std::lround(preview::fullLevel * 8 / 9.0));
  CHECK(timeline.at(199).levels[0] == std::lround(preview::fullLevel / 9.0));
  CHECK(timeline.at(1999).levels[0] == preview::fullLevel);
}

TEST_CASE("a fast blink never settles, and smears alike from its first cycle") {
  // Over 100 ms a third is left, so the dots swing between a quarter and three quarters.
  const preview::DotTimeline timeline = preview::dotTimelineOf(blinking({100, 100}), 0, 200);
  CHECK(timeline.still(0).steps[0].levels[0] == std::lround(preview::fullLevel * 0.25));
  CHECK(timeline.still(1).steps[0].levels[0] == std::lround(preview::fullLevel * 0.75));
  const preview::DotTimeline once = preview::dotTimelineOf(blinking({100, 100}), 1, 200);
  CHECK(once.at(0).levels[0] == 0);
  CHECK(once.at(60'000).levels[0] == preview::fullLevel);
}

TEST_CASE("--watch rewrites its output after a save, and waits out an error") {
  const TempDir folder;
  const std::string script = R"sh(
    until_() { for _ in $(seq 600); do grep -qs "$1" "$2" && return; sleep 0.1; done; kill $pid; exit 9; }
    echo 'glyphs: {first: [1]}' > ui.yaml
    "$0" preview ui.yaml --watch -o out.txt > log 2>&1 & pid=$!
    until_ first out.txt
    echo 'glyphs: {second: [99]}' > ui.yaml
    until_ error log
    cp out.txt kept.txt
    echo 'glyphs: {third: [1]}' > ui.yaml
    until_ third out.txt
    kill $pid; wait $pid)sh";
  CHECK(run({"sh", "-c", script, glyphcPath()}, {.cwd = folder.path()}).status == 0);
  CHECK_THAT(folder.read("kept.txt"), ContainsSubstring("first"));
}

TEST_CASE("a GIF has each frame, its time, and whether it loops") {
  const bool loops = GENERATE(true, false);
  const preview::Drawing drawing = blinkingPicture({100, 250, 30}, loops);
  const Clip clip = decodedPicture(toGif(drawing, {}));
  REQUIRE(clip.ms == std::vector{100, 250, 30});
  CHECK(clip.plays == (loops ? 0 : 1));
  const preview::Rect dot = drawing.panels[0].dot(39);
  CHECK(rgbAt(clip.frames[0], dot.x, dot.y) != Look().lit);
  CHECK(rgbAt(clip.frames[1], dot.x, dot.y) == Look().lit);
  CHECK(clip.frames[2].pixels == clip.frames[0].pixels);
}

TEST_CASE("a GIF keeps its length when frames are not whole hundredths of a second") {
  const int ms = GENERATE(5, 33);
  const Clip clip = decodedPicture(toGif(blinkingPicture(std::vector(60, ms), true), {}));
  CHECK(std::abs(std::accumulate(clip.ms.begin(), clip.ms.end(), 0) - 60 * ms) <= 10);
  CHECK(*std::min_element(clip.ms.begin(), clip.ms.end()) >= 20);
}

TEST_CASE("an SVG changes its dots at the frames' times") {
  CHECK_THAT(toSvg(blinkingPicture({100, 300}, true)),
             ContainsSubstring(R"(dur="400ms" repeatCount="indefinite")") &&
                 ContainsSubstring(R"(;#1c2a10" keyTimes="0;0.25")"));
  CHECK_THAT(toSvg(blinkingPicture({100, 300}, false)), ContainsSubstring(R"(fill="freeze")"));
  CHECK_THAT(toSvg(blinkingPicture({0}, true)), !ContainsSubstring("<animate"));
}

TEST_CASE("a screen whose animation plays once does not loop") {
  const std::string play = GENERATE("once", "loop");
  const TempDir folder;
  runGlyphc(
      {"preview", "-", "home", "-o", folder / "home.gif"},
      {"animations: {a: {frames: [lock, unlock], play: " + play + "}}\nscreens: {home: '{a}'}"});
  CHECK(decodedPicture(folder.read("home.gif")).plays == (play == "loop" ? 0 : 1));
}

TEST_CASE("a contact sheet names everything, and names stay text") {
  const TempDir folder;
  const std::string file =
      folder.write("a&b.yaml", "glyphs: {bell: [4]}\nscreens: {\"<b>&\": '{bell}{spinner} “Hi”'}");
  REQUIRE(runGlyphc({"preview", file, "-o", folder / "sheet.svg"}).status == 0);
  const std::string svg = folder.read("sheet.svg");
  for (const char* text : {">bell<", ">spinner<", ">&lt;b&gt;&amp;<", ">a&amp;b<", "“ as &quot;"}) {
    CHECK_THAT(svg, ContainsSubstring(text));
  }
  CHECK_THAT(svg, !ContainsSubstring("<b>"));
}

TEST_CASE("image and library write pictures by the output's extension") {
  const TempDir folder;
  const RunOptions here{.cwd = folder.path()};
  folder.write("in.gif", toGif(blinkingPicture({100, 200}, true), {}));
  REQUIRE(runGlyphc({"image", "in.gif", "-o", "out.GIF"}, here).status == 0);
  CHECK(folder.read("out.GIF") == folder.read("in.gif"));
  CHECK_THAT(runGlyphc({"image", "in.gif", "-o", "out.png"}, here).err,
             ContainsSubstring("--frame"));
  CHECK(folder.read("out.png").starts_with("\x89PNG"));
  runGlyphc({"library", "wifi", "-o", "out.svg"}, here);
  CHECK_THAT(folder.read("out.svg"), ContainsSubstring(">wifi_off<"));
}

TEST_CASE("preview refuses what it cannot do, and says why") {
  using Words = std::vector<std::string>;
  const auto [words, status, message] = GENERATE(table<Words, int, std::string>({
      {{"preview"}, 2, "--text"},
      {{"preview", "-", "-o", "x.jpg"}, 2, ".png"},
      {{"preview", "-", "--scale", "1", "-o", "x.png"}, 2, "--scale"},
      {{"preview", "-", "--watch"}, 2, "--watch"},
      {{"preview", "-", "bell", "--text", "a"}, 2, "--text"},
      {{"preview", "-", "bel", "-o", "x.png"}, 1, "'bell'"},
      {{"preview", "-", "bell", "--frame", "2", "-o", "x.png"}, 1, "frame 2"},
      {{"preview", "--text", "seventeen letters", "-o", "x.png"}, 1, "<text>:1:17: error"},
      {{"preview", "--text", "a", "--display", "40x2", "--on", "all", "--scale", "40", "-o",
        "x.png"},
       1,
       "--scale"},
  }));
  const TempDir folder;
  const RunResult result = runGlyphc(words, {"glyphs: {bell: [4]}", folder.path()});
  CHECK(result.status == status);
  CHECK_THAT(result.err, ContainsSubstring(message));
  CHECK(std::filesystem::is_empty(folder.path()));
}

}  // namespace glyphc::test
