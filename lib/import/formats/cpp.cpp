// Imports our own `cpp` output, by following its constants to their tables.
#include <algorithm>

#include "base/limits.h"
#include "base/strings.h"
#include "glyphc/tables.h"
#include "import/code/tables.h"

namespace glyphc::importer {
namespace {

class HeaderImporter {
 public:
  explicit HeaderImporter(Collector& collector) : collector_(collector), code_(Dialect::c) {
    code_.add(collector.source(), collector.source()->text());
  }

  void run() {
    std::string_view function;
    for (size_t i = 0; i < code_.size(); ++i) {
      const Token& token = code_[i];
      if (token.is("Geometry")) readGeometry(i + 2);
      const bool followsPointer = code_[i - 1].is("*") || code_[i - 1].is(">");
      if (token.isName() && followsPointer && code_[i + 1].is("(")) function = token.text;
      if ((token.is("GLYPHC_FLASH") || token.is("GLYPHC_FAR_FLASH")) && code_[i + 2].is("{")) {
        tables_[{function, code_[i - 3].text}] = numbersIn(i + 2);
      }
      if (token.is("constexpr")) statement_ = i;
      if (token.is("=") && code_[i + 1].is("{") && code_[i - 2].is(">")) readConstant(i - 1);
    }
  }

 private:
  using Numbers = std::vector<int>;

  int numberAt(size_t token) const {
    return parseNumber(code_[token].text, Notation::code).value_or(Number()).value;
  }

  Numbers numbersIn(size_t open) const {
    Numbers numbers;
    for (const TokenRange& element : code_.elements(open))
      numbers.push_back(numberAt(element.first));
    return numbers;
  }

  void readGeometry(size_t first) {
    collector_.setSize({numberAt(first), numberAt(first + 2)});
    if (numberAt(first + 4) == tallCell) collector_.setTall();
  }

  // An array inside the function that the element names.
  const Numbers& table(TokenRange element, std::string_view array) {
    return tables_[{code_[element.end - 1].text, array}];
  }

  // The comment above has the name as the user spelt it.
  LocatedText nameAt(size_t identifier) const {
    const std::string_view text = code_[identifier].text;
    const Source& source = *collector_.source();
    LocatedText name{std::string(text), collector_.at(text)};
    if (!code_[statement_].startsLine || code_.commentBefore(statement_).empty()) return name;
    int line = collector_.at(code_.commentBefore(statement_)).line();
    while (line > 1 && source.line(line - 1).starts_with("//")) --line;
    const std::string_view heading = source.line(line);
    const size_t colon = heading.rfind(": ", heading.rfind(" cells"));
    if (colon != heading.npos && colon > 3) name.text = heading.substr(3, colon - 3);
    return name;
  }

  void readConstant(size_t identifier) {
    constexpr size_t typeToken = 7;  // in "constexpr ::glyphc::Glyph", counted from 1
    const std::string_view type = code_[statement_ + typeToken - 1].text;
    const std::vector<TokenRange> fields = code_.elements(identifier + 2);
    const LocatedText name = nameAt(identifier);
    statement_ = code_.size();
    if (type == "Glyph") {
      readFrames(name, fields, 1, std::nullopt);
    } else if (type == "Animation" && fields.size() >= 5) {
      const int count = numberAt(fields[1].first);
      readFrames(name, code_.elements(fields[0].first), count, motionOf(fields, count));
    } else if (type == "Set" && fields.size() >= 2) {
      readSet(name, table(fields[0], "bytes"), numberAt(fields[1].first));
    } else if (type == "Layout") {
      collector_.skip(name.location, "the screen " + quote(name.text), "its text is encoded");
    } else if (type == "Bar" || type == "BigDigits" || type == "Sparkline") {
      collector_.skip(name.location, quote(name.text), "it is a widget; list it under 'widgets'");
    }
  }

  Motion motionOf(const std::vector<TokenRange>& fields, int count) {
    Motion motion;
    // Headers of version 0.1 say whether it loops.
    const Token& plays = code_[fields[3].first];
    if (!plays.is("true")) motion.play = Play{plays.is("false") ? 1 : numberAt(fields[3].first)};
    const Numbers& ends = table(fields[4], "ends");
    if (ends.empty() && count > 0) motion.ms = {numberAt(fields[2].first) / count};
    for (size_t i = 0; i < ends.size() && static_cast<int>(i) < count; ++i) {
      motion.ms.push_back(ends[i] - (i > 0 ? ends[i - 1] : 0));
    }
    return motion;
  }

  size_t stride() const { return patternBytes(collector_.tall()); }

  Pattern patternAt(const Numbers& bytes, size_t start) const {
    Pattern pattern{};
    for (size_t row = 0; row < std::min(stride(), pattern.size()); ++row) {
      pattern[row] = bytes[start + row] & fullRow;
    }
    return pattern;
  }

  // Each frame's bytes are its slots' patterns and then its codes.
  void readFrames(const LocatedText& name, const std::vector<TokenRange>& fields, int count,
                  std::optional<Motion> motion) {
    const auto refuse = [&] {
      collector_.skip(name.location, quote(name.text), "its table is missing or has been edited",
                      Severity::warning);
    };
    if (fields.size() < 5) return refuse();
    const Numbers& bytes = table(fields[1], "bytes");
    const Numbers& starts = table(fields[1], "starts");
    const Size size{numberAt(fields[2].first), numberAt(fields[3].first)};
    const size_t slots = numberAt(fields[4].first);
    if (checkPictureSize(size) || size.cells() <= 0 || slots > 8 || count < 1) return refuse();
    limits::projectCells.check(static_cast<size_t>(count) * size.cells(), name.location);
    std::vector<CodedFrame> frames(count);
    for (size_t i = 0; i < frames.size(); ++i) {
      size_t at = i < starts.size() ? starts[i] : 0;
      if (at > bytes.size() || slots * stride() + size.cells() > bytes.size() - at) return refuse();
      for (size_t slot = 0; slot < slots; ++slot, at += stride()) {
        frames[i].slots[slot] = patternAt(bytes, at);
      }
      for (int row = 0; row < size.rows; ++row, at += size.columns) {
        frames[i].rows.emplace_back(bytes.begin() + at, bytes.begin() + at + size.columns);
      }
    }
    collector_.addCoded(name, frames, std::move(motion));
  }

  void readSet(const LocatedText& name, const Numbers& bytes, unsigned mask) {
    std::map<int, Pattern> slots;
    for (int slot = 0; slot < 8; ++slot) {
      const size_t start = slots.size() * stride();
      if ((mask >> slot & 1U) == 0 || start + stride() > bytes.size()) continue;
      slots[slot] = patternAt(bytes, start);
    }
    collector_.addSet(name, slots);
  }

  Collector& collector_;
  Program code_;
  std::map<std::pair<std::string_view, std::string_view>, Numbers>
      tables_;            // by function and array
  size_t statement_ = 0;  // the `constexpr` that the current constant starts with
};

}  // namespace

bool importCppOutput(Collector& collector) {
  const std::string_view text = collector.source()->text();
  if (text.find("::glyphc::Geometry<") == text.npos) return false;
  constexpr std::string_view before = " display with the ";
  if (const size_t banner = text.find(before); banner != text.npos) {
    const std::string_view rest = text.substr(banner + before.size(), 100);
    const std::string_view rom = rest.substr(0, rest.find(" ROM."));
    collector.setRom({std::string(rom), collector.at(rom)});
  }
  HeaderImporter(collector).run();
  return true;
}

}  // namespace glyphc::importer
