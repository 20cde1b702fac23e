#include "preview/svg.h"

#include <fmt/core.h>

#include <map>

#include "core/strings.h"
#include "preview/wording.h"

namespace glyphc::preview {
namespace {

std::string svgBox(const Box& box) {
  return fmt::format(R"(<rect x="{}" y="{}" width="{}" height="{}" fill="{}"/>)", box.rect.x,
                     box.rect.y, box.rect.width, box.rect.height, cssColour(box.colour)) +
         "\n";
}

// `history` is a dot's level in each shot.
std::string svgAnimation(const std::vector<uint8_t>& history, const Film& film, const Look& look) {
  const auto duration = static_cast<double>(film.duration());
  std::vector<std::string> values;
  std::vector<std::string> times;
  double at = 0;
  for (size_t i = 0; i < history.size() && duration > 0; at += film.shots[i++].ms) {
    if (i > 0 && history[i] == history[i - 1]) continue;
    values.push_back(cssColour(dotColour(look, history[i])));
    times.push_back(fmt::format("{:.6g}", at / duration));
  }
  if (values.size() < 2) return {};
  return fmt::format(R"(<animate attributeName="fill" calcMode="discrete" dur="{}ms" {} )"
                     R"(values="{}" keyTimes="{}"/>)",
                     film.duration(),
                     film.loops ? R"(repeatCount="indefinite")" : R"(fill="freeze")",
                     join(values, ";"), join(times, ";"));
}

// Dots that always look alike share one path.
std::string svgPanel(const Panel& panel, const Look& look) {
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
  std::string out;
  for (const auto& [history, path] : paths) {
    out += fmt::format(R"(<path fill="{}" d="{}">{}</path>)",
                       cssColour(dotColour(look, history.front())), path.data,
                       svgAnimation(history, panel.film, look)) +
           "\n";
  }
  return out;
}

// A monospaced font advances by six tenths of its size, as Label does.
std::string svgLabel(const Label& label) {
  return fmt::format(R"(<text x="{}" y="{}" font-size="{}" fill="{}">{}</text>)", label.x,
                     label.y + 8 * label.size, 10 * label.size, cssColour(label.colour),
                     escapeXml(label.text)) +
         "\n";
}

}  // namespace

std::string toSvg(const Drawing& drawing) {
  std::string out = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
      R"(role="img" xml:space="preserve" font-family="Menlo, Consolas, monospace">)"
      "\n<title>{2}</title>\n",
      drawing.width, drawing.height, escapeXml(drawing.title));
  out += svgBox({{0, 0, drawing.width, drawing.height}, drawing.background});
  for (const Box& box : drawing.boxes) out += svgBox(box);
  for (const Panel& panel : drawing.panels) out += svgPanel(panel, drawing.look);
  for (const Label& label : drawing.labels) out += svgLabel(label);
  return out + "</svg>\n";
}

}  // namespace glyphc::preview
