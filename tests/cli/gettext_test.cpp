// Whatever msgfmt accepts is shown rightly, or refused by its real cause.
#include "base/strings.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/paths.h"
#include "support/process.h"
#include "support/project.h"

namespace glyphc::test {
namespace {

std::string poWith(const std::string& body,
                   const std::string& rule = "nplurals=2; plural=n != 1;") {
  return "msgid \"\"\nmsgstr \"Language: de\\nContent-Type: text/plain; "
         "charset=UTF-8\\nPlural-Forms: " +
         rule + "\\n\"\n\n" + body;
}

std::string cFormat(const std::string& id, const std::string& translation) {
  return "#, c-format\nmsgid \"" + id + "\"\nmsgstr \"" + translation + "\"\n";
}

// Every message in German, with 7 and 42 for its values.
RunResult shownAfterMsgfmt(const std::string& po) {
  const TempDir folder;
  folder.write("de.po", po);
  folder.write("ui.yaml", "display: 20x1\ncatalogs: [de.po]");
  const RunResult msgfmt =
      run({"msgfmt", "--check-format", "-o", "de.mo", "de.po"}, {.cwd = folder.path()});
  INFO(msgfmt.err);
  REQUIRE(msgfmt.status == 0);
  return runGlyphc({"preview", "ui.yaml", "--language", "de", "--value", "1=7", "--value", "2=42"},
                   {.cwd = folder.path()});
}

// The top of what a display shows for plain text.
std::string dotsOfText(const std::string& text) {
  const std::string out = runGlyphc({"preview", "--display", "20x1", "--text", text}).out;
  const size_t start = out.find("│");
  return out.substr(start, out.find("└") - start);
}

}  // namespace

TEST_CASE("what msgfmt accepts is shown as printf would show it") {
  const std::string plural =
      "msgid \"a\"\nmsgid_plural \"b\"\nmsgstr [0] \"eins\"\nmsgstr[ 1 ] \"viele\"\n";
  const auto [po, shown] = GENERATE_COPY(table<std::string, std::string>({
      {poWith(cFormat("%<PRIu32> of %d", "%<PRIu32> von %d")), "7 von 42"},
      {poWith(cFormat("%d %<PRIx8>", "%2$03<PRIx8> %1$d")), "02a 7"},
      {poWith(cFormat("T% d,%d", "T% d,%d")), "T 7,42"},
      {poWith(cFormat("%'d km %d", "%'dkm %Id")), "7km 42"},
      {poWith(cFormat("%*d", "%2$*1$d")), "     42"},
      {poWith(cFormat("%f", "%.1lf")), "7.0"},
      {poWith(cFormat("%qd %Zu", "%qd %Zu")), "7 42"},
      {poWith(cFormat("100% done", "100% da")), "100% da"},
      {poWith("msgid \"%a %d %b\"\nmsgstr \"%d %b %a\"\n"), "%d %b %a"},
      {poWith("msgid \"Open\"\nmsgstr \"Auf\"\nmsgctxt \"\"\nmsgid \"Open\"\nmsgstr \"Offen\"\n"),
       "Auf|Offen"},
      {poWith("msgctxt \"menu\"\nmsgid \"Open\"\nmsgstr \"Auf\"\nmsgid \"menu|Open\"\nmsgstr "
              "\"Offen\"\n"),
       "Auf|Offen"},
      {poWith(plural), "eins|viele"},
      {"domain \"x\"\n" + poWith(plural), "eins|viele"},
      {poWith(plural, "plural=n != 1; nplurals=2"), "eins|viele"},
      {poWith(plural, "nplurals=2; plural=n != 1; as in English"), "eins|viele"},
  }));
  CAPTURE(po);
  const RunResult result = shownAfterMsgfmt(po);
  CHECK(result.err.empty());
  for (size_t at = 0; at < shown.size();
       at = shown.find('|', at) == std::string::npos ? shown.size() : shown.find('|', at) + 1) {
    CHECK_THAT(result.out,
               ContainsSubstring(dotsOfText(shown.substr(at, shown.find('|', at) - at))));
  }
}

TEST_CASE("what msgfmt accepts and format() cannot do is refused by its cause") {
  const std::string format = GENERATE("%p", "%ls", "%a");
  const RunResult result = shownAfterMsgfmt(poWith(cFormat(format, format)));
  CHECK(result.status == 1);
  CHECK_THAT(result.err,
             ContainsSubstring("de.po:6:9: error") && ContainsSubstring("'" + format + "'"));
}

TEST_CASE("the manual's recipe makes a catalog from a sketch") {
  const std::string manual = readFile(sourcePath("docs/translations.md"));
  const auto block = [&](const std::string& start) {
    const size_t at = manual.find(start);
    REQUIRE(at != std::string::npos);
    return manual.substr(at, manual.find("```", at) - at);
  };
  const TempDir folder;
  folder.write("sketch.ino", block("#define _(name"));
  runChecked({"sh", "-ec", block("xgettext --")}, {.cwd = folder.path()});
  folder.write("pl.po", replaceAll(folder.read("pl.po"), "msgid \"Turn off\"\nmsgstr \"\"",
                                   "msgid \"Turn off\"\nmsgstr \"Wyłącz wszystko\""));
  const Build built = build("catalogs: [pl.po]", folder / "ui.yaml");
  CHECK_THAT(built.messages,
             ContainsSubstring("error") && ContainsSubstring(" 15 ") && ContainsSubstring(" 10"));
  folder.write("pl.po", replaceAll(folder.read("pl.po"), " wszystko", ""));
  CHECK_THAT(runGlyphc({"build", folder.write("ui.yaml", "catalogs: [pl.po]")}).out,
             ContainsSubstring("turn_off = ") && ContainsSubstring("Wyłącz"));
}

}  // namespace glyphc::test
