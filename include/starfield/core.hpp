// starfield::core: scenes, views, and the stars and sights in a view. It needs no OpenGL and no window.
// Everything here is a plain value, and keeps working in later releases. See docs/embedding.md.
#pragma once

#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#if defined(__GNUC__) && !defined(_WIN32)
#define STARFIELD_API __attribute__((visibility("default")))
#else
#define STARFIELD_API
#endif

namespace starfield {

/// Every failure. The message names the place and the cause.
class STARFIELD_API Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Where the camera is, exactly. At zoom 0 the view is one world unit high, and y points up.
class STARFIELD_API View {
 public:
  View();
  /// `x` and `y` are decimals of any length, such as "-12.5" or "3e300". `zoom` is from -4000 to 4000.
  View(std::string_view x, std::string_view y, double zoom);

  std::string x() const;
  std::string y() const;
  double zoom() const;

  /// Moved by so many view heights. The opposite move returns exactly.
  View panned(double right, double up) const;
  /// Zoomed in by so many doublings, about a point given in view heights from the centre.
  View zoomed(double doublings, double right = 0, double up = 0) const;

  bool operator==(const View& other) const;
  bool operator!=(const View& other) const { return !(*this == other); }

 private:
  friend struct Inside;
  struct Data;
  std::shared_ptr<const Data> data_;
};

struct Star {
  std::size_t layer;  ///< An index into Scene::layer_names().
  std::uint64_t id;   ///< The same in every view.
  double x;           ///< Pixels from the top left corner.
  double y;
  double brightness;   ///< About 1 for a white star.
  double temperature;  ///< In kelvins; 0 for halo stars and suns, whose colours are set.
};

/// A galaxy, a cluster, a shell, a sun, a planet or a moon.
struct Sight {
  std::size_t layer;     ///< An index into Scene::layer_names().
  std::uint64_t id;      ///< The same in every view, as is its name.
  std::uint64_t parent;  ///< The id of the sun or the planet that it orbits, or 0.
  std::string name;
  std::string kind;   ///< Its layer's type, such as "galaxies".
  std::string title;  ///< Such as "Barred spiral galaxy".
  double x;           ///< Its centre, in pixels from the top left corner.
  double y;
  double radius;  ///< In pixels.
  View view;      ///< The view that frames it.
};

/// A sight, apart from any one view or picture.
struct Place {
  /// Names it for good, in this scene. It has no spaces or commas, and the command line takes it too.
  std::string address;
  std::string parent;  ///< The address of the galaxy, the sun or the planet that holds it, or "".
  std::size_t layer;   ///< An index into Scene::layer_names().
  std::uint64_t id;    ///< That of its Sight.
  std::string name;
  std::string title;       ///< Such as "Barred spiral galaxy".
  std::string family;      ///< Such as "galaxy", "sun", "planet" or "moon".
  std::string class_name;  ///< Such as "barred-spiral".
  double orbit;            ///< Its semi-major axis, in the radii of the globe that it goes round, or else 0.
  double period;           ///< Of its orbit, in seconds, or 0.
  View view;               ///< The view that frames it at the scene's time.
};

/// A sort of sight that has a shape of its own. The names are those of a Place and a Filter.
struct SightClass {
  std::string family;      ///< Such as "planet".
  std::string class_name;  ///< Such as "ice-giant".
  std::string title;       ///< Such as "Ice giant".
};

/// Every class of sight, family by family.
STARFIELD_API std::vector<SightClass> classes();

/// Narrows a search for places. What is empty allows any.
struct Filter {
  std::string family{};
  std::string class_name{};
};

/// Narrows a search to the planets and moons that have all of these traits: "rings", "seas", "air", "cities",
/// "large-moon", "two-suns", "moons", "double-planet" and "ground".
using Traits = std::vector<std::string>;

/// The physical figures of a sun or a world. For any other sight they are 0.
struct Figures {
  double radius_km;
  double mass;         ///< In the Earth's.
  double gravity;      ///< In the Earth's.
  double temperature;  ///< In kelvins.
  double day_hours;    ///< 0 if it does not turn.
  Traits traits;
};

/// Its times are those of the scene.
struct Eclipse {
  double time;  ///< When it is greatest.
  std::string
      kind;  ///< "solar" if the moon's shadow falls on the planet, and "lunar" for the other way round.
  double begins;
  double ends;
  std::string planet;  ///< These two are addresses.
  std::string moon;
};

/// A whole `star_map` layer, in map units from its lower left corner.
struct Map {
  struct System {
    std::uint64_t id;  ///< That of its Star.
    std::string name;  ///< No other system of the map has it.
    double x;
    double y;
    double brightness;
    double temperature;  ///< In kelvins.
  };
  /// No two cross, and together they join all systems.
  struct Lane {
    std::size_t from;  ///< An index into `systems`.
    std::size_t to;
    double length;
  };

