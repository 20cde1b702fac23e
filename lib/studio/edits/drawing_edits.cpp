// Writes what was drawn into a glyph or animation.
#include <algorithm>

#include "emit/formats.h"
#include "read/project/image_keys.h"
#include "read/project/project_file.h"
#include "studio/edits/edits.h"

namespace glyphc::studio {
namespace {

// Changes one glyph or animation. It reads the result back, to be sure that it has the wanted dots.
class ItemEditor {
 public:
  ItemEditor(YamlEditor& editor, const Project& project, KeyPath path, const Workspace& workspace)
      : editor_(editor), project_(project), workspace_(workspace), path_(std::move(path)) {
    const ItemDef* found = definitionNamed(project, path_.back());
    if (found == nullptr || found->motion.has_value() != (path_.front() == "animations")) return;
    old_ = *found;
    path_.back() = old_.name.text;
    before_ = drawingOf(old_, project);
  }

  void setDots(const Picture& dots) {
    if (before_.frames == std::vector{dots}) return;
    const read::Node* node = editor_.find(path_);
    const bool isLibrary = node == nullptr;
    const auto slots = slotsToAdd(dots.size);
    const bool isMap = (node != nullptr && node->isMap()) || slots || (isLibrary && old_.fallback);
    if (isMap) replaceSourceKey("dots");
    const KeyPath rows = isMap ? below(path_, "dots") : path_;
    editor_.set(
        rows, drawnValue(dots, wasDrawn(0) ? editor_.ownEntry(rows) : nullptr, old_.options.cells));
    if (!isMap) return;
    updateKeys(dots.size, false, true);
    keepFallback();
    if (readBack().frames != std::vector{dots}) refuse();
  }

  void setFrames(const Drawing& wanted) {
    const bool isLibrary = editor_.find(path_) == nullptr;
    const bool areSame = before_.frames == wanted.frames;
    if (areSame && before_.ms == wanted.ms && before_.play == wanted.play) return;
    Drawing shown = before_;
    if (!areSame || isLibrary) {
      // First try to keep the files and aliases of unchanged frames. That can change their dots, as
      // files are read together and an alias follows its anchor. Then they are written as dots.
      const YamlEditor original = editor_;
      try {
        shown = writeFrames(wanted, true);
      } catch (const Refusal&) {
        shown = {};
      }
      if (shown.frames != wanted.frames) {
        editor_ = original;
        shown = writeFrames(wanted, false);
      }
      if (shown.frames != wanted.frames && !before_.frames.empty() && haveOneSize(wanted)) refuse();
    }
    const bool hasTimes = !areSame && !isLibrary && listsTimes();
    if (!hasTimes && (shown.ms != wanted.ms || isLibrary)) writeTimes(wanted);
    if (shown.play != wanted.play) setKey("play", {toString(wanted.play)});
    keepFallback();
    if (areSame && shown.play != wanted.play && readBack().frames.empty())
      throw Refusal("this changes the number of frames, so give them all the same time first");
  }

 private:
  // A frame comes from an entry of `frames`, its source, which may be a clip of `count` frames.
  struct FrameSource {
    size_t source = 0;
    size_t frame = 0;
    size_t count = 1;
  };

  static bool haveOneSize(const Drawing& drawing) {
    return std::ranges::all_of(drawing.frames, [&](const Picture& frame) {
      return frame.size == drawing.frames.front().size;
    });
  }

  [[noreturn]] void refuse() const {
    throw Refusal(quote(path_.back()) + " shares keys or dots with another entry",
                  "change it in the YAML itself");
  }

  Drawing readBack() const {
    const RequestedProject requested(workspace_, {{"text", editor_.text()}});
    const ItemDef* item =
        requested.project ? definitionNamed(*requested.project, path_.back()) : nullptr;
    return item != nullptr ? drawingOf(*item, *requested.project) : Drawing();
  }

  // A bare list of frames first moves under its key.
  void setKey(const std::string& key, const YamlValue& value) {
    if (framesPath() == path_) editor_.nest(path_, "frames");
    editor_.set(below(path_, key), value);
  }

