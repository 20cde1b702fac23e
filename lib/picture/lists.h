// Makes one list from another.
#pragma once

#include <algorithm>
#include <functional>
#include <vector>

namespace glyphc::picture {

// What `make` gives for each item.
template <class Item, class Make>
auto mapped(const std::vector<Item>& items, Make make) {
  std::vector<std::decay_t<std::invoke_result_t<Make, const Item&>>> made;
  made.reserve(items.size());
  for (const Item& item : items) made.push_back(std::invoke(make, item));
  return made;
}

// At most that many items, evenly spread from the first.
template <class Item>
std::vector<Item> thinnedOut(const std::vector<Item>& items, size_t most) {
  std::vector<Item> some;
  const size_t count = std::min(items.size(), most);
  for (size_t i = 0; i < count; ++i) some.push_back(items[i * items.size() / count]);
  return some;
}

// The items in the order of their costs.
template <class Item>
std::vector<Item> cheapestFirst(std::vector<std::pair<double, Item>> costed) {
  std::ranges::stable_sort(costed, {}, &std::pair<double, Item>::first);
  return mapped(costed, &std::pair<double, Item>::second);
}

}  // namespace glyphc::picture
