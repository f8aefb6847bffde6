#pragma once

#include <functional>

#include "gl/objects.hpp"

namespace sky {

/// While it lives, calls of one GL function go to a hook, which is given the driver's function to call.
/// Tests use it to watch the real driver, or to make it as unkind as others are.
template <auto& Function, class Pointer = std::remove_reference_t<decltype(Function)>>
class Intercept;

template <auto& Function, class Result, class... Arguments>
class Intercept<Function, Result (*)(Arguments...)> {
 public:
  using Real = Result (*)(Arguments...);

  explicit Intercept(std::function<Result(Real, Arguments...)> hook) {
    hook_ = std::move(hook);
    real_ = std::exchange(Function, [](Arguments... arguments) { return hook_(real_, arguments...); });
  }
  ~Intercept() { Function = real_; }
  Intercept(const Intercept&) = delete;
  Intercept& operator=(const Intercept&) = delete;

 private:
  static inline std::function<Result(Real, Arguments...)> hook_;
  static inline Real real_ = nullptr;
};

}  // namespace sky
