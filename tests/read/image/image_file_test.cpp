#include "read/image/image_file.h"

#include <fmt/core.h>

#include <array>
#include <map>
#include <random>

#include "base/strings.h"
#include "platform/disk_files.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/image_files.h"

namespace glyphc::test::image_reading {
namespace {

using namespace std::string_literals;

// Pictures are written as letters, with '/' between rows and ' ' between frames.
const std::map<char, Pixel> inks{{'.', {}},
                                 {'k', {0, 0, 0, 255}},
                                 {'w', {255, 255, 255, 255}},
                                 {'g', {128, 128, 128, 255}},
                                 {'R', {255, 0, 0, 255}},
                                 {'G', {0, 255, 0, 255}},
                                 {'B', {0, 0, 255, 255}},
                                 {'b', {0, 0, 255, 51}},
                                 {'p', {204, 0, 51, 255}}};  // a fifth of blue over red

Image drawn(std::string_view art) {
  Image image{static_cast<int>(std::min(art.find('/'), art.size())), 0, {}};
  for (const char letter : art) {
    if (letter != '/') image.pixels.push_back(inks.at(letter));
  }
  image.height = image.pixels.size() / image.width;
  return image;
}

std::string lettersOf(const Clip& clip) {
  std::string art;
  for (const Image& frame : clip.frames) {
    if (!art.empty()) art += ' ';
    for (size_t i = 0; i < frame.pixels.size(); ++i) {
      if (i > 0 && i % frame.width == 0) art += '/';
      art += '?';
      for (const auto& [letter, ink] : inks) {
        if (ink == frame.pixels[i]) art.back() = letter;
      }
    }
  }
  return art;
}

Clip decoded(const std::string& bytes) {
  Diagnostics diagnostics;
  const auto clip = read::decodeClip(bytes, Location::ofFile("art.bin"), diagnostics);
  REQUIRE(describe(diagnostics).empty());
  REQUIRE(clip.value().ms.size() == clip->frames.size());
  return *clip;
}

std::string seen(const std::string& bytes) { return lettersOf(decoded(bytes)); }

std::string refusal(const std::string& bytes) {
  Diagnostics diagnostics;
  REQUIRE_FALSE(read::decodeClip(bytes, Location::ofFile("art.bin"), diagnostics));
  REQUIRE_THAT(describe(diagnostics), StartsWith("art.bin"));
  return describe(diagnostics);
}

std::string little(uint32_t value, int count = 4) {
  std::string bytes;
  for (int i = 0; i < count; ++i) bytes += static_cast<char>(value >> (8 * i));
  return bytes;
}

std::string big(uint32_t value, int count = 4) {
  const std::string bytes = little(value, count);
  return {bytes.rbegin(), bytes.rend()};
}

std::string chunk(const std::string& type, const std::string& data) {
  uint32_t crc = ~0U;
  for (const uint8_t byte : type + data) {
    crc ^= byte;
    for (int bit = 0; bit < 8; ++bit) crc = crc >> 1 ^ (crc % 2 == 1 ? 0xEDB88320 : 0);
  }
  return big(data.size()) + type + data + big(~crc);
}

std::string pngStart(int width, int height, const std::string& encoding = "\x08\6\0\0\0"s) {
  return "\x89PNG\r\n\x1A\n" + chunk("IHDR", big(width) + big(height) + encoding);
}

std::string deflated(const Image& image) {
  const std::string png = encodePng(image);
  const size_t start = png.find("IDAT") + 4;
  return png.substr(start, png.size() - start - 16);
}

struct ApngPart {
  std::string art;
  int left = 0;
  int dispose = 0;  // none, background, previous
  int blend = 0;    // source, over
  int numerator = 1;
  int denominator = 25;
};

std::string apng(const std::vector<ApngPart>& parts, int plays = 0, const char* cover = nullptr) {
  const Image first = drawn(parts[0].art);
  std::string bytes = pngStart(first.width, first.height);
  bytes += chunk("acTL", big(parts.size()) + big(plays));
  if (cover != nullptr) bytes += chunk("IDAT", deflated(drawn(cover)));
  int sequence = 0;
  for (const ApngPart& part : parts) {
    const Image image = drawn(part.art);
    bytes += chunk("fcTL", big(sequence++) + big(image.width) + big(image.height) + big(part.left) +
                               big(0) + big(part.numerator, 2) + big(part.denominator, 2) +
                               big(part.dispose, 1) + big(part.blend, 1));
    bytes += sequence == 1 && cover == nullptr ? chunk("IDAT", deflated(image))
                                               : chunk("fdAT", big(sequence++) + deflated(image));
  }
  return bytes + chunk("IEND", "");
}

// The field for the file's size is left wrong. `table` is the palette or the masks.
std::string bmp(int width, int height, int depth, int coding, const std::string& table,
                const std::string& data) {
  return "BM" + little(0) + little(0) + little(54 + table.size()) + little(40) + little(width) +
         little(height) + little(1, 2) + little(depth, 2) + little(coding) + std::string(20, '\0') +
         table + data;
}
const std::string redGreenBlue = little(0xFF0000) + little(0xFF00) + little(0xFF);

std::vector<std::string> sampleFiles() {
  return {encodePng(drawn("RG/B.")),
          apng({{"RG"}, {"B", 1}}),
          encodeGif({{drawn("RG"), drawn("B.")}, {20, 30}}),
          encodeJpeg(drawn("kw/wk")),
          bmp(4, 1, 8, 0, redGreenBlue, "\0\1\2\0"s),
          bmp(4, 1, 8, 1, redGreenBlue, "\4\1\0\1"s),
          "P1 2 2 0110",
          "P6 1 1 255 abc",
          "#define a_width 8\n#define a_height 2\nchar a_bits[] = {0x01, 0x02}"};
}

struct FrameFolder {
  std::string read(const std::string& name) {
    read::Inputs files(platform::disk());
    Diagnostics diagnostics;
    const auto clip = read::readClip(folder / name, {}, files, diagnostics);
    messages = describe(diagnostics);
    return clip ? lettersOf(*clip) : "refused";
  }
  void add(const std::string& name, std::string_view art) const {
    folder.write(name, encodePng(drawn(art)));
  }