  // Renames `image` or `glyph` to the key that will hold the dots, so that its comments stay.
  void replaceSourceKey(const std::string& drawnKey) {
    const read::Node* node = editor_.find(path_);
    if (node == nullptr) return;
    for (const char* key : {"image", "glyph", "move"}) {
      if (node->find(key) != nullptr && editor_.ownValue(path_) == nullptr)
        return editor_.set(path_, {"{}"});
    }
    for (const char* key : {"image", "glyph"}) {
      if (editor_.ownEntry(below(path_, key)) != nullptr && node->find(drawnKey) == nullptr)
        return editor_.rename(below(path_, key), drawnKey);
    }
  }

  // Drawn dots are fitted only if they have `slots`, so a picture that was fitted needs that key.
  std::optional<int> slotsToAdd(Size size) const {
    const auto slots = old_.options.fit.exact ? std::nullopt : fittedSlots(old_, project_);
    return slots && size.cells() > *slots ? slots : std::nullopt;
  }

  // Drops the keys that only the old source needed, and adds `slots` if the dots need it.
  void updateKeys(Size size, bool hasFiles, bool hasDots) {
    const auto drop = [&](const std::string& key) {
      if (editor_.ownEntry(below(path_, key)) != nullptr) editor_.remove(below(path_, key));
    };
    for (const char* key : {"image", "glyph", "move"}) drop(key);
    if (hasFiles) return;
    for (const read::ImageKey& key : read::imageKeys()) {
      if (!key.forDrawnDots) drop(key.name);
    }
    if (old_.options.cells != size || !hasDots) drop("cells");
    if (const auto slots = slotsToAdd(size);
        slots && hasDots && editor_.find(below(path_, "slots")) == nullptr) {
      setKey("slots", {std::to_string(*slots)});
    }
  }

  // A fallback that came from the library, or through an alias, must now be written out.
  void keepFallback() {
    if (old_.fallback && editor_.find(below(path_, "fallback")) == nullptr)
      setKey("fallback", {emit::yamlScalar(old_.fallback->text)});
  }

  // The source of each old frame. Empty if they cannot be told, as with `move`.
  std::vector<FrameSource> frameSources() const {
    std::vector<FrameSource> all;
    if (!old_.motion || old_.motion->move) return all;
    for (size_t i = 0; i < old_.sources.size(); ++i) {
      const ItemDef one{.sources = {old_.sources[i]}, .options = old_.options, .motion = Motion()};
      const size_t count =
          old_.sources.size() == before_.frames.size() ? 1 : drawingOf(one, project_).frames.size();
      for (size_t frame = 0; frame < count; ++frame) all.push_back({i, frame, count});
    }
    if (all.size() != before_.frames.size()) all.clear();
    return all;
  }

  KeyPath framesPath() const {
    const read::Node* node = editor_.find(path_);
    return node != nullptr && !node->isMap() && !node->isEmpty() ? path_ : below(path_, "frames");
  }

  bool wasDrawn(size_t source) const {
    return source < old_.sources.size() &&
           (std::holds_alternative<Picture>(old_.sources[source]) ||
            std::holds_alternative<Unreadable>(old_.sources[source]));
  }

  // Null if the frames are typed elsewhere. One frame alone needs no list.
  const read::Entry* typedFrame(size_t source) const {
    const read::Node* frames = editor_.ownValue(framesPath());
    if (frames == nullptr) return nullptr;
    return frames->isList() ? &frames->parts[source] : editor_.ownEntry(framesPath());
  }

  // The item for a source that stays, or for one frame of a source that does not.
  ListItem frameItem(const FrameSource& from, const Picture& dots, bool stays) const {
    if (from.frame > 0) return {drawnValue(dots)};
    const read::Node* node = read::Values::items(editor_.find(framesPath()))[from.source];
    if (stays && !wasDrawn(from.source)) return {{emit::yamlScalar(node->text)}, from.source, true};
    const read::Entry* typed = wasDrawn(from.source) ? typedFrame(from.source) : nullptr;
    return {drawnValue(dots, typed, old_.options.cells), from.source, stays};
  }

