// Builds the tables that a project needs.
#pragma once

#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "compile/messages/catalogs.h"
#include "compile/tables/encoding.h"
#include "text/repertoire.h"

namespace glyphc::compile {

using CharacterSet = std::set<char32_t>;

struct PicturePattern {
  Pattern pattern{};
  std::string name;
  std::optional<uint8_t> fallback;
};

// What the tables must hold. The project gives the settings, such as its slots and `trim`.
struct TableRequest {
  const Project& project;
  std::vector<PicturePattern> pictures;  // those that come first keep their slots first
  CharacterSet characters;
  CharacterSet drawn;  // those that the project draws or lists, which win over pinyin
  std::vector<char32_t> inverseShapes;  // that screens show inverted
  bool hasGreekWords = false;           // else Greek letters are signs, which never change case
  std::vector<std::string> languages;
  bool hasRunTimeGlyphs = false;
};

Tables buildTables(const TableRequest& request, const text::Repertoire& repertoire);

// Each makes look-up tables from tables.cellsOfCharacter.
void packCharacters(Tables& tables);
void packPlainLetters(const text::Repertoire& repertoire, Tables& tables);
void packJoins(Tables& tables);

// If there are right-to-left letters, adds what the runtime needs to order and join them, and
// returns true.
bool addForOrdering(CharacterSet& characters);

// Chooses the spellers for these characters, and takes out those that are left to them.
void chooseSpellers(const TableRequest& request, const text::Repertoire& repertoire,
                    CharacterSet& characters, Tables& tables);

// Throws Refusal if the project is over a limit.
std::shared_ptr<const Encoding> buildEncoding(const Project& project, const ResolvedItems& items,
                                              const MessageTable& messages,
                                              Diagnostics& diagnostics);

}  // namespace glyphc::compile
