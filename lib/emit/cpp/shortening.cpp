#include "emit/cpp/shortening.h"

#include <fmt/core.h>

#include <map>
#include <unordered_map>

#include "emit/common/code.h"

namespace glyphc::emit {
namespace {

// Without comments, and with each byte of a table in decimal, as a line of its own.
std::vector<std::string> bareLines(const std::string& tables) {
  std::vector<std::string> lines;
  for (const std::string_view typed : splitLines(tables)) {
    const std::string_view line = trim(typed.substr(0, typed.find("//")));
    if (line.starts_with("0x")) {
      for (const std::string_view hex : splitWords(line)) {
        lines.push_back(fmt::format("{},", parseDigits(hex.substr(2, 2), 16).value()));
      }
    } else if (!line.empty()) {
      lines.emplace_back(line);
    }
  }
  return lines;
}

// Runs the words together. A line ends after a statement or a brace, or when it is full.
std::string wrapped(const std::vector<std::string>& words, const char* lineEnd) {
  constexpr size_t lineLength = 100;
  std::string out;
  size_t lineStart = 0;
  for (const std::string& word : words) {
    const bool isFull = out.size() > lineStart && out.size() - lineStart + word.size() > lineLength;
    if (isFull || out.ends_with(';') || out.ends_with('{') || out.ends_with('}')) {
      out += lineEnd;
      lineStart = out.size();
    } else if (!out.empty() && out.back() != ',') {
      out += ' ';
    }
    out += word;
  }
  return out + "\n";
}

// Pairs of neighbours that occur more than once become one piece, again and again, as in Larsson
// and Moffat's Re-Pair. A piece that is long and common enough then becomes a macro.
class LineSharer {
 public:
  std::string write(const std::vector<std::string>& lines) {
    std::map<std::string, Id> ids;
    for (const std::string& line : lines) {
      const auto [found, isNew] = ids.emplace(line, pieces_.size());
      if (isNew) pieces_.push_back({.text = line, .size = line.size()});
      sequence_.push_back(found->second);
    }
    while (joinPairs()) {
    }
    std::string definitions;
    std::string undefinitions;
    for (const Id id : chooseMacros()) {
      std::vector<std::string> words{"#define " + pieces_[id].macro};
      addBody(id, words);
      definitions += wrapped(words, " \\\n");
      undefinitions += "#undef " + pieces_[id].macro + "\n";
    }
    std::vector<std::string> words;
    for (const Id id : sequence_) addUse(id, words);
    return definitions + wrapped(words, "\n") + undefinitions;
  }

 private:
  using Id = uint32_t;

  // A line, or two earlier pieces.
  struct Piece {
    std::string text;
    std::vector<Id> halves;
    size_t size = 0;
    size_t uses = 0;
    std::string macro;
  };

  uint64_t pairAt(size_t at) const { return uint64_t{sequence_[at]} << 32 | sequence_[at + 1]; }

  // Joins each repeated pair that outranks the two that overlap it. Ties are broken by the pairs
  // themselves, so that equal stretches are cut alike.
  bool joinPairs() {
    std::unordered_map<uint64_t, size_t> counts;
    for (size_t at = 0; at + 1 < sequence_.size(); ++at) ++counts[pairAt(at)];
    std::vector<std::pair<size_t, uint64_t>> ranks(sequence_.size());
    constexpr uint64_t scatter = 0x9E3779B97F4A7C15;  // or a rising run would join one pair a round
    for (size_t at = 0; at + 1 < sequence_.size(); ++at) {
      ranks[at] = {counts[pairAt(at)], pairAt(at) * scatter};
    }
    std::vector<Id> shorter;
    for (size_t at = 0; at < sequence_.size(); ++at) {
      const bool joins = ranks[at].first > 1 && ranks[at] >= ranks[at + 1] &&
                         (at == 0 || ranks[at] >= ranks[at - 1]);
      shorter.push_back(joins ? pieceOfPair(at++) : sequence_[at]);
    }
    std::swap(sequence_, shorter);
    return sequence_.size() < shorter.size();
  }

  Id pieceOfPair(size_t at) {
    const auto [found, isNew] = pairs_.emplace(pairAt(at), pieces_.size());
    const size_t size = pieces_[sequence_[at]].size + pieces_[sequence_[at + 1]].size;
    if (isNew) pieces_.push_back({.halves = {sequence_[at], sequence_[at + 1]}, .size = size});
    return found->second;
  }

  // From the largest down, since a macro's parts are written once however often it is used.
  std::vector<Id> chooseMacros() {
    constexpr size_t use = std::string_view("GLYPHC_123 ").size();
    constexpr size_t declaration = 2 * use + std::string_view("#define #undef \n").size();
    for (const Id id : sequence_) ++pieces_[id].uses;
    std::vector<Id> macros;
    for (Id id = pieces_.size(); id-- > 0;) {
      Piece& piece = pieces_[id];
      if (piece.uses * piece.size > piece.size + piece.uses * use + declaration) {
        piece.macro = fmt::format("GLYPHC_{}", macros.size());
        piece.uses = 1;
        macros.push_back(id);
      }
      for (const Id half : piece.halves) pieces_[half].uses += piece.uses;
    }
    return macros;
  }

  void addBody(Id id, std::vector<std::string>& words) const {
    if (pieces_[id].halves.empty()) words.push_back(pieces_[id].text);
    for (const Id half : pieces_[id].halves) addUse(half, words);
  }

  void addUse(Id id, std::vector<std::string>& words) const {
    pieces_[id].macro.empty() ? addBody(id, words) : words.push_back(pieces_[id].macro);
  }

  std::vector<Piece> pieces_;
  std::unordered_map<uint64_t, Id> pairs_;
  std::vector<Id> sequence_;
};

}  // namespace

std::string condensed(const std::string& tables) { return wrapped(bareLines(tables), "\n"); }

std::string withSharedLines(const std::string& tables) {
  return LineSharer().write(bareLines(tables));
}

}  // namespace glyphc::emit