  double width;
  double height;
  std::vector<System> systems;
  std::vector<Lane> lanes;
};

/// A sky, with its view and its time. Copies are cheap and independent.
class STARFIELD_API Scene {
 public:
  /// The default preset.
  Scene();
  /// A scene file, a PNG, JPEG or WebP that Starfield wrote, a link, a preset's name, "random", "surprise" or
  /// "wonder".
  static Scene load(std::string_view source);
  /// The text of a scene file.
  static Scene parse(std::string_view text);
  std::string text() const;

  View view() const;
  /// This also takes away the scene's camera, which would show in place of the view.
  void set_view(const View& view);
  /// Gives the scene a perspective camera above a sun, a planet, a moon or a rock. `set` moves it, as in
  /// "camera.pitch=-30".
  void visit(std::string_view address);
  /// In seconds. It drives drift and twinkle.
  double time() const;
  void set_time(double seconds);
  /// Changes a parameter, as in "nebula.scale=3" or "scene.seed=orion". On an error nothing changes.
  void set(std::string_view assignment);

  /// Back to front.
  std::vector<std::string> layer_names() const;
  /// The stars of the visible layers in a picture of this size.
  std::vector<Star> stars(int width, int height) const;
  /// The sights that show in a picture of this size, if only in part, back to front.
  std::vector<Sight> sights(int width, int height) const;
  /// The sight that an address names.
  Place place(std::string_view address) const;
  /// The address of one of the `sights`.
  std::string address(const Sight& sight) const;
  /// The address of the sun that one of the `stars` of a picture of this size is, or "" if it is none.
  std::string address(const Star& star, int width, int height) const;
  /// The `count` sights that it is quickest to fly to from the view, however far they are.
  std::vector<Place> nearest(std::size_t count, const Filter& filter = {}) const;
  std::vector<Place> nearest(std::size_t count, const Filter& filter, const Traits& with) const;
  /// The same for what plain words describe, such as "earth with a big moon".
  std::vector<Place> find(std::string_view words, std::size_t count) const;
  Figures figures(std::string_view address) const;
  /// The next `count` at a planet or a moon, from the scene's time on. There may be none.
  std::vector<Eclipse> eclipses(std::string_view address, std::size_t count) const;
  /// At most `count` of a sight's children. Planets and moons come from the innermost out. A galaxy has no
  /// end of suns, clusters and nebulae, so the largest come first.
  std::vector<Place> children(std::string_view address, std::size_t count = 20,
                              const Filter& filter = {}) const;
  /// The sights that the view is in or at, from the galaxy down.
  std::vector<Place> whereabouts() const;
  /// The `star_map` layer of this name, or with no name the one that is visible.
  Map map(std::string_view layer = {}) const;

 private:
  friend struct Inside;
  struct Data;
  explicit Scene(std::shared_ptr<const Data> data);
  std::shared_ptr<const Data> data_;
};

}  // namespace starfield
