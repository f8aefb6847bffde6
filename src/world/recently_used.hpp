#pragma once

#include <algorithm>
#include <list>

namespace sky {

/// Moves the item for which `matches` holds to the front of a list, and returns it. If there is none, `make`
/// supplies it, and the list is cut to the `most` items that were used last.
template <class Item, class Matches, class Make>
Item& find_or_make(std::list<Item>& items, size_t most, const Matches& matches, const Make& make) {
  if (const auto found = std::find_if(items.begin(), items.end(), matches); found != items.end()) {
    items.splice(items.begin(), items, found);
  } else {
    items.push_front(make());
    if (items.size() > most) items.pop_back();
  }
  return items.front();
}

}  // namespace sky
