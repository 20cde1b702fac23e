// Shares a screen's slots among its declared fields and animations, and judges the result by the
// runtime. glyphc/detail/pattern_set.h says what tags and claims do there.
#pragma once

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

  // Whether there are tags enough.
  bool hasTags() const;
  // For everything to show as it is, on the controller that needs more.
  int slotsNeeded() const;
  // Adds this language's to the screen's.
  void addTo(CompiledScreen& screen) const;
  // Those that show one of the samples do not count.
  bool isHolderAt(const Location& location, const Samples& samples) const;

  // Gives each field its sample, or else its worst content.
  void fill(Renderer& renderer, const Samples& samples) const;
  // Call this before each flush.
  void tag(Renderer& renderer) const;

  // Reports each content that the runtime degrades. `opening` names the language.
  void report(const std::string& screen, const std::string& opening, bool strict,
              Diagnostics& diagnostics) const;

 private:
  // Holders with one tag.
  struct Group {
    std::vector<const Holder*> members;
    WorstCase worst;
    int claim = 0;
  };

  Group groupOf(std::vector<const Holder*> members, const Patterns& still) const;
  std::vector<Group> grouped(const std::vector<const Holder*>& holders, const Patterns& still,
                             bool savesSlots) const;
  bool isOn(int controller, const Group& group) const;
  int roomFor(const Group& group, const Patterns& still) const;
  void serve(bool text, const Patterns& still);
  Patterns stillPatternsShown() const;
  void start(Renderer& renderer) const;
  Rendering showWith(const Holder& holder, const Content& content, Renderer& renderer) const;
  bool losesDots(const Field& area, Renderer& renderer, const Frame& frame) const;

  std::vector<Holder> holders_;
  std::vector<Cell> cells_;  // with the holders blank
  const Encoding& encoding_;
  Size size_;
  Patterns still_;
  std::vector<Group> groups_;  // from the highest tag down
};

}  // namespace glyphc::compile
