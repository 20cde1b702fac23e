// Scripts that are spelled in Latin, against the examples of their official rules and real names.
#include <cstring>
#include <filesystem>
#include <random>
#include <sstream>

#include "base/utf8.h"
#include "runtime/devices.h"
#include "spelled.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/paths.h"
#include "support/process.h"

namespace glyphc::test {
namespace {

// Has '#' for a pattern or a letter.
struct SpelledText {
  std::string text;

  void put(Cell cell) {
    const bool isUnknown = cell == detail::unknownCell(spelled::Tables());
    text += isUnknown ? '?' : detail::isSymbol(cell) ? '#' : static_cast<char>(cell);
  }
  static bool takeBack(Cell& /*cell*/) { return false; }
};

std::string inLatin(const std::string& text) {
  SpelledText sink;
  for (Text rest(text); rest.peek() != 0;) detail::takeUnit(spelled::Tables(), rest, sink);
  return sink.text;
}

// Each word is followed by its spelling.
void checkSpellings(const std::string& pairs) {
  std::istringstream words(pairs);
  for (std::string word, latin; words >> word >> latin;) {
    INFO(word);
    CHECK(inLatin(word) == latin);
  }
}

// The translations in a gettext catalog, without its header.
std::vector<std::string> translatedNames(const std::filesystem::path& path) {
  const std::string bytes = readFile(path);
  const auto number = [&](size_t at) {
    uint32_t value = 0;
    std::memcpy(&value, &bytes.at(at), sizeof value);
    return value;
  };
  std::vector<std::string> names;
  for (size_t i = 1; i < number(8); ++i)
    names.emplace_back(&bytes.at(number(number(16) + 8 * i + 4)));
  return names;
}

// With a bar after each unit, and a tilde for a character that is not spelled.
std::string spelledUnits(const std::string& text) {
  SpelledText sink;
  for (Text rest(text); rest.peek() != 0; sink.put('|')) {
    if (spelling::takeSpelled(spelled::Tables(), rest, sink)) continue;
    rest.next<uint32_t>();
    sink.put('~');
  }
  return sink.text;
}

std::string pinyinTable() {
  const uint8_t* const first = spelled::Tables::pinyin();
  const uint8_t* end = first + spelling::chinese::characterCount / 8 * 9;
  while (end[0] != 0 || end[1] != 0) end += 8;
  end += 2;
  for (int length = 1; length <= 6; ++length) end += 1 + *end * length;  // the longest is zhuang
  return {first, end};
}

// Half of its characters are those that the script's rules turn on.
std::string randomWord(std::mt19937& random) {
  struct Script {
    char32_t first;
    char32_t last;
    std::u32string_view usual;
  };
  const Script scripts[] = {{0x531, 0x58F, U"եոՈւևվԵ՞"},
                            {0x901, 0x97F, U"्ािीं़यरजञ"},
                            {0xE01, 0xE5B, U"เเแไรรวอยหาะัิี่์กทนง"},
                            {0xE01, 0xE2E, U"เรวอยานคกตื"},
                            {0x10A0, 0x10FF, U"ᲗᲪ"},
                            {0x1100, 0x11FF, U"\u1105\u110B\u1161\u1175\u11AFㅋㅠ"},
                            {0xAC00, 0xD7A3, U"이히라나가다자사마좋싫굳같읽힣"},
                            {0x4E00, 0x9FFF, U"重庆音乐曜 "}};
  const Script& script = scripts[random() % std::size(scripts)];
  std::u32string word(1 + random() % 26, 0);
  for (char32_t& character : word) {
    character = random() % 2 == 0 ? script.usual[random() % script.usual.size()]
                                  : script.first + random() % (script.last - script.first + 1);
  }
  return toUtf8(word);
}

}  // namespace

TEST_CASE("Korean follows the examples of the Revised Romanization") {
  checkSpellings(
      "구미 gumi 영동 yeongdong 백암 baegam 옥천 okcheon 합덕 hapdeok 월곶 wolgot 벚꽃 beotkkot "
      "한밭 hanbat 구리 guri 설악 seorak 칠곡 chilgok 임실 imsil 울릉 ulleung 대관령 daegwallyeong "
      "백마 baengma 종로 jongno 왕십리 wangsimni 별내 byeollae 신라 silla 해돋이 haedoji 같이 "
      "gachi "
      "굳히다 guchida 좋고 joko 놓다 nota 낳지 nachi 묵호 mukho 집현전 jiphyeonjeon "
      "압구정 apgujeong 낙동강 nakdonggang 독립문 dongnimmun 광희문 gwanghuimun 속리산 songnisan "
      "싫어 sireo 읽어 ilgeo 많이 mani 없어 eopseo ㅋㅋ kk");
  CHECK(inLatin("\u1109\u1175\u11AB\u1105\u1161") == "silla");
}

TEST_CASE("Devanagari drops the vowels that are not heard") {
  checkSpellings(
      "भारत bharat नमस्ते namaste दिल्ली dilli मुंबई mumbai कमला kamla कृष्ण krishna ज्ञान gyan "
      "चंडीगढ़ chandigarh ज़िंदगी zindagi मित्र mitra कोलकाता kolkata महाराष्ट्र maharashtra "
      "समझना samajhna न na बच्चन bachchan १९४७। 1947.");
}

TEST_CASE("Thai is read in the order in which it is spoken") {
  checkSpellings(
      "กรุงเทพมหานคร krungthepmahanakhon เชียงใหม่ chiangmai ภูเก็ต phuket ขอนแก่น khonkaen "
      "สมุทรปราการ samutprakan สุพรรณบุรี suphanburi นครสวรรค์ nakhonsawan สกลนคร sakonnakhon "
      "ยโสธร yasothon ร้อยเอ็ด roiet เลย loei แม่ฮ่องสอน maehongson บุรีรัมย์ buriram "
      "ประเทศไทย prathetthai สวัสดี sawatdi แสงจันทร์ saengchan อยู่ yu เขียว khiao ๒๕๖๗ 2567");
}

TEST_CASE("Armenian and Georgian keep their capitals") {
  checkSpellings(
      "Երևան Yerevan Գյումրի Gyumri Խաչատրյան Khachatryan Ոսկան Voskan ով ov ԱՆՈՒՇ ANUSH "
      "Ինչո՞ւ Inchu? თბილისი tbilisi ქუთაისი kutaisi მცხეთა mtskheta "
      "ᲗᲑᲘᲚᲘᲡᲘ "
      "TBILISI");
}

TEST_CASE("Chinese is spelled in pinyin, even where the ROM has the character") {
  checkSpellings(
      "北京 BeiJing 臺灣 TaiWan 重庆 ChongQing 重量 ZhongLiang 一万年，做 YiWanNian,Zuo");
}

TEST_CASE("a project's own glyph wins over a spelling") {
  checkSpellings("한힣한 han#han 曜日 #Ri");
}

TEST_CASE("a spelling is measured, and Urdu's own letters spell their whole word") {
  WatchedBus bus({.size = {40, 2}});
  spelled::Screen<WatchedBus> screen(bus);
  CHECK(screen.width("종로 3") == 8);
  screen.print("종로 3\nٹھیک");
  screen.flush();
  CHECK(bus.row(0) == "jongno 3");
  CHECK(bus.row(1) == "THYK");
}

TEST_CASE("Python spells as C++ does") {
  std::mt19937 random(25);
  std::vector<std::string> words(3000);
  std::string lines;
  for (std::string& word : words) lines += (word = randomWord(random)) + "\n";
  const TempDir folder;
  std::istringstream printed(runChecked(
      {"python3", "-B", sourcePath("tests/runtime/spell_lines.py"), sourcePath("lib/python/glyphc"),
       folder.write("pinyin", pinyinTable()), "힣曜", folder.write("words", lines)}));
  for (const std::string& word : words) {
    std::string units;
    std::getline(printed, units);
    INFO(word);
    REQUIRE(units == spelledUnits(word));
  }
}

TEST_CASE("the names in iso-codes print without a question mark") {
  const std::filesystem::path locales = "/usr/share/locale";
  SKIP_UNLESS(exists(locales / "ko/LC_MESSAGES/iso_3166-1.mo"), "iso-codes is not installed");
  WatchedBus bus({.size = {40, 2}});
  spelled::Screen<WatchedBus> screen(bus);
  for (const std::string language :
       {"ar", "fa", "he", "hi", "hy", "ka", "ko", "mr", "ne", "th", "ur", "zh_CN", "zh_TW"}) {
    std::string failures;
    size_t count = 0;
    for (const char* list : {"iso_3166-1.mo", "iso_3166-2.mo", "iso_4217.mo", "iso_639-2.mo"}) {
      const auto path = locales / language / "LC_MESSAGES" / list;
      if (!exists(path)) continue;
      for (const std::string& name : translatedNames(path)) {
        std::string shown = inLatin(name);
        // The display is slow, so it gets only the first few, and those that it must spell itself.
        if (++count <= 20 || language == "ur") {
          screen.clear();
          screen.print(name.c_str());
          screen.flush();
          shown += bus.row(0);
        }
        if (shown.find('?') != std::string::npos) failures += name + "\n";
      }
    }
    INFO(language);
    CHECK(count > 100);
    INFO(failures);
    CHECK(failures.empty());
  }
}

}  // namespace glyphc::test