  TempDir folder;
  std::string messages;
};

}  // namespace

TEST_CASE("A still PNG is one frame without a time") {
  const Clip clip = decoded(encodePng(drawn("RGB/b.w")) + "bytes after the end");
  CHECK(lettersOf(clip) == "RGB/b.w");
  CHECK(clip.ms == std::vector{0});
}

TEST_CASE("A PNG with any one bit changed is refused") {
  const std::string png = encodePng(drawn("RG/B."));
  for (size_t i = 0; i < png.size(); ++i) {
    std::string changed = png;
    changed[i] ^= 1 << (i % 8);
    refusal(changed);
  }
  CHECK_THAT(refusal("\x89PNG\n\x1A\n" + png.substr(8)), ContainsSubstring("line ends"));
}

TEST_CASE("APNG frames blend and are disposed of as they ask") {
  CHECK(seen(apng({{"RRR"}, {"b.", 1, 0, 0}})) == "RRR Rb.");
  CHECK(seen(apng({{"RRR"}, {"b.", 1, 0, 1}})) == "RRR RpR");
  CHECK(seen(apng({{"..R"}, {"b", 0, 0, 1}})) == "..R b.R");
  CHECK(seen(apng({{"RRR"}, {"G", 1, 0}, {"B"}})) == "RRR RGR BGR");
  CHECK(seen(apng({{"RRR"}, {"G", 1, 1}, {"B"}})) == "RRR RGR B.R");
  CHECK(seen(apng({{"RRR"}, {"G", 1, 2}, {"B"}})) == "RRR RGR BRR");
  CHECK(seen(apng({{"RRR", 0, 2}, {"G", 1}})) == "RRR .G.");
  CHECK_THAT(refusal(apng({{"RRR"}, {"GG", 2}})), ContainsSubstring("outside"));
}

TEST_CASE("An APNG gives times and plays, and may have a cover that is no frame") {
  const Clip clip = decoded(apng({{"R"}, {"G", 0, 0, 0, 7, 0}, {"B", 0, 0, 0, 0, 1}}, 1, "w"));
  CHECK(lettersOf(clip) == "R G B");
  CHECK(clip.ms == std::vector{40, 70, 100});
  CHECK(clip.plays == 1);
  CHECK(decoded(apng({{"R"}, {"G"}}, 0)).plays == 0);
}

TEST_CASE("An APNG that has lost a frame is refused") {
  const std::string whole = apng({{"R"}, {"G"}});
  CHECK_THAT(refusal(whole.substr(0, whole.rfind("fcTL") - 4) + chunk("IEND", "")),
             ContainsSubstring("frames"));
}

TEST_CASE("Partial GIF frames are disposed of as they ask") {
  const auto with = [](int disposal) {
    return seen(encodeGif(
        3, 2, {{drawn("RRR/RRR")}, {drawn("G."), 1, 1, 10, disposal}, {drawn("B"), 0, 0}}));
  };
  CHECK(with(0) == "RRR/RRR RRR/RGR BRR/RGR");
  CHECK(with(1) == "RRR/RRR RRR/RGR BRR/RGR");
  CHECK(with(2) == "RRR/RRR RRR/RGR BRR/R..");
  CHECK(with(3) == "RRR/RRR RRR/RGR BRR/RRR");
}

TEST_CASE("A GIF's canvas grows for its first frame and cuts later ones") {
  CHECK(seen(encodeGif(1, 1, {{drawn("RR")}, {drawn("GB/BB"), 1}, {drawn("B"), 5}})) == "RR RG RG");
}

TEST_CASE("Interlaced GIF rows return to their places") {
  for (const std::string art : {"R", "R/G/B", "R/G/B/k/w/g/p/./G/R/w"}) {
    CHECK(seen(encodeGif(1, 1, {{drawn(art), 0, 0, 10, 1, true}})) == art);
  }
}

TEST_CASE("GIF times and looping are those of a browser") {
  const Image dot = drawn("R");
  const Clip once = decoded(encodeGif({{dot, dot, dot, dot}, {0, 10, 20, 1500}, 1}));
  CHECK(once.ms == std::vector{100, 100, 20, 1500});
  CHECK(once.plays == 1);
  CHECK(decoded(encodeGif({{dot, dot}, {50, 50}, 0})).plays == 0);
}

TEST_CASE("A JPEG is turned as its EXIF orientation says") {
  const std::string jpeg = encodeJpeg(drawn("kkw/kww"));
  const std::array expected{"kkw/kww",  "wkk/wwk",  "wwk/wkk",  "kww/kkw",
                            "kk/kw/ww", "kk/wk/ww", "ww/wk/kk", "ww/kw/kk"};
  for (int orientation = 1; orientation <= 8; ++orientation) {
    for (const auto put : {big, little}) {
      const std::string exif = "Exif\0\0"s + (put == big ? "MM" : "II") + put(42, 2) + put(8, 4) +
                               put(1, 2) + put(0x112, 2) + put(3, 2) + put(1, 4) +
                               put(orientation, 2) + std::string(6, '\0');
      Clip clip = decoded("\xFF\xD8\xFF\xE1" + big(exif.size() + 2, 2) + exif + jpeg.substr(2));
      for (Pixel& pixel : clip.frames[0].pixels) pixel = inks.at(pixel.green < 128 ? 'k' : 'w');
      CHECK(lettersOf(clip) == expected.at(orientation - 1));
    }
  }
}

TEST_CASE("A JPEG that is damaged inside is refused, but one that is only padded is read") {
  std::mt19937 random(1);
  Image noise{64, 64, {}};
  for (int i = 0; i < 64 * 64; ++i) noise.pixels.push_back(inks.at(random() % 2 == 0 ? 'k' : 'w'));
  const std::string jpeg = encodeJpeg(noise);
  const size_t middle = jpeg.size() / 2;
  const size_t end = jpeg.size() - 2;
  const auto withInserted = [&](size_t at, const std::string& bytes) {
    return std::string(jpeg).insert(at, bytes);
  };
  CHECK_THAT(refusal(std::string(jpeg).erase(middle, 512)), ContainsSubstring("damaged"));
  CHECK_THAT(refusal(jpeg.substr(0, middle) + jpeg.substr(end)), ContainsSubstring("damaged"));
  CHECK_THAT(refusal(withInserted(middle, jpeg.substr(middle - 512, 512))),
             ContainsSubstring("damaged"));
  const std::vector<Pixel> whole = decoded(jpeg).frames[0].pixels;
  CHECK(decoded(withInserted(end, std::string(300, '\0'))).frames[0].pixels == whole);
  CHECK(decoded(withInserted(end, "pad")).frames[0].pixels == whole);
  CHECK(decoded(jpeg + "what a phone appends").frames[0].pixels == whole);
}

TEST_CASE("BMP files of every depth are read, either way up") {
  CHECK(seen(bmp(3, 2, 1, 0, redGreenBlue, "\xA0\0\0\0\x60\0\0\0"s)) == "RGG/GRG");
  CHECK(seen(bmp(3, -2, 4, 0, redGreenBlue, "\x01\x20\0\0\x22\x10\0\0"s)) == "RGB/BBG");
  CHECK(seen(bmp(2, 1, 16, 0, "", "\x00\x7C\x1F\x00"s)) == "RB");
  const std::string masks565 = little(0xF800) + little(0x7E0) + little(0x1F);
  CHECK(seen(bmp(2, 1, 16, 3, masks565, "\xE0\x07\xFF\xFF"s)) == "Gw");
  CHECK(seen(bmp(1, 2, 24, 0, "", "\xFF\0\0\0\0\0\xFF"s)) == "R/B");
  CHECK(seen(bmp(2, 1, 32, 0, "", little(0xFF0000) + little(0xFF))) == "RB");
  CHECK(seen(bmp(2, 1, 32, 0, "", little(0) + little(0x330000FF))) == ".b");
  CHECK_THAT(refusal(bmp(1, 1, 8, 0, redGreenBlue, "\3\0\0\0"s)), ContainsSubstring("palette"));
}

TEST_CASE("Run-length BMP files are read") {
  CHECK(seen(bmp(4, 2, 8, 1, redGreenBlue, "\0\3\0\1\2\0\1\1\0\0\0\2\2\0\2\2\0\1"s)) ==
        "..BB/RGBG");
  CHECK(seen(bmp(6, 1, 4, 2, redGreenBlue, "\3\x01\0\3\x21\x20\0\1"s)) == "RGRBGB");
}

TEST_CASE("PBM, PGM and PPM are read, plain and raw") {
  CHECK(seen("P1\r\n# a comment\r\n3 # wide\n2\n101\n0 1 1\n") == "kwk/wkk");
  CHECK(seen("P2 3 1 1000 0 500 1000") == "kgw");
  CHECK(seen("\xEF\xBB\xBFP3 2 1 15 15 0 0  0 0 15\n") == "RB");
  CHECK(seen("P4 9 2\n\x80\x80\x20\x00"s) == "kwwwwwwwk/wwkwwwwww");
  CHECK(seen("P5 2 1 65535\n\x80\x00\xFF\xFF"s) == "gw");
  CHECK(seen("P6\r\n1 1\r\n255\r\n\0\xFF\0"s) == "G");
  CHECK(seen("P4 8 1\n\n") == "wwwwkwkw");
  CHECK_THAT(refusal("P2 1 1 7 8"), ContainsSubstring("maximum"));
  CHECK_THAT(refusal("P2 1 1 65536 8"), ContainsSubstring("65535"));
  CHECK_THAT(refusal("P1 2 1 101"), ContainsSubstring("more pixels"));
}

TEST_CASE("XBM is read as GIMP, u8g2 and X10 write it") {
  const std::string size = "/* { 5 */\r\n#define a_width 9\r\n#define a_height 1\r\n";
  for (const char* array : {"#define a_x_hot 1\nstatic unsigned char a_bits[] = {\n 0x03, 0x01 };",
                            "static const uint8_t a_bits[2] U8X8_PROGMEM = { // 7\n0X03,1,};",
                            "static short a_bits[] = {0x0103};"}) {
    CHECK(seen(size + array) == "kkwwwwwwk");
  }
  CHECK_THAT(refusal(size + "char a[] = {1};"), ContainsSubstring("9x1"));
  CHECK_THAT(refusal(size + "char a[] = {1, 0x100};"), ContainsSubstring("0x100"));
}

TEST_CASE("A picture cut short anywhere is refused") {
  for (const std::string& file : sampleFiles()) {
    decoded(file);
    for (size_t length = 0; length < file.size(); ++length) {
      CAPTURE(file.substr(0, 2), length);
      // A GIF that ends after a frame cannot be told from one that lacks only its last byte.
      Diagnostics diagnostics;
      const auto clip = read::decodeClip(file.substr(0, length), {}, diagnostics);
      if (clip && file.starts_with("GIF")) {
        CHECK(isListed(file.substr(length, 1), "; ! ,"));
        CHECK_THAT(describe(diagnostics), ContainsSubstring("warning"));
      } else {
        CHECK(!(file.starts_with("GIF") && length + 1 == file.size()));
        refusal(file.substr(0, length));
      }
    }
  }
}

TEST_CASE("A picture with changed bytes gives whole frames or an error") {
  std::mt19937 random(4);
  for (const std::string& file : sampleFiles()) {
    for (int round = 0; round < 200; ++round) {
      std::string changed = file;
      const size_t at = random() % file.size();
      changed[at] = static_cast<char>(random());
      Diagnostics diagnostics;
      const auto clip = read::decodeClip(changed, {}, diagnostics);
      REQUIRE(clip.has_value() != diagnostics.hasErrors());
      if (!clip) continue;
      const Image& last = clip->frames.back();
      REQUIRE(last.pixels.size() == static_cast<size_t>(last.width) * last.height);
    }
  }
}

TEST_CASE("Pictures past a limit are refused from their headers") {
  const auto names = [](const char* limit) { return ContainsSubstring("limit of "s + limit); };
  CHECK_THAT(refusal(pngStart(16000, 16000)), names("25000000 pixels"));
  CHECK_THAT(refusal(pngStart(1, 1) + chunk("acTL", big(10001) + big(0))), names("10000 frames"));
  CHECK_THAT(refusal(bmp(1, -30'000'000, 24, 0, "", "")), names("65535"));
  CHECK_THAT(refusal("P4 999999999999 999999999999\n"), names("65535"));
  CHECK_THAT(refusal("#define a_width 99999\n#define a_height 99999\n{"), names("65535"));
  CHECK_THAT(refusal("\xFF\xD8\xFF\xC0\0\7\x08"s + big(9000, 2) + big(9000, 2)), names("25000000"));
}

TEST_CASE("A picture's side is at most that of a GIF") {
  CHECK(decoded("P4 65535 1\n" + std::string(8192, 'x')).frames[0].width == 65535);
  CHECK_THAT(refusal("P4 2000000 1\n"), ContainsSubstring("65535"));
  CHECK_THAT(refusal("P4 1 65536\n"), ContainsSubstring("65535"));
}

TEST_CASE("A JPEG may not repeat its scans without end") {
  const auto withScans = [](int count) {
    // One progressive block of grey, with a single Huffman code: no change in brightness.
    std::string jpeg = "\xFF\xD8\xFF\xDB\0\x43\0"s + std::string(64, '\1') +
                       "\xFF\xC2\0\x0B\x08\0\x08\0\x08\1\1\x11\0"s + "\xFF\xC4\0\x14\0\1"s +
                       std::string(16, '\0');
    for (int scan = 0; scan < count; ++scan) jpeg += "\xFF\xDA\0\x08\1\1\0\0\0\0\x7F"s;
    return jpeg + "\xFF\xD9";
  };
  CHECK(decoded(withScans(100)).frames[0].at(0, 0) == inks.at('g'));
  CHECK_THAT(refusal(withScans(101)), ContainsSubstring("scans"));
}

TEST_CASE("A file in another format is refused with the way out") {
  for (const char* bytes : {"<?xml version='1.0'?>\n<svg width='5'/>", "RIFF1234WEBPVP8 "})
    CHECK_THAT(refusal(bytes), ContainsSubstring("PNG"));
  CHECK_THAT(refusal("version https://git-lfs.github.com/spec/v1\n"), ContainsSubstring("git lfs"));
}

TEST_CASE_METHOD(FrameFolder, "Frame files are read in the order of their numbers") {
  add("f10.png", "B");
  add("f9.png", "G");
  add("f8.png", "R");
  add("._f8.png", "ww");
  for (const char* name : {"f*.png", "*.png", "f*.*", "f%d.png"}) {
    CHECK(read(name) == "R G B");
    CHECK(messages.empty());
  }
  CHECK(read("f%02d.png") == "B");
  CHECK(read("f9.png") == "G");
  add("f%d.png", "k");
  CHECK(read("f%d.png") == "k");
}

TEST_CASE_METHOD(FrameFolder, "Missing, doubled and odd frame files are reported") {
  CHECK(read("f*.png") == "refused");
  CHECK_THAT(messages, ContainsSubstring("f*.png"));
  add("f001.png", "R");
  add("f003.png", "G");
  CHECK(read("f%03d.png") == "R G");
  CHECK_THAT(messages,
             ContainsSubstring("warning") && ContainsSubstring("'f001.png' and 'f003.png'"));
  add("f1.png", "B");
  CHECK(read("f%d.png") == "R B G");
  CHECK_THAT(messages, ContainsSubstring("'f001.png' and 'f1.png'"));
  add("f004.png", "BB");
  CHECK(read("f%03d.png") == "refused");
  CHECK_THAT(messages, ContainsSubstring("f004.png") && ContainsSubstring("2x1 pixels"));
}

TEST_CASE("All of PngSuite decodes, and interlacing changes no pixel") {
  SKIP_WITHOUT_SHARED();
  int count = 0;
  for (const auto& entry : std::filesystem::directory_iterator(sharedPath("corpus/pngsuite"))) {
    if (entry.path().extension() != ".png") continue;
    std::string name = entry.path().filename().string();
    CAPTURE(name);
    const Clip clip = decoded(readFile(entry.path()));
    ++count;
    if (name[3] != 'i' || (!name.starts_with("bas") && name[0] != 's')) continue;
    name[3] = 'n';
    const Clip twin = decoded(readFile(entry.path().parent_path() / name));
    CHECK(clip.frames[0].pixels == twin.frames[0].pixels);
  }
  CHECK(count == 161);
}

TEST_CASE("Corpus pictures have their documented sizes and times") {
  SKIP_WITHOUT_SHARED();
  const auto facts = [](const char* name) {
    const Clip clip = decoded(readFile(sharedPath("corpus/images") / name));
    return fmt::format("{}x{}, {} of {} ms", clip.frames[0].width, clip.frames[0].height,
                       clip.frames.size(), clip.ms.back());
  };
  CHECK(facts("a00-chart-1x-8bit.bmp") == "96x160, 1 of 0 ms");
  CHECK(facts("logo-122x32-1bit.bmp") == "122x32, 1 of 0 ms");
  CHECK(facts("logo-97x51.xbm") == "97x51, 1 of 0 ms");
  CHECK(facts("photo-20x4.jpg") == "540x366, 1 of 0 ms");
  CHECK(facts("spinner-16x16.gif") == "16x16, 12 of 70 ms");
  CHECK(facts("clock-anim.gif") == "256x128, 60 of 1000 ms");
}

}  // namespace glyphc::test::image_reading
