// Pairs of neighbours that occur more than once become one piece, again and again, as in Larsson
// and Moffat's Re-Pair. A piece that is long and common enough then becomes a macro.
#include "emit/cpp/shared_lines.h"

#include <fmt/core.h>

#include <cstdint>
#include <map>
#include <optional>
#include <unordered_map>
#include <utility>

namespace glyphc::emit {
namespace {

using Id = uint32_t;

// Words, on lines of about equal length.
std::string wrapped(const std::vector<std::string>& words, const char* lineEnd) {
  constexpr size_t lineLength = 160;
  std::string out;
  size_t lineStart = 0;
  for (const std::string& word : words) {
    if (out.size() > lineStart && out.size() - lineStart + word.size() > lineLength) {
      out += lineEnd;
      lineStart = out.size();
    } else if (!out.empty() && out.back() != ',') {
      out += ' ';
    }
    out += word;
  }
  return out + "\n";
}

class LineSharer {
 public:
  LineSharer(const std::vector<std::string>& lines, std::string prefix)
      : prefix_(std::move(prefix)) {
    std::map<std::string, Id> ids;
    for (const std::string& line : lines) {
      const auto [found, isNew] = ids.emplace(line, pieces_.size());
      if (isNew) pieces_.push_back({.text = line, .size = line.size()});
      sequence_.push_back(found->second);
    }
  }

  std::string code() {
    while (joinPairs()) {
    }
    const std::vector<Id> macros = chooseMacros();
    std::string definitions;
    std::string undefinitions;
    for (const Id id : macros) {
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
  // A line, or two earlier pieces.
  struct Piece {
    std::string text;
    std::optional<std::pair<Id, Id>> halves;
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
    const Id first = sequence_[at];
    const Id second = sequence_[at + 1];
    if (isNew) {
      pieces_.push_back(
          {.halves = std::pair(first, second), .size = pieces_[first].size + pieces_[second].size});
    }
    return found->second;
  }

  // From the largest down, since a macro's parts are written once however often it is used.
  std::vector<Id> chooseMacros() {
    const size_t use = prefix_.size() + 4;
    const size_t declaration = 2 * use + std::string_view("#define #undef \n").size();
    for (const Id id : sequence_) ++pieces_[id].uses;
    std::vector<Id> macros;
    for (Id id = pieces_.size(); id-- > 0;) {
      Piece& piece = pieces_[id];
      if (piece.uses * piece.size > piece.size + piece.uses * use + declaration) {
        piece.macro = fmt::format("{}{}", prefix_, macros.size());
        piece.uses = 1;
        macros.push_back(id);
      }
      if (!piece.halves) continue;
      pieces_[piece.halves->first].uses += piece.uses;
      pieces_[piece.halves->second].uses += piece.uses;
    }
    return macros;
  }

  void addBody(Id id, std::vector<std::string>& words) const {
    const Piece& piece = pieces_[id];
    if (!piece.halves) return words.push_back(piece.text);
    addUse(piece.halves->first, words);
    addUse(piece.halves->second, words);
  }

  void addUse(Id id, std::vector<std::string>& words) const {
    pieces_[id].macro.empty() ? addBody(id, words) : words.push_back(pieces_[id].macro);
  }

  std::string prefix_;
  std::vector<Piece> pieces_;
  std::unordered_map<uint64_t, Id> pairs_;
  std::vector<Id> sequence_;
};

}  // namespace

std::string withSharedLines(const std::vector<std::string>& lines, const std::string& prefix) {
  return LineSharer(lines, prefix).code();
}

}  // namespace glyphc::emit