  // The name of an old frame that has these dots, or else the dots.
  YamlValue newFrame(const Picture& dots, const std::vector<FrameSource>& sources) const {
    for (size_t i = 0; i < sources.size(); ++i) {
      const auto* name = std::get_if<LocatedText>(&old_.sources[sources[i].source]);
      if (name != nullptr && sources[i].count == 1 && before_.frames[i] == dots)
        return {emit::yamlScalar(name->text)};
    }
    return drawnValue(dots);
  }

  // With `keepsShared`, unchanged frames keep their files and aliases. Returns what the text now
  // has.
  Drawing writeFrames(const Drawing& wanted, bool keepsShared) {
    replaceSourceKey("frames");
    const bool isTyped =
        read::Values::items(editor_.find(framesPath())).size() == old_.sources.size();
    const std::vector<FrameSource> sources = isTyped ? frameSources() : std::vector<FrameSource>();
    const auto origins =
        originsOf(sources.empty() ? std::vector<Picture>() : before_.frames, wanted.frames);
    std::vector<ListItem> items;
    bool hasFiles = false;
    bool hasDots = false;
    for (size_t i = 0; i < wanted.frames.size();) {
      if (!origins[i]) {
        items.push_back({newFrame(wanted.frames[i], sources)});
        hasDots = hasDots || !items.back().value.block.empty();
        ++i;
        continue;
      }
      const FrameSource& from = sources[*origins[i]];
      const bool isFile = std::holds_alternative<ImageSource>(old_.sources[from.source]);
      const read::Entry* typed = typedFrame(from.source);
      const bool isAlias = typed != nullptr && !typed->span.alias.empty();
      bool stays = from.frame == 0 && i + from.count <= origins.size() &&
                   (keepsShared || !(isFile || isAlias));
      for (size_t next = 0; stays && next < from.count; ++next)
        stays = wanted.frames[i + next] == before_.frames[*origins[i] + next];
      items.push_back(frameItem(from, wanted.frames[i], stays));
      hasFiles = hasFiles || (stays && isFile);
      hasDots = hasDots || !stays || wasDrawn(from.source);
      i += stays ? from.count : 1;
    }
    editor_.setItems(framesPath(), items);
    updateKeys(wanted.frames.front().size, hasFiles, hasDots);
    if (listsTimes()) writeTimes(wanted);  // their number must match
    return readBack();
  }

  bool listsTimes() const { return old_.motion && old_.motion->ms.size() > 1; }

  void writeTimes(const Drawing& wanted) {
    const KeyPath path = below(path_, "ms");
    if (editor_.find(path) == nullptr) {
      setKey("ms", {"[]"});
    } else if (old_.motion && old_.motion->ms == wanted.ms) {
      return;
    }
    setTimes(editor_, path, wanted.ms, originsOf(before_.frames, wanted.frames));
  }

  YamlEditor& editor_;
  const Project& project_;
  const Workspace& workspace_;
  KeyPath path_;
  ItemDef old_;  // with no sources if the item is new
  Drawing before_;
};

}  // namespace

void setTimes(YamlEditor& editor, const KeyPath& path, const std::vector<int>& times,
              const std::vector<std::optional<size_t>>& origins) {
  if (std::equal(times.begin() + 1, times.end(), times.begin()))
    return editor.set(path, {std::to_string(times.front())});
  std::vector<ListItem> items;
  items.reserve(times.size());
  for (size_t i = 0; i < times.size(); ++i)
    items.push_back({{std::to_string(times[i])}, i < origins.size() ? origins[i] : std::nullopt});
  editor.setItems(path, items);
}

void setGlyph(YamlEditor& editor, const Project& project, const std::string& name,
              const Picture& dots, const Workspace& workspace) {
  ItemEditor(editor, project, {"glyphs", name}, workspace).setDots(dots);
}

void setAnimation(YamlEditor& editor, const Project& project, const std::string& name,
                  const Drawing& wanted, const Workspace& workspace) {
  ItemEditor(editor, project, {"animations", name}, workspace).setFrames(wanted);
}

}  // namespace glyphc::studio
