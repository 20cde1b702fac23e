#include "compile/screens/shares.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/strings.h"
#include "base/utf8.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

std::vector<size_t> positionsOf(const Field& area, Size screen) {
  std::vector<size_t> all(size_t{area.width} * area.height);
  for (size_t i = 0; i < all.size(); ++i)
    all[i] = (area.row + i / area.width) * screen.columns + area.column + i % area.width;
  return all;
}

int countOn(int controller, const Patterns& patterns) {
  return static_cast<int>(std::ranges::count(patterns, controller, &std::pair<int, Cell>::first));
}

std::string describeContent(const Holder& holder, const Content& content) {
  if (holder.kind == Holder::Kind::messages) return "the message " + quote(content.name.text);
  return quote(holder.holdsText() ? toUtf8(content.text) : content.name.text);
}

}  // namespace

SlotShares::SlotShares(std::vector<Holder> holders, std::vector<Cell> cells,
                       const Encoding& encoding)
    : holders_(std::move(holders)),
      cells_(std::move(cells)),
      encoding_(encoding),
      size_(encoding.target.display.size) {
  for (const Holder& holder : holders_) {
    for (const size_t at : positionsOf(holder.area, size_)) cells_[at] = blankCode;
  }
  still_ = patternsOf(cells_, size_.columns, 0, encoding);
  Patterns pictures = still_;
  std::erase_if(pictures, [&](const auto& pattern) {
    return pattern.second >= firstSymbol + encoding.tables.firstTextPattern;
  });
  claimSlots(false, pictures);
  claimSlots(true, stillPatternsShown());
}

SlotShares::Group SlotShares::groupOf(const std::vector<const Holder*>& members,
                                      const Patterns& still) const {
  Group group{members, worstCaseOf(members, still, encoding_)};
  for (const Holder* each : members) {
    for (const int row : {int{each->area.row}, each->area.row + each->area.height - 1})
      group.isOn[controllerOf(row, encoding_)] = true;
  }
  return group;
}

// The fields of one widget form a group. So do holders that need no slot, which saves tags. With
// `savesSlots`, so do any that need fewer slots together than apart.
std::vector<SlotShares::Group> SlotShares::grouped(const std::vector<const Holder*>& holders,
                                                   const Patterns& still, bool savesSlots) const {
  std::vector<Group> groups;
  for (const Holder* holder : holders) {
    Group alone = groupOf({holder}, still);
    const auto joins = [&](Group& group) {
      if (group.isOn != alone.isOn) return false;
      const int apart = group.worst.slots + alone.worst.slots;
      const bool must =
          apart == 0 || (holder->widget != nullptr &&
                         std::ranges::count(group.members, holder->widget, &Holder::widget) > 0);
      if (!must && (!savesSlots || group.worst.slots == 0 || alone.worst.slots == 0)) return false;
      std::vector<const Holder*> members = group.members;
      members.push_back(holder);
      Group both = groupOf(members, still);
      if (!must && both.worst.slots >= apart) return false;
      group = std::move(both);
      return true;
    };
    if (std::ranges::none_of(groups, joins)) groups.push_back(std::move(alone));
  }
  // Those that need least are served first, so that as many as possible are exact.
  std::ranges::stable_sort(groups, {}, [](const Group& each) { return each.worst.slots; });
  return groups;
}

int SlotShares::roomFor(const Group& group, const Patterns& still) const {
  int room = encoding_.target.slots;
  for (const int controller : {0, 1}) {
    int left = encoding_.target.slots - countOn(controller, still);
    for (const Group& other : groups_) left -= other.isOn[controller] ? other.claim : 0;
    if (group.isOn[controller]) room = std::clamp(left, 0, room);
  }
  return room;
}

// Forms the groups of text, or of pictures, and gives each what it needs of the slots that are
// left.
void SlotShares::claimSlots(bool forText, const Patterns& still) {
  std::vector<const Holder*> holders;
  for (const Holder& holder : holders_) {
    if (holder.holdsText() == forText) holders.push_back(&holder);
  }
  for (const Group& group : grouped(holders, still, true)) {
    // A group that does not fit is split again, or its members would take each other's slots.
    const bool fits = group.worst.slots <= roomFor(group, still);
    for (Group& part : fits ? std::vector{group} : grouped(group.members, still, false)) {
      part.claim = std::min(part.worst.slots, roomFor(part, still));
      groups_.push_back(std::move(part));
    }
  }
}

// The patterns that the still cells really use. The claims so far may force their text into
// capitals or Latin spellings.
Patterns SlotShares::stillPatternsShown() const {
  Renderer renderer(encoding_, size_);
  start(renderer);
  tag(renderer);
  const Frame frame = renderer.flush();
  std::vector<Cell> shown;
  for (const Pattern& dots : frame.dots.cells) {
    const auto found = encoding_.tables.cellOfPattern.find(dots);
    shown.push_back(found == encoding_.tables.cellOfPattern.end() ? blankCode : found->second);
  }
  return patternsOf(shown, size_.columns, 0, encoding_);
}

