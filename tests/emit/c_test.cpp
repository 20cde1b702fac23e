#include "emit/code_scenes.h"
#include "support/art.h"
#include "support/avr_run.h"
#include "support/catch.h"
#include "support/process.h"

namespace glyphc::test {
namespace {

// The first word is the compiler.
void compileStrictC(const TempDir& folder, std::vector<std::string> command) {
  command.insert(command.begin() + 1, {"-std=c99", "-Wall", "-Wextra", "-pedantic", "-Wshadow",
                                       "-Werror", "-I.", "-I" + codePath(), "-o", "program"});
  runChecked(command, {.cwd = folder.path()});
}

std::string runC(const TempDir& folder, std::vector<std::string> sources,
                 const std::string& input = {}) {
  sources.insert(sources.begin(),
                 {"gcc", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"});
  compileStrictC(folder, sources);
  return runChecked({"env", "ASAN_OPTIONS=detect_leaks=0", folder / "program"}, {.input = input});
}

}  // namespace

TEST_CASE("c shows screens, fields, pictures, sets and text as the runtime does") {
  const CodeProject project(scenesProject(GENERATE(from_range(awkwardDisplays()))));
  CHECK_THAT(project.write("c", "ui.h"), !ContainsSubstring("warning"));
  const auto scenes = replayScenes(project, runC(project.folder, {codePath("scenes.c")}));
  CHECK(scenes == expectedScenes(project));
  CHECK(fromArt(scenes.at(0), project.display().cellHeight).cell(0, 0) ==
        patternFromArt("..#.. .###. .###. .###. ##### ..... ..#.."));
}

TEST_CASE("c-zephyr has a byte for each dot, and draws through auxdisplay") {
  const CodeProject project(scenesProject(awkwardDisplays()[GENERATE(0, 1)]));
  project.write("c-zephyr", "ui.h");
  CHECK_THAT(project.folder.read("ui.h"),
             ContainsSubstring("0x00, 0x00, 0xFF, 0x00, 0x00,\n    0x00, 0xFF, 0xFF, 0xFF, 0x00,"));
  CHECK(replayScenes(project, runC(project.folder, {codePath("scenes.c")})) ==
        expectedScenes(project));
}

TEST_CASE("c keeps its tables in flash on an AVR") {
  const CodeProject project(scenesProject("20x4"));
  project.write("c", "ui.h");
  compileStrictC(project.folder,
                 {"avr-gcc", "-mmcu=atmega328p", "-Os", "-c", codePath("encode.c")});
  const Firmware firmware = buildFirmware(
      {.sources = {codePath("scenes_avr.cpp")}, .includeDirs = {project.folder.path()}});
  CHECK(firmware.ramBytes < 48);  // the scenes' own strings
  sim::Lcd lcd(project.display(), *project.built.compiled->encoding->target.rom);
  std::vector<std::string> scenes;
  for (const Checkpoint& seen : runFirmware(firmware, lcd).checkpoints) {
    scenes.push_back(toArt(seen.dots));
  }
  CHECK(scenes == expectedScenes(project));
}

TEST_CASE("the encoder in C agrees with the runtime") {
  const CodeProject project(GENERATE(from_range(encoderProjects())));
  project.write("c", "ui.h");
  const EncoderTrial trial = encoderTrial(project, 1500, true);
  checkEncoderAnswers(trial, runC(project.folder, {codePath("encode.c")}, trial.input));
}

TEST_CASE("c headers with any names link from several files, beside those of image and encode") {
  const CodeProject project(hostileCodeProject());
  const TempDir& folder = project.folder;
  project.write("c", "ui.h");
  folder.write("1st.pbm", "P1 5 8 " + std::string(39, '1') + "0");
  folder.write("bare.yaml", "trim: true\ndisplay: {rom: a02}\n");
  runChecked({glyphcPath(), "image", "1st.pbm", "-f", "c", "-o", "a.h"}, {.cwd = folder.path()});
  runChecked({glyphcPath(), "encode", "--each-line", "-f", "c", "-o", "b.h"},
             {.input = "ż*/\n\n", .cwd = folder.path()});
  runChecked({glyphcPath(), "build", "bare.yaml", "-f", "c", "-o", "c.h"}, {.cwd = folder.path()});
  folder.write("other.c", R"(#include "ui.h"
    #include "a.h"
    #include "b.h"
    #include "c.h"
    #include "ui.h"
    int width(void) { return encodedInfo(&encoded_glyph_line1).columns; }
)");
  folder.write("main.c", R"(#include <stdio.h>
    #include "ui.h"
    int width(void);
    int main(void) {
      printf("%d %d %d", width(), ui_patterns_glyph_class[0], uiFieldOf(&ui_screen_int, 0).width);
    })");
  CHECK(runC(folder, {"main.c", "other.c"}) == "3 3 2");
  compileStrictC(folder, {"clang", "-fsyntax-only", "other.c"});
}

TEST_CASE("c gives messages by language and number, and never half a character") {
  const TempDir folder;
  folder.write("ui.yaml", "display: 40x2\ncatalogs: [pl.po]\n");
  folder.write("pl.po", R"(msgid ""
msgstr "Language: pl\nPlural-Forms: nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 ? 1 : 2;\n"

msgid "Yellow"
msgstr "Żółty */ \"??/"

msgid "Plain"
msgstr ""

msgid "day"
msgid_plural "days"
msgstr[0] "dzień"
msgstr[1] "dni"
msgstr[2] "wiele dni"

msgid "hour"
msgid_plural "hours"
msgstr[0] ""
msgstr[1] ""
msgstr[2] ""
)");
  runChecked({glyphcPath(), "build", "ui.yaml", "-f", "c", "-o", "ui.h"}, {.cwd = folder.path()});
  folder.write("main.c", R"(#include <stdio.h>
    #include "ui.h"
    int main(void) {
      char text[uiMessageSize];
      puts(uiMessage(ui_message_yellow, ui_language_pl, text, sizeof text));
      puts(uiMessage(ui_message_yellow, ui_language_pl, text, 4));
      puts(uiMessage(ui_message_yellow, 255, text, sizeof text));
      puts(uiMessage(ui_message_plain, ui_language_pl, text, sizeof text));
      puts(uiPlural(ui_plural_day, ui_language_pl, 22, text, sizeof text));
      puts(uiPlural(ui_plural_day, ui_language_pl, 5, text, sizeof text));
      puts(uiPlural(ui_plural_hour, ui_language_pl, 5, text, sizeof text));
    })");
  CHECK(runC(folder, {"main.c"}) == "Żółty */ \"?\?/\nŻ\nYellow\nPlain\ndni\nwiele dni\nhours\n");
}

TEST_CASE("c says what it cannot express") {
  CHECK_THAT(CodeProject("widgets: [hbar]").write("c", "ui.h"), ContainsSubstring("widgets"));
  CHECK_THROWS_WITH(CodeProject("display: {size: 8x1, font: 5x10}").write("c-zephyr", "ui.h"),
                    ContainsSubstring("5x10"));
  CHECK_THROWS_WITH(CodeProject("glyphs: {a-b: [1], a_b: [2]}").write("c", "ui.h"),
                    ContainsSubstring("ui.yaml:1:20: error") && ContainsSubstring("ui_glyph_a_b"));
  CHECK_THAT(CodeProject(scenesProject("20x4") + "  mixed: '{ring}{drop}'\n").write("c", "ui.h"),
             ContainsSubstring("350 ms") && ContainsSubstring("'drop'"));
}

TEST_CASE("c leaves alone the slots that a project keeps for itself") {
  const CodeProject project("display: {slots: 6}\nscreens: {home: 'ż{0x07}'}");
  project.write("c", "ui.h");
  CHECK_THAT(project.folder.read("ui.h"), ContainsSubstring("NULL, NULL, 16, 2, 1, 1, 0,"));
}

}  // namespace glyphc::test
