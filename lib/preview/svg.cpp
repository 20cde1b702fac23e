#include "preview/svg.h"

#include <fmt/core.h>

#include <functional>
#include <map>
#include <numeric>

#include "core/limits.h"
#include "core/strings.h"
#include "preview/wording.h"

namespace glyphc::preview {
namespace {

std::string svgBox(const Box& box) {
  return fmt::format(R"(<rect x="{}" y="{}" width="{}" height="{}" fill="{}"/>)", box.rect.x,
                     box.rect.y, box.rect.width, box.rect.height, cssColour(box.colour)) +
         "\n";
}

// Where each shot starts, as a share of the whole.
std::vector<std::string> keyTimesOf(const Film& film) {
  const auto duration = static_cast<double>(std::max<int64_t>(film.duration(), 1));
  std::vector<std::string> times{"0"};
  for (const Shot& shot : film.shots) times.push_back(fmt::format("{:.6g}", shot.end / duration));
  return times;
}

// `history` is a dot's level in each shot, and `shades` the colour of each level.
std::string svgAnimation(const std::vector<uint8_t>& history, const Film& film,
                         const std::vector<std::string>& keyTimes,
                         const std::vector<std::string>& shades) {
  std::string values;
  std::string times;
  for (size_t i = 1; i < history.size() && film.duration() > 0; ++i) {
    if (history[i] == history[i - 1]) continue;
    values.append(";").append(shades[history[i]]);
    times.append(";").append(keyTimes[i]);
  }
  if (values.empty()) return {};
  return fmt::format(R"(<animate attributeName="fill" calcMode="discrete" dur="{}ms" {} )"
                     R"(values="{}" keyTimes="{}"/>)",
                     film.duration(),
                     film.loops ? R"(repeatCount="indefinite")" : R"(fill="freeze")",
                     shades[history[0]] + values, keyTimes[0] + times);
}

// Dots that always look alike share one path.
void addPanel(const Panel& panel, const std::vector<std::string>& shades, std::string& out) {
  struct Path {
    std::string data;
    int x = 0;
    int y = 0;
  };
  std::map<std::vector<uint8_t>, Path> paths;
  for (size_t i = 0; i < panel.film.shots.front().levels.size(); ++i) {
    std::vector<uint8_t> history;
    history.reserve(panel.film.shots.size());
    for (const Shot& shot : panel.film.shots) history.push_back(shot.levels[i]);
    Path& path = paths[history];
    const Rect dot = panel.dot(i);
    path.data += fmt::format("m{} {}h{}v{}h-{}z", dot.x - path.x, dot.y - path.y, dot.width,
                             dot.height, dot.width);
    path.x = dot.x;
    path.y = dot.y;
  }
  const std::vector<std::string> keyTimes = keyTimesOf(panel.film);
  for (const auto& [history, path] : paths) {
    out += fmt::format("<path fill=\"{}\" d=\"{}\">{}</path>\n", shades[history.front()], path.data,
                       svgAnimation(history, panel.film, keyTimes, shades));
  }
}

// A monospaced font advances by six tenths of its size, as Label does.
std::string svgLabel(const Label& label) {
  return fmt::format(R"(<text x="{}" y="{}" font-size="{}" fill="{}">{}</text>)", label.x,
                     label.y + 8 * label.size, 10 * label.size, cssColour(label.colour),
                     escapeXml(label.text)) +
         "\n";
}

}  // namespace

bool fitsSvg(const Drawing& drawing) {
  size_t changes = 0;
  for (const Panel& panel : drawing.panels) {
    const std::vector<Shot>& shots = panel.film.shots;
    for (size_t i = 1; i < shots.size(); ++i) {
      const std::vector<uint8_t>& levels = shots[i].levels;
      changes += std::inner_product(levels.begin(), levels.end(), shots[i - 1].levels.begin(), 0,
                                    std::plus(), std::not_equal_to());
      if (changes > limits::svgChanges) return false;
    }
  }
  return true;
}

std::string toSvg(const Drawing& drawing) {
  std::string out = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
      R"(role="img" xml:space="preserve" font-family="Menlo, Consolas, monospace">)"
      "\n<title>{2}</title>\n",
      drawing.width, drawing.height, escapeXml(drawing.title));
  out += svgBox({{0, 0, drawing.width, drawing.height}, drawing.background});
  for (const Box& box : drawing.boxes) out += svgBox(box);
  std::vector<std::string> shades;
  for (int level = 0; level <= fullLevel; ++level)
    shades.push_back(cssColour(dotColour(drawing.look, level)));
  for (const Panel& panel : drawing.panels) addPanel(panel, shades, out);
  for (const Label& label : drawing.labels) out += svgLabel(label);
  out += "</svg>\n";
  return out;
}

}  // namespace glyphc::preview