bool SlotShares::hasTags() const { return groups_.size() <= detail::mostTag - detail::marqueeTag; }

int SlotShares::slotsNeeded() const {
  int most = 0;
  for (const int controller : {0, 1}) {
    int needed = countOn(controller, still_);
    for (const Group& group : groups_) needed += group.isOn[controller] ? group.worst.slots : 0;
    most = std::max(most, needed);
  }
  return most;
}

void SlotShares::addTo(CompiledScreen& screen) const {
  for (size_t i = 0; i < groups_.size(); ++i) {
    for (const Holder* holder : groups_[i].members) {
      screen.shares[{holder->area.column, holder->area.row}].push_back(
          {detail::mostTag - static_cast<int>(i), groups_[i].claim});
    }
  }
}

bool SlotShares::isHolderAt(const Location& location, const Samples& samples) const {
  return std::ranges::any_of(holders_, [&](const Holder& each) {
    return each.name.location.source == location.source &&
           each.name.location.offset == location.offset &&
           !samples.contains(text::composedName(each.name.text));
  });
}

void SlotShares::start(Renderer& renderer) const {
  renderer.begin();
  renderer.put(cells_, size_);
}

void SlotShares::fill(Renderer& renderer, const Samples& samples) const {
  for (const Group& group : groups_) {
    for (size_t i = 0; i < group.members.size(); ++i) {
      const Holder& holder = *group.members[i];
      const auto sample = samples.find(text::composedName(holder.name.text));
      const bool isGiven = sample != samples.end() && holder.kind != Holder::Kind::animation;
      draw(isGiven ? sampleOf(holder, sample->second, encoding_) : group.worst.contents[i],
           holder.area, holder.name.location, renderer, encoding_);
    }
  }
}

void SlotShares::tag(Renderer& renderer) const {
  for (size_t i = 0; i < groups_.size() && hasTags(); ++i) {
    for (const Holder* holder : groups_[i].members) {
      for (const size_t at : positionsOf(holder->area, size_))
        renderer.canvas().tagCells(at, at + 1, detail::mostTag - i, groups_[i].claim);
    }
  }
}

// The other holders have their worst content, and only this one's substitutions are noted.
Rendering SlotShares::showWith(const Holder& holder, const Content& content,
                               Renderer& renderer) const {
  start(renderer);
  fill(renderer, {});
  const std::vector<Cell> filled = renderer.cells();
  renderer.begin();
  renderer.put(filled, size_);
  draw(content, holder.area, holder.name.location, renderer, encoding_);
  tag(renderer);
  return slotShortagesIn({.frames = {renderer.flush()}, .substitutions = renderer.substitutions()},
                         content.name.location);
}

bool SlotShares::losesDots(const Field& area, Renderer& renderer, const Frame& frame) const {
  const std::vector<Pattern>& patterns = encoding_.tables.patterns;
  return std::ranges::any_of(positionsOf(area, size_), [&](size_t at) {
    const size_t index = size_t{renderer.canvas().cellAt(at)} - firstSymbol;
    return index < patterns.size() && frame.dots.cells[at] != patterns[index];
  });
}

void SlotShares::report(const std::string& screen, const std::string& opening, bool strict,
                        Diagnostics& diagnostics) const {
  Renderer renderer(encoding_, size_);
  const Patterns shown = stillPatternsShown();
  const auto judge = [&](const Group& group, const Holder& holder, const Content& content) {
    Rendering result = showWith(holder, content, renderer);
    const std::string where = fmt::format(
        "{}screen {} cannot show {}{}: ", opening, quote(screen), describeContent(holder, content),
        holder.kind == Holder::Kind::animation ? "" : " in " + quote(holder.name.text));
    if (holder.holdsText()) {
      result.frames[0].slotsNeeded = slotsBeyond(content.patterns, shown);
      reportSubstitutions(result, group.claim, strict, diagnostics, where);
    } else if (losesDots(holder.area, renderer, result.frames[0])) {
      diagnostics.add({strict ? Severity::error : Severity::warning, holder.name.location,
                       fmt::format("{}this needs {}, but has {}", where,
                                   counted(group.worst.slots, "slot"), group.claim),
                       "show fewer pictures and widgets beside it", Topic::slots});
    }
  };
  for (const Group& group : groups_) {
    for (size_t i = 0; i < group.members.size(); ++i) {
      const Holder& holder = *group.members[i];
      if (holder.kind != Holder::Kind::messages) {
        judge(group, holder, group.worst.contents[i]);
        continue;
      }
      for (const Content& message : holder.choices) judge(group, holder, message);
    }
  }
}

}  // namespace glyphc::compile
