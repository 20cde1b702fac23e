// Shares a screen's slots among its declared fields and animations, and runs the runtime to see
// what degrades. Each group of them gets a tag, which marks its cells, and a claim, which is its
// number of slots. glyphc/detail/pattern_set.h says how the runtime uses those.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "compile/screens/contents.h"

namespace glyphc::compile {

// For one screen in one language.
class SlotShares {
 public:
  // `cells` are the whole screen's. Pictures are served first, then still text, then text fields.
  SlotShares(std::vector<Holder> holders, std::vector<Cell> cells, const Encoding& encoding);
  SlotShares(const SlotShares&) = delete;
  SlotShares& operator=(const SlotShares&) = delete;

  // Whether the runtime has a tag for each group.
  bool hasTags() const;
  // The slots that it would take for nothing to degrade, on the controller that needs more.
  int slotsNeeded() const;
  // Adds this language's shares to the screen's.
  void addTo(CompiledScreen& screen) const;
  // Whether this is the place of a holder that shows its worst content, and not a sample.
  bool isHolderAt(const Location& location, const Samples& samples) const;

  // Gives each field its sample, or else its worst content.
  void fill(Renderer& renderer, const Samples& samples) const;
  // Marks the holders' cells with their tags. Call this before each flush.
  void tag(Renderer& renderer) const;

  // Reports each content that the runtime degrades. `opening` names the language.
  void report(const std::string& screen, const std::string& opening, bool strict,
              Diagnostics& diagnostics) const;

 private:
  // Holders with one tag.
  struct Group {
    std::vector<const Holder*> members;
    WorstCase worst;
    std::array<bool, 2> isOn{};  // each controller
    int claim = 0;
  };

  Group groupOf(const std::vector<const Holder*>& members, const Patterns& still) const;
  std::vector<Group> grouped(const std::vector<const Holder*>& holders, const Patterns& still,
                             bool savesSlots) const;
  int roomFor(const Group& group, const Patterns& still) const;
  void claimSlots(bool forText, const Patterns& still);
  Patterns stillPatternsShown() const;
  void start(Renderer& renderer) const;
  Rendering showWith(const Holder& holder, const Content& content, Renderer& renderer) const;
  bool losesDots(const Field& area, Renderer& renderer, const Frame& frame) const;

  std::vector<Holder> holders_;
  std::vector<Cell> cells_;  // with the holders blank
  const Encoding& encoding_;
  Size size_;
  Patterns still_;             // of the cells that never change
  std::vector<Group> groups_;  // from the highest tag down
};

}  // namespace glyphc::compile
